package gaugestation.sheets.layouts;

import gaugestation.metrology.UnitNames;
import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes into each value of a report the unit that its row or its column gives it. */
final class ReportUnits {
  /** Such as "max .002 in", and not "Micrometer 0-1 in". */
  private static final Pattern CALLOUT =
      Pattern.compile(
          "(?i)(?:m(?:ax|in)|[^a-z]){1,60}?(?<=\\d) ?([\\p{L}\"″”]+)\\.?(?: m(?:ax|in)\\.?)?");

  private final ReportHeader header;
  private final SheetSource source;
  private final int names;
  private final List<Integer> others;
  private final List<Integer> columns;

  /** The other columns are those that hold neither names nor values. */
  ReportUnits(ReportRows rows, ReportHeader header, List<Integer> others, SheetSource source) {
    this.header = header;
    this.source = source;
    this.names = rows.column();
    this.others = others;
    this.columns = others.stream().filter(c -> holdsUnits(c, rows.cells(c))).toList();
  }

  private boolean holdsUnits(int column, List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    List<String> units = filled.stream().filter(ReportUnits::isUnit).toList();
    if (ColumnHeading.isOfUnits(header.title(column))) {
      return filled.stream().noneMatch(cell -> LayoutCells.hasDigit(cell) && !isUnit(cell));
    }
    // "In" may be a verdict, and "CM" an inspector.
    return 3 * units.size() >= filled.size()
        && !units.stream().allMatch(unit -> unit.matches("CM|UM|PO|Cal|Pol"))
        && (units.size() == filled.size()
            || !units.stream().allMatch(unit -> unit.matches("MM|(?i:in)|\"")));
  }

  /** A lone capital is more often a class or a datum. */
  private static boolean isUnit(String cell) {
    return SheetUnit.named(cell).isPresent()
        || (!cell.matches("[A-MO-Z%]") && UnitNames.find(cell).isPresent());
  }

  List<Integer> columns() {
    return columns;
  }

  String value(ReportRows.Row row, int column) {
    List<String> units =
        Stream.concat(
                columns.stream().map(row::cell),
                Stream.of(
                    ColumnHeading.statedUnit(row.cell(names))
                        .map(SheetUnit::symbol)
                        .or(
                            () ->
                                ColumnHeading.quantityUnit(row.cell(names))
                                    .filter(any -> row.feature().expected().quantity() != null))
                        .orElse(""),
                    header.unit(column)))
            .filter(unit -> !unit.matches("-?"))
            .map(unit -> isDitto(unit, row) ? "ditto" : symbol(unit))
            .distinct()
            .toList();
    String cell = row.cell(column);
    if (units.size() > 1 || units.contains("ditto")) {
      throw source.refusal(
          row.line().number(),
          "%s: the unit could be %s. Give each row one unit, and write it out."
              .formatted(
                  row.feature().name(),
                  String.join(" or ", units).replace("ditto", "inches or the one above")));
    } else if (units.isEmpty()
        && source.choices().unit() == null
        && !LayoutCells.withUnit(cell, "mm").equals(cell)) {
      refuseOtherUnit(row);
    }
    return LayoutCells.withUnit(cell, units.isEmpty() ? "" : units.get(0));
  }

  private boolean isDitto(String unit, ReportRows.Row row) {
    return unit.equals("\"") && !symbol(unit).equals(row.feature().expected().usual().symbol());
  }

  private static String symbol(String unit) {
    return SheetUnit.named(unit).map(SheetUnit::symbol).orElse(unit);
  }

  /** Values are likely to be in the unit of the nominal size or the tolerance beside them. */
  private void refuseOtherUnit(ReportRows.Row row) {
    for (int column : others) {
      Matcher callout = CALLOUT.matcher(row.cell(column));
      Optional<SheetUnit> unit =
          callout.matches()
              ? SheetUnit.named(callout.group(1))
              : row.cell(column).isEmpty() || HeadingWord.DEVIATION.isIn(header.title(column))
                  ? Optional.empty()
                  : SheetUnit.named(header.unit(column));
      if (unit.isPresent() && !unit.get().equals(row.feature().expected().usual())) {
        throw source.refusal(
            row.line().number(),
            "%s: \"%s\" is in %s, unlike the plan, and the values name no unit. Add a column of units%s"
                .formatted(
                    row.feature().name(),
                    header.name(column),
                    unit.get().symbol(),
                    source.or("--unit")));
      }
    }
  }
}
