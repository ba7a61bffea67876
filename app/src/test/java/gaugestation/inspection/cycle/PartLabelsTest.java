package gaugestation.inspection.cycle;

import static gaugestation.Stations.SEAT;
import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.inspection.Job;
import gaugestation.records.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Serial numbers, tags, first-offs, rechecks and the check's timer. */
class PartLabelsTest {
  private static final String TWO_STEPS =
      SEAT + Stations.feature("Length", "40 ±0.1") + "step = 2\n";

  @TempDir Path dir;
  private Rig rig;

  private void open(String plan) throws IOException {
    rig = new Rig(dir, plan).show("micrometer", "25.008");
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void aPlainPlanAsksForNothingAndTellsNothingMore() throws IOException {
    open(SEAT);
    JsonObject result = rig.press();
    assertThat(Stream.of("serial", "tags", "kind").map(key -> at(result, key)))
        .containsExactly("null", "{}", "production");
    assertThat(rig.events).extracting(Event::type).containsExactly("result");
  }

  @Test
  void aSerialNumberIsNeededAndNeverLentToTheNextPart() throws IOException {
    open("serial = true\n" + SEAT);
    assertThat(at(rig.press(), "code")).isEqualTo("serial-missing");
    assertThat(at(rig.lines("serial A 1; press"), "serial")).isEqualTo("A 1");
    assertThat(at(rig.press(), "code")).isEqualTo("serial-missing");
    assertThat(rig.view.verdict()).isEmpty();
    assertThat(at(rig.lines("serial B; serial " + "x".repeat(81)), "code")).isEqualTo("bad-label");
    assertThat(at(rig.press(), "code")).isEqualTo("serial-missing");
  }

  @Test
  void aSerialNumberThatComesAgainIsARecheckUnlessItWasVoided() throws IOException {
    open("serial = true\n" + SEAT);
    rig.lines("serial a1; press; serial A1; press; serial B; press; undo; serial B; press");
    rig.close();
    assertThat(rig.all("result", "kind"))
        .containsExactly("production", "recheck", "production", "production");
    open("serial = true\n" + SEAT);
    assertThat(at(rig.lines("serial A1; first-off; press"), "kind")).isEqualTo("recheck");
    assertThat(rig.view.counts().total()).isEqualTo(2);
  }

  @Test
  void anotherSerialNumberTakesNoStepOrValueOfThePartBefore() throws IOException {
    open(TWO_STEPS);
    rig.lines("serial A; press; value 40; serial B");
    assertThat(at(rig.press(), "step")).isEqualTo("1");
    assertThat(at(rig.press(), "code")).isEqualTo("value-missing");
  }

  @Test
  void partsAreFirstOffsUntilOneIsGoodAndAgainAfterAToolChange() throws IOException {
    open("first_off = true\n" + SEAT);
    rig.show("micrometer", "25.020").lines("serial A; press");
    rig.show("micrometer", "25.008")
        .lines("serial A; press; press; undo; press; press; tool-change seat; press; press");
    assertThat(rig.all("result", "kind"))
        .containsExactly(
            "first-off",
            "recheck",
            "first-off",
            "first-off",
            "production",
            "first-off",
            "production");
    assertThat(rig.all("tool-change", "feature")).containsExactly("Seat");
    assertThat(at(rig.lines("tool-change Bore"), "code")).isEqualTo("unknown-feature");
  }

  @Test
  void aPartThatTheOldToolCutIsNotTheNewOnesFirstOff() throws IOException {
    open("first_off = true\n" + TWO_STEPS);
    assertThat(at(rig.lines("press; tool-change"), "code")).isEqualTo("part-begun");
  }

  @Test
  void aPartOfTheLotBeforeDoesNotReleaseTheNewLot() throws IOException {
    open("first_off = true\n" + TWO_STEPS);
    rig.lines("press; value 40; press; press");
    rig.inspector.take(new CycleInput.StartJob(new Job(rig.view.job().plan(), "L2", null)));
    rig.lines("value 40; press; press; value 40; press; press; value 40; press");
    assertThat(rig.all("result", "kind"))
        .containsExactly("first-off", "first-off", "first-off", "production");
  }

  @Test
  void aFirstOffOrARecheckHasItsSampledFeaturesCheckedToo() throws IOException {
    open(TWO_STEPS + "every = 5\n");
    rig.lines("press; value 40; press");
    assertThat(rig.press().getAsJsonArray("features")).hasSize(1);
    assertThat(rig.lines("recheck; press; value 40; press").getAsJsonArray("features")).hasSize(2);
    assertThat(at(rig.press(), "kind")).isEqualTo("production");
  }

  @Test
  void aTagHoldsUntilItIsChanged() throws IOException {
    open("tags = ['machine', 'spindle']\n" + SEAT);
    rig.lines(
        "tag Spindle 1; tag machine=DMG 7; press; press; tag spindle 2; press; tag spindle; press");
    assertThat(rig.all("result", "tags"))
        .containsExactly(
            "{\"machine\":\"DMG 7\",\"spindle\":\"1\"}",
            "{\"machine\":\"DMG 7\",\"spindle\":\"1\"}",
            "{\"machine\":\"DMG 7\",\"spindle\":\"2\"}",
            "{\"machine\":\"DMG 7\"}");
    assertThat(at(rig.lines("tag spindel 2"), "message")).contains("machine, spindle");
  }

  private String after(int minutes) {
    rig.pass(Duration.ofMinutes(minutes));
    rig.inspector.take(CycleInput.Action.TICK);
    return at(rig.view.status().json(Set.of()).object(), "check.state");
  }

  @Test
  void aCheckComesDueAndIsMissedOnceAndARecheckIsNone() throws IOException {
    open("check_minutes = 20\n" + SEAT);
    assertThat(after(19)).isEqualTo("waiting");
    rig.press();
    assertThat(List.of(after(19), after(1), after(4), after(1), after(60)))
        .containsExactly("waiting", "due", "due", "missed", "missed");
    rig.lines("recheck; press");
    assertThat(after(0)).isEqualTo("missed");
    rig.press();
    assertThat(after(0)).isEqualTo("waiting");
    rig.lines("undo");
    assertThat(after(0)).isEqualTo("missed");
    assertThat(rig.all("check-due", "due")).containsExactly("2026-03-02T12:39:00.000Z");
    assertThat(rig.all("check-missed", "due")).hasSize(1);
  }
}
