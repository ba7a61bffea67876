package gaugestation.cli.gauges;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.demo.EmbeddedBroker;
import gaugestation.drivers.Devices;
import gaugestation.drivers.simulator.MuxSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.feed.Subscriber;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaugeCareIT {
  private static final String ID = "PG 25/H7+#1";
  private static final String TOPIC = "gauges/PG 25%2FH7%2B%231";

  @TempDir Path dir;

  private Ran gauges(String verb, Object... more) {
    return Ran.command(
            Stream.concat(Stream.of("gauges", verb, ID, "--dir", dir), Stream.of(more)).toArray())
        .done();
  }

  @Test
  void aGaugeWearsOutUnderARunningStation() throws Exception {
    try (EmbeddedBroker broker = new EmbeddedBroker(0);
        Subscriber subscriber = new Subscriber(broker.port())) {
      Stations.write(
          dir,
          "[mqtt]\nurl = '" + broker.url() + "'\n",
          Stations.feature("Bore", "25 H7") + "gauge = '" + ID + "'\n");
      gauges("add", "--for", "25 H7");
      gauges("record", "--go", "25.003");
      try (Launched station = Launched.station(dir)) {
        station.send("press").next("result");
        gauges("record", "--go", "24.9975");
        assertThat(at(station.next("warning"), "status")).isEqualTo("due");
        station.send("press\nfail-no-go\npress\npress");
        List<JsonObject> parts =
            List.of(station.next("result"), station.next("result"), station.next("result"));
        await().until(() -> subscriber.latest(TOPIC, "uses").equals("4"));

        gauges("record", "--go", "24.9965");
        assertThat(at(station.send("press").next("warning"), "status")).isEqualTo("worn");
        assertThat(at(station.next("alarm"), "code")).isEqualTo("gauge-worn");
        await().until(() -> subscriber.latest(TOPIC, "status").equals("worn"));
        await()
            .untilAsserted(
                () ->
                    assertThat(subscriber.on("events"))
                        .filteredOn(event -> event.has("recall_count"))
                        .extracting(event -> at(event, "recall_count"))
                        .containsExactly("2"));
        try (Subscriber late = new Subscriber(broker.port())) {
          await().until(() -> late.latest(TOPIC, "status").equals("worn"));
        }
        assertThat(gauges("recall", "--json").lines()).containsExactly(parts.get(0), parts.get(2));
        assertThat(gauges("recall", "--format", "csv").out()).hasLineCount(3);
        assertThat(gauges("recall").out()).contains("lot -: 2");
      }
    }
  }

  @Test
  void aSizeIsReadFromAnInstrumentAtAPressOfThePedal() throws Exception {
    Path pedal = Devices.fifo(dir.resolve("pedal"));
    Stations.write(
        dir,
        Stations.micrometer(dir.resolve("mux"))
            + "[footswitch]\ndriver = 'evdev'\ndevice = '"
            + pedal
            + "'\n",
        "");
    gauges("add", "--for", "25 H7");
    MuxSimulator micrometer = new MuxSimulator();
    var mux = new SimulatedPort(dir.resolve("mux"), micrometer);
    try (mux;
        Launched record =
            new Launched(
                dir,
                "gauges",
                "record",
                ID,
                "--instrument",
                "micrometer",
                "--both-ends",
                "--json")) {
      await().until(() -> record.errors().contains("the GO end"));
      micrometer.show(1, new BigDecimal("25.002"));
      Files.write(pedal, Devices.inputEvent(1, 48, 1));
      await().until(() -> record.errors().contains("NO-GO end"));
      micrometer.show(1, new BigDecimal("25.021"));
      assertThat(record.send("").exitStatus()).isZero();
    }
    assertThat(gauges("show", "--json").out()).contains("\"go_mm\":25.002,\"no_go_mm\":25.021");
  }
}
