package gaugestation.store;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.plan.Plan;
import gaugestation.records.GaugeEnd;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
  @TempDir Path dir;

  private static String pragma(Database database, String name) throws IOException {
    return database.read(() -> database.query("PRAGMA " + name, row -> row.getString(1)).get(0));
  }

  @Test
  void isInWalWithFullSyncWhateverItsFolderIsCalled() throws IOException {
    Path file = Files.createDirectory(dir.resolve("a?b=c %20#")).resolve("station.db");
    try (Database database = Database.open(file)) {
      assertThat(pragma(database, "journal_mode") + " " + pragma(database, "synchronous"))
          .isEqualTo("wal 2");
    }
    assertThat(file).isNotEmptyFile();
  }

  @Test
  void aWriteThatIsNotAllowedOrKeptWaitingSaysWhatToDo() throws IOException {
    Path file = dir.resolve("station.db");
    try (Database first = Database.open(file);
        Database second = Database.open(file);
        Database reader = Database.asItIs(file, false)) {
      assertThatThrownBy(() -> reader.change(() -> reader.update("DELETE FROM tallies")))
          .hasMessageStartingWith(file + ": it or its folder may not be written. Join the group");
      pragma(second, "busy_timeout = 0");
      first.change(
          () ->
              assertThatThrownBy(() -> second.change(() -> {}))
                  .hasMessageStartingWith(file + ": another command kept it busy"));
    }
  }

  @Test
  void aMigrationKeepsTheRecordsAndAFailedOneChangesNothing() throws IOException {
    Path file = dir.resolve("station.db");
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      rig.show("micrometer", "25.008").press();
    }
    List<String> broken = new ArrayList<>(Schema.scripts());
    broken.add("CREATE TABLE later (x); nonsense");
    assertThatThrownBy(() -> Database.open(file, broken, line -> {}))
        .isInstanceOf(IOException.class);

    List<String> next = new ArrayList<>(Schema.scripts());
    next.add("CREATE TABLE later (x)");
    try (Database database = Database.open(file, next, line -> {})) {
      assertThat(pragma(database, "user_version")).isEqualTo(String.valueOf(next.size()));
      assertThat(new ResultStore(database).recent("p", 9)).hasSize(1);
    }
    assertRefusedUntouched(file, "newer Gauge Station");
  }

  @Test
  void refusesWhatIsNotItsOwn() throws Exception {
    Path foreign = dir.resolve("foreign.db");
    try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + foreign)) {
      other.createStatement().execute("CREATE TABLE theirs (x)");
    }
    assertRefusedUntouched(foreign, "another program's");
    assertRefusedUntouched(
        Files.writeString(dir.resolve("text.db"), "not a database ".repeat(99)), "damaged");
  }

  private static void assertRefusedUntouched(Path file, String reason) throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> Database.open(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(reason);
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aFullDiskGivesAnAlarmAndNoVerdictAndThenRecovers() throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      // The limit belongs to the connection, so the store's new connection has room again.
      pragma(rig.database, "max_page_count = " + pragma(rig.database, "page_count"));
      rig.show("micrometer", "25.008");
      int judged = 0;
      while (rig.press().has("verdict") && judged < 100) {
        judged++;
      }
      assertThat(at(rig.last(), "code")).isEqualTo("not-stored");
      assertThat(rig.view.outcome()).isEqualTo(StationView.Outcome.NOT_MEASURED);

      assertThat(at(rig.press(), "seq")).isEqualTo(String.valueOf(judged + 1));
      assertThat(
              rig.database.read(
                  () -> rig.database.number("SELECT count(*) FROM events WHERE type = 'result'")))
          .isEqualTo(judged + 1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE FROM events",
        "UPDATE events SET json = ''",
        "DELETE FROM results",
        "UPDATE results SET verdict = 'go'",
        "DELETE FROM voids"
      })
  void recordsAreOnlyAdded(String sql) throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      rig.show("micrometer", "24.000").press();
      rig.inspector.take(Action.UNDO);
      assertThatThrownBy(() -> rig.database.change(() -> rig.database.update(sql)))
          .hasMessageContaining("records are only added");
    }
  }

  @Test
  void aResultReadsBackAsItWasWritten() throws IOException {
    try (Rig rig =
        new Rig(
            dir,
            Stations.SEAT
                + "master = 25\n"
                + Stations.feature("Bore", "0.5 +0.01 in")
                + "gauge = 'G'\n")) {
      rig.show("micrometer", "0.001").press();
      rig.inspector.take(new CycleInput.Mark(GaugeEnd.GO, null));
      JsonObject published = rig.press();
      assertThat(rig.store.recent("p", 1).get(0).json().toString()).isEqualTo(published.toString());
    }
  }

  @Test
  void streamsAcrossPagesAndFilters() throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      Plan plan = rig.view.job().plan();
      rig.store.addAll(
          IntStream.rangeClosed(1, 1201)
              .mapToObj(i -> Stations.result(plan, i % 2 == 1 ? "' OR 1=1 --" : "even", "25.01"))
              .toList());
      List<Long> seen = new ArrayList<>();
      rig.store.forEach(
          new ResultStore.Filter("p", "' OR 1=1 --"), stored -> seen.add(stored.seq()));
      assertThat(seen)
          .isEqualTo(LongStream.rangeClosed(0, 600).map(i -> 2 * i + 1).boxed().toList());
    }
  }
}
