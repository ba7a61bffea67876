package gaugestation.metrology;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A typed length: a decimal number or an inch fraction, and its unit if one is written. */
public record Length(BigDecimal number, @Nullable String symbol, boolean fraction) {
  private static final String NUMBER =
      "(?:\\d{1,3}[ -])?\\d{1,3}/\\d{1,3}|\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9}";
  private static final String SYMBOL = "(?i:mm|[uµ]m|inch(?:es)?|in(?:\\.(?![.\\d]))?|\")";

  /** Matches a length without a sign, in text that {@link Typography#plain} gave. */
  static final String REGEX = "(?:" + NUMBER + ")(?: ?" + SYMBOL + ")?";

  private static final Pattern PARTS =
      Pattern.compile("([-+]?) ?(" + NUMBER + ") ?(" + SYMBOL + ")?");

  /** Millimetres from text such as "25,003" or "0.5 in"; a bare number has the given unit. */
  public static BigDecimal parseMm(String text, Unit bare) {
    return parse(Typography.plain(text)).toMm(bare);
  }

  static boolean isUnit(String text) {
    return text.matches(SYMBOL + "|[cd]?m|ft|mils?|thou");
  }

  /** Inches if the text says so, else millimetres. */
  public static Unit unitOf(String text) {
    return parse(Typography.plain(text)).unit().orElse(Unit.MM);
  }

  static Length parse(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      throw new MetrologyException(
          "\"" + text + "\" is not a length. Write it like 25.003 or 0.5 in.");
    }
    boolean fraction = parts.group(2).contains("/");
    BigDecimal number = fraction ? fraction(parts.group(2)) : new BigDecimal(parts.group(2));
    String symbol = parts.group(3);
    return new Length(
        parts.group(1).equals("-") ? number.negate() : number,
        symbol == null ? null : symbol.toLowerCase(Locale.ROOT),
        fraction);
  }

  /** The value of "3/8" or "1 1/4". */
  public static BigDecimal fraction(String text) {
    int[] parts = Stream.of(text.split("[ /-]", -1)).mapToInt(Integer::parseInt).toArray();
    int below = parts[parts.length - 1];
    int above = parts[parts.length - 2];
    if (Integer.bitCount(below) != 1 || above >= below) {
      throw new MetrologyException(
          "\"" + text + "\" is not an inch fraction. Write it like 3/8 in, or limits like 24..25.");
    }
    return BigDecimal.valueOf(above)
        .divide(BigDecimal.valueOf(below))
        .add(BigDecimal.valueOf(parts.length == 3 ? parts[0] : 0));
  }

  /** The written unit, if it is one that a whole callout can have. */
  Optional<Unit> unit() {
    if (symbol == null || isMicrons()) {
      return Optional.empty();
    }
    return Optional.of(symbol.equals("mm") ? Unit.MM : Unit.INCH);
  }

  boolean isMicrons() {
    return "um".equals(symbol) || "µm".equals(symbol);
  }

  /** This length, with the other's unit if it has none. */
  Length orUnitOf(Length other) {
    return symbol == null ? new Length(number, other.symbol, fraction) : this;
  }

  public BigDecimal toMm(Unit bare) {
    Unit unit = unit().orElse(bare);
    if (fraction && (unit != Unit.INCH || isMicrons())) {
      throw new MetrologyException("A fraction needs its unit. Write it like 3/8 in.");
    }
    return isMicrons() ? number.movePointLeft(3) : unit.toMm(number);
  }
}
