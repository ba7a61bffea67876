package gaugestation.hub.records;

import static gaugestation.hub.WiredPlant.at;
import static gaugestation.hub.WiredPlant.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.Stations;
import gaugestation.board.HubNotes;
import gaugestation.cli.Ran;
import gaugestation.hub.Backend;
import gaugestation.hub.PlantStation;
import gaugestation.hub.Postgres;
import gaugestation.hub.WiredPlant;
import gaugestation.hub.store.DatabaseMove;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HubBackupTest {
  @TempDir Path dir;
  private final List<String> news = new ArrayList<>();

  /** Every row of every table. */
  private static List<String> rows(HubDatabase database, Path scratch) throws IOException {
    List<String> tables;
    try (HubDatabase empty = HubDatabase.openFile(scratch.resolve("empty.db"))) {
      tables =
          empty.read(
              () ->
                  empty.query(
                      "SELECT name FROM sqlite_schema WHERE type = 'table'",
                      row -> row.getString(1)));
    }
    List<String> rows = new ArrayList<>();
    for (String table : tables) {
      database.forEach(
          "SELECT * FROM " + table,
          row -> {
            StringBuilder text = new StringBuilder(table);
            for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
              text.append('|')
                  .append(
                      row.getObject(i) instanceof byte[] bytes
                          ? Arrays.toString(bytes)
                          : row.getObject(i));
            }
            return rows.add(text.toString());
          });
    }
    Collections.sort(rows);
    return rows;
  }

  private static Path backup(WiredPlant plant, int keep) {
    return Path.of(plant.atHub("backup", "--keep", keep, "--json").done().values("file").get(0));
  }

  @ParameterizedTest
  @EnumSource
  void aBackupHasEveryRowAndARestoredHubCatchesUp(Backend backend) throws IOException {
    try (WiredPlant plant = new WiredPlant(dir, backend)) {
      PlantStation station = plant.station("a", Stations.SEAT).press(3);
      Files.writeString(plant.hub.resolve("plans/p.toml"), Stations.SEAT);
      plant.collect(station);
      Path first = backup(plant, 2);
      plant.collect(station.press(2));
      List<String> rows = rows(plant.database(), dir);
      Path second = backup(plant, 2);
      plant.collect(station.press(2));
      Path third = backup(plant, 2);
      assertThat(first.getParent().toFile().list())
          .containsExactlyInAnyOrder(
              second.getFileName().toString(), third.getFileName().toString());
      assertThat(Ran.command("verify", third, "--station", "a").done().out())
          .isEqualTo(plant.atHub("verify").out());

      Files.delete(plant.hub.resolve("plans/p.toml"));
      Path replaced =
          Path.of(
              plant
                  .whileHubIsStopped("restore", second, "--json")
                  .done()
                  .values("replaced")
                  .get(0));
      assertThat(rows(plant.database(), dir)).isEqualTo(rows);
      assertThat(plant.hub.resolve("plans/p.toml")).hasContent(Stations.SEAT);
      assertThat(in(replaced, "export").done().lines()).hasSize(7);
      assertThat(plant.atHub("backup", "--keep", 1).done().err()).contains("Kept " + third);
      plant.collect(station);
      assertThat(plant.atHub("export").out()).isEqualTo(at(station, "export").out());
      plant.atHub("verify").done();

      in(dir.resolve("new"), "restore", third).done();
      assertThat(in(dir.resolve("new"), "export").done().lines()).hasSize(7);
      plant.whileStopped(station, "restore", third).refused("backup --station");
      plant.whileStopped(station, "put-back", third).refused("backup --station");

      byte[] bytes = Files.readAllBytes(third);
      Path cut = Files.write(dir.resolve("cut.db"), Arrays.copyOf(bytes, bytes.length / 2));
      assertThat(Ran.command("verify", cut).status()).isNotZero();
      assertThat(plant.whileHubIsStopped("restore", cut).err())
          .contains("damaged")
          .doesNotContain("station's");
      assertThat(plant.atHub("export").done().lines()).hasSize(7);
    }
  }

  @Test
  void theBoardSaysThatTheLastBackupFailed() throws IOException {
    HubFolder folder = Backend.SQLITE.folder(dir.resolve("hub"));
    HubNotes notes = new HubNotes();
    BackupWatch watch = new BackupWatch(folder, notes);
    in(folder.root(), "backup", "--out", dir.resolve("stick")).refused("no such folder");
    watch.tick();
    assertThat(notes.headline()).contains("last backup failed", "no such folder");
    in(folder.root(), "backup").done();
    watch.tick();
    assertThat(notes.headline()).isNull();
  }

  private HubDatabase start(Path root, String url) throws IOException {
    return DatabaseMove.openToCollect(
        HubFolder.toRun(root, url, Postgres.server().passwordFile()), Instant.now(), news::add);
  }

  @Test
  void aHubTakesItsRecordsAlongToPostgresAndNeverStartsEmptyInSilence() throws IOException {
    List<String> rows;
    Path root;
    try (WiredPlant plant = new WiredPlant(dir, Backend.SQLITE)) {
      plant.collect(plant.station("a", Stations.SEAT).press(3));
      rows = rows(plant.database(), dir);
      root = plant.hub;
    }
    try (WiredPlant other = new WiredPlant(dir.resolve("other"), Backend.POSTGRESQL)) {
      other.collect(other.station("b", Stations.SEAT).press(1));
      other.database().close();
      assertThatThrownBy(() -> start(root, other.database().folder().url()))
          .hasMessageContaining("have records, and they differ");
    }
    String url = Postgres.server().freshUrl();
    try (HubDatabase moved = start(root, url)) {
      assertThat(rows(moved, dir)).isEqualTo(rows);
    }
    assertThat(root.resolve("hub.db")).doesNotExist();
    assertThat(in(root, "export").done().lines()).hasSize(3);
    assertThatThrownBy(() -> start(root, Postgres.server().freshUrl()))
        .hasMessageContaining("To take them along");

    try (HubDatabase server = start(root, url)) {
      server.write(
          () -> {
            String schema = server.query("SELECT current_schema()", row -> row.getString(1)).get(0);
            server.update("DROP SCHEMA " + schema + " CASCADE");
            server.update("CREATE SCHEMA " + schema);
            return true;
          });
    }
    in(root, "export").refused("is empty, though a hub has run on it");
    start(root, url).close();
    assertThat(news.get(news.size() - 1)).contains("is empty, though a hub has run on it");
  }
}
