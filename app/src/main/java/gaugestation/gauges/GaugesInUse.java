package gaugestation.gauges;

import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ThreadMethod;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.GaugeStatus;
import gaugestation.records.MeasurementRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The gauges in use for a plan at one moment, by what the plan calls them. */
public record GaugesInUse(Map<RequiredGauge, IssuedGauge> gauges) {
  public static final GaugesInUse NONE = new GaugesInUse(Map.of());

  public static GaugesInUse of(Plan plan, GaugeBookWriter bookWriter) throws IOException {
    Map<RequiredGauge, IssuedGauge> gauges = new LinkedHashMap<>();
    for (Feature feature : plan.features()) {
      for (RequiredGauge required : feature.requiredGauges()) {
        if (!gauges.containsKey(required)) {
          gauges.put(required, bookWriter.issue(required));
        }
      }
    }
    return new GaugesInUse(gauges);
  }

  public List<IssuedGauge> of(Feature feature) {
    return feature.requiredGauges().stream().map(gauges::get).filter(Objects::nonNull).toList();
  }

  public Optional<IssuedGauge> of(Feature feature, RequiredGauge.Kind kind) {
    return of(feature).stream().filter(issued -> issued.required().kind() == kind).findFirst();
  }

  /** The book's id of one of the feature's instruments, which come first among its needs. */
  public String instrumentId(Feature feature, String instrument) {
    List<IssuedGauge> issued = of(feature);
    return issued.get(Math.min(feature.instruments().indexOf(instrument), issued.size() - 1)).id();
  }

  /** With the gauges that are in use, and any overrides on them, in place of the plan's. */
  public MeasurementRecord nameGauges(Feature feature, MeasurementRecord measurement) {
    return measurement.withGauges(
        of(feature).stream().map(IssuedGauge::id).toList(),
        of(feature).stream().map(IssuedGauge::override).filter(Objects::nonNull).toList());
  }

  /** The feature's master as calibrated, or else as the plan has it. */
  public BigDecimal masterSize(Feature feature) {
    return of(feature, RequiredGauge.Kind.MASTER)
        .map(IssuedGauge::calibrated)
        .orElse(feature.master().orElseThrow().size());
  }

  /** The feature's method, with the calibrated size of its wires. */
  public Optional<ThreadMethod> method(Feature feature) {
    Optional<BigDecimal> wires = of(feature, RequiredGauge.Kind.WIRES).map(IssuedGauge::calibrated);
    return feature
        .method()
        .map(
            method ->
                method instanceof ProbingMethod probing && wires.isPresent()
                    ? probing.withProbe(wires.get().doubleValue())
                    : method);
  }

  /**
   * Whether a gauge is locked for more than a check that is due, which casts doubt on its parts.
   */
  public boolean hasUnfit() {
    return locked().stream().anyMatch(issued -> issued.status() != GaugeStatus.OVERDUE);
  }

  public List<IssuedGauge> locked() {
    return gauges.values().stream().filter(IssuedGauge::isLocked).toList();
  }

  public boolean hasLock() {
    return !locked().isEmpty();
  }

  /** What the spare key acts on: a locked gauge first, else a spare whose original is back. */
  public Optional<IssuedGauge> swappable() {
    return gauges.values().stream()
        .filter(issued -> issued.spare() != null)
        .min(Comparator.comparing(issued -> !issued.isLocked()));
  }
}
