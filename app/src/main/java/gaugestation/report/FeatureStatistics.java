package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.records.ChartInput;
import gaugestation.records.ControlLimitsJson;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.records.UnitJson;
import gaugestation.statistics.Baseline;
import gaugestation.statistics.ChartKind;
import gaugestation.statistics.ChartSampling;
import gaugestation.statistics.ChartValue;
import gaugestation.statistics.ControlChart;
import gaugestation.statistics.ControlLimits;
import gaugestation.statistics.Histogram;
import gaugestation.statistics.MachineCapability;
import gaugestation.statistics.ModelChoice;
import gaugestation.statistics.Moments;
import gaugestation.statistics.SpcSettings;
import gaugestation.statistics.Stability;
import gaugestation.statistics.ValueSeries;
import gaugestation.text.Json;
import gaugestation.text.Language;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
  private final SpcSettings settings;
  private final ModelChoice choice;
  private final ValueSeries series = new ValueSeries();
  private final Moments all = series.moments();
  private final MachineCapability machine = new MachineCapability();
  private @Nullable FeatureCapability capability;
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
  private long leftInPeriod;
  private long pointsBefore;
  private final boolean spansStations;

  /** Whether stations judged by different limits at the same time. */
  boolean hasMixedLimits;

  FeatureStatistics(FeatureResult first, SpcSettings settings, boolean spansStations) {
    latest = first;
    this.spansStations = spansStations;
    sampling = settings.afterwards(first.value() == null);
    this.settings = settings;
    choice = ChartInput.choice(first, settings);
    baseline = new Baseline(sampling, choice);
    own = new PlanBaselines.Source(baseline);
  }

  /** Without a baseline of the plan's, the control limits come from the selected parts. */
  void learn(Result result, FeatureResult part, PlanBaselines.@Nullable Source frozen) {
    latest = part;
    ChartValue value = ChartInput.value(result, part);
    own.add(result.seq(), value);
    series.add(value);
    machine.add(value);
    hasBonus |= part.bonus() != null;
    if (part.value() != null) {
      decimals = Math.max(decimals, part.value().scale());
    }
    rejects += part.disposition() == Disposition.ACCEPT ? 0 : 1;
    hasMixedLimits |=
        !LimitPeriod.extend(tolerances, toleranceOf(part), result, part, spansStations);
    LimitPeriod.extend(controls, frozen == null ? own : frozen, result, part, spansStations);
  }

  /** Other parts have a feature of this name in a unit that cannot share its chart. */
  void noteOtherUnit() {
    hasOtherUnit = true;
  }

  private static Limits toleranceOf(FeatureResult part) {
    return part.limits().map(BigDecimal::stripTrailingZeros);
  }

  void plot(FeatureResult part) {
    double unit = latest.unit().toMm(BigDecimal.ONE).doubleValue();
    histograms
        .computeIfAbsent(toleranceOf(part), limits -> new Histogram(all.min(), all.max(), unit))
        .add(part.charted());
    // Subgroups and runs start afresh under new limits.
    if (leftInPeriod == 0) {
      leftInPeriod = controls.get(periodsBegun).parts;
      pointsBefore +=
          periodsBegun == 0 ? 0 : controls.get(periodsBegun - 1).parts / sampling.size();
      Baseline next = controls.get(periodsBegun++).limits.baseline;
      chart = next.limits().map(limits -> new ControlChart(sampling, limits)).orElse(null);
    }
    leftInPeriod--;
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

  /** The model over one of its histograms; none if the parts have one for each tolerance. */
  public Optional<ModelCurve> curve(Histogram histogram) {
    return baseline
        .model()
        .filter(any -> histograms.size() == 1)
        .map(model -> ModelCurve.of(model, histogram, series.resolution()));
  }

  public boolean hasChangedLimits() {
    return tolerances.size() > 1;
  }

  /** Moving ranges do not count: among 100 of a stable process, one is usually beyond its limit. */
  public boolean hasPointsBeyond() {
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

  /** To be asked for once all the parts are plotted. */
  public FeatureCapability capability() {
    if (capability == null) {
      capability =
          new FeatureCapability(latest, baseline, machine, stability().orElse(null), settings);
    }
    return capability;
  }

  /** Of all the selected parts: in themselves, and against their control limits. */
  private Optional<Stability> stability() {
    long points = all.count() / sampling.size();
    Stability charted = Stability.ofChart(points, beyondCount);
    if (isGauged()) {
      return points < 2 ? Optional.empty() : Optional.of(charted);
    }
    return Stability.of(series, choice).map(own -> own == Stability.STABLE ? charted : own);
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
    if (!isGauged() && source().baseline.subgroups() > 1 && source().baseline.within().isEmpty()) {
      notes.add(
          "The sizes do not vary, so the control limits come from their resolution. The instrument may be too coarse.");
    }
    notes.addAll(capability().notes());
    if (hasPlansBaseline() && !source().baseline.isFull()) {
      notes.add("The plan's baseline is not complete yet, so these are trial control limits.");
    }
    if (tolerances.size() > 1) {
      notes.add(
          "The drawing's limits changed among these parts. Each part was judged by those of its time, but the indices use the latest. Choose a revision or a period.");
    }
    if (hasMixedLimits) {
      notes.add(
          "The stations judged by different limits at the same time. Look at each with --station.");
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
        "sigma_within_mm", baseline.within().map(sigma -> Decimals.round(sigma, 8)).orElse(null));
    return json.putAll(capability().json())
        .put("beyond", beyond)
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
