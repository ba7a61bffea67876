package gaugestation.statistics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first parts of a series, from which its control limits and its capability come. */
public final class Baseline {
  private final ChartSampling sampling;
  private final Subgroups subgroups;
  private final Moments values = new Moments();
  private final Moments means = new Moments();
  private final Moments spreads = new Moments();

  public Baseline(ChartSampling sampling) {
    this.sampling = sampling;
    this.subgroups = new Subgroups(sampling);
  }

  /** Ignores what comes after the baseline. */
  public void add(double value) {
    if (!isFull()) {
      values.add(value);
      subgroups.add(value).ifPresent(this::add);
    }
  }

  private void add(Subgroups.Subgroup subgroup) {
    means.add(subgroup.mean());
    if (subgroup.spread() != null) {
      spreads.add(subgroup.spread());
    }
  }

  public boolean isFull() {
    return values.count() >= sampling.baseline();
  }

  public Moments values() {
    return values;
  }

  public long subgroups() {
    return means.count();
  }

  /** None without a whole subgroup, or where the sizes do not vary at all. */
  public Optional<ControlLimits> limits() {
    return (sampling.kind() == ChartKind.P ? means.count() > 0 : spreads.mean() > 0)
        ? Optional.of(ControlLimits.of(sampling, means.mean(), spreads.mean()))
        : Optional.empty();
  }

  /** Cp and Cpk. */
  public Capability capability(@Nullable Double min, @Nullable Double max) {
    // Ranges use the data less well than s does, and moving ranges overlap.
    double freedom =
        switch (sampling.kind()) {
          case INDIVIDUALS -> 0.62 * spreads.count();
          case XBAR_R -> 0.9 * spreads.count() * (sampling.size() - 1);
          case XBAR_S, P -> 0.95 * spreads.count() * (sampling.size() - 1);
        };
    return Capability.of(
        values, limits().map(ControlLimits::within).orElse(0.0), freedom, min, max);
  }

  /** Pp and Ppk. */
  public Capability performance(@Nullable Double min, @Nullable Double max) {
    return Capability.of(values, values.deviation(), values.count() - 1.0, min, max);
  }
}
