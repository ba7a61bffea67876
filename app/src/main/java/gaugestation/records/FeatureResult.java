package gaugestation.records;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.DecisionRule;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One feature of one part, with everything that it was judged by.
 *
 * @param size the callout's text
 * @param diameter which of a thread's three it is
 * @param limits the drawing's, without any bonus
 * @param value absent for a limit gauge
 * @param planes each plane's own result, if there were several
 */
public record FeatureResult(
    String name,
    String size,
    @Nullable String diameter,
    Unit unit,
    Limits limits,
    Limits warning,
    DecisionRule rule,
    @Nullable BigDecimal value,
    FeatureStatus status,
    Disposition disposition,
    MeasurementRecord measurement,
    @Nullable String sizeClass,
    List<FeatureResult> planes,
    Characteristic kind,
    Balloon balloon,
    @Nullable BigDecimal bonus) {

  /** The limits that it was judged by. */
  public Limits limitsWithBonus() {
    return bonus == null ? limits : limits.map(bonus::add);
  }

  /** One result for a feature that was taken in several planes: the worst, with all beside it. */
  public static FeatureResult worstOf(List<FeatureResult> planes) {
    FeatureResult worst =
        Collections.max(
            planes,
            Comparator.comparing(FeatureResult::disposition)
                .thenComparing(plane -> plane.status != FeatureStatus.OK)
                .thenComparing(FeatureResult::offCentre));
    return planes.size() == 1
        ? worst
        : new FeatureResult(
            worst.name,
            worst.size,
            worst.diameter,
            worst.unit,
            worst.limits,
            worst.warning,
            worst.rule,
            worst.value,
            worst.status,
            worst.disposition,
            worst.measurement,
            worst.sizeClass,
            planes,
            worst.kind,
            worst.balloon,
            worst.bonus);
  }

  /** What a control chart plots: the size in mm, or for a limit gauge 1 if it failed. */
  public double charted() {
    return value != null ? value.doubleValue() : disposition == Disposition.ACCEPT ? 0 : 1;
  }

  private BigDecimal offCentre() {
    if (value == null) {
      return BigDecimal.ZERO;
    }
    return limits.isTwoSided()
        ? value.subtract(limits.middle()).abs()
        : limits.min() == null ? value : value.negate();
  }
}
