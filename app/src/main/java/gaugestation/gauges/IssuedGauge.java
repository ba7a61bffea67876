package gaugestation.gauges;

import gaugestation.plan.RequiredGauge;
import gaugestation.records.GaugeOverride;
import gaugestation.records.GaugeStatus;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The gauge that is in use for a need: the plan's own, or its spare.
 *
 * @param calibrated the last measured size of a master or of wires
 * @param spare what the operator could switch to
 * @param fits false if the book has been changed to say that it is for something else
 */
public record IssuedGauge(
    RequiredGauge required,
    String id,
    GaugeStatus status,
    boolean fits,
    boolean everChecked,
    @Nullable BigDecimal calibrated,
    @Nullable String spare,
    @Nullable GaugeOverride override) {
  public boolean isLocked() {
    return !fits || (status.locks() && override == null);
  }
}
