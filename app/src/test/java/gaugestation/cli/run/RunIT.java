package gaugestation.cli.run;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.demo.EmbeddedBroker;
import gaugestation.drivers.Devices;
import gaugestation.drivers.simulator.MuxSimulator;
import gaugestation.drivers.simulator.OptoSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.feed.Subscriber;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole station as a process: real drivers, database and broker. */
class RunIT {
  @TempDir Path dir;
  private final MuxSimulator multiplexer = new MuxSimulator();

  @Test
  void takesAPlanFromMasterToVerdictAndUndo() throws Exception {
    OptoSimulator minimeter = new OptoSimulator();
    Stations.write(
        dir,
        Stations.micrometer(dir.resolve("mux"))
            + "[instruments.minimeter]\ndriver = 'opto-rs232'\nport = '"
            + dir
            + "/opto'\n",
        Stations.feature("Seat", "25 k6")
            + "instrument = 'minimeter'\nmaster = 25.0\n"
            + Stations.feature("Länge", "10 ±0.05")
            + "instrument = 'micrometer'\n"
            + Stations.feature("Bore", "12 H7")
            + "gauge = 'PG'\nstep = 2\n");
    var mux = new SimulatedPort(dir.resolve("mux"), multiplexer);
    var opto = new SimulatedPort(dir.resolve("opto"), minimeter);
    try (mux;
        opto;
        Launched station = Launched.station(dir)) {
      assertThat(at(station.next("warning"), "message")).isEqualTo("PG is due.");
      minimeter.show(new BigDecimal("-0.002"));
      station.send("press").next("mastered");
      minimeter.show(new BigDecimal("0.007"));
      assertThat(at(station.send("press").next("alarm"), "message")).contains("micrometer", "911");

      multiplexer.show(1, new BigDecimal("10.050"));
      station.send("press\r\nfail-go\npress").next("step");
      JsonObject result = station.next("result");
      assertThat(
              Stream.of(
                      "seq",
                      "disposition",
                      "features.0.value_mm",
                      "features.1.name",
                      "features.2.status")
                  .map(path -> at(result, path)))
          .containsExactly("1", "rework", "25.009", "Länge", "under");

      station.send("undo").next("void");
      assertThat(at(station.send("press twice").next("alarm"), "code"))
          .isEqualTo("unknown-command");
      assertThat(station.send("quit").exitStatus()).isZero();
    }
  }

  @Test
  void judgesAThreadOverWires() throws Exception {
    Stations.write(
        dir,
        Stations.micrometer(dir.resolve("mux")),
        Stations.feature("Thread", "M10x1.5-6g")
            + "instrument = 'micrometer'\nmethod = 'three-wire'\nwire = 0.895\nforce_n = 0\n");
    var mux = new SimulatedPort(dir.resolve("mux"), multiplexer);
    try (mux;
        Launched station = Launched.station(dir)) {
      List<String> results = new ArrayList<>();
      for (String overWires : List.of("10.300", "10.400", "10.200")) {
        multiplexer.show(1, new BigDecimal(overWires));
        JsonObject result = station.send("press").next("result");
        results.add(
            at(result, "features.0.value_mm").substring(0, 5) + " " + at(result, "disposition"));
      }
      assertThat(results).containsExactly("8.912 accept", "9.012 rework", "8.812 scrap");
    }
  }

  @Test
  void waitsForItsInstrumentOutlivesItsInputAndStopsOnASignal() throws Exception {
    Path pedal = Devices.fifo(dir.resolve("pedal"));
    Stations.write(
        dir,
        Stations.micrometer(dir.resolve("mux"))
            + "[footswitch]\ndriver = 'evdev'\ndevice = '"
            + pedal
            + "'\n",
        Stations.SEAT);
    multiplexer.show(1, new BigDecimal("25.008"));
    try (Launched station = Launched.station(dir)) {
      station.process.getOutputStream().close();
      assertThat(at(station.next("alarm"), "code")).isEqualTo("instrument-disconnected");
      try (Launched second = new Launched(dir, "run", "--plan", "p")) {
        assertThat(second.exitStatus()).isEqualTo(2);
        assertThat(second.errors()).contains("already running");
      }
      SimulatedPort port = new SimulatedPort(dir.resolve("mux"), multiplexer);
      try (port) {
        station.next("connected");
        Files.write(pedal, Devices.inputEvent(1, 48, 1));
        station.next("result");
      }
      station.next("alarm");
      station.process.toHandle().destroy();
      assertThat(station.exitStatus()).isZero();
    }
  }

  @Test
  void aKilledStationIsLostAndItsResultsAreNot() throws Exception {
    try (EmbeddedBroker broker = new EmbeddedBroker(0);
        Subscriber subscriber = new Subscriber(broker.port())) {
      Stations.write(
          dir, "[mqtt]\nurl = '" + broker.url() + "'\n", Stations.feature("L", "5 ±0.1"));
      String id;
      try (Launched station = Launched.station(dir)) {
        await().until(() -> subscriber.latest("status", "state").equals("online"));
        id = at(station.send("value 5\npress").next("result"), "id");
      }
      await().until(() -> subscriber.latest("status", "state").equals("lost"));
      try (Launched station = Launched.station(dir)) {
        assertThat(at(station.send("value 6\npress\nquit").next("result"), "seq")).isEqualTo("2");
        assertThat(station.exitStatus()).isZero();
      }
      await().until(() -> subscriber.latest("status", "state").equals("stopped"));
      assertThat(subscriber.on("results").stream().map(result -> at(result, "id")).distinct())
          .hasSize(2)
          .startsWith(id);
    }
  }

  @Test
  void gpioOffAPiIsAPlainRefusal() throws Exception {
    assumeTrue(!Files.exists(Path.of("/dev/gpiochip0")), "Skipped where there is GPIO");
    Stations.write(
        dir, "[footswitch]\ndriver = 'gpio'\npin = 17\n", Stations.feature("L", "5 ±0.1"));
    try (Launched station = new Launched(dir, "run")) {
      assertThat(station.exitStatus()).isEqualTo(2);
      assertThat(station.errors()).contains("needs a Raspberry Pi").hasLineCount(1);
    }
  }
}
