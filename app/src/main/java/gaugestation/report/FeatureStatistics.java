package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.records.ControlLimitsJson;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.records.UnitJson;
import gaugestation.statistics.Baseline;
import gaugestation.statistics.Capability;
import gaugestation.statistics.ChartKind;
import gaugestation.statistics.ChartSampling;
import gaugestation.statistics.ControlChart;
import gaugestation.statistics.ControlLimits;
import gaugestation.statistics.Histogram;
import gaugestation.statistics.Moments;
import gaugestation.statistics.SpcSettings;
import gaugestation.text.Json;
import gaugestation.text.Language;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One feature's statistics, gathered in two passes: first its limits, then its chart. */
public final class FeatureStatistics {
  private static final int MOST_LISTED = 1000;

  final ChartSampling sampling;

  /** The selected parts that the mean and the indices come from. */
  final Baseline baseline;

  final List<LimitPeriod<Limits>> tolerances = new ArrayList<>();
  final List<LimitPeriod<PlanBaselines.Source>> controls = new ArrayList<>();

  /** A histogram for each tolerance, all with the same classes. */
  final Map<Limits, Histogram> histograms = new LinkedHashMap<>();

  private final PlanBaselines.Source own;
  private final Moments all = new Moments();
  final List<Long> beyond = new ArrayList<>();
  private final Map<Integer, Long> violations = new TreeMap<>();
  final ThinnedPoints means = new ThinnedPoints();
  final ThinnedPoints spreads = new ThinnedPoints();
  private FeatureResult latest;
  private long rejects;
  private boolean hasBonus;
  private boolean hasOtherUnit;

  /** The most that any value has, as it is kept. */
  int decimals;

  long beyondCount;
  private @Nullable ControlChart chart;
  private int periodsBegun;
  private long pointsBefore;

  FeatureStatistics(FeatureResult first, SpcSettings settings) {
    latest = first;
    sampling = settings.afterwards(first.value() == null);
    baseline = new Baseline(sampling);
    own = new PlanBaselines.Source(baseline);
  }

  /** Without a baseline of the plan's, the control limits come from the selected parts. */
  void learn(Result result, FeatureResult part, PlanBaselines.@Nullable Source frozen) {
    latest = part;
    own.add(result.seq(), part);
    all.add(part.charted());
    hasBonus |= part.bonus() != null;
    if (part.value() != null) {
      decimals = Math.max(decimals, part.value().scale());
    }
    rejects += part.disposition() == Disposition.ACCEPT ? 0 : 1;
    LimitPeriod.extend(tolerances, toleranceOf(part), result, part);
    LimitPeriod.extend(controls, frozen == null ? own : frozen, result, part);
  }

  /** Other parts have a feature of this name in a unit that cannot share its chart. */
  void noteOtherUnit() {
    hasOtherUnit = true;
  }

  private static Limits toleranceOf(FeatureResult part) {
    return part.limits().map(BigDecimal::stripTrailingZeros);
  }

  void plot(long seq, FeatureResult part) {
    double unit = latest.unit().toMm(BigDecimal.ONE).doubleValue();
    histograms
        .computeIfAbsent(toleranceOf(part), limits -> new Histogram(all.min(), all.max(), unit))
        .add(part.charted());
    // Subgroups and runs start afresh under new limits.
    while (periodsBegun < controls.size() && seq >= controls.get(periodsBegun).firstSeq) {
      pointsBefore +=
          periodsBegun == 0 ? 0 : controls.get(periodsBegun - 1).parts / sampling.size();
      Baseline next = controls.get(periodsBegun++).limits.baseline;
      chart = next.limits().map(limits -> new ControlChart(sampling, limits)).orElse(null);
    }
    if (chart != null) {
      chart.add(part.charted()).ifPresent(this::plot);
    }
  }

  private void plot(ControlChart.Point point) {
    long number = pointsBefore + point.number();
    if (point.beyond() && ++beyondCount <= MOST_LISTED) {
      beyond.add(number);
    }
    point.broken().forEach(rule -> violations.merge(rule, 1L, Long::sum));
    boolean wide = point.broken().contains(ControlChart.SPREAD_RULE);
    means.add(number, point.mean(), point.broken().size() > (wide ? 1 : 0));
    if (point.spread() != null) {
      spreads.add(number, point.spread(), wide);
    }
  }

  /** The feature as the last part had it. */
  public FeatureResult feature() {
    return latest;
  }

  public boolean isGauged() {
    return sampling.kind() == ChartKind.P;
  }

  public Moments all() {
    return all;
  }

  public long rejects() {
    return rejects;
  }

  public Baseline baseline() {
    return baseline;
  }

  /** Of the parts that were judged by the latest limits. */
  public Histogram histogram() {
    return requireNonNull(histograms.get(toleranceOf(latest)));
  }

  public boolean hasChangedLimits() {
    return tolerances.size() > 1;
  }

  /** Moving ranges do not count: among 100 of a stable process, one is usually beyond its limit. */
  public boolean isOutOfControl() {
    return beyondCount > 0
        || (sampling.size() > 1 && violations.containsKey(ControlChart.SPREAD_RULE));
  }

  public boolean hasBonus() {
    return hasBonus;
  }

  /** What the latest control limits come from. */
  PlanBaselines.Source source() {
    return LimitPeriod.last(controls).limits;
  }

  boolean hasPlansBaseline() {
    return !source().equals(own);
  }

  Optional<ControlLimits> limits() {
    return source().baseline.limits();
  }

  private @Nullable Double limit(@Nullable BigDecimal limit) {
    return limit == null || isGauged() ? null : Double.valueOf(limit.doubleValue());
  }

  /** Cp, Cpk, Pp and Ppk, as far as they exist. */
  public Map<String, Capability.Index> indices() {
    Double min = limit(latest.limits().min());
    Double max = limit(latest.limits().max());
    Map<String, Capability.Index> indices = new LinkedHashMap<>();
    BiConsumer<String, Capability> enter =
        (name, pair) -> {
          Optional.ofNullable(pair.potential()).ifPresent(index -> indices.put(name, index));
          Optional.ofNullable(pair.critical()).ifPresent(index -> indices.put(name + "k", index));
        };
    enter.accept("Cp", baseline.capability(min, max));
    enter.accept("Pp", baseline.performance(min, max));
    return indices;
  }

  /** What a reader of the indices must know. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    long n = baseline.values().count();
    if (n < 50 || baseline.subgroups() < 20) {
      notes.add(
          "Too few data: %s parts in %s subgroups. Rely on limits and indices from 50 parts and 20 subgroups on."
              .formatted(n, baseline.subgroups()));
    }
    if (!isGauged() && source().baseline.subgroups() > 1 && limits().isEmpty()) {
      notes.add(
          "The sizes do not vary, so there are no control limits. The instrument may be too coarse.");
    }
    if (!isGauged() && baseline.values().isPlainlyNotNormal()) {
      notes.add(
          "The sizes are plainly not normal, so the indices do not tell the share of rejects.");
    }
    if (hasPlansBaseline() && !source().baseline.isFull()) {
      notes.add("The plan's baseline is not complete yet, so these are trial control limits.");
    }
    if (tolerances.size() > 1) {
      notes.add(
          "The drawing's limits changed among these parts. Each part was judged by those of its time, but the indices use the latest. Choose a revision or a period.");
    }
    if (hasBonus) {
      notes.add(
          "Each part was judged with its own bonus. The limit shown, and the capability, are for the tolerance without bonus.");
    }
    if (hasOtherUnit) {
      notes.add(
          "The unit changed under this name. These figures are for the parts in %s alone."
              .formatted(latest.unit().isLength() ? "units of length" : latest.unit().symbol()));
    }
    if (controls.size() > 1) {
      notes.add(
          "The control limits changed among these parts, and each point is held against those of its time.");
    }
    violations.forEach(
        (rule, count) ->
            notes.add(
                (rule == ControlChart.SPREAD_RULE ? "Spread chart: " : "Rule " + rule + ": ")
                    + Language.EN.say("spc.rule-" + rule)
                    + " ("
                    + count
                    + (count == 1 ? " point)." : " points).")));
    return notes;
  }

  public Json json() {
    Balloon balloon = latest.balloon();
    Json json = UnitJson.of(figures(), latest.unit(), "mean", "min", "max");
    return json.put("display_unit", latest.kind().isAttribute() ? null : latest.unit().key())
        .put("characteristic", latest.kind())
        .put("balloon", balloon.number())
        .put("critical", balloon.critical())
        .putIfAny("note", balloon.note())
        .putIfAny("zone", balloon.zone());
  }

  /** With every value as it is kept. */
  private Json figures() {
    Json json =
        new Json()
            .put("feature", latest.name())
            .put("n", all.count())
            .put("mean_mm", isGauged() ? null : Decimals.round(baseline.values().mean(), 8))
            .put("sigma_within_mm", null)
            .put("lcl_mm", null)
            .put("ucl_mm", null);
    limits().map(ControlLimitsJson::of).ifPresent(json::putAll);
    json.put(
        "sigma_within_mm",
        baseline
            .limits()
            .filter(any -> !isGauged())
            .map(own -> Decimals.round(own.within(), 8))
            .orElse(null));
    Map<String, Capability.Index> indices = indices();
    for (String name : List.of("Cp", "Cpk", "Pp", "Ppk")) {
      Capability.Index index = indices.get(name);
      String key = name.toLowerCase(Locale.ROOT);
      json.put(key, index == null ? null : Decimals.round(index.value(), 4))
          .put(
              key + "_interval",
              index == null
                  ? null
                  : List.of(Decimals.round(index.low(), 4), Decimals.round(index.high(), 4)));
    }
    return json.put("beyond", beyond)
        .put("beyond_count", beyondCount)
        .put(
            "violations",
            violations.entrySet().stream()
                .map(rule -> new Json().put("rule", rule.getKey()).put("points", rule.getValue()))
                .toList())
        .put("chart", sampling.kind())
        .put("subgroup", sampling.size())
        .put("baseline_n", source().baseline.values().count())
        .put(
            "sigma_overall_mm",
            isGauged() || baseline.values().count() < 2
                ? null
                : Decimals.round(baseline.values().deviation(), 8))
        .put("min_mm", UnitJson.limits(latest.kind(), latest.limits()).min())
        .put("max_mm", latest.limits().max())
        .put("no_go", rejects)
        .put("tolerances", tolerances.stream().map(this::toleranceJson).toList())
        .put("control_limits", controls.stream().map(FeatureStatistics::controlJson).toList())
        .put("notes", notes());
  }

  private Json toleranceJson(LimitPeriod<Limits> period) {
    return period
        .json()
        .put("no_go", period.rejects)
        .put("min_mm", UnitJson.limits(latest.kind(), period.limits).min())
        .put("max_mm", period.limits.max());
  }

  private static Json controlJson(LimitPeriod<PlanBaselines.Source> period) {
    return period
        .json()
        .putAll(period.limits.baseline.limits().map(ControlLimitsJson::of).orElseGet(Json::new));
  }
}
