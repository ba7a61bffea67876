package gaugestation.inspection.charting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.feed.FeedSchema;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.Disposition;
import java.io.IOException;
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
}
