package gaugestation.report;

import gaugestation.records.ChartInput;
import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.statistics.Baseline;
import gaugestation.statistics.ChartValue;
import gaugestation.statistics.SpcSettings;
import gaugestation.store.RecordSource;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The baselines that a station freezes its control limits from: the first parts of each revision,
 * and the first from baseline_from on. They may lie outside the results that were selected.
 */
final class PlanBaselines {
  private static final int PAGE = 500;

  /** A feature's baseline, and the results that went into it. */
  static final class Source {
    final Baseline baseline;
    long firstSeq;
    long lastSeq;

    Source(Baseline baseline) {
      this.baseline = baseline;
    }

    void add(long seq, ChartValue value) {
      if (!baseline.isFull()) {
        baseline.add(value);
        firstSeq = firstSeq == 0 ? seq : firstSeq;
        lastSeq = seq;
      }
    }
  }

  private record Start(String plan, @Nullable String revision, long from, long before) {}

  private final SpcSettings settings;
  private final Map<Start, Map<FeatureKey, Source>> wanted = new HashMap<>();

  PlanBaselines(SpcSettings settings) {
    this.settings = settings;
  }

  /** It stays empty until {@link #fill}. */
  Source of(Result result, FeatureResult feature) {
    long from = settings.baselineFrom();
    JobHeading job = result.job();
    Start start =
        result.seq() < from
            ? new Start(job.plan(), job.revision(), 1, from)
            : new Start(job.plan(), job.revision(), from, Long.MAX_VALUE);
    return wanted
        .computeIfAbsent(start, key -> new HashMap<>())
        .computeIfAbsent(
            FeatureKey.of(feature),
            key ->
                new Source(
                    new Baseline(
                        settings.live(key.gauged()), ChartInput.choice(feature, settings))));
  }

  void fill(RecordSource store) throws IOException {
    for (Map.Entry<Start, Map<FeatureKey, Source>> entry : wanted.entrySet()) {
      fill(store, entry.getKey(), entry.getValue());
    }
  }

  private static void fill(RecordSource store, Start start, Map<FeatureKey, Source> sources)
      throws IOException {
    JobHeading job = new JobHeading(start.plan(), "", start.revision(), null, null, Map.of(), null);
    long next = start.from();
    while (next < start.before()
        && !sources.values().stream().allMatch(source -> source.baseline.isFull())) {
      List<Result> page = store.first(job, next, PAGE);
      for (Result result : page) {
        for (FeatureResult feature : result.features()) {
          Source source = sources.get(FeatureKey.of(feature));
          if (source != null && result.seq() < start.before()) {
            source.add(result.seq(), ChartInput.value(result, feature));
          }
        }
      }
      next = page.size() < PAGE ? start.before() : page.get(PAGE - 1).seq() + 1;
    }
  }
}
