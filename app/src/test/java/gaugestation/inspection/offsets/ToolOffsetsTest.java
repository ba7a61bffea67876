package gaugestation.inspection.offsets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.feed.FeedSchema;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.plan.MachineControl;
import gaugestation.plan.ToolOffset;
import gaugestation.records.PartKind;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolOffsetsTest {
  /** The dead band is 0.003, the largest step 0.007, and the window 4 parts. */
  private static final String PLAN =
      """
      [[features]]
      name = "D"
      size = "25 ±0.015"
      instrument = "micrometer"
      [features.offset]
      tool = 3
      axis = "X"
      """;

  @TempDir Path dir;

  /** In µm from 25. */
  private static void parts(Rig rig, int... sizes) {
    for (int size : sizes) {
      rig.show("micrometer", BigDecimal.valueOf(25_000 + size, 3).toString()).press();
    }
  }

  private static List<String> offsets(Rig rig) {
    assertThat(rig.events)
        .allSatisfy(event -> assertThat(FeedSchema.faults(event.json().toString())).isEmpty());
    return rig.events.stream()
        .filter(event -> event.type().equals("offset"))
        .map(
            event ->
                Stream.of("reason", "step_mm", "total_mm")
                    .map(key -> Stations.at(event.json(), key))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void aCorrectionFollowsItsResultAndSurvivesARestart() throws IOException {
    String plan = PLAN + "skip = 2";
    try (Rig rig = new Rig(dir, plan)) {
      parts(rig, 4, 5, 5, 6);
      assertThat(rig.events.get(rig.events.size() - 2).type()).isEqualTo("result");
      assertThat(rig.last().toString())
          .contains("\"feature\":\"D\",\"tool\":3,\"axis\":\"X\"", "\"result_seq\":4");
      parts(rig, 14);
      assertThat(offsets(rig)).containsExactly("correction -0.005 -0.005");
    }
    try (Rig rig = new Rig(dir, plan)) {
      parts(rig, 14, 4, 4);
      assertThat(offsets(rig)).isEmpty();
    }
    try (Rig rig = new Rig(dir, plan)) {
      parts(rig, 4, 4);
      assertThat(offsets(rig)).containsExactly("correction -0.004 -0.009");
    }
  }

  @Test
  void voidsRechecksFirstOffsAndFilesMoveNothing() throws IOException {
    try (Rig rig = new Rig(dir, PLAN)) {
      parts(rig, 2, 2, 2, 9);
      rig.inspector.take(CycleInput.Action.UNDO);
      assertThat(offsets(rig)).containsExactly("correction -0.004 -0.004", "void 0.004 0");
      for (int part = 0; part < 10; part++) {
        rig.inspector.take(
            new CycleInput.Kind(part % 2 == 0 ? PartKind.RECHECK : PartKind.FIRST_OFF));
        parts(rig, 9);
      }
      parts(rig, 3);
      rig.inspector.take(CycleInput.Action.UNDO);
      assertThat(offsets(rig)).hasSize(2);
      parts(rig, 8);
      assertThat(offsets(rig))
          .as("the three sizes of 2 still count")
          .endsWith("correction -0.004 -0.004");
    }
    Path file = Files.writeString(dir.resolve("parts.csv"), "D\n25.009\n25.009\n25.009\n");
    Ran.command("judge", "--plan", "p", file, "--store", "--dir", dir).done();
    try (Rig rig = new Rig(dir, PLAN)) {
      parts(rig, 9, 9, 9);
      assertThat(offsets(rig)).isEmpty();
    }
  }

  @Test
  void aWornToolStopsUntilItIsChanged() throws IOException {
    String plan = PLAN + "max_total = 0.010";
    try (Rig rig = new Rig(dir, plan)) {
      parts(rig, 9, 9, 9, 9, 5, 5, 5, 5);
      assertThat(Stations.at(rig.last(), "code")).isEqualTo("tool-worn");
      assertThat(rig.view.verdict()).as("the part keeps its verdict").isPresent();
      parts(rig, -5, -5, -5, -5);
      assertThat(offsets(rig)).containsExactly("correction -0.007 -0.007");
      assertThat(rig.events).filteredOn(event -> event.type().equals("alarm")).hasSize(1);
    }
    try (Rig rig = new Rig(dir, plan)) {
      assertThat(rig.view.process().troubles())
          .singleElement()
          .asString()
          .contains("Tool 3 is worn");
      parts(rig, 5);
      rig.inspector.take(new CycleInput.ToolChange("d"));
      assertThat(Stations.at(rig.last(), "tool_changes")).isEqualTo("1");
      rig.inspector.take(CycleInput.Action.UNDO);
      assertThat(offsets(rig)).containsExactly("tool-change 0.007 0");
      assertThat(rig.view.process().troubles()).isEmpty();
    }
    try (Rig rig = new Rig(dir, plan)) {
      parts(rig, -5, -5, -5, -5);
      assertThat(offsets(rig)).containsExactly("correction 0.005 0.005");
    }
  }

  @Test
  void aToolChangeIsForEveryAxisOfThatToolAlone() throws IOException {
    String plan =
        PLAN
            + PLAN.replace("\"D\"", "\"L\"").replace("\"X\"", "\"Z\"")
            + PLAN.replace("\"D\"", "\"E\"").replace("= 3", "= 4");
    try (Rig rig = new Rig(dir, plan)) {
      parts(rig, 5, 5, 5, 5);
      rig.inspector.take(new CycleInput.ToolChange("L"));
      assertThat(Stations.at(rig.last(), "totals_mm")).isEqualTo("{\"X\":0,\"Z\":0}");
    }
    try (Rig rig = new Rig(dir, plan)) {
      assertThat(rig.view.process().offsets())
          .map(state -> state.total().doubleValue())
          .containsExactly(0.0, 0.0, -0.005);
      assertThat(offsets(rig)).isEmpty();
    }
  }

  /** The events are stored behind the cycle's back, as if the power had failed just after them. */
  @Test
  void whatAPowerCutLeftUndoneIsDoneAtTheNextStart() throws IOException {
    try (Rig rig = new Rig(dir, PLAN)) {
      parts(rig, 5, 5, 5, 5, 4, 4, 4, 4);
      rig.recorder.voidResult(rig.view.verdict().orElseThrow(), rig.view.job(), null, "slip");
    }
    try (Rig rig = new Rig(dir, PLAN)) {
      assertThat(offsets(rig)).containsExactly("void 0.004 -0.005");
      rig.recorder.notice("tool-change", rig.view.job().heading().json().put("feature", null));
    }
    try (Rig rig = new Rig(dir, PLAN)) {
      assertThat(offsets(rig)).containsExactly("tool-change 0.005 0");
    }
  }

  @Test
  void aCorrectionThatCannotBeStoredIsNotShown() throws Exception {
    try (Rig rig = new Rig(dir, PLAN);
        Connection other = DriverManager.getConnection("jdbc:sqlite:" + dir.resolve("station.db"));
        Statement sql = other.createStatement()) {
      sql.execute(
          "CREATE TRIGGER full BEFORE INSERT ON events WHEN new.type = 'offset' BEGIN SELECT raise(ABORT, 'full'); END");
      parts(rig, 5, 5, 5, 5);
      assertThat(rig.view.verdict()).isPresent();
      assertThat(rig.view.process().offsets().get(0).total()).isZero();
      sql.execute("DROP TRIGGER full");
      parts(rig, 5);
      assertThat(offsets(rig)).containsExactly("correction -0.005 -0.005");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fanuc-lathe|X|factor = 1|G10 P3 X-0.011",
        "fanuc-lathe|X|factor = 0.5|G10 P3 X-0.0055",
        "fanuc-mill|Z|factor = 1|G90 G10 L11 P3 R-0.011",
        "haas-mill|R|factor = -1|G90 G10 L13 P3 R0.011",
        "haas-lathe|X|factor = 1;unit = 'in'|G10 L11 P3 X-0.000433",
        "siemens-lathe|X|factor = 1|$TC_DP12[3,1]=-0.011",
        "siemens-mill|R|factor = 1|$TC_DP15[3,1]=-0.011"
      })
  void eachControlHasItsLine(String control, String axis, String keys, String line)
      throws IOException {
    ToolOffset offset =
        Stations.plan(
                dir,
                PLAN.replace("X", axis)
                    + "file = 't.nc'\ncontrol = '"
                    + control
                    + "'\n"
                    + keys.replace(';', '\n'))
            .offsets()
            .get(0);
    assertThat(offset.line(new BigDecimal("-0.011"))).contains(line);
    assertThat(offset.line(BigDecimal.ZERO).orElseThrow())
        .matches(".*[A-Z=]0\\.0+")
        .matches(MachineControl::isLine);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tool = 3|tool = 0|1 to 999",
        "tool = 3||tool",
        "\"X\"|\"Q\"|Unknown axis",
        "25 ±0.015|max 25|two limits",
        "25 ±0.015|2X 25 ±0.015|several places",
        "tool = 3|tool = 3;target = 25.1|outside the size",
        "tool = 3|tool = 3;dead_band = 3|dead_band smaller",
        "tool = 3|tool = 3;max_step = 0.0001|no step at all",
        "tool = 3|tool = 3;factor = 0|corrects nothing",
        "tool = 3|tool = 3;deadband = 0.002|dead_band",
        "tool = 3|tool = 3;control = 'fanuc-lathe';file = 't.nc'|factor",
        "tool = 3|tool = 3;factor = 1;file = 't.nc'|control",
        "tool = 3|tool = 3;factor = 1;control = 'fanuc-mill';file = 't.nc'|R or Z",
        "tool = 3|tool = 3;factor = 1;control = 'fanuc-lathe';file = 'station.db-wal'|file of its own"
      })
  void mistakesAreNamed(String good, String bad, String message) {
    String plan = PLAN.replace(good, bad == null ? "" : bad.replace(';', '\n'));
    assertThatThrownBy(() -> Stations.plan(dir, plan)).hasMessageContaining(message);
  }

  @Test
  void twoFeaturesCannotSteerOneAxis() {
    assertThatThrownBy(() -> Stations.plan(dir, PLAN + PLAN.replace("\"D\"", "\"E\"")))
        .hasMessageContaining("corrects T3 X already");
  }
}
