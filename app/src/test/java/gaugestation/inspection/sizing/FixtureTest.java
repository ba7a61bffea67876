package gaugestation.inspection.sizing;

import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.drivers.Outputs;
import gaugestation.drivers.Outputs.Output;
import gaugestation.drivers.Reading;
import gaugestation.drivers.WireUnit;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.plan.InstrumentCard;
import gaugestation.plan.StationConfig;
import gaugestation.records.GaugeEnd;
import gaugestation.station.Lamps;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixtureTest {
  private static final String READ = "instrument = 'm'\n";

  @TempDir Path dir;
  private Rig rig;

  private Rig start(String plan) throws IOException {
    rig = new Rig(dir, plan);
    return rig;
  }

  @AfterEach
  void stop() throws IOException {
    if (rig.view.verdict().isPresent()) {
      assertThat(rig.store.recent("p", 1).get(0).json())
          .as("read back")
          .isEqualTo(rig.view.verdict().get().json());
    }
    rig.close();
  }

  private String outcome() {
    JsonObject last = rig.last();
    return at(
        last, last.has("code") ? "code" : last.has("features") ? "features.0.value_mm" : "type");
  }

  private String press(String reading) {
    rig.show("m", reading).press();
    return outcome();
  }

  /**
   * On the master the probes read 0.100 and -0.300; on the part they are 0.012 and -0.004 from
   * that.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a + [b-2]|10|10.008",
        "a − [b-2]|0|0.016",
        "mean(a, [b-2])|10|10.004",
        "abs([b-2] - a) × 100 ÷ 30|0|0.0533",
        "max(a, [b-2])|10|10.012",
        "min(a; [b-2]) + 7|10|9.996",
        "-a - -2 * [b-2]|10|9.98"
      })
  void aFormulaCountsEachProbeFromItsMaster(String formula, String master, String size)
      throws IOException {
    start(feature("F", "0..20") + "formula = '" + formula + "'\nmaster = " + master)
        .show("a", "0.100")
        .show("b-2", "-0.300")
        .press();
    rig.show("a", "0.112").show("b-2", "-0.304").press();
    assertThat(outcome()).isEqualTo(size);
    assertThat(at(rig.last(), "features.0.fixture.formula")).isEqualTo(formula);
  }

  @Test
  void aDivisionByZeroIsNoVerdict() throws IOException {
    start(feature("F", "0..20") + "formula = '1 / m'");
    assertThat(press("0.000") + " " + press("0.300")).isEqualTo("impossible-reading 3.3333");
  }

  @ParameterizedTest
  @CsvSource({
    "max, outside, 3 5 9 4 2, 0.009",
    "min, outside, 3 5 9 4 2, 0.002",
    "run-out, outside, 3 5 9 -4 2, 0.013",
    "turning-point, outside, 1 5 9 6 2, 0.009",
    "turning-point, inside, 9 5 3 6 12, 0.003",
    "turning-point, outside, 1 5 7 9 8, no-turning-point",
    "turning-point, inside, 1 5 9 6 2, no-turning-point",
    "max, outside, 3 5 9, sweep-short"
  })
  void aSweepLastsWhileThePedalIsHeld(String sweep, String side, String microns, String expected)
      throws IOException {
    start(feature("F", "0 ±1") + READ + "sweep = '" + sweep + "'\nside = '" + side + "'");
    for (String reading : microns.split(" ")) {
      rig.show("m", new BigDecimal(reading).movePointLeft(3).toPlainString());
      (rig.inspector.isSweeping()
              ? (Runnable) () -> rig.inspector.take(Action.SAMPLE)
              : (Runnable) () -> rig.inspector.take(Action.PRESS))
          .run();
    }
    assertThat(rig.events).isEmpty();
    rig.inspector.take(Action.RELEASE);
    assertThat(outcome()).isEqualTo(expected);
  }

  @Test
  void aSweepWithAGapOrWithoutItsPedalIsNoVerdict() throws IOException {
    start(feature("F", "max 0.02") + READ + "sweep = 'run-out'")
        .show("m", "0.001")
        .inspector
        .take(Action.PRESS);
    IntStream.range(0, 9).forEach(i -> rig.inspector.take(Action.SAMPLE));
    rig.displays.put("m", new Reading.Fault(Reading.Cause.GARBLED, "noise"));
    rig.inspector.take(Action.SAMPLE);
    rig.inspector.take(Action.RELEASE);

    rig.show("m", "0.001").inspector.take(Action.PRESS);
    IntStream.range(0, 9).forEach(i -> rig.inspector.take(Action.SAMPLE));
    rig.inspector.take(new CycleInput.PedalLink("footswitch", "unplugged"));
    rig.inspector.take(Action.RELEASE);
    assertThat(rig.events)
        .extracting(event -> at(event.json(), "code"))
        .containsExactly("instrument-garbled", "sweep-broken", "pedal-disconnected");
  }

  @Test
  void waitsUntilTheReadingHasSettled() throws IOException {
    start(feature("F", "10 ±0.1") + READ + "settle = 0.001\nsettle_ms = 300").readingTime =
        Duration.ofMillis(100);
    Deque<String> creep =
        new ArrayDeque<>(
            List.of(
                "10.200", "10.120", "10.090", "10.083", "10.081", "10.080", "10.080", "10.081",
                "9.000"));
    rig.beforeReading = () -> rig.show("m", creep.remove());
    assertThat(press("0")).isEqualTo("10.081");

    rig.beforeReading =
        () -> rig.show("m", rig.nanos.get() % 200_000_000 == 0 ? "10.000" : "10.002");
    assertThat(press("0")).isEqualTo("not-settled");
  }

  @Test
  void theWorseOfTwoPlanesDecides() throws IOException {
    start(feature("F", "25 k6") + READ + "planes = 2");
    assertThat(
            press("25.001")
                + " "
                + rig.view.prompt().toString().contains("plane=2")
                + " "
                + press("25.016"))
        .isEqualTo("step true 25.001");
    assertThat(at(rig.last(), "disposition") + " " + at(rig.last(), "features.0.planes.1.value_mm"))
        .isEqualTo("scrap 25.016");
  }

  @Test
  void aSampledFeatureIsCheckedOnEveryNthPartAndAfterItFailed() throws IOException {
    start(
            feature("F", "1 ±0.1")
                + "instrument = 'a'\n"
                + feature("S", "5 ±0.1")
                + READ
                + "every = 3")
        .show("a", "1.0");
    assertThat(
            Stream.of("5", "5", "5", "6", "6", "5", "5", "5")
                .map(size -> rig.show("m", size).press().getAsJsonArray("features").size()))
        .containsExactly(2, 1, 1, 2, 2, 2, 2, 1);
  }

  @Test
  void correctsTo20Degrees() throws IOException {
    // 100 mm of steel at 11e-6 a kelvin grows by 20.9 µm in 19 K.
    start(
        feature("F", "100 ±0.1")
            + READ
            + "[temperature]\npart = 'ask'\ngauge = 20\npart_material = 11\ngauge_material = 'steel'");
    assertThat(press("100.0209")).isEqualTo("temperature-missing");
    rig.inspector.take(new CycleInput.Value("39,0"));
    assertThat(press("100.0209") + " " + at(rig.last(), "features.0.fixture.part_c"))
        .isEqualTo("100 39");
    rig.pass(Duration.ofHours(2));
    assertThat(press("100.0209")).isEqualTo("temperature-missing");
  }

  @Test
  void aThermometerWithoutAValueGivesNoVerdict() throws IOException {
    start(
        feature("F", "100 ±0.1")
            + READ
            + "[temperature]\npart = 'bath'\ngauge = 20\npart_material = 'aluminium'\ngauge_material = 'steel'");
    assertThat(press("100")).isEqualTo("temperature-missing");
  }

  @ParameterizedTest
  @CsvSource({"10.000, A", "10.010, A", "10.0101, B", "10.030, C", "10.031, "})
  void sortsGoodPartsIntoClasses(String size, String expected) throws IOException {
    start(feature("F", "10 +0.03") + READ + "classes = 3");
    press(size);
    assertThat(rig.view.shown().get(0).sizeClass()).isEqualTo(expected);
  }

  @Test
  void theSecondPedalFailsTheGaugeAndTakesTheStep() throws IOException {
    start(feature("Bore", "12 H7") + "gauge = 'G'")
        .inspector
        .take(new CycleInput.FailPress(0, GaugeEnd.EITHER));
    assertThat(at(rig.last(), "disposition")).isEqualTo("review");
    rig.inspector.take(new CycleInput.FailPress(0, GaugeEnd.GO));
    assertThat(at(rig.last(), "disposition")).isEqualTo("rework");
  }

  @Test
  void aJackThatSendsALineForEachChannelIsOnePress() throws IOException {
    var jack =
        new InstrumentCard("m", null, InstrumentCard.Manner.ASKED, InstrumentCard.Trigger.JACK);
    var button =
        new InstrumentCard("x", null, InstrumentCard.Manner.ASKED, InstrumentCard.Trigger.BUTTON);
    start(feature("F", "1 ±0.1") + READ).show("m", "1.0");
    rig.inspector.take(new CycleInput.DataButton(0, "another step's", button));
    rig.inspector.take(new CycleInput.DataButton(0, "m", jack));
    rig.inspector.take(new CycleInput.DataButton(15_000_000, "m", jack));
    assertThat(rig.view.counts().total()).isOne();
  }

  @Test
  void thePointerFollowsTheProbeAndLendsNothing() throws IOException {
    List<String> pointers = new ArrayList<>();
    start(feature("F", "25 k6") + READ + "master = 25")
        .recorder
        .observe(
            new StationObserver() {
              @Override
              public void pointed(Map<String, BigDecimal> sizes) {
                sizes.values().forEach(size -> pointers.add(size.toPlainString()));
              }
            });
    press("0.002");
    rig.inspector.take(
        new CycleInput.Glance(
            "m", Optional.of(Reading.Value.of(new BigDecimal("0.010"), WireUnit.MM, ""))));
    assertThat(pointers).containsExactly("25.0080");
    assertThat(press("0.030")).isEqualTo("25.028");
  }

  @Test
  void theOutputsFollowTheStoredVerdictAndAreSafeWithoutOne() throws IOException {
    List<Set<Output>> states = new CopyOnWriteArrayList<>();
    Outputs outputs =
        new Outputs() {
          @Override
          public void open() {}

          @Override
          public void set(Set<Output> on) {
            states.add(on);
          }

          @Override
          public void close() {
            states.add(Set.of());
          }
        };
    start(feature("F", "25 k6") + READ);
    try (Lamps lamps =
        new Lamps(
            new StationConfig.Signals(outputs, Duration.ofMinutes(1), Duration.ofMillis(50)),
            why -> {})) {
      rig.recorder.observe(lamps);
      press("25.008");
      await().until(() -> states.size() == 2);
      press("25.000");
      rig.displays.put("m", new Reading.Fault(Reading.Cause.SILENT, "off"));
      rig.press();
      press("25.016");
    }
    assertThat(states)
        .containsExactly(
            Set.of(Output.GREEN, Output.GATE),
            Set.of(Output.GREEN),
            Set.of(),
            Set.of(Output.RED, Output.BUZZER),
            Set.of(),
            Set.of(Output.RED, Output.AMBER, Output.BUZZER),
            Set.of());
  }
}
