package gaugestation.statistics;

import org.jspecify.annotations.Nullable;

/**
 * A chart's lines.
 *
 * @param within the standard deviation of single parts, from the spread inside the subgroups
 * @param step the standard deviation of a plotted point: the width of a zone
 * @param spread the lines of the range or s chart; a p chart has none
 */
public record ControlLimits(Lines mean, double within, double step, @Nullable Lines spread) {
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
          null);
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
        new Lines(Math.max(0, meanSpread - scatter), meanSpread, meanSpread + scatter));
  }
}
