package gaugestation.metrology;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values that are no lengths: angles, and numbers with any other unit. */
public final class Quantity {
  private static final String NUMBER = "(?:\\d{1,9}(?:\\.\\d{1,12})?|\\.\\d{1,12})";

  /** Degrees, minutes and seconds, of which one at least is there. Typography gave the text. */
  static final Pattern ANGLE =
      Pattern.compile(
          "(?=[\\d.])(?:(#) ?[°:] ?)?(?:(#) ?[':] ?)?(?:(#) ?\")?(#)?".replace("#", NUMBER));

  private static final Pattern VALUE = Pattern.compile("([-+]?) ?(" + NUMBER + ") ?(.*)");
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  private Quantity() {}

  /** In the given unit, which a bare number has too. */
  static BigDecimal read(String text, Unit unit) {
    String plain =
        unit == Unit.DEGREE ? plainAngles(Typography.plain(text)) : Typography.plain(text);
    Matcher angle = ANGLE.matcher(plain.replaceFirst("^[-+] ?", ""));
    Matcher value = VALUE.matcher(plain);
    if (unit == Unit.DEGREE && angle.matches()) {
      return degrees(plain.startsWith("-") ? seconds(angle).negate() : seconds(angle));
    } else if (value.matches()) {
      BigDecimal number = new BigDecimal(value.group(1) + value.group(2));
      return value.group(3).isEmpty() ? number : in(unit, number, value.group(3));
    }
    throw new MetrologyException(
        "\"%s\" is not a value in %s. Write it like %s."
            .formatted(text, unit.symbol(), unit == Unit.DEGREE ? "30.25 or 30°15'" : "12.5"));
  }

  /** A number with the unit that was written beside it, in the wanted one. */
  public static BigDecimal in(Unit wanted, BigDecimal number, String written) {
    return UnitNames.findBeside(wanted, written)
        .flatMap(unit -> UnitNames.convert(number, unit, wanted))
        .orElseThrow(
            () ->
                new MetrologyException(
                    "A value in \"%s\" cannot be turned into %s. Give it in %2$s."
                        .formatted(written, wanted.symbol())));
  }

  static String plainAngles(String text) {
    return text.replaceAll("(?i) ?(?:[º˚]|deg(?:rees?)?\\b\\.?)", "°").replaceAll("[′’´]", "'");
  }

  /** Of what {@link #ANGLE} has matched. A last number without a sign has the next smaller unit. */
  static BigDecimal seconds(MatchResult angle) {
    BigDecimal[] parts = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
    int first = -1;
    int next = 0;
    for (int group = 1; group <= 4; group++) {
      if (angle.group(group) != null) {
        int place = group < 4 ? group - 1 : next;
        parts[place] = new BigDecimal(angle.group(group));
        if (place == 3 || (first >= 0 && parts[place].compareTo(SIXTY) >= 0)) {
          throw new MetrologyException(
              "\"" + angle.group().strip() + "\" is not an angle. Write it like 30.25° or 30°15'.");
        }
        first = place;
        next = place + 1;
      }
    }
    return parts[0].multiply(SIXTY).add(parts[1]).multiply(SIXTY).add(parts[2]);
  }

  /**
   * 10' is no finite decimal. Limits and values are rounded alike, so one on a limit stays on it.
   */
  static BigDecimal degrees(BigDecimal seconds) {
    return seconds.divide(SIXTY.multiply(SIXTY), 7, RoundingMode.HALF_UP).stripTrailingZeros();
  }
}
