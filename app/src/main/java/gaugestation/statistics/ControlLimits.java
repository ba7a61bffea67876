package gaugestation.statistics;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A chart's lines.
 *
 * @param within the standard deviation of single parts, from the spread inside the subgroups
 * @param step the standard deviation of a plotted point: the width of a zone
 * @param spread the lines of the range or s chart; a p chart has none
 * @param resolution the step in which the parts were read, or 0
 */
public record ControlLimits(
    Lines mean, double within, double step, @Nullable Lines spread, double resolution) {
  /** A centre line between its control limits. */
  public record Lines(double lower, double centre, double upper) {
    /** Far below any instrument's step, and above the rounding of a mean. */
    private static final double NOISE = 1e-10;

    public boolean isBeyond(double value) {
      return value < lower - NOISE || value > upper + NOISE;
    }
  }

  /** From the centre, and the mean range or mean s of the subgroups. */
  public static ControlLimits of(ChartSampling sampling, double centre, double meanSpread) {
    int n = sampling.size();
    if (sampling.kind() == ChartKind.P) {
      double within = Math.sqrt(Math.max(0, centre * (1 - centre)));
      double step = within / Math.sqrt(n);
      return new ControlLimits(
          new Lines(Math.max(0, centre - 3 * step), centre, Math.min(1, centre + 3 * step)),
          within,
          step,
          null,
          0);
    }
    boolean byRange = sampling.kind() != ChartKind.XBAR_S;
    int span = Math.max(2, n);
    double bias = byRange ? ChartConstants.d2(span) : ChartConstants.c4(span);
    double within = meanSpread / bias;
    double scatter = 3 * within * (byRange ? ChartConstants.d3(span) : Math.sqrt(1 - bias * bias));
    double step = within / Math.sqrt(n);
    return new ControlLimits(
        new Lines(centre - 3 * step, centre, centre + 3 * step),
        within,
        step,
        new Lines(Math.max(0, meanSpread - scatter), meanSpread, meanSpread + scatter),
        0);
  }

  /** For sizes. A zone is a third of the way up, which is the long way in a skewed feature. */
  public static ControlLimits between(Lines mean, double within, Lines spread, double resolution) {
    return new ControlLimits(mean, within, (mean.upper() - mean.centre()) / 3, spread, resolution);
  }

  /**
   * The textbook's limits, unless the readings are so coarse that one digit would pass them.
   *
   * @param leastSigma what else is known of the scatter, or 0
   */
  static ControlLimits of(
      ChartSampling sampling,
      double centre,
      double meanSpread,
      double resolution,
      double leastSigma) {
    ControlLimits plain = of(sampling, centre, meanSpread);
    double sigma = Math.max(plain.within(), Math.max(leastSigma, resolution / 2));
    ControlLimits floor = of(sampling, centre, sigma / of(sampling, 0, 1).within());
    double reach = sampling.sigmas() * floor.step();
    Lines spread = requireNonNull(floor.spread());
    // Coarse readings are often all alike, which must not count as too little spread.
    double least = sigma < resolution ? 0 : spread.lower();
    double most =
        Math.max(
            spread.upper() * sampling.sigmas() / 3, sampling.size() == 1 ? 2.5 * resolution : 0);
    return between(
        new Lines(centre - reach, centre, centre + reach),
        plain.within(),
        new Lines(least, meanSpread, most),
        resolution);
  }
}
