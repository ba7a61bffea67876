package gaugestation.inspection.cycle;

import static gaugestation.Stations.SEAT;
import static gaugestation.Stations.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.cli.Sheets;
import gaugestation.inspection.Job;
import gaugestation.records.Event;
import gaugestation.store.Database;
import gaugestation.store.PlanStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Abandoned parts, voids, changes of a plan, and who may sign. */
class AuditRecordsTest {
  private static final String TWO_STEPS =
      SEAT + Stations.feature("Length", "40 ±0.1") + "step = 2\n";
  private static final String PEOPLE =
      """
      people = [
        {name = "Ana", badge = "OP-1001", role = "operator"},
        {name = "Ben", badge = "SE-1002", role = "setter"},
        {name = "Cem", badge = "QA-1003", role = "quality"}]
      """;

  @TempDir Path dir;

  @Test
  void aFailedStepLeavesARecordHoweverItsPartIsDropped() throws IOException {
    try (Rig rig = new Rig(dir, TWO_STEPS).show("micrometer", "25.020")) {
      rig.lines("press; undo; serial A; press; serial B; press");
      rig.inspector.take(
          new CycleInput.StartJob(
              new Job(Stations.plan(dir, "part = 'x'\n" + TWO_STEPS), null, null)));
      rig.press();
      rig.inspector.take(CycleInput.Action.STOP);
      assertThat(rig.all("abandoned", "reason"))
          .containsExactly("undo", "serial-changed", "job-changed", "quit");
      assertThat(rig.all("abandoned", "serial")).containsExactly("null", "A", "B", "null");
      assertThat(rig.all("abandoned", "features.0.value_mm")).containsOnly("25.02");
      rig.press();
    }
    try (Rig rig = new Rig(dir, TWO_STEPS)) {
      assertThat(rig.all("abandoned", "reason")).containsExactly("cut-off");
    }
  }

  @Test
  void aGoodStepOrAFinishedPartLeavesNone() throws IOException {
    try (Rig rig = new Rig(dir, TWO_STEPS).show("micrometer", "25.008")) {
      rig.lines("press; undo");
      rig.show("micrometer", "25.020").lines("press; value 40; undo; value 40; press");
      rig.inspector.take(CycleInput.Action.STOP);
      assertThat(rig.events).extracting(Event::type).contains("result").doesNotContain("abandoned");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      size = '25 k6'                | size = '25.002..25.020'       | true  | 25.002
      size = '25 k6'                | size = '25.004..25.015'       | false | 25.004
      size = '25 k6'                | size = 'max 25.015'           | true  | passes more
      size = '12 ±1 g'              | size = '12 ±2 g'              | true  | 14
      size = '12 ±1 g'              | size = '12 ±1 kg'             | true  | kg
      size = '25 k6'~uncertainty = 0.001~guard_band = true | size = '25 k6'           | true  | guard band
      """)
  void aChangeOfThePlanSaysWhichLimitsMoved(
      String before, String after, String widened, String words) throws IOException {
    String feature = "[[features]]\nname = 'F'\n";
    new Rig(dir, feature + before.replace('~', '\n')).close();
    try (Rig rig = new Rig(dir, feature + after)) {
      assertThat(rig.all("plan-changed", "changes.0.widened")).containsExactly(widened);
      assertThat(rig.all("plan-changed", "message").get(0)).startsWith("F: ").contains(words);
    }
  }

  @Test
  void anotherMasterIsNamedThoughNoLimitMoved() throws IOException {
    new Rig(dir, SEAT + "master = 25.000\n").close();
    try (Rig rig = new Rig(dir, SEAT + "master=25.010 # worn\n")) {
      assertThat(rig.all("plan-changed", "message").get(0))
          .endsWith("Taken out: Seat: master = 25.000. Put in: Seat: master = 25.010.");
    }
  }

  @Test
  void aLooserPlanDoesNotAcceptAShiftInTheSettersPlace() throws IOException {
    try (Rig rig = new Rig(dir, PEOPLE, SEAT + "master = 25\n").show("micrometer", "0.000")) {
      rig.lines("press; press");
    }
    try (Rig rig = new Rig(dir, PEOPLE, SEAT.replace("k6", "±0.1") + "master = 25\n")) {
      assertThat(at(rig.show("micrometer", "0.010").press(), "code")).isEqualTo("master-shift");
    }
  }

  @Test
  void noCommandTakesABadgeCode() throws IOException {
    Stations.write(dir, PEOPLE, Stations.feature("F", "1 ±0.1"));
    Ran.command("gauges", "record", "G", "--pass", "--by=QA-1003", "--dir", dir).refused("badge");
    Sheets.run(dir, "judge --plan p --operator qa-1003", "F~1.0").refused("badge");
    Sheets.run(dir, "judge --plan p", "serial,F~QA-1003,1.0").refused("badge");
  }

  @Test
  void eachTextIsKeptOnceAndACommentMovesNoLimit() throws IOException {
    List<String> changes = new ArrayList<>();
    for (String plan : List.of(SEAT, SEAT, "# new\n" + SEAT, SEAT)) {
      try (Rig rig = new Rig(dir, plan).show("micrometer", "25.008")) {
        changes.addAll(rig.all("plan-changed", "changes"));
        assertThat(
                Ran.command("plan", "show", at(rig.press(), "plan_sha256"), "--dir", dir)
                    .done()
                    .out())
            .isEqualTo(plan);
      }
    }
    assertThat(changes).containsExactly("[]", "[]");
    try (Database database = Database.open(dir.resolve("station.db"))) {
      assertThat(new PlanStore(database).files("")).hasSize(2);
    }
  }

  @Test
  void thePlansHashIsThatOfItsFile() throws Exception {
    try (Rig rig =
        new Rig(dir, "\uFEFF" + SEAT.replace("\n", "\r\n")).show("micrometer", "25.008")) {
      Process sum = new ProcessBuilder("sha256sum", dir.resolve("plans/p.toml").toString()).start();
      assertThat(new String(sum.getInputStream().readAllBytes(), UTF_8))
          .startsWith(at(rig.press(), "plan_sha256") + " ");
    }
  }

  @Test
  void onlyQualityVoidsANoGoPartAndSigningLogsNobodyIn() throws IOException {
    try (Rig rig = new Rig(dir, PEOPLE, SEAT).show("micrometer", "25.020")) {
      assertThat(at(rig.lines("badge op-1001; press; undo dirt"), "code"))
          .isEqualTo("quality-needed");
      JsonObject voided = rig.lines("badge QA-1003");
      assertThat(Stream.of("type", "by", "operator", "reason").map(key -> at(voided, key)))
          .containsExactly("void", "Cem", "Ana", "dirt");
      assertThat(at(rig.press(), "operator")).isEqualTo("Ana");
      assertThat(at(rig.lines("badge SE-1002; undo"), "code")).isEqualTo("quality-needed");
      // The request is over once another part has been measured.
      assertThat(at(rig.lines("press; badge QA-1003"), "type")).isEqualTo("login");
      assertThat(at(rig.lines("logout; undo"), "code")).isEqualTo("quality-needed");
    }
  }

  @Test
  void aNameWithoutItsBadgeHasNoRole() throws IOException {
    try (Rig rig = new Rig(dir, PEOPLE, SEAT).show("micrometer", "25.020")) {
      rig.inspector.take(new CycleInput.StartJob(rig.view.job().withOperator("Cem")));
      assertThat(at(rig.lines("press; undo"), "code")).isEqualTo("quality-needed");
      assertThat(at(rig.show("micrometer", "25.008").lines("press; undo"), "code"))
          .isEqualTo("badge-needed");
    }
  }

  @Test
  void onlyASetterAcceptsAShift() throws IOException {
    try (Rig rig = new Rig(dir, PEOPLE, SEAT + "master = 25\nmaster_shift = 0.002\n")) {
      rig.show("micrometer", "0.000").lines("badge OP-1001; press; master");
      assertThat(at(rig.show("micrometer", "0.010").press(), "code")).isEqualTo("master-shift");
      assertThat(at(rig.lines("master"), "code")).isEqualTo("setter-needed");
      assertThat(at(rig.press(), "code")).isEqualTo("master-shift");
      rig.lines("master; badge SE-1002; press");
      assertThat(rig.all("mastered", "operator")).containsExactly("Ana", "Ana");
      assertThat(rig.events.stream().map(Event::json).filter(json -> json.has("shift_accepted_by")))
          .extracting(json -> at(json, "shift_accepted_by"))
          .containsExactly("Ben");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serial QA-1003",
        "serial ]C1QA-1003",
        "tag spindle qa-1003",
        "value QA-1003",
        "cause QA-1003",
        "undo QA-1003",
        "tool-change QA-1003",
        "bagde QA-1003",
        "badge QA-1003 x",
        "fail QA-1003"
      })
  void aBadgeCodeIsNeverTold(String line) throws IOException {
    try (Rig rig =
        new Rig(dir, PEOPLE, "tags = ['spindle']\n" + SEAT).show("micrometer", "25.008")) {
      rig.lines("press; " + line + "; press");
      assertThat(rig.events.stream().map(Event::json).toList().toString())
          .contains("alarm")
          .doesNotContainIgnoringCase("QA-1003");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "badge = QA1003x",
        "badge = 'QA1003 x'",
        "badge = 'QA1003x'\n[[people]]\nname = 'B'\nbadge = 'qa1003X'",
        "badge = 'QA1003x'\nrole = 'boss'"
      })
  void aMistakeInTheListOfPeopleShowsNoCode(String lines) throws IOException {
    Stations.write(dir, "[[people]]\nname = 'A'\n" + lines + "\n", Stations.feature("F", "1 ±0.1"));
    Ran ran = Ran.command("check", "--dir", dir);
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.out() + ran.err())
        .contains("station.toml:")
        .doesNotContainIgnoringCase("QA1003");
  }
}
