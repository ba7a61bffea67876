package gaugestation.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaugestation.drivers.Reference;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartsTest {
  private static final Set<Integer> ALL = Set.of(1, 2, 3, 4, 5, 6, 7, 8);

  @Test
  void momentsStayExactFarFromZero() throws IOException {
    Moments moments = new Moments();
    Reference.rows("data/nist_numacc4.csv")
        .forEach(row -> moments.add(Double.parseDouble(row.get("value"))));
    assertThat(moments.mean()).isCloseTo(10000000.2, within(1e-7));
    assertThat(moments.deviation()).isCloseTo(0.1, within(1e-8));
  }

  /** The range's density, integrated on a grid. */
  @Test
  void theConstantsAreTheMomentsOfTheRange() {
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double h = 0.02;
    double[] pdf = IntStream.range(0, 701).mapToDouble(i -> normal.density(i * h - 7)).toArray();
    double[] cdf =
        IntStream.range(0, 701).mapToDouble(i -> normal.cumulativeProbability(i * h - 7)).toArray();
    for (int n = 2; n <= 25; n++) {
      double first = 0;
      double second = 0;
      for (int low = 0; low < pdf.length; low++) {
        for (int high = low + 1; high < pdf.length; high++) {
          double weight =
              n * (n - 1) * pdf[low] * pdf[high] * Math.pow(cdf[high] - cdf[low], n - 2) * h * h;
          first += weight * (high - low) * h;
          second += weight * Math.pow((high - low) * h, 2);
        }
      }
      assertThat(ChartConstants.d2(n)).as("d2 " + n).isCloseTo(first, within(0.00051));
      assertThat(ChartConstants.d3(n))
          .as("d3 " + n)
          .isCloseTo(Math.sqrt(second - first * first), within(0.0001));
    }
  }

  /** Montgomery's table: c4, A3, B3 and B4. */
  @ParameterizedTest
  @CsvSource({
    "2, 0.7979, 2.659, 0, 3.267",
    "5, 0.9400, 1.427, 0, 2.089",
    "10, 0.9727, 0.975, 0.284, 1.716",
    "25, 0.9896, 0.606, 0.565, 1.435"
  })
  void theSChartHasThePrintedFactors(int n, double c4, double a3, double b3, double b4) {
    ControlLimits limits = ControlLimits.of(new ChartSampling(ChartKind.XBAR_S, n, 0, ALL), 0, 1);
    assertThat(ChartConstants.c4(n)).isCloseTo(c4, within(0.00005));
    assertThat(
            new double[] {limits.mean().upper(), limits.spread().lower(), limits.spread().upper()})
        .containsExactly(new double[] {a3, b3, b4}, within(0.0006));
  }

  @Test
  void individualsUseTheMovingRange() {
    Baseline baseline = new Baseline(SpcSettings.USUAL.afterwards(false), ModelChoice.OF_A_SIZE);
    DoubleStream.of(10, 12, 11, 15).mapToObj(ChartValue::of).forEach(baseline::add);
    ControlLimits limits = baseline.limits().orElseThrow();
    assertThat(limits.mean().upper()).isCloseTo(12 + 2.66 * 7 / 3, within(0.002));
    assertThat(limits.spread().upper()).isCloseTo(3.267 * 7 / 3, within(0.002));
  }

  /** Montgomery's orange juice cans: 347 of 30 × 50. */
  @Test
  void thePChartHasThePublishedLimits() {
    Baseline baseline = new Baseline(SpcSettings.USUAL.afterwards(true), ModelChoice.OF_A_SIZE);
    IntStream.range(0, 1500).forEach(i -> baseline.add(ChartValue.of(i < 347 ? 1 : 0)));
    ControlLimits.Lines lines = baseline.limits().orElseThrow().mean();
    assertThat(new double[] {lines.lower(), lines.centre(), lines.upper()})
        .containsExactly(new double[] {0.0524, 0.2313, 0.4102}, within(0.00006));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0 3 -3.1",
    "2, -1 .5 .4 .5 .5 .4 .6 .6 .2 .3",
    "3, 1 -.5 -.4 -.1 .1 .4 .9",
    "4, 0 1.5 -.1 .2 -.1 .2 -.1 .2 -.1 .2 -.1 .2 -.1 .2",
    "5, -2.5 2.5 0 2.1",
    "6, -1.5 1.5 1.5 0 1.5 1.1",
    "7, 1.5 .1 .1 -.1 -.1 .1 .1 -.1 -.1 .1 .1 -.1 -.1 .1 .1 0",
    "8, 0 1.5 1.5 -1.5 -1.5 1.5 1.5 -1.5 -1.5"
  })
  void eachRuleFiresAtItsLastPointAndNoSooner(int rule, String zones) {
    for (int side : new int[] {1, -1}) {
      NelsonRules rules = new NelsonRules();
      List<List<Integer>> broken =
          Stream.of(zones.split(" ")).map(z -> rules.add(side * Double.parseDouble(z))).toList();
      assertThat(broken.get(broken.size() - 1)).containsExactly(rule);
      assertThat(broken.subList(0, broken.size() - 1)).allMatch(List::isEmpty);
    }
  }

  /** Montgomery: Cp 2.29 from 20 parts lies in 1.57 to 3.01, and Cpk 1.33 in 0.88 to 1.78. */
  @Test
  void theIntervalsAreThePublishedOnes() {
    Moments twenty = new Moments();
    IntStream.range(0, 20).forEach(i -> twenty.add(50));
    Capability.Index cp = Capability.of(twenty, 1.75, 19, 38.0, 62.0).potential();
    Capability oneSided = Capability.of(twenty, 1, 19, null, 53.99);
    assertThat(
            new double[] {
              cp.low(), cp.high(), oneSided.critical().low(), oneSided.critical().high()
            })
        .containsExactly(new double[] {1.57, 3.01, 0.88, 1.78}, within(0.008));
    assertThat(oneSided.potential()).isNull();
  }

  @Test
  void onlyAPlainlyOtherShapeIsCalledNotNormal() {
    Random random = new Random(1);
    Moments normal = new Moments();
    Moments runOut = new Moments();
    for (int i = 0; i < 500; i++) {
      normal.add(random.nextGaussian());
      runOut.add(Math.abs(random.nextGaussian()));
    }
    assertThat(List.of(normal.isPlainlyNotNormal(), runOut.isPlainlyNotNormal()))
        .containsExactly(false, true);
  }

  private static Optional<Trend> trend(List<Double> values, int every, Double min, Double max) {
    return new DriftWatch(every, min, max)
        .after(values.stream().mapToDouble(v -> v).toArray())
        .trend();
  }

  @Test
  void aDriftNamesThePartsLeftAndTheCorrection() {
    List<Double> wearing =
        new ArrayList<>(IntStream.range(0, 12).mapToObj(i -> 10.020 + 0.001 * i).toList());
    Trend trend = trend(wearing, 1, 9.95, 10.05).orElseThrow();
    assertThat(trend.partsLeft()).isEqualTo(19);
    assertThat(trend.correction()).isCloseTo(-0.031, within(1e-9));
    assertThat(trend(wearing, 5, null, 10.05).orElseThrow())
        .extracting(Trend::partsLeft, Trend::correction)
        .containsExactly(95L, null);
    assertThat(trend(wearing, 1, 9.95, null)).as("away from the only limit").isEmpty();
    wearing.add(10.000);
    assertThat(trend(wearing, 1, 9.95, 10.05)).as("corrected").isEmpty();
  }

  @Test
  void scatterAloneIsHardlyEverADrift() {
    Random random = new Random(2);
    List<Double> values = Stream.generate(random::nextGaussian).limit(10_000).toList();
    assertThat(
            IntStream.range(20, 10_000)
                .filter(
                    i -> trend(values.subList(Math.max(0, i - 160), i), 1, -4.0, 4.0).isPresent())
                .count())
        .isLessThan(10);
  }
}
