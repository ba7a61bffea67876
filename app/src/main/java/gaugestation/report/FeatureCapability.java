package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Decimals;
import gaugestation.records.FeatureResult;
import gaugestation.statistics.Baseline;
import gaugestation.statistics.Capability;
import gaugestation.statistics.Distribution;
import gaugestation.statistics.MachineCapability;
import gaugestation.statistics.ProcessModel;
import gaugestation.statistics.SpcSettings;
import gaugestation.statistics.Stability;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A feature's indices, the model behind each, and whether its process held still. */
public final class FeatureCapability {
  private static final List<String> NAMES = List.of("Cp", "Cpk", "Pp", "Ppk", "Cm", "Cmk");

  private final Baseline baseline;
  private final @Nullable Stability stability;
  private final @Nullable Distribution stated;
  private final @Nullable BigDecimal requiredCmk;
  private final boolean gauged;
  private final boolean machineStable;
  private final Map<String, Capability.Index> indices = new LinkedHashMap<>();

  FeatureCapability(
      FeatureResult feature,
      Baseline baseline,
      MachineCapability machine,
      @Nullable Stability stability,
      SpcSettings settings) {
    this.baseline = baseline;
    this.stability = stability;
    this.stated = settings.distributions().get(feature.name());
    this.requiredCmk = settings.requiredCmk();
    this.gauged = feature.value() == null;
    this.machineStable =
        gauged || !machine.isComplete() || machine.isStable(baseline.distribution());
    Double min = limit(feature.limits().min());
    Double max = limit(feature.limits().max());
    if (isUnstable()) {
      enter("Ppk", baseline.performance(min, max).critical());
      enter("Pp", baseline.performance(min, max).potential());
    }
    enter("Cp", baseline.capability(min, max));
    enter("Pp", baseline.performance(min, max));
    enter("Cm", machine.indices(baseline.distribution(), min, max));
  }

  private @Nullable Double limit(@Nullable BigDecimal limit) {
    return limit == null || gauged ? null : Double.valueOf(limit.doubleValue());
  }

  private void enter(String name, Capability pair) {
    enter(name, pair.potential());
    enter(name + "k", pair.critical());
  }

  private void enter(String name, Capability.@Nullable Index index) {
    if (index != null) {
      indices.putIfAbsent(name, index);
    }
  }

  /** Those that exist, in the order in which to read them: Ppk leads for an unstable process. */
  public Map<String, Capability.Index> indices() {
    return indices;
  }

  /** There is none for too few parts. */
  public Optional<Stability> stability() {
    return Optional.ofNullable(stability);
  }

  public boolean isUnstable() {
    return stability != null && stability != Stability.STABLE;
  }

  /** The name of the model that this index rests on. Only Pp and Ppk take a trend in. */
  public String model(String index) {
    Distribution distribution = baseline.distribution();
    return (distribution == Distribution.TREND && !index.startsWith("P")
            ? Distribution.NORMAL
            : distribution)
        .title();
  }

  /** Such as "1.70 (95 %: 1.48 to 1.93), normal". */
  String show(String name) {
    Capability.Index index = requireNonNull(indices.get(name));
    return FeatureSummary.fixed(index.value(), 2)
        + (index.low() == null || index.high() == null
            ? ""
            : " (95 %: "
                + FeatureSummary.fixed(index.low(), 2)
                + " to "
                + FeatureSummary.fixed(index.high(), 2)
                + ")")
        + ", "
        + model(name)
        + (name.startsWith("Cm") ? ", first " + MachineCapability.PARTS + " parts" : "");
  }

  /** For a table's cell, such as "1.26 folded normal". */
  String brief(String name) {
    Capability.Index index = indices.get(name);
    return index == null ? "" : FeatureSummary.fixed(index.value(), 2) + " " + model(name);
  }

  /** Null unless the plan requires a Cmk and there is one. */
  private @Nullable Boolean isMachineCapable() {
    Capability.Index cmk = indices.get("Cmk");
    return (requiredCmk == null || cmk == null)
        ? null
        : Boolean.valueOf(machineStable && cmk.value() >= requiredCmk.doubleValue());
  }

  /** Names and values, for a person. */
  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    baseline
        .model()
        .map(ProcessModel::distribution)
        .ifPresent(
            model ->
                facts.put(
                    "Model",
                    model.title()
                        + (model == stated ? " as the plan states" : "")
                        + (model == Distribution.NORMAL ? "" : ", by the quantile method")));
    stability()
        .ifPresent(found -> facts.put("Stable", isUnstable() ? "no: " + found.reason() : "yes"));
    indices.keySet().forEach(name -> facts.put(name, show(name)));
    Boolean capable = isMachineCapable();
    if (capable != null) {
      String verdict =
          capable
              ? "capable: Cmk reaches %s"
              : machineStable
                  ? "not capable: Cmk is below %s"
                  : "not shown to reach Cmk %s: its 10 groups of 5 are not stable";
      facts.put("Machine", verdict.formatted(requiredCmk));
    }
    return facts;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    Capability.Index cpk = indices.get("Cpk");
    Capability.Index ppk = indices.get("Ppk");
    if (isUnstable() && cpk != null && ppk != null) {
      notes.add(
          "The process did not hold still, so go by Ppk. "
              + (cpk.value() > ppk.value()
                  ? "Cpk flatters it: it counts only the scatter between neighbouring parts, and not how far the process moved."
                  : "Cpk holds only for a stable process, and neither tells what the next lot will be."));
    }
    if (stated != null && baseline.model().isPresent() && stated != baseline.distribution()) {
      notes.add(
          "Some values are below zero, so the plan's %s model cannot be used."
              .formatted(stated.title()));
    }
    if (!gauged && baseline.contradictsModel()) {
      notes.add(
          "The sizes are plainly not %s, so the indices do not tell the share of rejects."
              .formatted(baseline.distribution().title()));
    }
    return notes;
  }

  Json json() {
    Json json =
        new Json()
            .put("distribution", gauged ? null : baseline.distribution())
            .put("stable", stability == null ? null : Boolean.valueOf(!isUnstable()))
            .put("instability", isUnstable() ? stability : null);
    for (String name : NAMES) {
      Capability.Index index = indices.get(name);
      String key = name.toLowerCase(Locale.ROOT);
      json.put(key, index == null ? null : Decimals.round(index.value(), 4))
          .put(
              key + "_interval",
              index == null || index.low() == null || index.high() == null
                  ? null
                  : List.of(Decimals.round(index.low(), 4), Decimals.round(index.high(), 4)));
    }
    return json.put(
            "machine_stable", indices.containsKey("Cmk") ? Boolean.valueOf(machineStable) : null)
        .put("machine_capable", isMachineCapable())
        .put(
            "quantiles_mm",
            baseline
                .model()
                .map(
                    model ->
                        DoubleStream.of(-3, 0, 3)
                            .mapToObj(sigmas -> Decimals.round(model.atSigmas(sigmas), 8))
                            .toList())
                .orElse(null));
  }
}
