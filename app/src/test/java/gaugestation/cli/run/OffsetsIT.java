package gaugestation.cli.run;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.demo.EmbeddedBroker;
import gaugestation.feed.Mosquitto;
import gaugestation.feed.Subscriber;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The offsets of a whole station: in the file, and on the broker. */
class OffsetsIT {
  private static final String PLAN =
      Stations.feature("D", "25 ±0.015")
          + "[features.offset]\ntool = 3\naxis = 'X'\nwindow = 1\nfactor = 1\ncontrol = 'fanuc-lathe'\nfile = 'offsets/T3.nc'\n";

  @TempDir Path dir;

  @Test
  void theTotalIsKeptInItsFileAndRetained() throws Exception {
    int port = Mosquitto.freePort();
    Stations.write(dir, "[mqtt]\nurl = 'tcp://127.0.0.1:" + port + "'\n", PLAN);
    Path file = dir.resolve("offsets/T3.nc");
    try (Launched station = Launched.station(dir)) {
      station.send("value D 25.005\npress\nvalue D 25.006\npress").until("offset");
      assertThat(at(station.until("offset"), "line")).isEqualTo("G10 P3 X-0.011");
      await().untilAsserted(() -> assertThat(file).hasContent("G10 P3 X-0.011"));
      // A broker that comes late, and again one that has forgotten everything.
      for (int start = 0; start < 2; start++) {
        try (EmbeddedBroker broker = new EmbeddedBroker(port);
            Subscriber subscriber = new Subscriber(broker.port())) {
          await().until(() -> !subscriber.on("offsets/3").isEmpty());
          assertThat(subscriber.on("offsets/3"))
              .allMatch(message -> at(message, "total_mm").equals("-0.011"));
        }
      }
      station.send("tool-change\nquit").exitStatus();
    }
    assertThat(file).hasContent("G10 P3 X0.000");

    Files.writeString(file, "O1234\nG0 X20.\n");
    try (Launched station = Launched.station(dir)) {
      assertThat(at(station.until("offset-file-failed"), "message"))
          .contains("T3.nc", "left alone");
      assertThat(file).content().startsWith("O1234");
      Files.delete(file);
      await().untilAsserted(() -> assertThat(file).hasContent("G10 P3 X0.000"));
    }
  }
}
