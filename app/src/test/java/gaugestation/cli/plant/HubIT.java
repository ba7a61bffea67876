package gaugestation.cli.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.hub.Backend;
import gaugestation.hub.Plant;
import gaugestation.hub.PlantStation;
import gaugestation.hub.Postgres;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HubIT {
  @TempDir Path dir;

  @Test
  void aHubOnAnEmptyFolderCatchesUpWithARealStationAndRemembersItsDatabase() throws Exception {
    Path folder = dir.resolve("plant");
    Map<String, String> password = Map.of(HubFolder.PASSWORD_VARIABLE, Postgres.PASSWORD);
    try (Plant plant = new Plant(dir, Backend.SQLITE)) {
      PlantStation place = plant.station("a", "hub = true", Stations.feature("Seat", "25 k6"));
      place.rig.lines("value 25.008; press; value 25.020; press");
      place.loseUnsent().close();
      String url = Postgres.server().freshUrl();
      try (Launched hub =
              new Launched(
                  dir,
                  password,
                  "hub",
                  "--dir",
                  folder.toString(),
                  "--url",
                  plant.url(),
                  "--database",
                  url);
          Launched station = Launched.station(place.folder.root())) {
        assertThat(Stations.at(hub.next("ready"), "database")).isEqualTo(url);
        Ran.command("hub", "--dir", folder).refused("A hub is already running");
        station.send("value 25.009").send("press").until("result");
        try (HubDatabase database =
            HubDatabase.open(HubFolder.toRun(folder, null, Postgres.server().passwordFile()))) {
          await()
              .untilAsserted(
                  () ->
                      assertThat(
                              database.read(
                                  () ->
                                      database.query(
                                          "SELECT disposition FROM results ORDER BY seq",
                                          row -> row.getString(1))))
                          .containsExactly("accept", "rework", "accept"));
        }
        hub.process.destroy();
        assertThat(hub.exitStatus()).isZero();
      }
      assertThat(folder.resolve("hub.json"))
          .content()
          .contains(url)
          .doesNotContain(Postgres.PASSWORD);
      assertThat(folder.resolve("hub.db")).doesNotExist();
    }
  }
}
