package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.statistics.SpcSettings;
import gaugestation.store.RecordSource;
import gaugestation.store.ResultStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Some stored results of one plan, summed up without holding them. Only production counts. */
public final class PlanStatistics {
  private static final int MOST_LISTED = 200;

  /** One station's part of the results. */
  static final class Share {
    final Map<String, Long> gaugeUses = new TreeMap<>();
    final Result first;
    Result last;

    Share(Result first) {
      this.first = first;
      this.last = first;
    }
  }

  final Set<String> parts = new LinkedHashSet<>();
  final Set<String> lots = new LinkedHashSet<>();
  final Set<String> operators = new LinkedHashSet<>();
  final Set<String> rules = new LinkedHashSet<>();
  final boolean spansStations;
  final Map<String, Share> shares = new TreeMap<>();
  final List<Result> rejected = new ArrayList<>();
  private final PartYield partYield;
  long noGo;
  long voided;
  long overridden;
  long clockUnset;
  @Nullable Result first;
  @Nullable Result last;

  private final Map<FeatureKey, FeatureStatistics> features = new LinkedHashMap<>();
  private final @Nullable PlanBaselines baselines;

  /**
   * Reads the results twice.
   *
   * @param frozen if given, the control limits are those that a station freezes by these settings.
   *     Each station freezes its own, so over several it has no effect.
   */
  public PlanStatistics(
      RecordSource records,
      ResultStore.Filter filter,
      SpcSettings settings,
      @Nullable SpcSettings frozen)
      throws IOException {
    FinalStates states = new FinalStates(records, filter);
    ResultSource results = states.counted(sink -> records.forEach(filter, sink));
    spansStations = records.spansStations();
    partYield = new PartYield(states);
    baselines = frozen == null || spansStations ? null : new PlanBaselines(frozen);
    results.forEach(stored -> learn(stored, settings));
    if (baselines != null) {
      baselines.fill(records);
    }
    plot(results);
  }

  /** With control limits from these results alone. */
  public PlanStatistics(ResultSource results, boolean spansStations, SpcSettings settings)
      throws IOException {
    this.spansStations = spansStations;
    baselines = null;
    partYield = new PartYield(null);
    results.forEach(stored -> learn(stored, settings));
    plot(results);
  }

  private void plot(ResultSource results) throws IOException {
    results.forEach(
        stored -> {
          if (!stored.voided()) {
            Result result = ResultJson.read(stored.json());
            for (FeatureResult feature :
                result.isProduction() ? result.features() : List.<FeatureResult>of()) {
              requireNonNull(features.get(FeatureKey.of(feature))).plot(feature);
            }
          }
        });
    features.forEach(
        (key, statistics) -> {
          if (features.keySet().stream().anyMatch(key::differsInUnitFrom)) {
            statistics.noteOtherUnit();
          }
        });
  }

  private void learn(ResultSink.Stored stored, SpcSettings settings) {
    if (stored.voided()) {
      voided++;
      return;
    }
    Result result = ResultJson.read(stored.json());
    JobHeading job = result.job();
    first = first == null ? result : first;
    last = result;
    Share share =
        shares.computeIfAbsent(
            spansStations ? result.stamp().station() : "", any -> new Share(result));
    share.last = result;
    partYield.add(result);
    overridden += result.isOverridden() ? 1 : 0;
    clockUnset += result.stamp().clockUnset() ? 1 : 0;
    note(parts, job.part() + (job.revision() == null ? "" : " revision " + job.revision()));
    note(lots, job.lot());
    note(operators, job.operator());
    // A good part that has since failed a recheck is listed by that recheck.
    if (result.disposition() != Disposition.ACCEPT && ++noGo <= MOST_LISTED) {
      rejected.add(result);
    }
    for (FeatureResult feature :
        result.isProduction() ? result.features() : List.<FeatureResult>of()) {
      features
          .computeIfAbsent(
              FeatureKey.of(feature),
              key -> new FeatureStatistics(feature, settings, spansStations))
          .learn(result, feature, baselines == null ? null : baselines.of(result, feature));
      note(rules, feature.rule().name());
    }
    result.features().stream()
        .flatMap(feature -> feature.measurement().gauges().stream())
        .distinct()
        .forEach(gauge -> share.gaugeUses.merge(gauge, 1L, Long::sum));
  }

  private static void note(Set<String> names, @Nullable String name) {
    if (name != null && !names.contains(name)) {
      names.add(names.size() < MOST_LISTED ? name : "and more");
    }
  }

  ResultNumber numberOf(Result result) {
    return ResultNumber.of(result, spansStations);
  }

  /** Whether no result of any kind was selected. */
  public boolean isEmpty() {
    return first == null;
  }

  public PartYield partYield() {
    return partYield;
  }

  public List<FeatureStatistics> features() {
    return List.copyOf(features.values());
  }
}
