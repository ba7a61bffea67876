package gaugestation.sheets.layouts;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The looks that all layouts take at cells. The readers parse the values themselves. */
public final class LayoutCells {
  private static final Pattern NUMBER =
      Pattern.compile(
          "'?([-+−±]?) ?(\\d{1,15}[.,]?\\d{0,20}|[.,]\\d{1,20})([eE][-+]?\\d{1,2})? ?(?:[\\p{L}°\"″”*]{1,12}\\.?)?");
  private static final int MOST_NAMED = 20;

  private LayoutCells() {}

  /** Without regard to its unit. */
  public static Optional<BigDecimal> number(String cell) {
    Matcher parts = NUMBER.matcher(cell);
    return parts.matches()
        ? Optional.of(
            new BigDecimal(
                (parts.group(1).matches("[-−]") ? "-" : "")
                    + parts.group(2).replace(',', '.')
                    + (parts.group(3) == null ? "" : parts.group(3))))
        : Optional.empty();
  }

  public static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** A number that is no count or label. */
  public static boolean isFraction(String cell) {
    return number(cell).filter(n -> n.stripTrailingZeros().scale() > 0).isPresent();
  }

  public static boolean hasDigit(String cell) {
    return cell.chars().anyMatch(Character::isDigit);
  }

  /** "Part 7" and "Part 12" are both "part #". */
  public static String stem(String title) {
    return Names.key(title).replaceAll("\\d+", "#");
  }

  /** Whether the cell is the mean, the range or the like of the others, to its last digit. */
  public static boolean isStatistic(String cell, List<String> others) {
    BigDecimal figure = number(cell).orElse(null);
    double[] values =
        others.stream()
            .flatMap(c -> number(c).stream())
            .mapToDouble(n -> n.doubleValue())
            .toArray();
    if (figure == null || values.length < 2) {
      return false;
    }
    DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
    double squares = DoubleStream.of(values).map(v -> Math.pow(v - all.getAverage(), 2)).sum();
    double step =
        others.stream()
            .flatMap(c -> number(c).stream())
            .mapToDouble(n -> n.ulp().doubleValue())
            .reduce(figure.ulp().doubleValue(), Math::min);
    return DoubleStream.of(
            all.getAverage(),
            all.getMin(),
            all.getMax(),
            all.getSum(),
            all.getMax() - all.getMin(),
            Math.sqrt(squares / (values.length - 1)))
        .anyMatch(known -> Math.abs(known - figure.doubleValue()) <= 0.501 * step + 1e-9);
  }

  /** A number that names no unit gets this one. */
  public static String withUnit(String cell, String unit) {
    return unit.isEmpty() || !isNumber(cell) || NumberCell.namesUnit(cell)
        ? cell
        : cell + " " + unit;
  }

  /** The title that --column gives this name. */
  public static Optional<String> chosen(SheetSource source, String name) {
    return source.choices().columns().entrySet().stream()
        .filter(choice -> Names.key(choice.getKey()).equals(Names.key(name)))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  public static boolean isIgnored(SheetSource source, String title) {
    return source.choices().ignored().stream().anyMatch(w -> ColumnHeading.isCalled(title, w));
  }

  /** Decimal commas between commas would move every value into its neighbour's column. */
  public static void requireWithin(SheetLine header, SheetLine row, SheetSource source) {
    if (row.width() > header.width() && row.cells().size() > header.cells().size()) {
      throw source.tooManyCells(row, header);
    }
  }

  /** Tells what a layout leaves out, if anything. */
  public static void note(SheetSource source, int line, String what, Collection<String> names) {
    if (!names.isEmpty()) {
      List<String> all = names.stream().distinct().toList();
      source.note(
          line,
          what
              + ": "
              + all.stream()
                  .limit(MOST_NAMED)
                  .map(name -> "\"" + name + "\"")
                  .collect(Collectors.joining(", "))
              + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more." : "."));
    }
  }

  /** From 0, as a spreadsheet names it. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
