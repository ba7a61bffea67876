package gaugestation.hub.records;

import static gaugestation.hub.WiredPlant.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.hub.Backend;
import gaugestation.hub.PlantStation;
import gaugestation.hub.WiredPlant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A station gets back from the hub what it has lost. */
class LostResultsTest {
  @TempDir Path dir;
  private WiredPlant plant;
  private PlantStation station;

  /** Each result that was ever measured, and whether it was voided. */
  private final Map<String, Boolean> measured = new HashMap<>();

  @AfterEach
  void stop() {
    plant.close();
  }

  private void open(Backend backend) throws IOException {
    plant = new WiredPlant(dir, backend);
    station = plant.station("a", Stations.SEAT);
  }

  /** The last one is voided. */
  private void work(int parts) {
    String id = "";
    for (int part = 0; part < parts; part++) {
      id = Stations.at(station.press(1).rig.last(), "id");
      measured.put(id, false);
    }
    station.rig.lines("undo");
    measured.put(id, true);
  }

  private Path ownBackup() {
    Path file = dir.resolve(UUID.randomUUID() + ".db");
    at(station, "backup", "--out", file).done();
    return file;
  }

  private Path fromHub() {
    Path file =
        Path.of(plant.atHub("backup", "--station", "a", "--json").done().values("file").get(0));
    Ran.command("verify", file).done();
    return file;
  }

  private void newCard() throws IOException {
    long nanos = station.rig.nanos.get();
    station.close();
    station = plant.station("a", Stations.SEAT);
    station.rig.nanos.set(nanos);
  }

  private void assertBothHaveEachResultOnce(String... alarms) throws IOException {
    plant.collect(station);
    List<JsonObject> results = at(station, "export").done().lines();
    assertThat(results)
        .map(result -> Map.entry(Stations.at(result, "id"), result.has("voided")))
        .containsExactlyInAnyOrderElementsOf(measured.entrySet());
    assertThat(plant.atHub("export", "--station", "a").done().lines()).isEqualTo(results);
    at(station, "verify").done();
    assertThat(plant.column("SELECT code FROM alarms")).containsExactly(alarms);
    assertThat(plant.atHub("verify", "--json").lines().get(0).toString())
        .contains("\"event\":null", "\"lost_results\":0");
  }

  @ParameterizedTest
  @CsvSource({
    "SQLITE, put-back, false",
    "POSTGRESQL, put-back, true",
    "SQLITE, restore, true",
    "POSTGRESQL, restore, false"
  })
  void afterTwoRestoresInARow(Backend backend, String command, boolean secondIsOlder)
      throws IOException {
    open(backend);
    work(2);
    Path older = ownBackup();
    work(3);
    Path newer = ownBackup();
    work(4);
    plant.collect(station);
    plant.whileStopped(station, "restore", newer).done();
    work(2);
    Path between = ownBackup();
    work(3);
    plant.collect(station);
    plant.whileStopped(station, "restore", secondIsOlder ? older : between).done();
    work(2);
    plant.collect(station);

    Path file = fromHub();
    if (command.equals("restore")) {
      newCard();
    } else {
      work(2);
    }
    plant.whileStopped(station, command, file).done();
    assertBothHaveEachResultOnce();
    work(2);
    for (Path again : List.of(file, fromHub())) {
      assertThat(plant.whileStopped(station, "put-back", again).done().out())
          .contains("Nothing was put back");
    }

    // And once more, so that results are lost that have been put back before.
    plant.collect(station);
    plant.whileStopped(station, "restore", older).done();
    work(2);
    plant.collect(station);
    plant.whileStopped(station, "put-back", fromHub()).done();
    assertBothHaveEachResultOnce();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStationThatStartedEmpty(boolean seenByTheHub) throws IOException {
    open(Backend.SQLITE);
    work(4);
    plant.collect(station);
    newCard();
    work(3);
    if (seenByTheHub) {
      plant.collect(station);
    }
    plant.whileStopped(station, "put-back", fromHub()).done();
    assertBothHaveEachResultOnce(seenByTheHub ? new String[] {"history-changed"} : new String[0]);
  }

  @ParameterizedTest
  @CsvSource({"SQLITE, false", "POSTGRESQL, true"})
  void whatWasOnlyHeardComesBackAroundAHole(Backend backend, boolean inDoubt) throws IOException {
    open(backend);
    work(2);
    plant.collect(station);
    int confirmed = station.events().size();
    work(3);
    work(3);
    List<String> heard =
        new ArrayList<>(station.events().subList(confirmed, station.events().size()));
    measured.remove(Stations.at(Stations.json(heard.remove(1)), "id"));
    if (inDoubt) {
      plant.hearStatus(station);
    }
    plant.hear("a", heard);
    Path file = fromHub();
    assertThat(plant.whileStopped(station, "put-back", file).done().out())
        .contains("Nothing was put back");

    newCard();
    plant.whileStopped(station, "restore", file).done();
    assertBothHaveEachResultOnce();
  }

  @Test
  void theNewestCheckOfAGaugeComesBackAndAnOlderOneCannotUnlockIt() throws IOException {
    open(Backend.SQLITE);
    at(station, "gauges", "add", "P1", "--for", "25 H7").done();
    Path backup = ownBackup();
    for (String finding : List.of("25.002", "24.9")) {
      work(2);
      at(station, "gauges", "record", "P1", "--go", finding, "--by", "Quinn");
      plant.collect(station);
      plant.whileStopped(station, "restore", backup).done();
      plant.collect(station);
    }
    assertThat(plant.atHub("backup", "--station", "a").done().err())
        .contains("Left out, since the gauge's log has later entries");
    plant.whileStopped(station, "put-back", fromHub()).done();
    assertThat(at(station, "gauges", "show", "P1", "--json").values("status").get(0))
        .isEqualTo("worn");
    assertBothHaveEachResultOnce();
  }
}
