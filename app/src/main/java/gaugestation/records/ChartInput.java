package gaugestation.records;

import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.statistics.ChartValue;
import gaugestation.statistics.Distribution;
import gaugestation.statistics.ModelChoice;
import gaugestation.statistics.SpcSettings;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the charts and the capability take from a feature and its results. */
public final class ChartInput {
  private ChartInput() {}

  public static ChartValue value(Result result, FeatureResult feature) {
    BigDecimal value = feature.value();
    if (value == null) {
      return ChartValue.of(feature.charted());
    }
    // Version 0.1.0 stored no checksum of the plan.
    return new ChartValue(
        value.doubleValue(),
        instrumentStep(feature),
        lastDigit(feature, value),
        result.job().planSha256() == null);
  }

  /** A formula over several readings has no step that they would tell. */
  private static double instrumentStep(FeatureResult feature) {
    List<MeasurementRecord.RawReading> readings = feature.measurement().readings();
    BigDecimal step =
        readings.size() == 1 && !feature.measurement().fixture().has("formula")
            ? readings.get(0).resolution()
            : null;
    return step == null ? 0 : step.doubleValue();
  }

  /**
   * A stored value has lost its last zeros, and the limits must be the same after a restart. So the
   * gauge is taken to resolve at least a tenth of the tolerance.
   */
  private static double lastDigit(FeatureResult feature, BigDecimal value) {
    Unit unit = feature.unit();
    double one = unit.toMm(BigDecimal.ONE).doubleValue();
    double shown = Math.min(1, unit.fromMm(value).stripTrailingZeros().ulp().doubleValue());
    double tolerance = feature.limits().tolerance().map(BigDecimal::doubleValue).orElse(0.2);
    return one * Math.min(shown, Math.pow(10, Math.floor(Math.log10(tolerance / one / 10) + 1e-9)));
  }

  public static ModelChoice choice(FeatureResult feature, SpcSettings settings) {
    return choice(feature.kind(), feature.limits(), settings.distributions().get(feature.name()));
  }

  public static ModelChoice choice(
      Characteristic kind, Limits limits, @Nullable Distribution stated) {
    BigDecimal min = limits.min();
    ModelChoice.Bound bound;
    if (kind == Characteristic.POSITION || kind == Characteristic.CONCENTRICITY) {
      bound = ModelChoice.Bound.TWO_AXES;
    } else if (min == null || kind.isGeometric() || kind == Characteristic.ROUGHNESS) {
      bound = ModelChoice.Bound.ONE_AXIS;
    } else {
      bound = min.signum() == 0 ? ModelChoice.Bound.LOWER_LIMIT : ModelChoice.Bound.NONE;
    }
    return new ModelChoice(bound, stated);
  }
}
