package gaugestation.metrology;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** The unit of a callout, in which its sizes are typed and shown. */
public enum Unit {
  MM("mm", "1", 3, 4),
  // 0.0001 in is 0.00254 mm, so rounding in millimetres could push a size on a limit beyond it.
  INCH("in", "25.4", 4, 6);

  private final String symbol;
  private final BigDecimal mm;
  private final int usualDecimals;
  private final int computedDecimals;

  Unit(String symbol, String mm, int usualDecimals, int computedDecimals) {
    this.symbol = symbol;
    this.mm = new BigDecimal(mm);
    this.usualDecimals = usualDecimals;
    this.computedDecimals = computedDecimals;
  }

  public static Unit parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "mm" -> MM;
      case "in", "inch", "inches" -> INCH;
      default ->
          throw new MetrologyException("\"" + text + "\" is no unit of a drawing. Use mm or in.");
    };
  }

  public String symbol() {
    return symbol;
  }

  public BigDecimal toMm(BigDecimal number) {
    return number.multiply(mm);
  }

  /** Rounds a computed size before it is judged. Takes and gives millimetres. */
  public BigDecimal round(BigDecimal sizeMm) {
    return toMm(sizeMm.divide(mm, computedDecimals, RoundingMode.HALF_UP));
  }

  /** The size as a number in this unit: exact, or to seven decimals if it has no end. */
  public BigDecimal fromMm(BigDecimal sizeMm) {
    BigDecimal number = sizeMm.divide(mm, 12, RoundingMode.HALF_UP).stripTrailingZeros();
    if (toMm(number).compareTo(sizeMm) != 0) {
      number = number.setScale(7, RoundingMode.HALF_UP);
    }
    return number.setScale(Math.max(usualDecimals, number.scale()), RoundingMode.UNNECESSARY);
  }

  public String show(BigDecimal sizeMm) {
    return fromMm(sizeMm).toPlainString();
  }

  /** For reading back: in this unit if that loses nothing, else in millimetres. */
  public String showExactly(BigDecimal sizeMm) {
    return (toMm(fromMm(sizeMm)).compareTo(sizeMm) == 0 ? this : MM).showWithSymbol(sizeMm);
  }

  public String showWithSymbol(BigDecimal sizeMm) {
    return show(sizeMm) + " " + symbol;
  }
}
