package gaugestation.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** -Dspc.times=10 -Dspc.seed=2 repeats the simulations with more, and other, parts. */
class ModelsTest {
  private static final int RUNS = 20 * Integer.getInteger("spc.times", 1);

  private final Random random = new Random(Long.getLong("spc.seed", 1));

  /** From SciPy's foldnorm, rayleigh and rice. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 0.0017, 0.6745, 3.2051, 2.104",
    "1, 1, 0.0028, 1.0505, 4.0000, 1.678",
    "1, 2, 0.0125, 2.0001, 5.0000, 1.333",
    "2, 0, 0.0520, 1.1774, 3.6353, 1.962",
    "2, 2, 0.1409, 2.2458, 5.1523, 1.292"
  })
  void theQuantilesAreTheKnownOnes(
      int axes, double offset, double low, double median, double high, double ppk) {
    ProcessModel model = new MagnitudeModel(axes, offset, 1);
    assertThat(DoubleStream.of(-3, 0, 3).map(model::atSigmas).toArray())
        .containsExactly(new double[] {low, median, high}, within(0.0001));
    Capability capability = Capability.of(model, 1, 0.0, 6.0);
    assertThat(capability.critical().value()).isCloseTo(ppk, within(0.001));
    assertThat(capability.potential()).as("zero is no limit").isNull();
  }

  /** The reach of an even ramp with normal scatter, from its closed form. */
  @ParameterizedTest
  @CsvSource({"2, 3.4024", "6, 5.0175", "10, 6.8221"})
  void aRampHasItsKnownReach(double width, double reach) {
    ProcessModel model =
        new TrendModel(
            IntStream.range(0, 20_000)
                .mapToDouble(i -> width * i / 20_000 + random.nextGaussian())
                .toArray(),
            0);
    assertThat((model.atSigmas(3) - model.atSigmas(-3)) / 2).isCloseTo(reach, within(0.08));
  }

  /** The size of the part at this share of a run. */
  private double size(String shape, double at) {
    double x = random.nextGaussian();
    return switch (shape) {
      case "normal" -> 10 + x;
      case "run-out" -> Math.abs(x);
      case "run-out off centre" -> Math.abs(x + 1.2);
      case "position" -> Math.hypot(x, random.nextGaussian());
      case "position off centre" -> Math.hypot(x + 2, random.nextGaussian());
      case "roughness" -> 3 * Math.exp(0.3 * x);
      case "ramp" -> 10 + 20 * at + x;
      case "slight ramp" -> 10 + 4 * at + x;
      case "sawtooth" -> 10 + 15 * (at * 30 % 1) + x;
      case "curve" -> 10 + 15 * Math.pow(at * 5 % 1, 2) + x;
      case "shift" -> 10 + (at > 0.5 ? 1.5 : 0) + x;
      case "late shift" -> 10 + (at > 0.9 ? 3 : 0) + x;
      case "widening" -> 10 + (at > 0.5 ? 3 : 1) * x;
      default -> throw new IllegalArgumentException(shape);
    };
  }

  private ChartValue read(String shape, double at, double step) {
    return new ChartValue(Math.rint(size(shape, at) / step) * step, 0, step, false);
  }

  /** The truth is counted among 400,000 parts, and the limit is set where Ppk is 1.3. */
  @ParameterizedTest
  @CsvSource({
    "run-out, ONE_AXIS, 3000, 0.05, FOLDED_NORMAL, 0.1",
    "run-out, ONE_AXIS, 3000, 0.5, FOLDED_NORMAL, 0.1",
    "run-out, LOWER_LIMIT, 3000, 0.2, FOLDED_NORMAL, 0.1",
    "run-out, ONE_AXIS, 125, 0.2, FOLDED_NORMAL, 0.3",
    "run-out off centre, ONE_AXIS, 3000, 0.2, FOLDED_NORMAL, 0.1",
    "position, ONE_AXIS, 3000, 0.2, RAYLEIGH, 0.1",
    "position, TWO_AXES, 3000, 0.2, RAYLEIGH, 0.1",
    "position off centre, TWO_AXES, 3000, 0.2, RICE, 0.1",
    "roughness, ONE_AXIS, 3000, 0.1, LOG_NORMAL, 0.1",
    "normal, ONE_AXIS, 3000, 0.2, NORMAL, 0.1",
    "ramp, NONE, 3000, 0.5, TREND, 0.1",
    "ramp, NONE, 125, 0.5, TREND, 0.15",
    "slight ramp, NONE, 3000, 0.5, TREND, 0.1",
    "sawtooth, NONE, 3000, 0.5, TREND, 0.1",
    "curve, NONE, 3000, 0.5, TREND, 0.1"
  })
  void ppkComesNearTheTruth(
      String shape,
      ModelChoice.Bound bound,
      int parts,
      double step,
      Distribution expected,
      double margin) {
    double[] many =
        IntStream.range(0, 400_000).mapToDouble(i -> size(shape, i / 400_000.0)).sorted().toArray();
    double limit = many[200_000] + 1.3 * (many[399_460] - many[200_000]);
    Moments errors = new Moments();
    int chosen = 0;
    int near = 0;
    for (int run = 0; run < RUNS; run++) {
      Baseline baseline =
          new Baseline(SpcSettings.USUAL.afterwards(false), new ModelChoice(bound, null));
      IntStream.range(0, parts).forEach(i -> baseline.add(read(shape, (double) i / parts, step)));
      double error = baseline.performance(null, limit).critical().value() - 1.3;
      errors.add(error);
      near += Math.abs(error) <= margin ? 1 : 0;
      chosen += baseline.distribution() == expected && !baseline.contradictsModel() ? 1 : 0;
    }
    System.out.printf(
        "%s, %s parts, step %s: off by %.3f ± %.3f (%.3f to %.3f), %s of %s %s%n",
        shape,
        parts,
        step,
        errors.mean(),
        errors.deviation(),
        errors.min(),
        errors.max(),
        chosen,
        RUNS,
        expected);
    assertThat(near).isGreaterThanOrEqualTo(RUNS * 9 / 10);
    assertThat(chosen).isGreaterThanOrEqualTo(RUNS * 7 / 10);
  }

  @ParameterizedTest
  @CsvSource({
    "normal, 5000, 0.1, STABLE",
    "normal, 3000, 1, STABLE",
    "normal, 3000, 4, STABLE",
    "normal, 30, 0.5, STABLE",
    "normal, 125, 1, STABLE",
    "run-out, 3000, 0.2, STABLE",
    "run-out, 125, 0.6, STABLE",
    "position, 3000, 0.2, STABLE",
    "slight ramp, 125, 0.5, MEAN_MOVED",
    "sawtooth, 3000, 0.5, MEAN_MOVED",
    "shift, 125, 0.5, MEAN_MOVED",
    "late shift, 125, 0.5, MEAN_MOVED",
    "widening, 300, 0.2, SPREAD_CHANGED"
  })
  void stabilityIsToldFromChance(String shape, int parts, double step, Stability expected) {
    ModelChoice choice =
        new ModelChoice(
            List.of("run-out", "position").contains(shape)
                ? ModelChoice.Bound.ONE_AXIS
                : ModelChoice.Bound.NONE,
            null);
    Map<Stability, Integer> found = new TreeMap<>();
    for (int run = 0; run < RUNS; run++) {
      ValueSeries series = new ValueSeries();
      IntStream.range(0, parts).forEach(i -> series.add(read(shape, (double) i / parts, step)));
      found.merge(Stability.of(series, choice).orElseThrow(), 1, Integer::sum);
    }
    System.out.printf("%s, %s parts, step %s: %s%n", shape, parts, step, found);
    assertThat(found.getOrDefault(expected, 0)).isGreaterThanOrEqualTo(RUNS * 9 / 10);
  }

  @Test
  void aVeryLongSeriesIsSampledFromEndToEnd() {
    ValueSeries series = new ValueSeries();
    IntStream.range(0, 500_000).forEach(i -> series.add(ChartValue.of(i)));
    assertThat(series.values()).hasSize(20_000).isSorted().startsWith(0, 1);
    assertThat(series.values()[10_000]).isCloseTo(250_000, within(50_000.0));
  }
}
