package gaugestation.sheets.drawing;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Limits as numbers, to be written as a callout.
 *
 * @param nominal absent if the file gives limits alone
 */
public record LimitsText(@Nullable BigDecimal nominal, Limits limits) {

  /**
   * Such as "Ø25 +0.1/-0.2" or "max 45°".
   *
   * @param sign stands before the size, such as Ø
   * @param mark stands behind each number, such as °
   */
  public String write(String sign, String mark) {
    BigDecimal min = limits.min();
    BigDecimal max = limits.max();
    if (min == null || max == null) {
      return sign
          + Decimals.plain(min == null ? limits.upper() : min)
          + mark
          + (min == null ? " max" : " min");
    } else if (nominal == null) {
      return sign
          + Decimals.plain(min)
          + mark
          + (mark.isEmpty() ? ".." : " to ")
          + Decimals.plain(max)
          + mark;
    }
    BigDecimal upper = max.subtract(nominal);
    BigDecimal lower = min.subtract(nominal);
    return sign
        + nominal.toPlainString()
        + mark
        + (upper.add(lower).signum() == 0
            ? " ±" + Decimals.plain(upper) + mark
            : " " + signed(upper, "+") + mark + "/" + signed(lower, "-") + mark);
  }

  private static String signed(BigDecimal deviation, String ofZero) {
    return (deviation.signum() == 0 ? ofZero : deviation.signum() > 0 ? "+" : "")
        + Decimals.plain(deviation);
  }
}
