package gaugestation.metrology;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The way back from calculation in doubles to exact decimals. */
public final class Decimals {
  private Decimals() {}

  /** Rounds halves up, after clearing the binary noise that could tip a half the wrong way. */
  public static BigDecimal round(double value, int decimals) {
    if (!Double.isFinite(value)) {
      throw new MetrologyException("These values give no result. Check them and their units.");
    }
    return BigDecimal.valueOf(value)
        .setScale(decimals + 6, RoundingMode.HALF_UP)
        .setScale(decimals, RoundingMode.HALF_UP);
  }

  /** The number with at most so many decimals, and no zeros at its end. */
  public static String show(double value, int decimals) {
    return plain(round(value, decimals));
  }

  /** Without needless zeros or an exponent. */
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
