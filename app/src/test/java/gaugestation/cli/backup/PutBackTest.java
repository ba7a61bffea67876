package gaugestation.cli.backup;

import static gaugestation.Stations.at;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.feed.FeedSchema;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.EventJournal;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each part has a size of its own, in micrometres above 25 mm, by which it is known again. */
class PutBackTest {
  @TempDir Path dir;
  private Path backup;
  private Auditor auditor;

  @BeforeEach
  void backUpTwoParts() throws IOException {
    backup = dir.resolve("backup.db");
    auditor = new Auditor(dir.resolve("station.db"));
    measure("3 4");
    run("backup", "--out", backup).done();
  }

  private Ran run(Object... words) {
    return Ran.command(
        Stream.concat(Stream.of(words), Stream.of("--json", "--dir", dir)).toArray());
  }

  /** Sizes, and "undo", "pass" or "fail" for a void or a check of the micrometer. */
  private void measure(String steps) throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      for (String step : steps.split(" ")) {
        switch (step) {
          case "undo" -> rig.inspector.take(Action.UNDO);
          case "pass", "fail" -> run("gauges", "record", "micrometer", "--" + step).done();
          default ->
              assertThat(
                      rig.show("micrometer", "25.%03d".formatted(Integer.valueOf(step)))
                          .press()
                          .has("verdict"))
                  .isTrue();
        }
      }
    }
  }

  private static String sizes(Ran ran) {
    return ran.done().lines().stream()
        .map(
            result ->
                new BigDecimal(at(result, "features.0.value_mm")).movePointRight(3).intValue()
                    - 25_000
                    + (result.has("voided") ? "v" : ""))
        .collect(Collectors.joining(" "));
  }

  private String restore() {
    return run("restore", backup).done().values("replaced").get(0);
  }

  private String status() {
    return run("gauges", "show", "micrometer").done().values("status").get(0);
  }

  /** Turns one digit of the event's time into another, wherever the file has that text. */
  private void spoil(String where) throws Exception {
    String text = auditor.ask("SELECT json FROM events WHERE " + where).get(0);
    String bytes = Files.readString(auditor.file(), ISO_8859_1);
    Files.writeString(
        auditor.file(),
        bytes.replace(text, text.replace("\"time\":\"2", "\"time\":\"3")),
        ISO_8859_1);
  }

  @Test
  void allComesBackAsItWasAndOnlyOnce() throws Exception {
    measure("5 pass 6 7 undo 8 fail");
    String exported = run("export").out();
    String stats = run("stats", "--plan", "p").done().out();
    String old = restore();
    assertThat(run("put-back", old).done().values("results")).containsExactly("4");
    assertThat(run("export").out()).isEqualTo(exported);
    assertThat(run("stats", "--plan", "p").out()).isEqualTo(stats);
    assertThat(status()).isEqualTo("worn");
    assertThat(sizes(run("gauges", "recall", "micrometer"))).isEqualTo("6 8");

    String head = auditor.head();
    assertThat(run("put-back", old).done().values("events")).containsExactly("0");
    assertThat(run("put-back", backup).done().values("events")).containsExactly("0");
    assertThat(run("verify").done().values("head")).containsExactly(head);
    for (String event : auditor.ask("SELECT json FROM events")) {
      assertThat(FeedSchema.faults(event)).isEmpty();
    }
  }

  @Test
  void withinTheRestoreTheChainGoesOnAndNoNumberComesAgain() throws Exception {
    measure("5 undo 6");
    restore();
    try (Rig rig = new Rig(dir, Stations.SEAT + "# edited").show("micrometer", "25.009")) {
      rig.press();
    }
    String head = auditor.head();
    auditor.tamper("DROP TABLE results");
    assertThat(run("restore", backup, "--put-back").done().values("reused_to_seq"))
        .containsExactly("null");
    assertThat(sizes(run("export"))).isEqualTo("3 4 9");
    run("verify", "--head", head).done();
  }

  @Test
  void aNumberThatIsTakenGivesWayAndARecallMissesNoPart() throws Exception {
    measure("pass 5 6 undo fail pass 7 pass 8");
    String old = restore();
    measure("10 11");
    assertThat(run("put-back", old).done().values("renumbered")).containsExactly("4");
    assertThat(sizes(run("export"))).isEqualTo("3 4 10 11 5 6v 7 8");
    assertThat(at(run("export").lines().get(4), "was.seq")).isEqualTo("3");
    assertThat(sizes(run("gauges", "recall", "micrometer")).split(" ")).contains("8", "10", "11");
    assertThat(sizes(run("gauges", "recall", "micrometer", "--check", 2)).split(" ")).contains("5");
    assertThat(run("put-back", old).done().values("events")).containsExactly("0");
    run("verify").done();
  }

  @Test
  void anOldGoodCheckDoesNotUnlockAGaugeThatHasFailedSince() throws IOException {
    measure("5 pass");
    String old = restore();
    measure("fail");
    Ran ran = run("put-back", old);
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.values("left_out.0.type")).containsExactly("gauge-checked");
    assertThat(status()).isEqualTo("worn");
    assertThat(sizes(run("gauges", "recall", "micrometer"))).isEqualTo("3 4 5");
  }

  @Test
  void aChangedResultStaysOutAndItsVoidHitsNoOther() throws Exception {
    measure("5 undo 6 7 undo 8");
    spoil("json ->> 'seq' = 3");
    spoil("json ->> 'result_seq' = 5");
    Ran ran = run("restore", backup, "--put-back");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.values("put_back.unreadable")).containsExactly("2");
    assertThat(ran.err()).contains("its result is lost");
    assertThat(sizes(run("export"))).isEqualTo("3 4 6 7v 8");
    assertThat(run("put-back", ran.values("replaced").get(0)).values("events"))
        .containsExactly("0");
    run("verify").done();
  }

  @Test
  void aVoidOfAGaugesLineStaysOutWhenALineBeforeItIsLost() throws Exception {
    measure("pass fail");
    run("gauges", "void", "micrometer", 1, "--reason", "typo", "--by", "Ana").done();
    spoil("json ->> 'passed'");
    assertThat(run("restore", backup, "--put-back").values("put_back.left_out.0.type"))
        .containsExactly("gauge-voided");
    assertThat(status()).isEqualTo("worn");
  }

  @Test
  void aLostPlanIsRecordedSoThatVerifyDoesNotFailForEver() throws Exception {
    try (Rig rig = new Rig(dir, Stations.SEAT + "# edited").show("micrometer", "25.009")) {
      rig.press();
    }
    auditor.tamper("DELETE FROM plan_files; VACUUM");
    assertThat(run("restore", backup, "--put-back").done().err()).contains("The text of the plan");
    run("verify").done();
  }

  @Test
  void aResultThatWasInsertedWithoutAHashDoesNotGetOne() throws Exception {
    measure("5");
    auditor.tamper(
        "INSERT INTO events (type, json) SELECT type, json_set(json, '$.id', 'forged', '$.seq', 4) FROM events WHERE json ->> 'seq' = 3");
    Files.delete(dir.resolve("station.db-begun"));
    assertThat(run("restore", backup, "--put-back").status()).isEqualTo(1);
    assertThat(sizes(run("export"))).isEqualTo("3 4 5");
  }

  @Test
  void anOldMasteringIsNotTakenForTheLastOne() throws IOException {
    String old = "";
    for (String reading : List.of("0.001", "0.002")) {
      try (Rig rig = new Rig(dir, Stations.SEAT + "master = 25")) {
        rig.show("micrometer", reading).press();
        assertThat(at(rig.show("micrometer", "0.009").press(), "seq")).isEqualTo("3");
      }
      old = old.isEmpty() ? restore() : old;
    }
    run("put-back", old).done();
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      EventJournal.Setting last =
          rig.store.lastSetting("micrometer", null, new BigDecimal(25)).orElseThrow();
      assertThat(last.reading() + " " + last.afterSeq()).isEqualTo("0.002 2");
    }
  }

  @Test
  void refusesWhatIsNotForIt() throws IOException {
    run("put-back", dir).refused("own database");
    run("put-back", dir.resolve("none")).refused("no such file");
    run("put-back", dir.resolve("station.toml")).refused("No record can be read");
    run("put-back", Files.writeString(dir.resolve("x.jsonl"), run("export").out()))
        .refused("Is an export");
    run("put-back", "src/test/resources/releases/0.1.0/backup.db").refused("--other-station");
    assertThat(
            run("put-back", "src/test/resources/releases/0.1.0/backup.db", "--other-station")
                .values("results"))
        .containsExactly("34");
    run("verify").done();
  }
}
