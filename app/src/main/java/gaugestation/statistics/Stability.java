package gaugestation.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * Whether a process held still. A long series always breaks some rule by chance, so each test here
 * allows for the number of parts, and a flaw must be large as well as certain.
 */
public enum Stability {
  STABLE("it held still"),
  MEAN_MOVED("its mean moved"),
  SPREAD_CHANGED("its spread changed"),
  WILD_PARTS("single parts lie far from the rest"),
  BEYOND_LIMITS("more points lie beyond the control limits than chance explains");

  private static final int FEWEST = 20;
  private static final double CHANCE = 0.001;

  /** A tail is known less well than the bulk, so what lies out there must be rarer still. */
  private static final double FREAK = 0.0001;

  /** The variance that the groups' differences must add, as a share of that within them. */
  private static final double NOTABLE = 0.05;

  /** Limits from a short baseline, and those of a p chart, let this share of points out. */
  private static final double USUALLY_BEYOND = 0.02;

  private final String reason;

  Stability(String reason) {
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }

  /** Of a control chart with so many points, so many of them beyond its limits. */
  public static Stability ofChart(long points, long beyond) {
    int trials = (int) Math.min(points, Integer.MAX_VALUE);
    return beyond > 0
            && BinomialDistribution.of(trials, USUALLY_BEYOND).survivalProbability((int) beyond - 1)
                < 10 * CHANCE
        ? BEYOND_LIMITS
        : STABLE;
  }

  /** Too few parts tell nothing. */
  public static Optional<Stability> of(ValueSeries series, ModelChoice choice) {
    // A model that the plan states wrongly must not make a steady process look wild.
    ModelChoice free =
        choice.stated() == null
                || !choice.stated().isSkewed()
                || choice.bound() != ModelChoice.Bound.NONE
            ? new ModelChoice(choice.bound(), null)
            : choice;
    return series.moments().count() < FEWEST
        ? Optional.empty()
        : Optional.of(free.steadyModel(series).map(model -> of(series, model)).orElse(STABLE));
  }

  private static Stability of(ValueSeries series, ProcessModel model) {
    double half = series.resolution() / 2;
    // As normal scores, so that a skewed feature's long tail counts for no more than it should.
    double[] scores =
        Arrays.stream(series.values())
            .map(
                value ->
                    NormalModel.sigmas((model.below(value - half) + model.below(value + half)) / 2))
            .map(score -> Math.max(-4, Math.min(4, score)))
            .toArray();
    int[] sizes =
        IntStream.of(5, 25, scores.length / 4)
            .filter(size -> size >= 5 && 4 * size <= scores.length)
            .distinct()
            .toArray();
    if (series.hasMovingMean()
        || hasExcursion(scores)
        || Arrays.stream(sizes).anyMatch(size -> groupsDiffer(scores, size))) {
      return MEAN_MOVED;
    }
    double[] distances = Arrays.stream(scores).map(Math::abs).toArray();
    if (Arrays.stream(sizes).anyMatch(size -> size >= 20 && groupsDiffer(distances, size))) {
      return SPREAD_CHANGED;
    }
    Moments values = series.moments();
    double rare = FREAK / 2 / values.count();
    // A flicker of one digit is never wild, however still the other readings stand.
    boolean high =
        values.max() - values.mean() > 3 * half && 1 - model.below(values.max() - half) < rare;
    boolean low =
        values.mean() - values.min() > 3 * half
            && model.below(values.min() + half) < rare
            && !model.distribution().isSkewed();
    return high || low ? WILD_PARTS : STABLE;
  }

  /** A short shift, which the groups of a long series would average away. */
  private static boolean hasExcursion(double[] scores) {
    Moments all = new Moments();
    Arrays.stream(scores).forEach(all::add);
    int length = 10;
    double far =
        -NormalModel.sigmas(FREAK / 2 / scores.length)
            * Math.max(1, all.deviation())
            * Math.sqrt(length);
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      sum += scores[i] - all.mean() - (i < length ? 0 : scores[i - length] - all.mean());
      if (Math.abs(sum) > far) {
        return true;
      }
    }
    return false;
  }

  /** An analysis of variance over groups of consecutive values. */
  private static boolean groupsDiffer(double[] values, int size) {
    int groups = values.length / size;
    Moments means = new Moments();
    double squares = 0;
    for (int group = 0; group < groups; group++) {
      Moments own = new Moments();
      Arrays.stream(values, group * size, (group + 1) * size).forEach(own::add);
      means.add(own.mean());
      squares += own.squares();
    }
    int freedom = groups * (size - 1);
    double ratio = size * Math.pow(means.deviation(), 2) / Math.max(1e-12, squares / freedom);
    return (ratio - 1) / size > NOTABLE
        && FDistribution.of(groups - 1.0, freedom).survivalProbability(ratio) < CHANCE;
  }
}
