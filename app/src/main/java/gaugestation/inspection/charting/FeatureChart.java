package gaugestation.inspection.charting;

import gaugestation.inspection.ProcessState;
import gaugestation.plan.Feature;
import gaugestation.plan.ValueSource;
import gaugestation.records.ChartInput;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.statistics.Baseline;
import gaugestation.statistics.ChartAlarms;
import gaugestation.statistics.ChartSampling;
import gaugestation.statistics.ChartValue;
import gaugestation.statistics.ControlLimits;
import gaugestation.statistics.DriftWatch;
import gaugestation.statistics.ModelChoice;
import gaugestation.statistics.NelsonRules;
import gaugestation.statistics.SpcSettings;
import gaugestation.statistics.Trend;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One feature's control chart and drift at the running station. The last value can be taken back.
 */
final class FeatureChart {
  /** A value, and what was known of the drift before it. */
  private record Plotted(double value, DriftWatch drift) {}

  private final Feature feature;
  private final ChartSampling sampling;
  private final ModelChoice choice;
  private final long from;
  private final List<ChartValue> baseline = new ArrayList<>();

  /** Of this job and tool, after the baseline; whole subgroups are dropped from its start. */
  private final List<Plotted> run = new ArrayList<>();

  private long baselineEnd;
  private @Nullable ControlLimits limits;

  /** Made anew from the run after a value is taken back. */
  private @Nullable ChartAlarms alarms;

  private DriftWatch drift;
  private DriftWatch driftBefore;

  FeatureChart(Feature feature, SpcSettings settings) {
    this.feature = feature;
    this.sampling = settings.live(isGauged());
    this.choice =
        ChartInput.choice(
            feature.kind(), feature.limits(), settings.distributions().get(feature.name()));
    this.from = settings.baselineFrom();
    BigDecimal min = feature.limits().min();
    BigDecimal max = feature.limits().max();
    drift =
        new DriftWatch(
            feature.procedure().every(),
            min == null ? null : min.doubleValue(),
            max == null ? null : max.doubleValue());
    driftBefore = drift;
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

  private Optional<FeatureResult> takenIn(Result result) {
    return result
        .feature(feature.name())
        .filter(taken -> result.isProduction() && (taken.value() == null) == isGauged());
  }

  /** Tells whether the baseline still had room. */
  boolean learn(Result result) {
    if (baseline.size() >= sampling.baseline()) {
      return false;
    }
    takenIn(result).ifPresent(taken -> baseline.add(ChartInput.value(result, taken)));
    baselineEnd = result.seq();
    if (baseline.size() == sampling.baseline()) {
      Baseline frozen = new Baseline(sampling, choice);
      baseline.forEach(frozen::add);
      limits = frozen.limits().orElse(null);
    }
    return true;
  }

  /** Takes up the drift where an earlier run left it, from the results of the present tool. */
  void resume(List<Result> results) {
    if (!isGauged()) {
      drift =
          drift.after(
              results.stream()
                  .flatMap(result -> takenIn(result).stream())
                  .mapToDouble(FeatureResult::charted)
                  .toArray());
    }
  }

  /** Returns the rules to tell of. */
  List<Integer> add(Result result) {
    Double value = takenIn(result).map(FeatureResult::charted).orElse(null);
    if (value == null) {
      return List.of();
    }
    driftBefore = drift;
    drift = isGauged() ? drift : drift.after(value);
    if (result.seq() < from || learn(result) || limits == null) {
      return List.of();
    }
    if (alarms == null) {
      alarms = new ChartAlarms(sampling, limits);
      for (Plotted each : run) {
        alarms.add(each.value(), each.drift());
      }
    }
    if (run.size() == (NelsonRules.MEMORY + 3) * sampling.size()) {
      run.subList(0, sampling.size()).clear();
    }
    run.add(new Plotted(value, driftBefore));
    return alarms.add(value, driftBefore);
  }

  /** The drift that this result, the last, has brought to light. */
  Optional<Trend> newDrift(Result result) {
    return drift.isNews() && takenIn(result).isPresent() ? drift.trend() : Optional.empty();
  }

  void takeBack(Result last) {
    if (takenIn(last).isEmpty()) {
      return;
    }
    drift = driftBefore;
    alarms = null;
    if (last.seq() == baselineEnd) {
      baseline.remove(baseline.size() - 1);
      limits = null;
    } else if (!run.isEmpty()) {
      run.remove(run.size() - 1);
    }
  }

  /** The limits stay. The drift, the runs and the open subgroup were the old tool's. */
  void changeTool() {
    drift = drift.afresh();
    driftBefore = drift;
    run.clear();
    alarms = null;
  }

  ProcessState.Charted state() {
    return new ProcessState.Charted(feature, sampling, limits, drift.trend().orElse(null));
  }
}
