package gaugestation.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Reference;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The figures of docs/reference/offsets.md. -Dspc.times=10 -Dspc.seed=2 repeats them with more, and
 * other, parts.
 */
class OffsetLoopTest {
  private static final int PARTS = 500;
  private static final int TOOLS = 20 * Integer.getInteger("spc.times", 1);

  private final Random random = new Random(Long.getLong("spc.seed", 1));

  private static BigDecimal mm(String text) {
    return new BigDecimal(text);
  }

  private static OffsetRule usual(int skip) {
    OffsetRule rule = OffsetRule.usual(mm("-0.015"), mm("0.015"), mm("0.001"));
    return new OffsetRule(
        rule.target(),
        rule.window(),
        rule.deadBand(),
        rule.increment(),
        rule.maxStep(),
        rule.maxTotal(),
        rule.plausible(),
        rule.stray(),
        skip);
  }

  /** The sizes in µm from the target, of a lathe that is so many parts ahead of the gauge. */
  private double[] sizes(double scatter, double wear, int transit, int skip) {
    DoubleStream.Builder sizes = DoubleStream.builder();
    for (int tool = 0; tool < TOOLS; tool++) {
      OffsetFilter filter = OffsetFilter.unused(usual(skip));
      Deque<Long> belt = new ArrayDeque<>();
      for (int part = 0; part < PARTS + transit; part++) {
        belt.add(
            Math.round(
                wear * part
                    + 1000 * filter.total().doubleValue()
                    + scatter * random.nextGaussian()));
        if (belt.size() > transit) {
          sizes.add(belt.element());
          filter = filter.after(BigDecimal.valueOf(belt.remove(), 3));
        }
      }
    }
    return sizes.build().toArray();
  }

  private static double report(String name, double[] sizes) {
    double scatter =
        Math.sqrt(Arrays.stream(sizes).map(size -> size * size).average().orElseThrow());
    System.out.printf(
        "%s: %.2f um about the target, worst %s, %s rejects in %s%n",
        name,
        scatter,
        Arrays.stream(sizes).map(Math::abs).max().orElseThrow(),
        Arrays.stream(sizes).filter(size -> Math.abs(size) > 15).count(),
        sizes.length);
    return scatter;
  }

  @ParameterizedTest
  @CsvSource({"0.4, 0", "0.4, 1", "0.4, 3", "0.4, 5", "-0.4, 2"})
  void aWearingToolMakesNoReject(double wear, int transit) {
    double[] sizes = sizes(2, wear, transit, transit);
    report("wear " + wear + ", in transit " + transit, sizes);
    assertThat(Arrays.stream(sizes).filter(size -> Math.abs(size) > 15)).isEmpty();
  }

  @Test
  void aLongBeltCostsAccuracyAndAnUnstatedOneHunts() {
    assertThat(report("wear 0.4, in transit 10", sizes(2, 0.4, 10, 10))).isLessThan(8.5);
    assertThat(report("no wear, in transit 10, skip 0", sizes(2, 0, 10, 0)))
        .isGreaterThan(report("no wear, in transit 10", sizes(2, 0, 10, 10)));
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "2, 3", "2, 5", "1, 0", "3, 0", "4, 0", "4, 2"})
  void withoutWearItAddsLittleScatter(double scatter, int transit) {
    double open = Math.sqrt(scatter * scatter + 1 / 12.0);
    double closed =
        report(
            "scatter " + scatter + " (" + open + "), in transit " + transit,
            sizes(scatter, 0, transit, transit));
    assertThat(closed / open).isLessThan(1.15);
  }

  @Test
  void oneWildSizeMovesNothingWhereverItFalls() {
    for (int wild : new int[] {-500, -29, -14, 11, 16, 30, 31, 9000}) {
      for (int at = 0; at < 8; at++) {
        OffsetFilter filter = OffsetFilter.unused(usual(0));
        for (int part = 0; part < 14; part++) {
          filter = filter.after(BigDecimal.valueOf(part == at ? wild : 1 + part % 2, 3));
        }
        assertThat(filter.total()).as(wild + " at " + at).isZero();
      }
    }
  }

  @Test
  void itFollowsTheWorkedSequence() throws IOException {
    OffsetRule rule =
        new OffsetRule(
            mm("25"),
            3,
            mm("0.004"),
            mm("0.001"),
            mm("0.008"),
            mm("0.020"),
            mm("0.050"),
            mm("0.050"),
            1);
    OffsetFilter filter = OffsetFilter.unused(rule);
    for (Map<String, String> row : Reference.rows("quality/offsets_sequence.tsv")) {
      if (row.get("event").equals("part")) {
        filter = filter.after(mm(row.get("reading_mm")));
        assertThat(Names.of(filter.action()))
            .as(row.toString())
            .isEqualTo(row.get("action").replace("-capped", ""));
      } else {
        filter = OffsetFilter.at(rule, BigDecimal.ZERO, 0);
      }
      assertThat(filter.total()).as(row.toString()).isEqualByComparingTo(row.get("total_mm"));
    }
  }
}
