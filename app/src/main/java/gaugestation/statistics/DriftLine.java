package gaugestation.statistics;

import java.util.Arrays;
import java.util.Optional;

/**
 * A straight line through the last values.
 *
 * @param now its value at the last of them
 * @param scatter their standard deviation about it
 * @param certainty the slope in standard errors
 */
record DriftLine(double slope, double now, double scatter, double certainty) {
  /** The most values that are looked at. Slow wear shows only in many. */
  static final int LONGEST = 160;

  private static final int SHORTEST = 20;
  private static final int FEWEST = 8;

  /** It is tried after every part, so the usual 2 standard errors would cry wolf. */
  private static final double CERTAIN = 5;

  private static final double STILL_LIKELY = 3;

  /**
   * The line of the shortest stretch that shows a drift.
   *
   * @param known the sign of a drift that was found before, which takes less to go on; else 0
   */
  static Optional<DriftLine> find(double[] values, int known) {
    DriftLine likely = null;
    for (int length = SHORTEST;
        length <= LONGEST && length < 2 * Math.max(SHORTEST, values.length);
        length *= 2) {
      double[] run =
          sinceJump(Arrays.copyOfRange(values, Math.max(0, values.length - length), values.length));
      DriftLine line = run.length < FEWEST ? null : through(run);
      if (line == null || line.certainty < STILL_LIKELY || !line.fitsTheEnd(run)) {
        continue;
      }
      double gain = line.gainOverAStep(run);
      if (line.certainty > CERTAIN && gain > 0) {
        return Optional.of(line);
      } else if (line.slope * known > 0
          && gain > -8
          && (likely == null || line.certainty > likely.certainty)) {
        likely = line;
      }
    }
    return Optional.ofNullable(likely);
  }

  private static DriftLine through(double[] run) {
    int n = run.length;
    double mean = Arrays.stream(run).sum() / n;
    double middle = (n - 1) / 2.0;
    double sxx = n * (n * n - 1) / 12.0;
    double slope = 0;
    for (int i = 0; i < n; i++) {
      slope += (i - middle) * (run[i] - mean) / sxx;
    }
    double residue = 0;
    for (int i = 0; i < n; i++) {
      double off = run[i] - mean - slope * (i - middle);
      residue += off * off;
    }
    double scatter = Math.max(1e-9, Math.sqrt(residue / (n - 2)));
    return new DriftLine(
        slope, mean + slope * middle, scatter, Math.abs(slope) * Math.sqrt(sxx) / scatter);
  }

  /** After a small correction a long line still slopes, but the last parts have left it. */
  private boolean fitsTheEnd(double[] run) {
    int last = 4;
    double mean = Arrays.stream(run, run.length - last, run.length).sum() / last;
    return Math.signum(slope) * (now - slope * (last - 1) / 2 - mean) < 1.75 * scatter;
  }

  /** A shift gives a slope too. This is how much better the line fits, in variances. */
  private double gainOverAStep(double[] run) {
    int n = run.length;
    double mean = Arrays.stream(run).sum() / n;
    double before = 0;
    double best = 0;
    for (int i = 1; i < n; i++) {
      before += run[i - 1] - mean;
      best = Math.max(best, before * before * n / i / (n - i));
    }
    return certainty * certainty - best / (scatter * scatter);
  }

  /** A new tool or offset shows as a jump, and what came before it no longer counts. */
  private static double[] sinceJump(double[] values) {
    double[] steps = new double[Math.max(0, values.length - 1)];
    double all = 0;
    // A coarse instrument stands still and then moves one digit, which is no jump.
    double digit = Double.MAX_VALUE;
    for (int i = 0; i < steps.length; i++) {
      steps[i] = Math.abs(values[i + 1] - values[i]);
      all += steps[i];
      digit = steps[i] > 1e-10 ? Math.min(digit, steps[i]) : digit;
    }
    // Among many steps, one of four times the mean comes by chance.
    int times = values.length > SHORTEST ? 5 : 4;
    for (int i = steps.length - 1; i >= 0 && steps.length > 2; i--) {
      if (steps[i] > 1.5 * digit && steps[i] > times * (all - steps[i]) / (steps.length - 1)) {
        return Arrays.copyOfRange(values, i + 1, values.length);
      }
    }
    return values;
  }
}
