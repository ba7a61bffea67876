package gaugestation.inspection;

import gaugestation.inspection.GaugeRack.Issued;
import gaugestation.metrology.threads.Probing;
import gaugestation.metrology.threads.ThreadMethod;
import gaugestation.plan.Feature;
import gaugestation.plan.Need;
import gaugestation.plan.Plan;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The gauges in use for a plan at one moment, by what the plan calls them. */
public record Outfit(Map<Need, Issued> gauges) {
  public static final Outfit NONE = new Outfit(Map.of());

  public static Outfit of(Plan plan, GaugeRack rack) throws IOException {
    Map<Need, Issued> gauges = new LinkedHashMap<>();
    for (Feature feature : plan.features()) {
      for (Need need : feature.needs()) {
        if (!gauges.containsKey(need)) {
          gauges.put(need, rack.issue(need));
        }
      }
    }
    return new Outfit(gauges);
  }

  public List<Issued> of(Feature feature) {
    return feature.needs().stream().map(gauges::get).filter(Objects::nonNull).toList();
  }

  public Optional<Issued> of(Feature feature, Need.Kind kind) {
    return of(feature).stream().filter(issued -> issued.need().kind() == kind).findFirst();
  }

  /** The book's id of one of the feature's instruments, which come first among its needs. */
  String instrumentId(Feature feature, String instrument) {
    List<Issued> issued = of(feature);
    return issued.get(Math.min(feature.instruments().indexOf(instrument), issued.size() - 1)).id();
  }

  /** The feature's master as calibrated, or else as the plan has it. */
  public BigDecimal masterSize(Feature feature) {
    return of(feature, Need.Kind.MASTER)
        .map(Issued::calibrated)
        .orElse(feature.master().orElseThrow().size());
  }

  /** The feature's method, with the calibrated size of its wires. */
  Optional<ThreadMethod> method(Feature feature) {
    Optional<BigDecimal> wires = of(feature, Need.Kind.WIRES).map(Issued::calibrated);
    return feature
        .method()
        .map(
            method ->
                method instanceof Probing probing && wires.isPresent()
                    ? probing.withProbe(wires.get().doubleValue())
                    : method);
  }

  /** A result from a file, with the gauge that is in use and any override on it. */
  public FeatureResult stamp(Feature feature, FeatureResult result) {
    return result.evidence().gauges().isEmpty()
        ? result
        : Evaluation.byTaylor(feature, result.evidence().issuedWith(of(feature)));
  }

  /**
   * Whether a gauge is locked for more than a check that is due, which casts doubt on its parts.
   */
  boolean hasUnfit() {
    return gauges.values().stream()
        .anyMatch(issued -> issued.isLocked() && issued.status() != GaugeStatus.OVERDUE);
  }

  public boolean hasLock() {
    for (Issued issued : gauges.values()) {
      if (issued.isLocked()) {
        return true;
      }
    }
    return false;
  }

  void refuseIfLocked(List<Feature> features) throws Refusal {
    for (Feature feature : features) {
      for (Issued issued : of(feature)) {
        if (issued.isLocked()) {
          Alarm.Code code =
              !issued.fits()
                  ? Alarm.Code.GAUGE_MISMATCH
                  : Alarm.Code.valueOf("GAUGE_" + issued.status());
          String spare = issued.spare();
          throw spare == null
              ? new Refusal(code, issued.id(), feature.name())
              : new Refusal(code, issued.id(), feature.name(), spare);
        }
      }
    }
  }

  /** What the spare key acts on: a locked gauge first, else a spare whose original is back. */
  public Optional<Issued> swappable() {
    return gauges.values().stream()
        .filter(issued -> issued.spare() != null)
        .min(Comparator.comparing(issued -> !issued.isLocked()));
  }
}
