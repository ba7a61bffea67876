package gaugestation.statistics;

import java.util.ArrayList;
import java.util.List;

/**
 * Decides which broken rules the operator is told of. Rules that a plan states are told whenever
 * they begin to be broken. The usual ones tell an excursion once, and leave a drift to its notice.
 */
public final class ChartAlarms {
  /** How much of the level comes from the newest point. */
  private static final double WEIGHT = 0.3;

  private final ChartSampling sampling;
  private final ControlLimits limits;
  private final ControlChart chart;
  private List<Integer> broken = List.of();

  /** The side of the centre on which the points have stayed since an alarm; else 0. */
  private int side;

  /** Where the points have been since then. */
  private double level;

  private boolean expected = true;

  public ChartAlarms(ChartSampling sampling, ControlLimits limits) {
    this.sampling = sampling;
    this.limits = limits;
    this.chart = new ControlChart(sampling, limits);
  }

  /** Returns the rules to tell of. The drift is as it was known before this value. */
  public List<Integer> add(double value, DriftWatch drift) {
    expected &= drift.expects(value, Math.max(limits.within(), limits.resolution() / 2));
    ControlChart.Point point = chart.add(value).orElse(null);
    if (point == null) {
      return List.of();
    }
    List<Integer> fresh =
        sampling.quiet()
            ? news(point, drift.isEstablished())
            : point.broken().stream().filter(rule -> !broken.contains(rule)).toList();
    broken = point.broken();
    expected = true;
    return fresh;
  }

  private List<Integer> news(ControlChart.Point point, boolean drifting) {
    double off = point.mean() - limits.mean().centre();
    side = off * side > 0 ? side : 0;
    // A broken tool must be heard even though a lesser shift has been told.
    boolean worse =
        point.beyond() && !expected && side * (point.mean() - level) > 4 * limits.step();
    List<Integer> fresh = new ArrayList<>();
    for (int rule : point.broken()) {
      if (rule == ControlChart.SPREAD_RULE) {
        if (!broken.contains(rule) && !expected) {
          fresh.add(rule);
        }
      } else if (side == 0 || (worse && rule == 1)) {
        side = (int) Math.signum(off);
        level = point.mean();
        if (!expected || !drifting) {
          fresh.add(rule);
        }
      }
    }
    level += WEIGHT * (point.mean() - level);
    return fresh;
  }
}
