package gaugestation.cli.backup;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyTest {
  private static final String EDIT =
      "UPDATE events SET json = replace(json, '25.008', '25.009') WHERE position = 5";

  @TempDir static Path original;
  @TempDir Path dir;
  private Auditor auditor;

  /** Two gauges' entries, a mastering, results 1 to 3, the void of 3, and a recheck and a part. */
  @BeforeAll
  static void workAShift() throws IOException {
    try (Rig rig =
        new Rig(
            original,
            "serial = true\n"
                + Stations.SEAT.replace("Seat", "Maß")
                + "master = 25\nmaster_id = 'M'")) {
      rig.show("micrometer", "0.000").press();
      rig.show("micrometer", "0.008");
      for (String serial : List.of("A", "B", "C", "A", "D")) {
        rig.inspector.take(new CycleInput.Serial(serial));
        rig.press();
        if (serial.equals("C")) {
          rig.inspector.take(Action.UNDO);
        }
      }
    }
  }

  @BeforeEach
  void copy() throws IOException {
    for (String name : List.of("station.db", "station.db-begun", "station.toml")) {
      Files.copy(original.resolve(name), dir.resolve(name));
    }
    auditor = new Auditor(dir.resolve("station.db"));
  }

  private Ran run(Object... words) {
    return Ran.command(
        Stream.concat(Stream.of(words), Stream.of("--json", "--dir", dir)).toArray());
  }

  private static void assertFound(Ran ran, String event, String words) {
    assertThat(ran.status()).as(ran.out() + ran.err()).isEqualTo(1);
    JsonObject answer = ran.lines().get(0);
    assertThat(at(answer, "message")).contains(words);
    assertThat(at(answer, "intact") + " " + at(answer, "event")).isEqualTo("false " + event);
  }

  @Test
  void theHeadIsAsDocumentedAndEveryEarlierOneIsAccepted() throws Exception {
    JsonObject answer = run("verify").done().lines().get(0);
    assertThat(List.of(at(answer, "intact"), at(answer, "events"), at(answer, "head")))
        .containsExactly("true", "9", auditor.head());
    List<String> heads = auditor.heads();
    for (int at = 0; at < heads.size(); at++) {
      assertThat(run("verify", "--head", heads.get(at)).done().values("head_at"))
          .containsExactly("" + at);
    }
    run("verify", "--head", heads.get(3).substring(0, 16).toUpperCase(Locale.ROOT)).done();
    run("verify", "--head", "abc").refused("16 to 64");
    run("verify", dir.resolve("none.db")).refused("no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        EDIT + " | 5 | Event 5 (result 2) was changed",
        "UPDATE events SET json = concat(json, ' ') WHERE position = 9 | 9 | was changed",
        "UPDATE events SET json = 'x' WHERE position > 6 | 7 | (the void of result 3) was changed",
        "UPDATE events SET type = 'alarm' WHERE position = 7 | 7 | another type",
        "UPDATE events SET hash = NULL WHERE position = 4 | 4 | has no hash",
        "DELETE FROM events WHERE position = 5 | 5 | (result 2) is lost",
        "DELETE FROM events | 1 | is lost",
        "DELETE FROM events WHERE position = 5; UPDATE events SET position = position - 1 WHERE position > 5 | 5 | does not follow event 4",
        "UPDATE events SET position = -position WHERE position IN (4, 5); UPDATE events SET position = 9 + position WHERE position < 0 | 4 | does not follow",
        "INSERT INTO events SELECT 10, type, json, previous, hash FROM events WHERE position = 9 | 10 | does not follow",
        "INSERT INTO events (type, json) VALUES ('alarm', '{}') | 10 | inserted",
        "INSERT INTO events (position, type, json) VALUES (0, 'alarm', '{}') | 0 | inserted",
        "DELETE FROM events WHERE position = 9; DELETE FROM results WHERE seq = 5 | 9 | 9 events had been stored",
        "DROP TABLE events | 1 | cannot be read",
        "DROP TABLE results; DROP TABLE feed; DROP TABLE earlier_links;"
            + EDIT
            + " | 5 | was changed",
        "PRAGMA user_version = 1;" + EDIT + " | 5 | was changed",
        "PRAGMA user_version = 9; PRAGMA application_id = 1;" + EDIT + " | 5 | was changed",
        "PRAGMA user_version = 1 | null | header",
        "ALTER TABLE events DROP COLUMN hash | 1 | lost their hashes",
        "DROP TABLE voids | null | voids",
        "UPDATE results SET verdict = 'no-go' WHERE seq = 2 | 5 | table results",
        "UPDATE results SET lot = 'L' WHERE seq = 4 | 8 | table results",
        "DELETE FROM voids | 7 | table voids",
        "INSERT INTO voids VALUES (1, 7) | 7 | does not give the row [1,7]",
        "UPDATE result_labels SET kind = 'production' | 8 | table result_labels",
        "DELETE FROM gauge_uses WHERE seq = 2 | 5 | table gauge_uses",
        "INSERT INTO gauge_uses VALUES ('other', 2) | 5 | table gauge_uses",
        "DELETE FROM gauge_events WHERE mastering = 1 | 3 | table gauge_events",
        "INSERT INTO gauge_events VALUES ('m', 0, 1) | 1 | table gauge_events",
        "UPDATE gauges SET uses = 0 | null | table gauges",
        "UPDATE tallies SET parts = 4 | null | ,3].",
        "UPDATE plan_files SET content = x'00' | 3 | was changed in the table plan_files",
        "DELETE FROM plan_files | 4 | plan_files lacks",
        "PRAGMA writable_schema = ON; UPDATE sqlite_schema SET sql = replace(sql, '(plan,', '(lot,') WHERE name = 'results_by_plan' | null | SQLite finds"
      })
  void namesWhatWasTouchedAndLeavesItSo(String sql, String event, String words) throws Exception {
    auditor.tamper(sql);
    byte[] before = Files.readAllBytes(auditor.file());
    assertFound(run("verify"), event, words);
    assertThat(auditor.file()).hasBinaryContent(before);
  }

  @Test
  void aFileThatIsGoneOrRuinedIsNotIntact() throws IOException {
    Files.writeString(auditor.file(), "ruined".repeat(99));
    assertFound(run("verify"), "1", "cannot be read");
    Files.delete(auditor.file());
    assertFound(run("verify"), "1", "is lost");
    assertThat(auditor.file()).doesNotExist();
    Files.delete(dir.resolve("station.db-begun"));
    assertThat(run("verify").done().values("events")).containsExactly("0");
  }

  @Test
  void aRewrittenChainIsCaughtByTheMarkAndThenOnlyByAHeadKeptElsewhere() throws Exception {
    List<String> heads = auditor.heads();
    auditor.tamper(EDIT);
    auditor.rehash();
    assertFound(run("verify"), "9", "station.db-begun has another head");
    Files.delete(dir.resolve("station.db-begun"));
    run("verify", "--head", heads.get(4)).done();
    assertFound(run("verify", "--head", heads.get(5)), "10", "no event has the head");
  }

  @Test
  void aChainThatWasTakenOffIsNotMadeAgain() throws Exception {
    auditor.tamper(EDIT + ";" + Auditor.UNCHAIN);
    run("export").refused("other records");
    assertFound(run("verify"), "9", "another head");
    Files.delete(dir.resolve("station.db-begun"));
    run("export").refused("set back to format 1");
    assertFound(run("verify"), "1", "lost their hashes");
  }

  @Test
  void aBackupHasItsHeadAndABrokenOnePushesNoOtherOut() throws Exception {
    Ran backup = run("backup").done();
    assertThat(backup.values("head")).containsExactly(auditor.head());
    Path file = Path.of(backup.values("file").get(0));
    assertThat(run("verify", file).done().values("head")).containsExactly(auditor.head());
    assertThat(file.getParent().toFile().list()).hasSize(1);

    auditor.tamper(EDIT);
    Ran broken = run("backup", "--keep", 1);
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err()).contains("Event 5 (result 2) was changed");
    assertThat(file.getParent().toFile().list()).hasSize(2);

    new Auditor(file).tamper("DELETE FROM events WHERE position = 9");
    assertFound(run("verify", file), "9", "is lost");
  }

  @Test
  void salvageLeavesAChangedDigitOutButNotAnEventWhoseHashWasHit() throws Exception {
    auditor.tamper(
        EDIT
            + "; UPDATE events SET hash = zeroblob(32), previous = zeroblob(32) WHERE position = 8; VACUUM");
    Ran salvaged = run("export", "--salvage");
    assertThat(salvaged.values("seq")).containsExactly("1", "3", "4", "5");
    assertThat(salvaged.status()).isEqualTo(1);
    assertThat(salvaged.err()).contains("Event 5 does not fit its hash", "seq 2.");
  }
}
