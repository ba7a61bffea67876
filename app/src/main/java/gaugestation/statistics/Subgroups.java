package gaugestation.statistics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers consecutive values into subgroups. */
final class Subgroups {
  /** The first individual value, and a p chart's subgroup, have no spread. */
  record Subgroup(long number, double mean, @Nullable Double spread) {}

  private final ChartSampling sampling;
  private Moments open = new Moments();
  private long closed;
  private double last;

  Subgroups(ChartSampling sampling) {
    this.sampling = sampling;
  }

  /** Returns the subgroup that this value completes. */
  Optional<Subgroup> add(double value) {
    open.add(value);
    if (open.count() < sampling.size()) {
      return Optional.empty();
    }
    Double spread =
        switch (sampling.kind()) {
          case INDIVIDUALS -> closed == 0 ? null : Double.valueOf(Math.abs(value - last));
          case XBAR_R -> Double.valueOf(open.max() - open.min());
          case XBAR_S -> Double.valueOf(open.deviation());
          case P -> null;
        };
    Subgroup subgroup = new Subgroup(++closed, open.mean(), spread);
    last = value;
    open = new Moments();
    return Optional.of(subgroup);
  }
}
