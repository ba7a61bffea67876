package gaugestation.statistics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Control limits for a feature that leans on zero, which the textbook's would cut off above. */
final class SkewedLimits {
  private static final int SLICES = 200;

  /** About the share of ranges that lie above the textbook's limit in a normal process. */
  private static final double RANGES_BEYOND = 0.005;

  private SkewedLimits() {}

  /** The limits are as rarely passed as those at so many sigmas of a normal process. */
  static ControlLimits of(
      ControlLimits plain, ChartSampling sampling, ProcessModel model, double sigmas) {
    double[] slices =
        IntStream.range(0, SLICES).mapToDouble(i -> model.quantile((i + 0.5) / SLICES)).toArray();
    ControlLimits.Lines lines =
        sampling.size() == 1
            ? new ControlLimits.Lines(
                model.atSigmas(-sigmas) < model.atSigmas(0) / 4 ? 0 : model.atSigmas(-sigmas),
                model.atSigmas(0),
                Math.max(model.atSigmas(sigmas), model.atSigmas(0) + 1.5 * plain.resolution()))
            : ofMeans(plain, sampling.size(), slices);
    ControlLimits.Lines spread = requireNonNull(plain.spread());
    double range = widestRange(model, slices, Math.max(2, sampling.size()));
    // A group's s goes with its range.
    double upper =
        sampling.kind() == ChartKind.XBAR_S
            ? range * ChartConstants.c4(sampling.size()) / ChartConstants.d2(sampling.size())
            : range;
    return ControlLimits.between(
        lines,
        plain.within(),
        new ControlLimits.Lines(spread.lower(), spread.centre(), Math.max(spread.upper(), upper)),
        plain.resolution());
  }

  /** Means are less skewed than their parts. Cornish and Fisher's first term moves their limits. */
  private static ControlLimits.Lines ofMeans(ControlLimits plain, int size, double[] slices) {
    Moments shape = new Moments();
    Arrays.stream(slices).forEach(shape::add);
    double shift = plain.step() * 4 / 3 * shape.skewness() / Math.sqrt(size);
    ControlLimits.Lines lines = plain.mean();
    return new ControlLimits.Lines(
        Math.max(0, lines.lower() + Math.min(shift, plain.step()) / 2),
        lines.centre(),
        lines.upper() + shift);
  }

  private static double widestRange(ProcessModel model, double[] slices, int size) {
    double low = 0;
    double high = model.greatest() - model.least();
    for (int halving = 0; halving < 24; halving++) {
      double range = (low + high) / 2;
      // The chance that all the others lie within this range above the least.
      double within = 0;
      for (int i = 0; i < SLICES; i++) {
        double reached = model.below(slices[i] + range);
        within +=
            Math.pow(Math.max(0, reached - (double) i / SLICES), size)
                - Math.pow(Math.max(0, reached - (i + 1.0) / SLICES), size);
      }
      if (within < 1 - RANGES_BEYOND) {
        low = range;
      } else {
        high = range;
      }
    }
    return high;
  }
}
