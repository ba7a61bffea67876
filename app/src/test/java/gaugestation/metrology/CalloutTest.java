package gaugestation.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.drivers.Reference;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalloutTest {
  private static void assertLimits(Callout callout, BigDecimal min, BigDecimal max) {
    Comparator<BigDecimal> byValue = Comparator.nullsFirst(BigDecimal::compareTo);
    assertThat(Arrays.asList(callout.limits().min(), callout.limits().max()))
        .as(callout.text())
        .usingElementComparator(byValue)
        .containsExactly(min, max);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      50 ±0.1                | 49.9    | 50.1
      50+/-0.1               | 49.9    | 50.1
      50 +- 0,1 mm           | 49.9    | 50.1
      202 +0.2               | 202     | 202.2
      30-0.1                 | 29.9    | 30
      30 +0.01/-0.005        | 29.995  | 30.01
      30 −0,005 +0,01        | 29.995  | 30.01
      ⌀30 +0.03/+0.01        | 30.01   | 30.03
      30 –0.02/–0.04         | 29.96   | 29.98
      30 0/-0.1              | 29.9    | 30
      30 +0.1/0              | 30      | 30.1
      30 +0.10               | 30      | 30.1
      30 +10                 | 30      | 40
      100-0.1                | 99.9    | 100
      25 +21/-7 µm           | 24.993  | 25.021
      24.98..25.00           | 24.98   | 25
      24,98 … 25,00          | 24.98   | 25
      24..25                 | 24      | 25
      25.00/24.98            | 24.98   | 25
      -0.01..0.02            | -0.01   | 0.02
      0 +0/-0.02             | -0.02   | 0
      0 ±0.01                | -0.01   | 0.01
      max 0.02               |         | 0.02
      0.02 MAX.              |         | 0.02
      ≤ 20 µm                |         | 0.02
      min 5                  | 5       |
      5 min                  | 5       |
      0.125 ±0.003 in        | 3.0988  | 3.2512
      .500" ±.002            | 12.6492 | 12.7508
      .500″ +.001″/-.000″    | 12.7    | 12.7254
      .498 in..0.502 in.     | 12.6492 | 12.7508
      .498/.502 inch         | 12.6492 | 12.7508
      1 1/4 ±1/64 in         | 31.353125 | 32.146875
      1-1/4" -0.01           | 31.496  | 31.75
      1-1/4" +0.01           | 31.75   | 32.004
      1 in ±0.1 mm           | 25.3    | 25.5
      25 H7                  | 25      | 25.021
      Ø40js6                 | 39.992  | 40.008
      ø 25 k6                | 25.002  | 25.015
      25e7                   | 24.939  | 24.96
      12 Js9                 | 11.9785 | 12.0215
      10 mm m6               | 10.006  | 10.015
      300 M6                 | 299.959 | 299.991
      20 h01                 | 19.9994 | 20
      50 ISO 2768-fH         | 49.85   | 50.15
      """)
  void readsWhatDrawingsSay(String text, BigDecimal min, BigDecimal max) {
    assertLimits(Callout.parse(text), min, max);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, f, 0.45, 0.55",
    "6, m, 5.9, 6.1",
    "6.01, m, 5.81, 6.21",
    "120, ISO 2768-cL, 119.2, 120.8",
    ".500\", m, 12.5, 12.9",
    "4000, v, 3992, 4008"
  })
  void aBareSizeTakesTheGeneralTolerance(
      String text, String general, BigDecimal min, BigDecimal max) {
    assertLimits(Callout.parse(text, GeneralTolerance.parse(general)), min, max);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      50                | has no tolerance
      24.98-25.00       | could be a range
      25.00-24.98       | could be a range
      0-0.02            | could be a range
      -0.02-0.02        | could be a range
      25.0/0.02         | could be two limits
      25.00..24.98      | runs backwards
      50 ±0             | no tolerance
      30 +0.1/0.05      | not a size
      50 ±0.1 extra     | not a size
      1.250,5 ±0.1      | not a size
      25 H7/g6          | fit of two parts
      1/2 ±0.01         | needs its unit
      24/25             | not an inch fraction
      1/3 in ±0.01      | not an inch fraction
      25 Q7             | no deviation
      25 H19            | no grade
      25 H07            | no grade
      4000 H7           | up to 3150
      1 in H7           | inch size
      1 a11             | does not define
      0.8 h14           | does not define
      20 t6             | does not define
      20 j9             | does not define
      20 K9             | does not define
      20 P2             | does not define
      600 x7            | does not define
      600 N9            | disagree
      0.4 ISO 2768-m    | no tolerance for
      2 ISO 2768-v      | no tolerance for
      """)
  void refusesWhatIsWrongOrAmbiguous(String text, String reason) {
    assertThatThrownBy(() -> Callout.parse(text))
        .isInstanceOf(MetrologyException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void everyPublishedIso286RowMatches() throws IOException {
    var rows = Reference.rows("standards/checks/iso286_all.tsv");
    rows.addAll(Reference.rows("standards/checks/iso286.tsv"));
    assertThat(rows).hasSize(7684 + 929);
    for (Map<String, String> row : rows) {
      Callout callout = Callout.parse(row.get("callout"));
      assertLimits(callout, new BigDecimal(row.get("min_mm")), new BigDecimal(row.get("max_mm")));
      assertThat(callout.side())
          .isEqualTo(row.get("feature").equals("hole") ? Side.INSIDE : Side.OUTSIDE);
    }
  }

  @Property(seed = "11")
  void anySpellingOfTwoDeviationsGivesTheirLimits(
      @ForAll @IntRange(min = 2000, max = 3_000_000) int size,
      @ForAll @IntRange(min = -900, max = 900) int lower,
      @ForAll @IntRange(min = 1, max = 900) int width,
      @ForAll @IntRange(max = 63) int style) {
    String text =
        String.format(
            (style & 1) == 0 ? Locale.ROOT : Locale.GERMANY,
            "%s%.3f%s%+.3f%s%+.3f%s",
            (style & 2) == 0 ? "" : "Ø",
            size / 1000.0,
            (style & 4) == 0 ? " " : "",
            (lower + width) / 1000.0,
            (style & 8) == 0 ? "/" : "\u00A0",
            lower / 1000.0,
            (style & 16) == 0 ? "" : " in");
    BigDecimal unit = new BigDecimal((style & 16) == 0 ? "0.001" : "0.0254");
    Callout callout = Callout.parse((style & 32) == 0 ? text : text.replace('-', '−'));

    assertLimits(
        callout,
        unit.multiply(BigDecimal.valueOf(size + lower)),
        unit.multiply(BigDecimal.valueOf(size + lower + width)));
    assertLimits(
        Callout.parse(callout.limits().show(callout.unit())),
        callout.limits().min(),
        callout.limits().max());
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "25",
            "0",
            "0.1",
            ",5",
            "1/2",
            "3150",
            "+",
            "-",
            "±",
            "/",
            "..",
            " ",
            "H",
            "js",
            "zc",
            "7",
            "01",
            "max",
            "in",
            "\"",
            "µm",
            "Ø",
            " ISO 2768-m",
            "\n")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "12", tries = 30_000)
  void anyTextGivesOrderedLimitsOrAReason(@ForAll("scraps") String text) {
    try {
      Limits limits = Callout.parse(text, GeneralTolerance.M).limits();
      assertThat(
              limits.min() == null
                  ? limits.max() != null
                  : limits.max() == null || limits.min().compareTo(limits.max()) < 0)
          .isTrue();
    } catch (MetrologyException e) {
      assertThat(e.getMessage()).endsWith(".");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "MM, 25, 25.000",
    "MM, 25.00150, 25.0015",
    "INCH, 3.2512, 0.1280",
    "INCH, 3.13563, 0.12345",
    "INCH, 3.2513, 0.1280039"
  })
  void showsEveryDigitThatWasJudged(String unit, BigDecimal mm, String shown) {
    assertThat(Unit.parse(unit).show(mm)).isEqualTo(shown);
  }
}
