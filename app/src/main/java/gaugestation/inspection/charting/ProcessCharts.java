package gaugestation.inspection.charting;

import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.OffsetState;
import gaugestation.inspection.ProcessState;
import gaugestation.inspection.Refusal;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.records.Alarm;
import gaugestation.records.Result;
import gaugestation.records.ToolLog;
import gaugestation.records.UnitJson;
import gaugestation.statistics.SpcSettings;
import gaugestation.statistics.Trend;
import gaugestation.text.Json;
import gaugestation.text.Language;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Charts each part as it is judged, and tells of violations. It never changes a verdict. */
public final class ProcessCharts {
  private static final int MOST_UNEXPLAINED = 50;

  private final Plan plan;
  private final EventRecorder recorder;
  private final List<FeatureChart> charts;
  private final List<ProcessState.Violation> unexplained = new ArrayList<>();
  private List<ProcessState.Charted> features = List.of();

  /** The baseline is read from the store, so a restart finds the same limits. */
  public ProcessCharts(Job job, EventRecorder recorder, List<Result> recent) throws IOException {
    SpcSettings settings = job.plan().spc();
    this.plan = job.plan();
    this.recorder = recorder;
    this.charts =
        job.plan().features().stream()
            .filter(feature -> feature.kind().isJudged())
            .map(feature -> new FeatureChart(feature, settings))
            .toList();
    long reach = charts.stream().mapToLong(FeatureChart::reach).max().orElse(0);
    recorder
        .journal()
        .first(
            job.heading(),
            settings.baselineFrom(),
            reach,
            result -> charts.forEach(chart -> chart.learn(result)));
    List<ToolLog.Entry> changes = recorder.journal().tools().lastChanges(job.plan().name());
    for (FeatureChart chart : charts) {
      long changed =
          changes.stream()
              .filter(change -> isChanged(chart, Json.text(change.json(), "feature")))
              .mapToLong(ToolLog.Entry::afterSeq)
              .max()
              .orElse(0);
      chart.resume(
          recent.stream()
              .filter(
                  result ->
                      result.seq() > changed
                          && Objects.equals(result.job().revision(), job.plan().revision()))
              .toList());
    }
    refresh();
  }

  public ProcessState state(List<OffsetState> offsets) {
    return new ProcessState(features, List.copyOf(unexplained), offsets);
  }

  public void add(Result result) {
    for (FeatureChart chart : charts) {
      for (int rule : chart.add(result)) {
        tell(result, chart.feature().name(), rule);
      }
      chart.newDrift(result).ifPresent(trend -> tell(result, chart.feature(), trend));
    }
    refresh();
  }

  private void tell(Result result, String feature, int rule) {
    Json details =
        result
            .job()
            .json()
            .put("feature", feature)
            .put("rule", rule)
            .put("message", new ProcessState.Violation("", feature, rule, 0).message(Language.EN))
            .put("result_id", result.stamp().id())
            .put("result_seq", result.seq());
    String id = recorder.warning("spc-violation", details).stamp().id();
    if (unexplained.size() == MOST_UNEXPLAINED) {
      unexplained.remove(0);
    }
    unexplained.add(new ProcessState.Violation(id, feature, rule, result.seq()));
  }

  private void tell(Result result, Feature feature, Trend trend) {
    Json details =
        result
            .job()
            .json()
            .put("feature", feature.name())
            .putAll(UnitJson.of(ProcessState.json(trend), feature.unit()))
            .put("message", ProcessState.message(feature, trend, Language.EN))
            .put("result_id", result.stamp().id())
            .put("result_seq", result.seq());
    recorder.warning("spc-drift", details);
  }

  /** The feature is null if the tool may cut any of them. */
  public void changeTool(@Nullable String feature) {
    charts.stream().filter(chart -> isChanged(chart, feature)).forEach(FeatureChart::changeTool);
    refresh();
  }

  private boolean isChanged(FeatureChart chart, @Nullable String feature) {
    return plan.isCutByToolOf(chart.feature().name(), feature);
  }

  public void takeBack(Result last) {
    charts.forEach(chart -> chart.takeBack(last));
    unexplained.removeIf(violation -> violation.seq() == last.seq());
    refresh();
  }

  /** Gives the open violations of the feature that is shown, the newest, their cause. */
  public void explain(String cause, Job job) throws Refusal, IOException {
    if (unexplained.isEmpty() || cause.isBlank()) {
      throw new Refusal(Alarm.Code.NO_VIOLATION);
    }
    String feature = unexplained.get(unexplained.size() - 1).feature();
    List<ProcessState.Violation> meant =
        unexplained.stream().filter(open -> open.feature().equals(feature)).toList();
    recorder.notice(
        "spc-cause",
        job.heading()
            .json()
            .put("feature", feature)
            .put("cause", cause)
            .put("violation_ids", meant.stream().map(ProcessState.Violation::id).toList()));
    unexplained.removeAll(meant);
  }

  private void refresh() {
    features = charts.stream().map(FeatureChart::state).toList();
  }
}
