package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.feed.Subscriber;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.station.CautionCheck;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through Mosquitto, with the stations' own feeds. */
class GaugeLockTest {
  @TempDir Path dir;

  @Test
  void aLockReachesAStationThatComesLaterAndItSaysWhenTheHubIsAway() throws Exception {
    try (Plant plant = new Plant(dir, Backend.SQLITE).startHub();
        Subscriber subscriber = new Subscriber(plant.port)) {
      PlantStation first = plant.station("a", "hub = true", GaugePlant.BORE).press(2).connect();
      first.rig.bookWriter.record(
          "PG", new GaugeBookWriter.Finding(null, null, false, null, null, null, null));
      PlantStation second = plant.station("b", "hub = true", GaugePlant.BORE).connect();
      await()
          .atMost(Plant.PATIENCE)
          .pollInSameThread()
          .until(
              () ->
                  second.rig.book.get("PG").uses() == 2
                      && second.rig.book.get("PG").status().locks());
      assertThat(Stations.at(second.press(1).rig.last(), "code")).isEqualTo("gauge-worn");
      plant.awaitCollected(first, second);

      CautionCheck cautions = new CautionCheck(second.folder, second.rig.recorder, Optional::empty);
      cautions.watch(second.inbox);
      plant.stopHub();
      await()
          .atMost(Plant.PATIENCE)
          .pollInSameThread()
          .untilAsserted(
              () -> {
                cautions.run();
                assertThat(subscriber.on("b", "status"))
                    .anyMatch(
                        status -> String.valueOf(status.get("cautions")).contains("hub-away"));
              });
    }
  }
}
