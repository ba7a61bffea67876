package gaugestation.inspection;

import gaugestation.drivers.Reading;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Plausibility;
import gaugestation.metrology.Unit;
import gaugestation.plan.Feature;
import gaugestation.records.Alarm;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Refuses a number that is no measurement, before it can become a size or a setting. */
public final class NoValueCheck {
  private static final BigInteger INCH_DIGITS = BigInteger.valueOf(254);

  private NoValueCheck() {}

  /**
   * Refuses an instrument's code for "no value".
   *
   * @param expected where a true reading would lie, in millimetres; null if that is not known
   */
  public static void ofReading(String instrument, Reading.Value reading, @Nullable Limits expected)
      throws Refusal {
    // A step such as 0.00254 mm shows that the instrument wrote inches.
    boolean inches =
        reading.resolutionMm().stripTrailingZeros().unscaledValue().equals(INCH_DIGITS);
    BigDecimal written =
        inches && reading.unit() == null ? Unit.INCH.fromMm(reading.mm()) : reading.mm();
    if (expected == null
        ? Plausibility.looksLikeCode(written)
        : Plausibility.isCode(written, reading.mm(), expected)) {
      throw new Refusal(Alarm.Code.NO_VALUE, instrument, written.toString());
    }
  }

  public static void ofTyped(Feature feature, BigDecimal typed) throws Refusal {
    BigDecimal written = feature.unit().fromMm(typed);
    if (Plausibility.isCode(written, typed, feature.limits())) {
      throw new Refusal(Alarm.Code.NO_VALUE, feature.name(), written.toPlainString());
    }
    ofSize(feature, typed);
  }

  public static void ofSize(Feature feature, BigDecimal size) throws Refusal {
    if (Plausibility.isBelowZero(size, feature.callout())) {
      throw new Refusal(Alarm.Code.BELOW_ZERO, feature.name(), feature.unit().showWithSymbol(size));
    }
  }
}
