package gaugestation.gauges;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.metrology.Formula;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorRangeTest {
  private static final Map<String, ErrorRange> PROBES =
      Map.of("a", ErrorRange.upTo(new BigDecimal("4")), "b", ErrorRange.upTo(new BigDecimal("-2")));

  /** Against the formula itself, over a grid of readings and errors. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a + b",
        "a - b",
        "-a",
        "3 - 2 * a",
        "a * 0.5 + c",
        "(a + b) / -2",
        "abs(a - b)",
        "max(a, b, c)",
        "min(a, -b)",
        "mean(a, b, c, c)",
        "c * c + a"
      })
  void isJustWhatTheErrorsCanDo(String text) {
    Formula formula = Formula.parse(text);
    var seen = new DoubleSummaryStatistics();
    for (int a = -20; a <= 20; a += 10) {
      for (int b = -20; b <= 20; b += 10) {
        for (int errors = 0; errors < 4; errors++) {
          seen.accept(
              value(formula, a + 4 * (errors % 2), b - 2 * (errors / 2)) - value(formula, a, b));
        }
      }
    }
    ErrorRange range = ErrorRange.through(formula, PROBES).orElseThrow();
    assertThat(range.least().doubleValue()).isEqualTo(seen.getMin());
    assertThat(range.most().doubleValue()).isEqualTo(seen.getMax());
  }

  private static double value(Formula formula, int a, int b) {
    return formula
        .value(name -> BigDecimal.valueOf(Map.of("a", a, "b", b, "c", 1).get(name)))
        .doubleValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a * b", "a * c", "1 / a", "c + a / c"})
  void isUnknownWhereItDependsOnTheReadings(String text) {
    assertThat(ErrorRange.through(Formula.parse(text), PROBES)).isEmpty();
  }
}
