package gaugestation.inspection.charting;

import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.ProcessState;
import gaugestation.inspection.Refusal;
import gaugestation.records.Alarm;
import gaugestation.records.Result;
import gaugestation.statistics.SpcSettings;
import gaugestation.text.Json;
import gaugestation.text.Language;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Charts each part as it is judged, and tells of violations. It never changes a verdict. */
public final class ProcessCharts {
  private static final int MOST_UNEXPLAINED = 50;

  private final EventRecorder recorder;
  private final long from;
  private final List<FeatureChart> charts;
  private final List<ProcessState.Violation> unexplained = new ArrayList<>();
  private List<ProcessState.Charted> features = List.of();

  /** The baseline is read from the store, so a restart finds the same limits. */
  public ProcessCharts(Job job, EventRecorder recorder, List<Result> recent) throws IOException {
    SpcSettings settings = job.plan().spc();
    this.recorder = recorder;
    this.from = settings.baselineFrom();
    this.charts =
        job.plan().features().stream()
            .filter(feature -> feature.kind().isJudged())
            .map(feature -> new FeatureChart(feature, settings))
            .toList();
    long reach = charts.stream().mapToLong(FeatureChart::reach).max().orElse(0);
    recorder
        .journal()
        .first(job.heading(), from, reach, result -> charts.forEach(chart -> chart.learn(result)));
    refresh(job, recent);
  }

  public ProcessState state() {
    return new ProcessState(features, List.copyOf(unexplained));
  }

  public void add(Result result, Job job, List<Result> recent) {
    for (FeatureChart chart : result.seq() < from ? List.<FeatureChart>of() : charts) {
      for (int rule : chart.add(result)) {
        tell(result, chart.feature().name(), rule);
      }
    }
    refresh(job, recent);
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

  public void takeBack(Result last, Job job, List<Result> recent) {
    if (last.seq() >= from) {
      charts.forEach(chart -> chart.takeBack(last));
    }
    unexplained.removeIf(violation -> violation.seq() == last.seq());
    refresh(job, recent);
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

  private void refresh(Job job, List<Result> recent) {
    features = charts.stream().map(chart -> chart.state(recent, job.plan().revision())).toList();
  }
}
