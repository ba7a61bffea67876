package gaugestation.sheets.balloons;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.UnitNames;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.SheetUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a row, all in the row's unit. */
final class NumberColumns {
  private static final Pattern CELL =
      Pattern.compile(
          "([-+±]?) ?((?:\\d[\\d.,' ’]{0,30}?|[.,]\\d{1,20}?)(?:[eE][-+]?\\d{1,2})?) ?(\\D{0,12})");

  /** A number, and whether a plus or a minus was written before it. */
  record Amount(BigDecimal number, boolean signed) {}

  private final BalloonRow row;
  private final String unit;
  private final boolean pointsElsewhere;

  /**
   * For one row.
   *
   * @param pointsElsewhere the list has decimal points, so that 1,250 may be over a thousand
   */
  NumberColumns(BalloonRow row, String unit, boolean pointsElsewhere) {
    this.row = row;
    this.unit = unit;
    this.pointsElsewhere = pointsElsewhere;
  }

  /** Whether it is one number, with at most a sign and a unit. */
  static boolean isNumber(String cell) {
    Matcher parts = CELL.matcher(plain(cell));
    return parts.matches() && (parts.group(3).isEmpty() || isUnit(parts.group(3)));
  }

  /** What stands behind the number; empty if nothing does, or if it is no number. */
  static String unitOf(String cell) {
    Matcher parts = CELL.matcher(plain(cell));
    return isNumber(cell) && parts.matches() ? parts.group(3) : "";
  }

  private static boolean isUnit(String word) {
    return SheetUnit.named(word).isPresent() || UnitNames.find(word).isPresent();
  }

  private static String plain(String cell) {
    return cell.replaceAll("[\\u2010-\\u2015\\u2212]", "-")
        .replaceAll("\\+ ?/? ?-", "±")
        .replaceFirst("^'", "")
        .replaceFirst("^([-+±]?)[Øø⌀] ?", "$1");
  }

  /** Null for an empty cell. */
  @Nullable Amount read(BalloonColumn column) {
    return row.has(column) ? read(row.text(column), column) : null;
  }

  Amount read(String cell, BalloonColumn column) {
    Matcher parts = CELL.matcher(plain(cell));
    if (!parts.matches()
        || !isNumber(cell)
        || (parts.group(1).equals("±")
            && column != BalloonColumn.TOLERANCE
            && column != BalloonColumn.LIMITS)) {
      throw new MetrologyException(
          "\""
              + cell
              + "\" is not a number. Write it like 0.05, or give the whole callout in one cell.");
    } else if (pointsElsewhere
        && parts.group(2).contains(",")
        && NumberCell.mayHaveThousands(parts.group(2))) {
      throw new MetrologyException(
          "\""
              + cell
              + "\" may have a decimal comma or a thousands separator. Write it without the comma.");
    }
    BigDecimal number = NumberCell.parsePlain(parts.group(2));
    String own =
        parts.group(3).isEmpty()
                && (column != BalloonColumn.NOMINAL || !row.has(BalloonColumn.UNIT))
                && (row.drawingUnit().isPresent() || !row.has(BalloonColumn.UNIT))
            ? row.headingUnit(column)
            : parts.group(3);
    BigDecimal converted = own.isEmpty() ? number : converted(number, own);
    return new Amount(
        parts.group(1).equals("-") ? converted.negate() : converted, !parts.group(1).isEmpty());
  }

  private BigDecimal converted(BigDecimal number, String own) {
    SheetUnit from = SheetUnit.named(own).orElse(null);
    SheetUnit to = SheetUnit.named(unit).orElse(null);
    if (from != null && to != null) {
      BigDecimal size = from.toMm(number).divide(to.toMm(BigDecimal.ONE), MathContext.DECIMAL64);
      if (to.toMm(size).compareTo(from.toMm(number)) == 0) {
        return from == to ? number : size;
      }
    } else if (UnitNames.find(own).isPresent()
        && UnitNames.find(own).equals(UnitNames.find(unit))) {
      return number;
    }
    throw new MetrologyException(
        "Its numbers are in " + own + " and in " + unit + ". Give them one unit.");
  }
}
