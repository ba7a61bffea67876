package gaugestation.inspection.charting;

import gaugestation.inspection.ProcessState;
import gaugestation.plan.Feature;
import gaugestation.plan.ValueSource;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.statistics.Baseline;
import gaugestation.statistics.ChartSampling;
import gaugestation.statistics.ControlChart;
import gaugestation.statistics.ControlLimits;
import gaugestation.statistics.NelsonRules;
import gaugestation.statistics.SpcSettings;
import gaugestation.statistics.Trend;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One feature's control chart at the running station. The last value can be taken back. */
final class FeatureChart {
  private final Feature feature;
  private final ChartSampling sampling;
  private final List<Double> baseline = new ArrayList<>();

  /** Of this job, after the baseline; whole subgroups are dropped from its start. */
  private final List<Double> run = new ArrayList<>();

  private @Nullable ControlLimits limits;

  /** Drawn anew from the run after a value is taken back. */
  private @Nullable ControlChart chart;

  private List<Integer> broken = List.of();
  private List<Integer> fresh = List.of();

  FeatureChart(Feature feature, SpcSettings settings) {
    this.feature = feature;
    this.sampling = settings.live(isGauged());
  }

  private boolean isGauged() {
    return feature.source() instanceof ValueSource.LimitGauge;
  }

  Feature feature() {
    return feature;
  }

  /** The parts that it takes to fill the baseline. */
  long reach() {
    return sampling.baseline() * feature.procedure().every();
  }

  private Optional<Double> valueOf(Result result) {
    return result
        .feature(feature.name())
        .filter(taken -> result.isProduction() && (taken.value() == null) == isGauged())
        .map(FeatureResult::charted);
  }

  /** Tells whether the baseline still had room. */
  boolean learn(Result result) {
    if (baseline.size() >= sampling.baseline()) {
      return false;
    }
    valueOf(result).ifPresent(baseline::add);
    if (baseline.size() == sampling.baseline()) {
      Baseline frozen = new Baseline(sampling);
      baseline.forEach(frozen::add);
      limits = frozen.limits().orElse(null);
    }
    return true;
  }

  /** Returns the rules that this part breaks and the point before it did not. */
  List<Integer> add(Result result) {
    Optional<Double> value = valueOf(result);
    if (value.isEmpty() || learn(result)) {
      return List.of();
    }
    if (run.size() == (NelsonRules.MEMORY + 3) * sampling.size()) {
      run.subList(0, sampling.size()).clear();
    }
    run.add(value.get());
    if (chart != null) {
      plot(chart, value.get());
    } else if (limits != null) {
      chart = new ControlChart(sampling, limits);
      broken = List.of();
      for (double each : run) {
        plot(chart, each);
      }
    }
    return chart == null ? List.of() : fresh;
  }

  private void plot(ControlChart on, double value) {
    Optional<List<Integer>> now = on.add(value).map(ControlChart.Point::broken);
    fresh = now.orElse(List.of()).stream().filter(rule -> !broken.contains(rule)).toList();
    broken = now.orElse(broken);
  }

  void takeBack(Result last) {
    if (valueOf(last).isEmpty()) {
      return;
    }
    chart = null;
    if (run.isEmpty()) {
      baseline.remove(baseline.size() - 1);
      limits = null;
    } else {
      run.remove(run.size() - 1);
    }
  }

  ProcessState.Charted state(List<Result> recent, @Nullable String revision) {
    List<Double> last = new ArrayList<>();
    for (int i = recent.size() - 1; i >= 0 && last.size() < Trend.WINDOW && !isGauged(); i--) {
      if (Objects.equals(recent.get(i).job().revision(), revision)) {
        valueOf(recent.get(i)).ifPresent(value -> last.add(0, value));
      }
    }
    BigDecimal min = feature.limits().min();
    BigDecimal max = feature.limits().max();
    Optional<Trend> trend =
        Trend.of(
            last,
            feature.procedure().every(),
            min == null ? null : min.doubleValue(),
            max == null ? null : max.doubleValue());
    return new ProcessState.Charted(feature, sampling, limits, trend.orElse(null));
  }
}
