package gaugestation.gauges;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * When a gauge will reach its wear limit, from a straight line through its size against its uses.
 */
public sealed interface WearForecast {
  int LEAST_CHECKS = 3;

  /** There is no number to give. */
  enum None implements WearForecast {
    NO_WEAR_LIMIT,
    TOO_FEW_CHECKS,
    NO_CLEAR_WEAR
  }

  /**
   * The total uses at which the line meets the limit, and the 95 % confidence range of that.
   *
   * @param slope in millimetres a use
   */
  record Line(double slope, double atUses, double earliest, double latest)
      implements WearForecast {}

  /** The sign is +1 for a gauge that wears larger. */
  static WearForecast fit(double[] uses, double[] sizes, double limit, int sign) {
    int n = uses.length;
    if (DoubleStream.of(uses).distinct().count() < LEAST_CHECKS) {
      return None.TOO_FEW_CHECKS;
    }
    double meanUses = DoubleStream.of(uses).average().orElseThrow();
    double meanSize = DoubleStream.of(sizes).average().orElseThrow();
    double spread = DoubleStream.of(uses).map(x -> (x - meanUses) * (x - meanUses)).sum();
    double slope =
        IntStream.range(0, n).mapToDouble(i -> (uses[i] - meanUses) * (sizes[i] - meanSize)).sum()
            / spread;
    double residuals =
        IntStream.range(0, n)
            .mapToDouble(i -> Math.pow(sizes[i] - meanSize - slope * (uses[i] - meanUses), 2))
            .sum();
    // Sizes rounded to 0.1 µm can lie on a line by chance; that does not make the line certain.
    double variance = Math.max(residuals / (n - 2), 1e-8 / 12);
    double band =
        Math.pow(TDistribution.of(n - 2).inverseCumulativeProbability(0.975), 2) * variance;

    // Fieller: where the edges of the line's confidence band meet the limit.
    double gap = meanSize - limit;
    double a = slope * slope - band / spread;
    if (slope * sign <= 0 || a <= 0) {
      return None.NO_CLEAR_WEAR;
    }
    double root = Math.sqrt(slope * slope * gap * gap - a * (gap * gap - band / n));
    return new Line(
        slope,
        meanUses - gap / slope,
        meanUses + (-slope * gap - root) / a,
        meanUses + (-slope * gap + root) / a);
  }
}
