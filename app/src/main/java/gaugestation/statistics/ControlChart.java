package gaugestation.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds a series against fixed limits, value by value. */
public final class ControlChart {
  /** A spread beyond its limits is listed among the broken rules with this number. */
  public static final int SPREAD_RULE = 0;

  private static final double NOISE = 1e-10;

  /** In zones. The centre of a usual baseline is itself uncertain by about so much. */
  private static final double CENTRE_DOUBT = 0.25;

  /** One moving range in a hundred is wide by chance, so a quiet chart waits for a second. */
  private static final int WIDE_AGAIN_WITHIN = 6;

  /** One subgroup on the chart, numbered from 1. */
  public record Point(
      long number, double mean, @Nullable Double spread, boolean beyond, List<Integer> broken) {}

  private final ChartSampling sampling;
  private final ControlLimits limits;
  private final Subgroups subgroups;
  private final NelsonRules nelson = new NelsonRules();

  /** How many of the last points in a row were beyond a limit. */
  private int pointsBeyond;

  private long lastWide = Integer.MIN_VALUE;

  public ControlChart(ChartSampling sampling, ControlLimits limits) {
    this.sampling = sampling;
    this.limits = limits;
    this.subgroups = new Subgroups(sampling);
  }

  /** Returns the point that this value completes. */
  public Optional<Point> add(double value) {
    return subgroups.add(value).map(this::plot);
  }

  private Point plot(Subgroups.Subgroup subgroup) {
    boolean beyond = limits.mean().isBeyond(subgroup.mean());
    double off = subgroup.mean() - limits.mean().centre();
    double doubt =
        sampling.quiet() && sampling.kind() != ChartKind.P ? CENTRE_DOUBT * limits.step() : 0;
    boolean tie =
        Math.abs(off) < Math.max(doubt, limits.resolution() / sampling.size() / 2 - NOISE);
    List<Integer> found =
        limits.step() > 0
            ? nelson.add(Math.abs(off) < NOISE ? 0 : off / limits.step(), tie)
            : List.of();
    if (sampling.quiet() && found.contains(2)) {
      nelson.endRun();
    }
    List<Integer> broken = new ArrayList<>(beyond ? List.of(1) : List.of());
    // The zones of rules 5 to 8 mean nothing for counts.
    found.stream()
        .filter(rule -> rule > 1 && (rule <= 4 || sampling.kind() != ChartKind.P))
        .forEach(broken::add);
    broken.retainAll(sampling.rules());
    if (sampling.rules().contains(1) && isSpreadBroken(subgroup, beyond)) {
      broken.add(SPREAD_RULE);
    }
    pointsBeyond = beyond ? pointsBeyond + 1 : 0;
    return new Point(subgroup.number(), subgroup.mean(), subgroup.spread(), beyond, broken);
  }

  private boolean isSpreadBroken(Subgroups.Subgroup subgroup, boolean beyond) {
    Double spread = subgroup.spread();
    if (spread == null || limits.spread() == null || !limits.spread().isBeyond(spread)) {
      return false;
    } else if (sampling.kind() != ChartKind.INDIVIDUALS) {
      return true;
    }
    // One odd part makes two wide moving ranges, and may have been told by rule 1 already.
    if (beyond || pointsBeyond == 1 || subgroup.number() == lastWide + 1) {
      return false;
    }
    boolean again = subgroup.number() - lastWide <= WIDE_AGAIN_WITHIN;
    lastWide = subgroup.number();
    return again || !sampling.quiet();
  }
}
