package gaugestation.report;

import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.records.FeatureResult;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A feature with one pair of limits. Files and forms state the limits once for all values, so other
 * limits make another characteristic. A bonus does not.
 */
public record CharacteristicKey(
    String name,
    Characteristic kind,
    Limits limits,
    Unit unit,
    boolean attribute,
    @Nullable String diameter) {
  public static CharacteristicKey of(FeatureResult feature) {
    return new CharacteristicKey(
        feature.name(),
        feature.kind(),
        feature.limits().map(BigDecimal::stripTrailingZeros),
        feature.unit(),
        feature.value() == null,
        feature.diameter());
  }
}
