package gaugestation.metrology.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaugestation.metrology.Angle;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.threads.UncertaintyBudget.Input;
import gaugestation.metrology.threads.WireFlattening.Material;
import java.math.BigDecimal;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of EURAMET cg-10's examples and of workshop tables. */
class ProbingTest {
  private static final double THIRTY = Math.toRadians(30);
  private static final ThreadForm M10 = ThreadForm.Profile.ISO.form(1.5, 1);

  @ParameterizedTest
  @CsvSource({
    "OUTSIDE, 6, 1, 30, 30, 3.2030, 61.3458, 60.1336, 60.1336, 60.1336",
    "INSIDE, 6, 3, 15, 15, 3.1058, 17.6161, 18.9749, 18.9749, 19.0120",
    "OUTSIDE, 2.309, 1, 26°43′, 27°15′, 1.1549, 32.0761, 31.7977, 31.7977, 31.7977",
    "INSIDE, 16, 1, 3, 30, 8.0007, 52.4013, 54.4872, 54.4939, ",
    "INSIDE, 6, 1, 20, 30, 3.0232, 57.9998, 58.7551, 58.7551, ",
    "OUTSIDE, 1.5, 1, 30, 30, 0.895, 9.405, 8.9122, 8.9122, 8.9123" // by hand: 9.405 - 1.79 +
    // 1.29904 - 0.00173
  })
  void publishedPitchDiameters(
      Side side,
      double pitch,
      int starts,
      String beta,
      String gamma,
      double w,
      double m,
      double berndt,
      double exact,
      Double approximate) {
    ThreadForm form = ThreadForm.of(pitch, starts, Angle.parse(beta), Angle.parse(gamma));
    assertThat(PitchDiameterFormula.BERNDT.pitchDiameter(form, side, w, m))
        .isCloseTo(berndt, within(0.0001));
    assertThat(PitchDiameterFormula.EXACT.pitchDiameter(form, side, w, m))
        .isCloseTo(exact, within(0.0001));
    if (approximate == null) {
      assertThatThrownBy(() -> PitchDiameterFormula.APPROXIMATE.pitchDiameter(form, side, w, m))
          .hasMessageContaining("equal flanks");
    } else {
      assertThat(PitchDiameterFormula.APPROXIMATE.pitchDiameter(form, side, w, m))
          .isCloseTo(approximate, within(0.0001));
    }
  }

  @Test
  void flatteningUnderTheForce() {
    assertThat(1000 * WireFlattening.ofBalls(THIRTY, 1, 1, Material.STEEL))
        .isCloseTo(1.83, within(0.005));
    assertThat(1000 * WireFlattening.ofBalls(THIRTY, 2.4822, 0.1, Material.RUBY))
        .isCloseTo(0.24, within(0.005));
    Map.of("M1.6", 7.0, "M2.5", 6.1, "M6", 4.6, "M12", 3.7)
        .forEach(
            (name, microns) -> {
              ThreadCallout callout = ThreadCallout.parse(name).orElseThrow();
              double wire = WireSet.usual(callout.resolve(Side.OUTSIDE)).orElseThrow();
              assertThat(
                      1000
                          * WireFlattening.ofWires(
                              THIRTY, wire, callout.basicPitchDiameter(), 10, Material.STEEL))
                  .as(name)
                  .isCloseTo(microns, within(0.05));
            });
  }

  private static void assertStates(
      ThreadCalibration calibration,
      Map<Input, Double> inputs,
      String category,
      double diameter,
      double microns) {
    assertThat(calibration.category()).isEqualTo(category);
    assertThat(calibration.result()).isCloseTo(diameter, within(0.00015));
    assertThat(1000 * UncertaintyBudget.of(calibration, inputs).expanded())
        .isCloseTo(microns, within(0.05));
  }

  @Test
  void aRingInCategory1a() {
    var ring =
        new ProbingMethod(
            ThreadForm.Profile.ISO.form(4, 1),
            Side.INSIDE,
            new ThreadProbe(ThreadProbe.Kind.STYLUS, 2.4822, 16.02, Material.RUBY, 0.1, null),
            PitchDiameterFormula.BERNDT);
    var inputs =
        Map.of(
            Input.READING,
            4e-4,
            Input.STYLUS_CONSTANT,
            3e-4,
            Input.PROBE,
            3e-4,
            Input.HALF_ANGLE,
            UncertaintyBudget.ofBounds(Angle.parse("10'")),
            Input.FLATTENING,
            2e-5,
            Input.FORM,
            3e-4);
    assertStates(ThreadCalibration.of(ring, new BigDecimal("18.361")), inputs, "1a", 33.4018, 2.4);
  }

  @Test
  void aPlugInCategories1b2bAnd3() {
    var plug =
        new ProbingMethod(
            ThreadForm.Profile.ISO.form(6, 1),
            Side.OUTSIDE,
            new ThreadProbe(ThreadProbe.Kind.WIRES, 3.4641, 0, Material.STEEL, 0, 0.0007),
            PitchDiameterFormula.BERNDT);
    var inputs =
        Map.of(
            Input.READING,
            4e-4,
            Input.PROBE,
            2e-4,
            Input.PITCH,
            1e-3,
            Input.HALF_ANGLE,
            Angle.parse("1.3'"),
            Input.FLATTENING,
            1e-4,
            Input.FORM,
            2e-4);
    var flanks = new ThreadCalibration.Flanks(Angle.parse("29°51'"), Angle.parse("29.85"));
    BigDecimal over = new BigDecimal("65.2993");
    var virtual = new ThreadCalibration(plug, over, 6.004, flanks, 0.004, null);

    assertStates(
        new ThreadCalibration(plug, over, null, flanks, null, null), inputs, "1b", 60.1013, 1.5);
    assertStates(
        new ThreadCalibration(plug, over, 6.004, flanks, null, null), inputs, "2b", 60.1048, 2.3);
    assertStates(virtual, inputs, "3", 60.1278, 7.1);
    assertThat(1000 * virtual.costOfPitch()).isCloseTo(6.9, within(0.05));
    assertThat(1000 * virtual.costOfFlanks()).isCloseTo(19.6, within(0.05));
    assertThat(new ThreadCalibration(plug, over, 6.004, null, null, null).category())
        .isEqualTo("2a");
  }

  @Test
  void aStylusOnAPlugCountsItsConstantTheOtherWay() {
    var plug =
        new ProbingMethod(
            M10,
            Side.OUTSIDE,
            new ThreadProbe(ThreadProbe.Kind.STYLUS, 0.895, 5, Material.RUBY, 0, null),
            PitchDiameterFormula.BERNDT);
    assertThat(plug.pitchDiameter(new BigDecimal("13.510")))
        .as("m = 13.510 - 5 + 0.895 = 9.405")
        .isCloseTo(8.9122, within(0.0001));
  }

  @Test
  void theBestProbe() {
    assertThat(M10.bestProbe()).isCloseTo(0.57735 * 1.5, within(1e-5));
    assertThat(ThreadForm.Profile.WHITWORTH.form(1, 1).bestProbe())
        .as("1 / (2 cos 27.5°)")
        .isCloseTo(0.563691, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "0.50, below the crests",
    "0.51, ",
    "1.00, ",
    "1.02, rides on the crests",
    "0.2, sinks past"
  })
  void sixtyDegreeWiresSeatFromHalfAPitchToOne(double pitches, String trouble) {
    var probing =
        new ProbingMethod(
            M10, Side.OUTSIDE, ThreadProbe.wires(pitches * 1.5), PitchDiameterFormula.BERNDT);
    assertThat(WireSeating.trouble(probing, 9.026).orElse("seats"))
        .contains(trouble == null ? "seats" : trouble);
  }

  @Test
  void aThreadMicrometerReadsTooLarge() {
    assertThat(
            1000 * ThreadMicrometer.errorOf(0.6, Angle.parse("29°45'"), Angle.parse("30°10'"), 0))
        .isCloseTo(10, within(0.5));
    assertThat(
            1000
                * ThreadMicrometer.errorOf(
                    0.6, Angle.parse("29°45'"), Angle.parse("30°10'"), Angle.parse("3")))
        .isCloseTo(11, within(0.5));
  }

  @Property(seed = "41")
  void readingToDiameterToReadingReturnsToItsStart(
      @ForAll @DoubleRange(min = 0.25, max = 12) double pitch,
      @ForAll @DoubleRange(min = 8, max = 80) double pitches,
      @ForAll @IntRange(min = 1, max = 3) int starts,
      @ForAll @IntRange(min = 3, max = 40) int beta,
      @ForAll @IntRange(min = 15, max = 45) int gamma,
      @ForAll boolean inside,
      @ForAll ThreadProbe.Kind kind,
      @ForAll PitchDiameterFormula calculation,
      @ForAll @IntRange(max = 10) int newtons) {
    ThreadForm form =
        ThreadForm.of(
            pitch,
            starts,
            Math.toRadians(calculation == PitchDiameterFormula.APPROXIMATE ? gamma : beta),
            Math.toRadians(gamma));
    var probing =
        new ProbingMethod(
            form,
            inside ? Side.INSIDE : Side.OUTSIDE,
            new ThreadProbe(kind, form.bestProbe(), pitch, Material.STEEL, newtons, null),
            calculation);
    BigDecimal reading = Decimals.round(pitch * pitches, 4);

    assertThat(probing.readingAt(probing.pitchDiameter(reading)))
        .isCloseTo(reading.doubleValue(), within(0.000001));
  }

  @Property(seed = "42")
  void exactEqualsBerndtForEqualFlanks(
      @ForAll @DoubleRange(min = 0.25, max = 12) double pitch,
      @ForAll @DoubleRange(min = 4, max = 80) double pitches,
      @ForAll @IntRange(min = 1, max = 4) int starts,
      @ForAll @IntRange(min = 10, max = 45) int flank,
      @ForAll @DoubleRange(min = 0.9, max = 1.3) double ofBest,
      @ForAll boolean inside) {
    ThreadForm form = ThreadForm.of(pitch, starts, Math.toRadians(flank), Math.toRadians(flank));
    Side side = inside ? Side.INSIDE : Side.OUTSIDE;
    double w = ofBest * form.bestProbe();

    assertThat(PitchDiameterFormula.EXACT.pitchDiameter(form, side, w, pitch * pitches))
        .isCloseTo(
            PitchDiameterFormula.BERNDT.pitchDiameter(form, side, w, pitch * pitches),
            within(1e-8));
  }

  @Property(seed = "43", tries = 5000)
  void anyGeometryGivesADiameterOrAReason(
      @ForAll @DoubleRange(max = 50) double pitch,
      @ForAll @IntRange(max = 30) int starts,
      @ForAll @IntRange(max = 90) int flank,
      @ForAll @DoubleRange(max = 30) double w,
      @ForAll @DoubleRange(min = -5, max = 60) double m,
      @ForAll boolean inside,
      @ForAll PitchDiameterFormula calculation) {
    try {
      ThreadForm form = ThreadForm.of(pitch, starts, Math.toRadians(flank), Math.toRadians(flank));
      assertThat(calculation.pitchDiameter(form, inside ? Side.INSIDE : Side.OUTSIDE, w, m))
          .isFinite()
          .isPositive();
    } catch (MetrologyException e) {
      assertThat(e.getMessage()).endsWith(".").doesNotContain("NaN");
    }
  }
}
