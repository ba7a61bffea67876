package gaugestation.plan;

import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gaugestation.Stations;
import gaugestation.metrology.Unit;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An inch is 25.4 mm exactly. */
class InchPlanTest {
  @TempDir Path dir;

  private Feature inInches(String size, String keys) throws IOException {
    return Stations.plan(
            dir,
            "unit = 'in'\ngeneral_tolerance = 'm'\n" + feature("A", size) + keys.replace(';', '\n'))
        .features()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({
    ".373/.377, 0.3730..0.3770 in",
    "1.250 ±.005, 1.2450..1.2550 in",
    "1 1/4 ±1/64, 1.234375..1.265625 in",
    ".5 +.001, 0.5000..0.5010 in",
    ".002 max, max 0.0020 in",
    "10 ±0.1 mm, 9.900..10.100 mm",
    "max 5 µm, max 5 µm",
    "25 H7, 25.000..25.021 mm",
    "M10x1.5-6g, 8.862..8.994 mm"
  })
  void theUnitIsThatOfCalloutsThatNameNone(String size, String limits) throws IOException {
    Feature feature = inInches(size, "");
    assertThat(feature.limits().show(feature.unit())).isEqualTo(limits);
  }

  /** ISO 2768-m gives ±0.3 mm from 30 to 120 mm. */
  @Test
  void aBareSizeTakesTheGeneralToleranceOfItsMillimetres() throws IOException {
    assertThat(inInches("2", "").limits().show(Unit.MM)).isEqualTo("50.500..51.100 mm");
  }

  @Test
  void everyLengthOfAnInchFeatureIsInInches() throws IOException {
    Feature feature =
        inInches(
            ".5 ±.002",
            "instrument = 'a';master = 0.5;master_id = 'M';master_shift = 0.0002;settle = 0.0001;uncertainty = 0.0003;guard_band = 0.0004;warn = '0.499..0.501'");
    assertThat(feature.master().orElseThrow().size()).isEqualByComparingTo("12.7");
    assertThat(feature.requiredGauges().get(1).size()).isEqualByComparingTo("12.7");
    assertThat(feature.master().orElseThrow().maxShift()).isEqualByComparingTo("0.00508");
    assertThat(((ValueSource.Measured) feature.source()).settle()).isEqualByComparingTo("0.00254");
    assertThat(feature.rule().uncertainty()).isEqualByComparingTo("0.00762");
    assertThat(feature.rule().guardBand()).isEqualByComparingTo("0.01016");
    assertThat(feature.warning().show(Unit.MM)).isEqualTo("12.6746..12.7254 mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a + 0.5 | 14.7", "a * 100 / 40 | 5", "(1 - a) / 2 | 11.7", "max(-a, 1 / 4) | 6.35"})
  void aLengthInAFormulaIsInInchesAndAFactorIsNot(String formula, String mm) throws IOException {
    var source =
        (ValueSource.Measured) inInches(".5 ±.002", "formula = '" + formula + "'").source();
    assertThat(source.formula().value(name -> BigDecimal.valueOf(2))).isEqualByComparingTo(mm);
  }

  @Test
  void wiresAndPitchesAreInInches() throws IOException {
    String wires = "instrument = 'a';method = 'three-wire';wire_id = 'W';wire = 0.029;";
    assertThat(inInches("1/4-20 UNC-2A", wires).requiredGauges().get(1).size())
        .isEqualByComparingTo("0.7366");
    ThreadCheck drawn =
        inInches(".2127/.2164", wires + "pitch = 0.05;flanks = [30, 30];major = '.2408/.2489'")
            .thread();
    assertThat(drawn.thread().form().pitch()).isCloseTo(1.27, within(1e-12));
    assertThat(drawn.thread().major().upper()).isEqualByComparingTo("6.32206");
  }

  @Test
  void theSizesOfAMetricFeatureStayMetric() throws IOException {
    Feature bore =
        inInches(
            "25 H7",
            "instrument = 'a';master = 25.01;warn = '25.004..25.012';uncertainty = '2 um'");
    assertThat(bore.master().orElseThrow().size()).isEqualByComparingTo("25.01");
    assertThat(bore.warning().show(Unit.MM)).isEqualTo("25.004..25.012 mm");
    assertThat(bore.rule().uncertainty()).isEqualByComparingTo("0.002");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      25 H7       | uncertainty = 0.002                                 | p.toml:6: 0.002 could be inches
      25 H7       | instrument = 'a';settle = 0.001                     | p.toml:7: 0.001 could be inches
      25 H7       | instrument = 'a';master = 25;master_shift = 0.001   | p.toml:8: 0.001 could be inches
      25 H7       | instrument = 'a';master = 0.9843                    | p.toml:7: This master is 0.9843 mm
      .5 ±.002    | instrument = 'a';master = 12.7                      | p.toml:7: This master is 12.7000 in
      max 0.02 mm | instrument = 'a';master = 0.001                     | p.toml:7: 0.001 could be inches
      25 H7       | formula = 'a + 1'                                   | p.toml:6: A length in this formula
      1.25 ±5 µm  | ``                                                  | p.toml:5: "1.25 ±5 µm" could be
      """)
  void aLengthThatCouldBeInEitherUnitIsRefused(String size, String keys, String message) {
    assertThatThrownBy(() -> inInches(size, keys)).hasMessageContaining(message);
  }

  @Test
  void withoutTheKeyBareLengthsAreMillimetresUnderAnyCallout() throws IOException {
    Plan plan = Stations.plan(dir, feature("A", ".5 ±.002 in") + "instrument = 'a'\nmaster = 12.7");
    assertThat(plan.features().get(0).master().orElseThrow().size()).isEqualByComparingTo("12.7");
  }

  @Test
  void anUnknownUnitIsRefused() {
    assertThatThrownBy(() -> Stations.plan(dir, "unit = 'cm'\n" + feature("A", "5 ±1")))
        .hasMessageContaining("p.toml:1: \"cm\" is no unit of a drawing");
  }
}
