package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Correction;
import gaugestation.metrology.Formula;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Sweep;
import gaugestation.metrology.threads.OneWire;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.FeatureResult;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.Result;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Works out where a recalled part's sizes may truly lie. It takes all the recalls of the book
 * together, since the errors of two probes add up in one size.
 */
public final class RecalledSizes {
  /**
   * A feature that a recall touches.
   *
   * @param truly the least and the greatest size that it may have; null if that cannot be told
   */
  public record Doubt(FeatureResult feature, @Nullable Limits truly, boolean possiblyOutside) {
    public Json json() {
      return new Json()
          .put("feature", feature.name())
          .put("least_mm", truly == null ? null : truly.min())
          .put("greatest_mm", truly == null ? null : truly.max())
          .put("possibly_outside", possiblyOutside);
    }
  }

  private final Map<String, RequiredGauge.Kind> kinds = new HashMap<>();
  private final Map<String, Set<GaugeRecall>> recalls = new HashMap<>();

  private final GaugeBook book;
  private final List<GaugeRecall> further;

  /** The further recalls are such as do not stand, and are asked about all the same. */
  public RecalledSizes(GaugeBook book, List<GaugeRecall> further) {
    this.book = book;
    this.further = further;
  }

  /** Only the gauges that the parts name, since a plant's book is long. */
  private void lookUp(String key) throws IOException {
    if (!recalls.containsKey(key)) {
      Set<GaugeRecall> found = new HashSet<>(further);
      found.removeIf(recall -> !recall.parts().key().equals(key));
      Optional<GaugeState> state = book.find(key);
      if (state.isPresent()) {
        kinds.put(key, state.get().gauge().kind());
        found.addAll(GaugeRecall.all(state.get().history()));
      }
      recalls.put(key, found);
    }
  }

  /** Empty if no recall touches the part. */
  public List<Doubt> of(Result result) throws IOException {
    for (FeatureResult feature : result.features()) {
      for (String id : feature.measurement().gauges()) {
        lookUp(Names.key(id));
      }
    }
    Map<String, Optional<ErrorRange>> errors = new HashMap<>();
    for (FeatureResult feature : result.features()) {
      if (feature.measurement().gauges().stream().anyMatch(id -> !on(id, result.seq()).isEmpty())) {
        errors.put(feature.name(), error(feature, result.seq()));
      }
    }
    List<Doubt> doubts = new ArrayList<>();
    for (FeatureResult feature : result.features()) {
      BigDecimal bonusLost = bonusLost(feature, result, errors);
      if (errors.containsKey(feature.name()) || bonusLost.signum() > 0) {
        doubts.add(
            errors
                .getOrDefault(feature.name(), Optional.of(ErrorRange.NONE))
                .map(error -> doubt(feature, error, bonusLost))
                .orElse(new Doubt(feature, null, true)));
      }
    }
    return doubts;
  }

  private List<GaugeRecall> on(String gauge, long seq) {
    return recalls.getOrDefault(Names.key(gauge), Set.of()).stream()
        .filter(recall -> recall.parts().spans(seq))
        .toList();
  }

  /** A result does not say which size earned a bonus, so it may be any that is in doubt. */
  private static BigDecimal bonusLost(
      FeatureResult feature, Result result, Map<String, Optional<ErrorRange>> errors) {
    BigDecimal bonus = Objects.requireNonNullElse(feature.bonus(), BigDecimal.ZERO);
    return result.features().stream()
        .filter(other -> other.kind() == Characteristic.SIZE && other.value() != null)
        .map(other -> errors.getOrDefault(other.name(), Optional.of(ErrorRange.NONE)))
        .map(error -> error.map(ErrorRange::largest).orElse(bonus))
        .reduce(BigDecimal.ZERO, BigDecimal::max)
        .min(bonus);
  }

  /** Within a guard band a size is not proved good, so it counts as possibly outside. */
  private static Doubt doubt(FeatureResult feature, ErrorRange error, BigDecimal bonusLost) {
    List<BigDecimal> sizes =
        (feature.planes().isEmpty() ? List.of(feature) : feature.planes())
            .stream().map(plane -> requireNonNull(plane.value())).toList();
    Limits truly =
        new Limits(
            Collections.min(sizes).subtract(error.most()),
            Collections.max(sizes).subtract(error.least()));
    Limits proved =
        feature
            .limitsWithBonus()
            .map(limit -> limit.subtract(bonusLost))
            .narrowedBy(Objects.requireNonNullElse(feature.rule().guardBand(), BigDecimal.ZERO));
    return new Doubt(
        feature, truly, !proved.contains(truly.lower()) || !proved.contains(truly.upper()));
  }

  /** Empty where the findings do not bound it. */
  private Optional<ErrorRange> error(FeatureResult feature, long seq) {
    MeasurementRecord measurement = feature.measurement();
    if (feature.value() == null || !feature.unit().isLength()) {
      return Optional.empty();
    }
    // The instruments come first among the gauges, in the order of their readings.
    List<String> instruments =
        measurement.gauges().stream()
            .filter(id -> kinds.get(Names.key(id)) == RequiredGauge.Kind.INSTRUMENT)
            .toList();
    String text = Json.text(measurement.fixture(), "formula");
    Formula formula = text == null ? new Formula.Probe("") : Formula.parse(text);
    List<String> names = formula.names().distinct().toList();
    if (names.size() != instruments.size()) {
      return Optional.empty();
    }
    Map<String, ErrorRange> probes = new HashMap<>();
    ErrorRange ofMaster = ErrorRange.NONE;
    for (String id : measurement.gauges()) {
      List<GaugeRecall> found = on(id, seq);
      if (found.stream().anyMatch(recall -> recall.findings().isEmpty())) {
        return Optional.empty();
      } else if (!found.isEmpty() && instruments.contains(id)) {
        probes.put(names.get(instruments.indexOf(id)), ofInstrument(found, measurement));
      } else if (!found.isEmpty()) {
        BigDecimal used = masterUsed(measurement).orElse(null);
        if (used == null) {
          return Optional.empty();
        }
        ofMaster = range(found, GaugeRecall.Cause.FAILED_CHECK, used::subtract);
      }
    }
    boolean runOut = Names.of(Sweep.RUN_OUT).equals(Json.text(measurement.fixture(), "sweep"));
    return ErrorRange.through(formula, probes)
        .map(ofMaster::plus)
        .map(error -> runOut ? error.ofDifference() : error)
        .map(error -> error.times(methodFactor(measurement.fixture())));
  }

  /** Over one wire, an error of the reading counts several times. */
  private static BigDecimal methodFactor(JsonObject fixture) {
    BigDecimal major = Json.decimal(fixture, "major_mm");
    Integer flutes = fixture.has("flutes") ? fixture.get("flutes").getAsInt() : null;
    return major == null
        ? BigDecimal.ONE
        : BigDecimal.valueOf(new OneWire(major.doubleValue(), flutes).factor());
  }

  /** Against a master, a size is the difference of two readings, and either may have been wrong. */
  private static ErrorRange ofInstrument(List<GaugeRecall> found, MeasurementRecord measurement) {
    ErrorRange scale = range(found, GaugeRecall.Cause.FAILED_CALIBRATION, error -> error);
    return range(found, GaugeRecall.Cause.MASTER_SHIFT, shift -> shift)
        .plus(masterUsed(measurement).isPresent() ? scale.ofDifference() : scale);
  }

  private static ErrorRange range(
      List<GaugeRecall> found, GaugeRecall.Cause cause, UnaryOperator<BigDecimal> toError) {
    return found.stream()
        .filter(recall -> recall.cause() == cause)
        .flatMap(recall -> recall.findings().stream())
        .map(toError)
        .map(ErrorRange::upTo)
        .reduce(ErrorRange.NONE, ErrorRange::or);
  }

  private static Optional<BigDecimal> masterUsed(MeasurementRecord measurement) {
    return measurement.corrections().stream()
        .filter(correction -> correction.name().equals("master"))
        .map(Correction::mm)
        .findFirst();
  }
}
