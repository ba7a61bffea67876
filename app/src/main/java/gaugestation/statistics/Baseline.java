package gaugestation.statistics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first parts of a series, from which its control limits and its capability come. */
public final class Baseline {
  private final ChartSampling sampling;
  private final ModelChoice choice;
  private final Subgroups subgroups;
  private final ValueSeries series = new ValueSeries();
  private final Moments means = new Moments();
  private final Moments spreads = new Moments();
  private boolean textbook;

  /** Fitting takes time, so it is done once for these parts. */
  private @Nullable Fit fit;

  private record Fit(Optional<ProcessModel> model, Optional<ControlLimits> limits) {}

  public Baseline(ChartSampling sampling, ModelChoice choice) {
    this.sampling = sampling;
    this.choice = choice;
    this.subgroups = new Subgroups(sampling);
  }

  /** Ignores what comes after the baseline. */
  public void add(ChartValue part) {
    if (!isFull()) {
      series.add(part);
      subgroups.add(part.value()).ifPresent(this::add);
      textbook = part.textbook();
      fit = null;
    }
  }

  private void add(Subgroups.Subgroup subgroup) {
    means.add(subgroup.mean());
    if (subgroup.spread() != null) {
      spreads.add(subgroup.spread());
    }
  }

  public boolean isFull() {
    return values().count() >= sampling.baseline();
  }

  public Moments values() {
    return series.moments();
  }

  public long subgroups() {
    return means.count();
  }

  private Fit fit() {
    if (fit == null) {
      fit =
          sampling.kind() == ChartKind.P
              ? new Fit(
                  Optional.empty(),
                  means.count() > 0 ? Optional.of(textbookLimits()) : Optional.empty())
              : new Fit(choice.model(series), sizeLimits());
    }
    return fit;
  }

  /** None for a limit gauge, or where the values do not vary. */
  public Optional<ProcessModel> model() {
    return fit().model();
  }

  public Distribution distribution() {
    return model().map(ProcessModel::distribution).orElse(Distribution.NORMAL);
  }

  /** Whether the values plainly have another shape than their model. */
  public boolean contradictsModel() {
    return distribution() == Distribution.NORMAL
        ? values().isPlainlyNotNormal()
        : distribution().isSkewed() && new ValueClasses(series).contradict(model().orElseThrow());
  }

  /** None without a whole subgroup, or where nothing tells how far the sizes may vary. */
  public Optional<ControlLimits> limits() {
    return fit().limits();
  }

  private ControlLimits textbookLimits() {
    return ControlLimits.of(sampling, means.mean(), spreads.mean());
  }

  private Optional<ControlLimits> sizeLimits() {
    double resolution = series.resolution();
    if (spreads.count() == 0 || (spreads.mean() == 0 && resolution == 0)) {
      return Optional.empty();
    }
    if (textbook && isFull() && spreads.mean() > 0 && choice.stated() == null) {
      // A station has frozen these, and works them out again at each start.
      ControlLimits frozen = textbookLimits();
      return Optional.of(
          new ControlLimits(
              frozen.mean(), frozen.within(), frozen.step(), frozen.spread(), resolution));
    }
    // In a short baseline the moving ranges may all be small by chance. The overall sigma shows
    // that, but it also holds any wear, and so it counts only up to a point.
    double least =
        sampling.sigmas() > 3 ? Math.min(values().deviation(), 1.2 * within().orElse(0.0)) : 0;
    ControlLimits plain =
        ControlLimits.of(sampling, means.mean(), spreads.mean(), resolution, least);
    return Optional.of(
        choice
            .steadyModel(series)
            .filter(model -> model.distribution().isSkewed() && spreads.mean() > 0)
            .map(model -> SkewedLimits.of(plain, sampling, model, sampling.sigmas()))
            .orElse(plain));
  }

  /** The standard deviation of single parts, from the spread inside the subgroups, if any. */
  public Optional<Double> within() {
    return spreads.mean() > 0 ? Optional.of(textbookLimits().within()) : Optional.empty();
  }

  /** Cp and Cpk: what the process would do if its mean held still. */
  public Capability capability(@Nullable Double min, @Nullable Double max) {
    if (distribution().isSkewed()) {
      return Capability.of(
          model().orElseThrow(), series.shortTermSigma() / values().deviation(), min, max);
    }
    // Ranges use the data less well than s does, and moving ranges overlap.
    double freedom =
        switch (sampling.kind()) {
          case INDIVIDUALS -> 0.62 * spreads.count();
          case XBAR_R -> 0.9 * spreads.count() * (sampling.size() - 1);
          case XBAR_S, P -> 0.95 * spreads.count() * (sampling.size() - 1);
        };
    return Capability.of(values(), within().orElse(0.0), freedom, min, max);
  }

  /** Pp and Ppk: what it did. */
  public Capability performance(@Nullable Double min, @Nullable Double max) {
    return distribution() == Distribution.NORMAL
        ? Capability.of(values(), values().deviation(), values().count() - 1.0, min, max)
        : Capability.of(model().orElseThrow(), 1, min, max);
  }
}
