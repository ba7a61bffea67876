package gaugestation.sheets;

import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A length in a spreadsheet's cell, in any country's spelling. */
public final class NumberCell {
  private static final Pattern CELL =
      Pattern.compile(
          "([-+]?) ?([\\d.,' ’]{1,30}?)([eE][-+]?\\d{1,2})? ?(\\p{L}{1,20}\\.?|[\"″”])?");
  private static final Pattern ASCII = Pattern.compile("[-+.,\\d]*");
  private static final Pattern PLAIN = Pattern.compile("\\d+[.,]?\\d*|[.,]\\d+");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(?:([.,])\\d{3}(?!\\1)[.,]\\d+|[' ’]\\d{3}(?:[.,]\\d+)?)");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern UNIT_AT_THE_END = Pattern.compile(".*(?:\\p{L}\\.?|[\"″”])");

  private NumberCell() {}

  /** The length in millimetres. */
  public static BigDecimal parseMm(String cell, Unit unit, Limits expected) {
    return parse(cell, SheetUnit.of(unit), expected).mm();
  }

  /**
   * The length, in the given unit unless it names its own.
   *
   * @param expected tells whether "1,234" may be a thousand and more, which is then refused
   */
  public static SheetSize parse(String cell, SheetUnit unit, Limits expected) {
    Matcher parts = CELL.matcher(ASCII.matcher(cell).matches() ? cell : plain(cell));
    String digits = parts.matches() ? parts.group(2) : "";
    if (GROUPED.matcher(digits).matches()) {
      digits = digits.replaceFirst("\\D", "");
    } else if (!PLAIN.matcher(digits).matches()) {
      throw notANumber(cell);
    }
    BigDecimal number =
        new BigDecimal(
            parts.group(1)
                + digits.replace(',', '.')
                + Objects.requireNonNullElse(parts.group(3), ""));
    SheetSize size =
        new SheetSize(
            // Digits past the fifteenth are a program's binary noise, as in 40.100000000000001.
            number.precision() > 15
                ? number.round(new MathContext(15)).stripTrailingZeros()
                : number,
            parts.group(4) == null
                ? unit
                : SheetUnit.named(parts.group(4)).orElseThrow(() -> notANumber(cell)));
    BigDecimal mm = size.mm();
    if (MAYBE_THOUSANDS.matcher(parts.group(2)).matches()
        && isNear(mm.movePointRight(3), expected)
        && !isNear(mm, expected)) {
      throw new MetrologyException(
          "\""
              + cell
              + "\" may have a decimal mark or a thousands separator. Save the file without thousands separators.");
    }
    return size;
  }

  private static String plain(String cell) {
    return cell.replaceAll("[\\u2010-\\u2015\\u2212]", "-")
        .replaceAll("\\p{Z}", " ")
        .replaceAll("\\p{Cf}", "")
        .replaceFirst("^'", "");
  }

  /** A number that is no length. */
  public static BigDecimal parsePlain(String cell) {
    if (namesUnit(cell)) {
      throw notANumber(cell);
    }
    return parseMm(cell, Unit.MM, new Limits(null, null));
  }

  /** Whether the cell is like "1,234". */
  public static boolean mayHaveThousands(String cell) {
    return MAYBE_THOUSANDS.matcher(cell).matches();
  }

  public static boolean namesUnit(String cell) {
    return UNIT_AT_THE_END.matcher(cell).matches();
  }

  private static MetrologyException notANumber(String cell) {
    return new MetrologyException(
        "\"" + cell + "\" is not a number. Write it like 25.003 or 25,003.");
  }

  private static boolean isNear(BigDecimal mm, Limits limits) {
    return Stream.of(limits.min(), limits.max())
        .filter(Objects::nonNull)
        .anyMatch(
            limit ->
                Math.abs(mm.doubleValue() - limit.doubleValue())
                    <= Math.abs(limit.doubleValue()) / 2);
  }
}
