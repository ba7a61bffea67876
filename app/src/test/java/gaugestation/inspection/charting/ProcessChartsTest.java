package gaugestation.inspection.charting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.feed.FeedSchema;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.Disposition;
import gaugestation.records.Event;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.statistics.ControlLimits;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessChartsTest {
  private static final String PLAN =
      """
      [spc]
      baseline = 4
      rules = [1]

      [[features]]
      name = "D"
      size = "10 ±0.1"
      instrument = "micrometer"
      """;

  @TempDir Path dir;

  private static void parts(Rig rig, String sizes) {
    for (String size : sizes.split(" ")) {
      rig.show("micrometer", size).press();
    }
  }

  private static List<String> violations(Rig rig) {
    return rig.events.stream()
        .filter(event -> event.type().equals("spc-violation"))
        .map(
            event ->
                Stations.at(event.json(), "result_seq") + ":" + Stations.at(event.json(), "rule"))
        .toList();
  }

  /** The baseline gives 10.005 ± 2.66 × 0.010, and a moving range of at most 0.033. */
  @Test
  void aViolationIsToldOnceAndTakesACause() throws IOException {
    try (Rig rig = new Rig(dir, PLAN)) {
      parts(rig, "10.000 10.010 10.000 10.010 10.031 10.032 10.033 9.999");
      assertThat(violations(rig)).containsExactly("6:1", "8:0");
      assertThat(rig.view.verdict().orElseThrow().disposition()).isEqualTo(Disposition.ACCEPT);
      rig.inspector.take(new CycleInput.Cause("new insert"));
      assertThat(rig.last().getAsJsonArray("violation_ids")).hasSize(2);
      assertThat(Stations.at(rig.last(), "cause")).isEqualTo("new insert");
      assertThat(rig.view.process().unexplained()).isEmpty();
      assertThat(rig.events)
          .allSatisfy(event -> assertThat(FeedSchema.faults(event.json().toString())).isEmpty());
      rig.inspector.take(new CycleInput.Cause("again"));
      assertThat(Stations.at(rig.last(), "code")).isEqualTo("no-violation");
    }
  }

  @Test
  void theLimitsSurviveARestartAndLeaveVoidsOut() throws IOException {
    try (Rig rig = new Rig(dir, PLAN)) {
      parts(rig, "10.000 10.010 10.000 10.090");
      rig.inspector.take(Action.UNDO);
      assertThat(rig.view.process().features().get(0).limits()).isNull();
      parts(rig, "10.010 10.080");
      rig.inspector.take(Action.UNDO);
      assertThat(rig.view.process().unexplained()).isEmpty();
      parts(rig, "10.020");
    }
    try (Rig rig = new Rig(dir, PLAN)) {
      assertThat(rig.view.process().features().get(0).limits().mean().upper())
          .isCloseTo(10.0316, within(0.00001));
    }
    for (String change : List.of("revision = \"C\"\n[spc]", "[spc]\nbaseline_from = 3")) {
      try (Rig rig = new Rig(dir, PLAN.replace("[spc]", change))) {
        assertThat(rig.view.process().features().get(0).limits()).as(change).isNull();
      }
    }
  }

  @Test
  void mistakesInTheTableAreNamed() {
    assertThatThrownBy(() -> Stations.plan(dir, PLAN.replace("[1]", "[1, 9]\nsubgroup = 5")))
        .hasMessageContainingAll("Nelson rules from 1 to 8", "write 125");
  }

  private static final String USUAL = PLAN.substring(PLAN.indexOf("[[features]]"));

  private static List<String> types(Rig rig) {
    return rig.events.stream().map(Event::type).filter(type -> type.startsWith("spc-")).toList();
  }

  private static void wear(Rig rig, int from, int to) {
    for (int part = from; part < to; part++) {
      parts(rig, BigDecimal.valueOf(9950 + part + part % 3, 3).toString());
    }
  }

  @Test
  void aFlatBaselineGetsLimitsFromTheResolution() throws IOException {
    try (Rig rig = new Rig(dir, USUAL)) {
      parts(rig, "10.00 ".repeat(50) + "10.01 10.00 9.99 " + "10.00 ".repeat(12) + "10.03 10.00");
      assertThat(violations(rig))
          .as("a flicker, ties and the way back are no news")
          .containsExactly("66:1");
    }
  }

  @Test
  void wearGivesOneNoticeAndANewToolStartsAfresh() throws IOException {
    try (Rig rig = new Rig(dir, USUAL)) {
      wear(rig, 0, 70);
      assertThat(types(rig)).containsExactly("spc-drift");
      assertThat(rig.events)
          .allSatisfy(event -> assertThat(FeedSchema.faults(event.json().toString())).isEmpty());
    }
    try (Rig rig = new Rig(dir, USUAL)) {
      wear(rig, 70, 90);
      assertThat(types(rig)).as("told before the restart").isEmpty();
      assertThat(rig.view.process().drifting()).isPresent();
      rig.inspector.take(new CycleInput.ToolChange("D"));
      assertThat(rig.view.process().drifting()).isEmpty();
      wear(rig, 90, 93);
    }
    try (Rig rig = new Rig(dir, USUAL)) {
      assertThat(rig.view.process().drifting()).isEmpty();
      wear(rig, 93, 110);
      assertThat(types(rig)).containsOnlyOnce("spc-drift");
    }
  }

  /** The run-outs have the mean 0.004 and the mean moving range 0.004. */
  @Test
  void limitsThatAnEarlierVersionFrozeStay() throws IOException {
    String plan = USUAL.replace("10 ±0.1", "max 0.05");
    try (Rig rig = new Rig(dir, plan)) {
      for (int part = 0; part < 50; part++) {
        Result result =
            Stations.result(rig.view.job().plan(), null, part % 2 == 0 ? "0.002" : "0.006");
        JsonObject json = result.json();
        json.remove("plan_sha256");
        rig.store.add(ResultJson.read(json.toString()));
      }
    }
    try (Rig rig = new Rig(dir, plan)) {
      ControlLimits.Lines lines = rig.view.process().features().get(0).limits().mean();
      assertThat(new double[] {lines.lower(), lines.centre(), lines.upper()})
          .containsExactly(
              new double[] {0.004 - 2.66 * 0.004, 0.004, 0.004 + 2.66 * 0.004}, within(0.00001));
    }
  }
}
