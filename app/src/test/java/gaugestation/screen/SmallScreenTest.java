package gaugestation.screen;

import static gaugestation.Stations.SEAT;
import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.plan.People;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Typed values, the feature list and the chart, at 80x24. */
class SmallScreenTest {
  @TempDir Path dir;
  private Rig rig;
  private CycleThread station;
  private ScreenProbe screen;

  private void open(String plan) throws IOException {
    rig = new Rig(dir, plan).show("micrometer", "25.008");
    station = new CycleThread(rig.inspector, rig.recorder);
    StationFolder folder = new StationFolder(dir);
    screen = new ScreenProbe(station, folder, rig.book, folder::plan, People.NONE, () -> false);
    rig.recorder.observe(screen);
    rig.inspector.take(Action.SHOW);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  /** Types slowly, and returns the screen. */
  private String type(String keys) {
    for (char key : keys.toCharArray()) {
      rig.pass(Duration.ofSeconds(1));
      screen.key(key, rig.nanos.get());
      rig.pass(Duration.ofMillis(100));
      screen.tick(rig.nanos.get());
      station.takeWaiting();
    }
    return String.join("\n", screen.lines());
  }

  @ParameterizedTest
  @CsvSource({
    "25 k6, 250.08, true",
    "25 k6, 2.5008, true",
    "25 k6, 52.008, true",
    "25 k6, 25.8, true",
    "25 k6, 25.03, false",
    "max 0.03, 0.2, true",
    "max 0.03, 0.05, false",
    "min 5, 49, true",
    "min 5, 0.51, true",
    "min 5, 4.9, false",
    "0.5 ±0.01 in, 5.01, true",
    "0.5 ±0.01 in, 12.7, true",
    "1 ±0.2, 10, true"
  })
  void aSlippedDecimalPointIsQueried(String size, String typed, boolean queried)
      throws IOException {
    open(feature("L", size));
    assertThat(type(typed + "\n").contains("is far from")).isEqualTo(queried);
  }

  @Test
  void aQueriedValueGivesNoVerdictUntilItIsCorrectedOrKept() throws IOException {
    open(feature("L", "25 k6") + feature("W", "10 ±0.1"));
    assertThat(type("2.5008 "))
        .contains("NOT MEASURED", "L: 2.5008 mm is far from 25 k6", "Parts 0");
    assertThat(type(" ")).contains("Parts 0");
    assertThat(type("25.008\n10\n ")).contains("GO · No. 1");
    assertThat(type("2.5008\n\n10\n ")).contains("scrap · No. 2");
    assertThat(type("2.5008\n2.5008\n10\n ")).contains("scrap · No. 3");
  }

  @Test
  void aProgramsValueIsNotQueried() throws IOException {
    open(feature("L", "25 k6"));
    rig.inspector.take(new CycleInput.Value("2.5008"));
    assertThat(at(rig.press(), "disposition")).isEqualTo("scrap");
  }

  @Test
  void aCorrectionGoesToThePickedFeature() throws IOException {
    open(feature("A", "10 ±0.1") + feature("B", "10 ±0.1") + feature("C", "10 ±0.1"));
    assertThat(type("10.01\n10.02\n↑↑10")).contains("► A", "Type A in mm");
    assertThat(type(".2\n")).contains("► C", "Type C in mm");
    type("10.03\n↑10.04\n10.05\n ");
    assertThat(IntStream.range(0, 3).mapToObj(i -> at(rig.last(), "features." + i + ".value_mm")))
        .containsExactly("10.2", "10.05", "10.03");
    assertThat(type("10.06\n")).as("the next part starts at the top").contains("► B");
  }

  @Test
  void theListFollowsTheStep() throws IOException {
    open(
        IntStream.rangeClosed(1, 14)
            .mapToObj(i -> SEAT.replace("Seat", "Seat " + i + "x") + "step = " + (i + 1) / 2 + "\n")
            .collect(Collectors.joining()));
    for (int step = 2; step <= 7; step++) {
      assertThat(type(" "))
          .contains("► Seat " + (2 * step - 1) + "x", "\n  Seat " + 2 * step + "x");
    }
    assertThat(type(" ")).contains("GO · No. 1", "► Seat 1x");
  }

  @Test
  void theChartDrawsGoodPartsInFineStepsBetweenTheLimits() throws IOException {
    open(
        IntStream.range(0, 9)
            .mapToObj(i -> SEAT.replace("Seat", "Seat " + i))
            .collect(Collectors.joining()));
    for (int um = 1; um <= 16; um++) {
      rig.show("micrometer", String.format("25.%03d", um)).press();
    }
    List<String> chart =
        screen.lines().stream()
            .dropWhile(line -> !line.contains("last 16 parts"))
            .skip(1)
            .limit(5)
            .map(line -> line.substring(4, 27))
            .toList();
    // Nine steps share the 13 µm, so that 25.002 + k µm is on step 9k/13, rounded down.
    assertThat(chart)
        .containsExactly(
            "25.015 ───────────────▲",
            "                 ..·°° ",
            "             .··°      ",
            "        ..·°°          ",
            "25.002 ▼───────────────");
  }

  @Test
  void aLockedGaugeIsNotReady() throws IOException {
    open(SEAT);
    type(" ");
    rig.bookWriter.retire("micrometer", "dropped", null);
    rig.inspector.take(Action.TICK);
    assertThat(type("")).contains("A gauge is locked").doesNotContain("GO ·");
  }

  @Test
  void aVerdictKeepsItsNumberBesideTheCallForTheMaster() throws IOException {
    open("remaster_parts = 1\n" + SEAT + "master = 25.008\n");
    type("l ");
    rig.show("micrometer", "25.020");
    assertThat(type(" ")).contains("NICHT GUT · Nacharbeit", "Nr. 1", "Am Meister einstellen");
  }

  @Test
  void aMistypedPlanIsRefusedInTheOperatorsLanguage() throws IOException {
    open(SEAT);
    assertThat(type("ljnone\n\n\n"))
        .contains("Dieser Auftrag lässt sich nicht starten.", "\"none\"");
  }
}
