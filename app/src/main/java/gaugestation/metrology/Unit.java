package gaugestation.metrology;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The unit of a callout, in which its values are typed and shown. There is one object for each. All
 * lengths are kept in millimetres. Any other quantity is kept in its own unit, so that for it the
 * ways to and from millimetres change nothing.
 */
public final class Unit {
  private static final Map<String, Unit> OTHERS = new ConcurrentHashMap<>();

  public static final Unit MM = new Unit("mm", "1", 3, 4, true);
  // 0.0001 in is 0.00254 mm, so rounding in millimetres could push a size on a limit beyond it.
  public static final Unit INCH = new Unit("in", "25.4", 4, 6, true);
  public static final Unit MICRON = new Unit("µm", "0.001", 0, 3, true);
  public static final Unit DEGREE = other("°");

  private final String symbol;
  private final BigDecimal mm;
  private final int usualDecimals;
  private final int computedDecimals;
  private final boolean length;

  private Unit(String symbol, String mm, int usualDecimals, int computedDecimals, boolean length) {
    this.symbol = symbol;
    this.mm = new BigDecimal(mm);
    this.usualDecimals = usualDecimals;
    this.computedDecimals = computedDecimals;
    this.length = length;
  }

  /** The unit of what is no length, by its usual sign. A roughness in µm is one of these. */
  public static Unit other(String symbol) {
    return OTHERS.computeIfAbsent(symbol, sign -> new Unit(sign, "1", 0, 9, false));
  }

  /** The reverse of {@link #key}. */
  public static Unit ofKey(String key, boolean length) {
    if (length) {
      return key.equals("in") ? INCH : key.equals("um") ? MICRON : MM;
    }
    return key.equals("deg") ? DEGREE : other(key.replaceFirst("^u(?=m$|in$)", "µ"));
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

  /** Its name for programs, such as um and deg. */
  public String key() {
    return this == DEGREE ? "deg" : symbol.replaceFirst("^µ(?=m$|in$)", "u");
  }

  public boolean isLength() {
    return length;
  }

  /** A typed value, as it is kept. It may name this unit, or one that converts to it. */
  public BigDecimal read(String text) {
    return length ? Length.parseMm(text, this) : Quantity.read(text, this);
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
    return show(sizeMm) + (this == DEGREE ? "" : " ") + symbol;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
