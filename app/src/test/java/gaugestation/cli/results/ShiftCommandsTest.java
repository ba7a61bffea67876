package gaugestation.cli.results;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.cli.Sheets;
import gaugestation.feed.FeedSchema;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.store.Database;
import gaugestation.store.Outbox;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stats, trace, disposition, report and judge make of a shift. */
class ShiftCommandsTest {
  private static final String PLAN =
      "serial = true\nfirst_off = true\ntags = ['spindle']\n" + Stations.feature("Seat", "25 k6");

  @TempDir Path dir;

  private Ran run(Object... words) {
    return Ran.command(Stream.concat(Stream.of(words), Stream.of("--dir", dir)).toArray());
  }

  /** Results 1 and 2 are first-offs, 3 to 7 production, and 8 is the recheck of 4. */
  private void shift() throws IOException {
    try (Rig rig = new Rig(dir, PLAN)) {
      rig.inspector.take(new CycleInput.StartJob(new Job(rig.view.job().plan(), "L1", "<b>Ana")));
      for (String part :
          List.of(
              "F1 1 25.030",
              "F2 1 25.008",
              "A 1 25.004",
              "B 1 25.020",
              "C 1 25.006",
              "D 10 25.010",
              "E 2 25.000",
              "B 2 25.012")) {
        rig.lines(
            "serial %s; tag spindle %s; value %s; press".formatted((Object[]) part.split(" ")));
      }
    }
  }

  @Test
  void eachNewEventMeetsTheFeedsSchema() throws IOException {
    shift();
    decide(7, "scrap").done();
    String plan =
        "check_minutes = 1\n" + PLAN + Stations.feature("Length", "40 ±0.1") + "step = 2\n";
    try (Rig rig = new Rig(dir, "[[people]]\nname = 'A'\nbadge = 'B-0001'\n", plan);
        Outbox outbox = new Outbox(rig.database)) {
      rig.lines("badge B-0001; tool-change; serial G; value 25.1; press; undo; logout");
      rig.pass(Duration.ofMinutes(2));
      rig.inspector.take(CycleInput.Action.TICK);
      assertThat(outbox.after(0, 100))
          .allSatisfy(event -> assertThat(FeedSchema.faults(event.json())).isEmpty())
          .extracting(Outbox.Entry::type)
          .contains(
              "disposition",
              "plan-changed",
              "login",
              "tool-change",
              "abandoned",
              "logout",
              "check-due",
              "check-missed");
    }
  }

  @Test
  void statisticsTakeOnlyProductionAndGiveBothYields() throws IOException {
    shift();
    JsonObject all = run("stats", "--plan", "p", "--json").done().lines().get(0);
    assertThat(
            Stream.of("n", "first_pass_yield", "final_yield", "first_offs", "rechecks")
                .map(key -> at(all, key)))
        .containsExactly("5", "0.6", "0.8", "2", "1");
    assertThat(all.get("mean_mm").getAsDouble()).isCloseTo(25.008, within(1e-9));
    Ran by = run("stats", "--plan", "p", "--by", "Spindle", "--json").done();
    assertThat(by.values("tags.Spindle")).containsExactly("1", "2", "10");
    assertThat(by.values("n")).containsExactly("3", "1", "1");
    // The reworked part belongs to the spindle that made it.
    assertThat(by.values("final_yield")).containsExactly("1.0", "0.0", "1.0");
    run("stats", "--plan", "p", "--by", "spindel").refused("spindle");
    assertThat(run("export", "--tag", "spindle=2").done().values("seq")).containsExactly("7", "8");
    assertThat(run("export", "--serial", "b").done().values("seq")).containsExactly("4", "8");
  }

  @Test
  void withoutSerialNumbersARecheckStandsForThePartThatWaits() throws IOException {
    try (Rig rig = new Rig(dir, Stations.feature("Seat", "25 k6"))) {
      rig.lines(
          "value 25.020; press; value 25.000; press; value 25.008; press; value 25.008; press; recheck; value 25.016; press; recheck; value 25.010; press");
    }
    JsonObject stats = run("stats", "--plan", "p", "--json").done().lines().get(0);
    assertThat(
            Stream.of("first_pass_yield", "final_yield", "open_parts").map(key -> at(stats, key)))
        .containsExactly("0.5", "0.75", "0");
  }

  private Ran decide(int seq, String decision) {
    return run("disposition", seq, decision, "--by", "Cem", "--reason", "Concession 17", "--json");
  }

  @Test
  void aDecisionIsAboutANoGoPartsLastResultAndTheLastOneCounts() throws IOException {
    shift();
    decide(3, "scrap").refused("good part");
    decide(4, "accept").refused("measured again", "no. 8");
    decide(99, "accept").refused("no result 99");
    run("disposition", 7, "accept", "--by", " ", "--reason", "x").refused("--by");
    assertThat(decide(7, "accept").done().values("previous")).containsExactly("scrap");
    assertThat(run("stats", "--plan", "p", "--json").values("final_yield")).containsExactly("1.0");
    assertThat(decide(7, "rework").done().values("previous")).containsExactly("accept");
    assertThat(run("stats", "--plan", "p", "--json").values("open_parts")).containsExactly("1");
    assertThat(run("export", "--serial", "E").values("disposition")).containsExactly("scrap");
    assertThat(run("trace", "e", "--json").done().values("type"))
        .containsExactly("result", "disposition", "disposition");
    run("trace", "Z").refused("\"Z\"");
  }

  @Test
  void aDecisionOnAVoidedResultIsNotLentToThePartsNextOne() throws IOException {
    try (Rig rig = new Rig(dir, Stations.feature("Seat", "25 k6"))) {
      rig.lines("serial A; value 25.020; press");
      decide(1, "accept").done();
      rig.lines("undo; serial A; value 25.000; press");
    }
    assertThat(run("stats", "--plan", "p", "--json").values("final_yield")).containsExactly("0.0");
    decide(1, "accept").refused("voided");
  }

  @Test
  void aPartThatWasScrappedByDecisionIsNotMeasuredGood() throws IOException {
    shift();
    decide(7, "scrap").done();
    Sheets.run(dir, "judge --plan p --store", "serial,Seat~Z,25.008~E,25.008").refused("scrap E");
    try (Rig rig = new Rig(dir, PLAN)) {
      rig.lines("serial e; value 25.008; press");
      assertThat(rig.all("alarm", "code")).containsExactly("part-scrapped", "serial-missing");
      decide(7, "rework").done();
      assertThat(at(rig.lines("serial e; press"), "seq")).isEqualTo("9");
    }
  }

  @Test
  void aTraceHasTheMasterAndTheGaugesAsTheyWereAndWhatCameSince() throws IOException {
    String plan = Stations.SEAT + "master = 25\nmaster_id = 'M-25'\n";
    try (Rig rig = new Rig(dir, plan).show("micrometer", "0.001")) {
      rig.press();
      rig.show("micrometer", "0.009").lines("serial A; press; master");
      rig.show("micrometer", "0.002").press();
    }
    run("gauges", "record", "M-25", "--fail").done();
    new Rig(dir, plan.replace("k6", "k7")).close();
    JsonObject traced = run("trace", "--seq", 1, "--json").done().lines().get(0);
    assertThat(at(traced, "context.masterings.0.masters.0.reading_mm")).isEqualTo("0.001");
    assertThat(at(traced, "context.gauges")).contains("M-25").doesNotContain("worn");
    assertThat(run("trace", "A").done().out())
        .contains(
            "25.008 mm, ok, against 25 k6", "gave \"0.009\"", "on M-25", "Plan since", "RECALLED");
    assertThat(run("report").done().out()).contains("recalled: M-25 had a failed check");
  }

  @Test
  void theReportShowsThePlansChangeAndWhatWasDecided() throws IOException {
    shift();
    decide(7, "accept").done();
    try (Rig rig = new Rig(dir, PLAN.replace("k6", "k7"))) {
      rig.lines("serial G; value 25.020; press; serial H; value 25.020; press; undo dirt");
    }
    assertThat(run("report").done().out())
        .contains(
            "5 parts: 3 accepted",
            "100.0 % (5 of 5)",
            "3 first-offs and 1 recheck",
            "plan was changed. Seat: ",
            "which passes more",
            "accept, decided by Cem",
            "accept, recheck no. 8",
            "(H) was voided. Reason: dirt",
            "&lt;b&gt;Ana")
        .doesNotContain("<b>");
  }

  @Test
  void aTraceSaysIfARecordWasChangedAndAReportCarriesTheHead() throws Exception {
    shift();
    String head = run("verify", "--json").done().values("head").get(0);
    assertThat(run("trace", "B").done().out()).contains("intact", head);
    assertThat(run("report").done().out()).contains(head);
    try (Database database = Database.asItIs(dir.resolve("station.db"), true)) {
      database.change(
          () -> {
            database.update("DROP TRIGGER result_labels_not_removed");
            database.update("DELETE FROM result_labels WHERE seq = 4");
          });
    }
    Ran traced = run("trace", "B");
    assertThat(traced.status()).isEqualTo(1);
    assertThat(traced.err()).contains("NOT INTACT", "result 4");
    Ran report = run("report");
    assertThat(report.status()).isEqualTo(1);
    assertThat(report.out()).contains("NOT INTACT").doesNotContain(head);
  }

  private Ran judge(String text, String... options) throws IOException {
    Stations.write(dir, "", PLAN + Stations.feature("Length", "40 ±0.1"));
    return Sheets.run(
        dir, String.join(" ", "judge --plan p", String.join(" ", options)).strip(), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial,spindle,Seat,Length~007,1,25.008,40.0~A-2,2,25.020,40.0~007,1,25.009,40.0",
        "Seat;Length;Spindle;S/N~25,008;40,0;1;007~25,020;40,0;2;A-2~25,009;40,0;1;007",
        "Part,Serial,Spindle,Feature,Actual~1,007,1,Seat,25.008~1,007,1,Length,40.0~2,A-2,2,Seat,25.020~2,A-2,2,Length,40.0~3,007,1,Seat,25.009~3,007,1,Length,40.0",
        "Feature,Part 1,Part 2,Part 3~Serial,007,A-2,007~Spindle,1,2,1~Seat,25.008,25.020,25.009~Length,40.0,40.0,40.0"
      })
  void judgeTakesSerialNumbersAndTagsFromTheFile(String text) throws IOException {
    for (Ran ran : List.of(judge(text).done(), judge(text, "--store").done())) {
      assertThat(ran.values("serial")).containsExactly("007", "A-2", "007");
      assertThat(ran.values("tags.spindle")).containsExactly("1", "2", "1");
      assertThat(ran.values("kind")).containsExactly("production", "production", "recheck");
      assertThat(ran.values("verdict")).containsExactly("go", "no-go", "go");
    }
    assertThat(judge(text, "--store").values("kind")).containsOnly("recheck");
  }

  @Test
  void judgeRefusesAFileThatLacksASerialNumber() throws IOException {
    judge("Seat,Length~25.008,40").refused("serial");
    judge("serial,Seat,Length~A1,25.008,40~A2,25.008,40~,25.008,40", "--keep", "4")
        .refused(":4:", "no serial number");
    judge("serial,kind,Seat,Length~A1,setup,25.008,40").refused(":2:", "first-off");
    assertThat(
            judge("No,Seat,Length~A1,25.008,40", "--column", "serial=No", "--tag", "spindle=3")
                .done()
                .values("tags.spindle"))
        .containsExactly("3");
  }
}
