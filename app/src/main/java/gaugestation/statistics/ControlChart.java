package gaugestation.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds a series against fixed limits, value by value. */
public final class ControlChart {
  /** A spread beyond its limits is listed among the broken rules with this number. */
  public static final int SPREAD_RULE = 0;

  /** One subgroup on the chart, numbered from 1. */
  public record Point(
      long number, double mean, @Nullable Double spread, boolean beyond, List<Integer> broken) {}

  private final ChartSampling sampling;
  private final ControlLimits limits;
  private final Subgroups subgroups;
  private final NelsonRules nelson = new NelsonRules();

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
    List<Integer> found =
        limits.step() > 0 ? nelson.add(Math.abs(off) < 1e-10 ? 0 : off / limits.step()) : List.of();
    List<Integer> broken = new ArrayList<>(beyond ? List.of(1) : List.of());
    // The zones of rules 5 to 8 mean nothing for counts.
    found.stream()
        .filter(rule -> rule > 1 && (rule <= 4 || sampling.kind() != ChartKind.P))
        .forEach(broken::add);
    broken.retainAll(sampling.rules());
    if (sampling.rules().contains(1) && isSpreadBeyond(subgroup.spread())) {
      broken.add(SPREAD_RULE);
    }
    return new Point(subgroup.number(), subgroup.mean(), subgroup.spread(), beyond, broken);
  }

  private boolean isSpreadBeyond(@Nullable Double spread) {
    return spread != null && limits.spread() != null && limits.spread().isBeyond(spread);
  }
}
