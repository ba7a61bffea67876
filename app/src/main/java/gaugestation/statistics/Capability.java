package gaugestation.statistics;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A pair of indices.
 *
 * @param potential Cp or Pp; a one-sided limit has none
 * @param critical Cpk or Ppk, to the nearer limit
 */
public record Capability(@Nullable Index potential, @Nullable Index critical) {
  static final Capability NONE = new Capability(null, null);

  /** An index. Its 95 % confidence interval is known for the normal model alone. */
  public record Index(double value, @Nullable Double low, @Nullable Double high) {}

  /**
   * The quantile method of ISO 22514-2: the model's own reach stands in for three sigma.
   *
   * @param share how much of that reach counts
   */
  static Capability of(
      ProcessModel model, double share, @Nullable Double min, @Nullable Double max) {
    double median = model.atSigmas(0);
    double below = share * (median - model.atSigmas(-3));
    double above = share * (model.atSigmas(3) - median);
    // No part can pass a natural bound, so it is no limit.
    Double lower = min != null && min <= 0 && model.distribution().isSkewed() ? null : min;
    if ((lower == null && max == null) || below <= 0 || above <= 0) {
      return NONE;
    }
    double critical =
        Math.min(
            lower == null ? Double.POSITIVE_INFINITY : (median - lower) / below,
            max == null ? Double.POSITIVE_INFINITY : (max - median) / above);
    return new Capability(
        lower == null || max == null
            ? null
            : new Index((max - lower) / (below + above), null, null),
        new Index(critical, null, null));
  }

  /** For a normal process. */
  static Capability of(
      Moments values, double sigma, double freedom, @Nullable Double min, @Nullable Double max) {
    if (sigma <= 0 || freedom <= 0 || (min == null && max == null)) {
      return NONE;
    }
    Index potential = null;
    if (min != null && max != null) {
      ChiSquaredDistribution chi = ChiSquaredDistribution.of(freedom);
      double cp = (max - min) / (6 * sigma);
      potential =
          new Index(
              cp,
              cp * Math.sqrt(chi.inverseCumulativeProbability(0.025) / freedom),
              cp * Math.sqrt(chi.inverseCumulativeProbability(0.975) / freedom));
    }
    double room =
        Math.min(
            min == null ? Double.POSITIVE_INFINITY : values.mean() - min,
            max == null ? Double.POSITIVE_INFINITY : max - values.mean());
    double cpk = room / (3 * sigma);
    // Bissell's approximation.
    double margin =
        NormalDistribution.of(0, 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(1 / (9.0 * values.count()) + cpk * cpk / (2 * freedom));
    return new Capability(potential, new Index(cpk, cpk - margin, cpk + margin));
  }
}
