package gaugestation.sheets;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Quantity;
import gaugestation.metrology.Unit;
import gaugestation.metrology.UnitNames;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cells of the columns that hold no lengths, such as angles, hardness and weight. */
final class QuantityCells {
  private static final Pattern BRACKETS = Pattern.compile(".*[(\\[]([^(\\[]{1,20})[)\\]]");
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?[\\d.,' ’]+(?:[eE][-+]?\\d{1,2})?(?<![' ’])");

  private final Spreadsheet sheet;
  private final Map<Integer, String> stated = new HashMap<>();
  private final List<Integer> others;
  private final List<String> titleWords;
  private int unitLine;

  /** Looks at the headings, and at a row of units below them. */
  QuantityCells(Spreadsheet sheet, List<SizeColumn> columns) {
    this.sheet = sheet;
    this.others = sheet.unused();
    this.titleWords =
        (columns.isEmpty() ? List.<Spreadsheet.Row>of() : sheet.titleRows())
            .stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> Stream.of(cell.split("[\\s:=()\\[\\],]+")))
                .filter(word -> word.length() > 1)
                .toList();
    Optional<Spreadsheet.Row> first =
        columns.isEmpty() ? Optional.empty() : sheet.rows().findFirst();
    for (SizeColumn column : columns) {
      Unit unit = requireNonNull(column.quantity());
      Matcher heading = BRACKETS.matcher(sheet.titles().get(column.place()));
      String below =
          first.map(row -> row.peek(column.place()).replaceAll("^[(\\[]|[)\\]]$", "")).orElse("");
      if (!sheet.isTitledByName(column.place()) && heading.matches()) {
        stated.put(column.place(), heading.group(1));
      } else if (!below.matches("[-+]?[\\d.,].*|")
          && UnitNames.findBeside(unit, below).isPresent()) {
        stated.put(column.place(), below);
        unitLine = first.orElseThrow().line();
      }
    }
  }

  /** To be called once the lengths have had their look at the row of units. */
  void skipRowOfUnits(List<SizeColumn> columns) {
    boolean onlyUnits =
        sheet
            .rows()
            .limit(1)
            .filter(row -> row.line() == unitLine)
            .anyMatch(
                row ->
                    columns.stream()
                        .noneMatch(column -> row.peek(column.place()).matches("[-+]?[\\d.,].*")));
    if (onlyUnits) {
      sheet.skip(unitLine);
    }
  }

  /** In the callout's unit. A code for "no value" is left as it is written, so that it shows. */
  BigDecimal value(Spreadsheet.Row row, SizeColumn column, Unit unit) {
    String cell = row.cell(column.place());
    if (!NUMBER.matcher(cell).matches()) {
      return unit.read(cell);
    }
    BigDecimal number = NumberCell.parse(cell, SheetUnit.MM, column.limits()).written();
    String written = stated.get(column.place());
    if (written == null) {
      refuseOtherUnitNearby(row, column, unit);
    }
    boolean code =
        number.abs().stripTrailingZeros().unscaledValue().toString().matches("9{4,}[89]")
            || number.abs().doubleValue() > 1e9;
    return written == null || code ? number : Quantity.in(unit, number, written);
  }

  /** A unit column or a title may be meant for this column, or for another. */
  private void refuseOtherUnitNearby(Spreadsheet.Row row, SizeColumn column, Unit unit) {
    Stream.concat(others.stream().map(row::peek), titleWords.stream())
        .filter(word -> !word.isEmpty() && word.length() < 12 && !Character.isDigit(word.charAt(0)))
        .filter(
            word ->
                UnitNames.findBeside(unit, word)
                    .filter(other -> UnitNames.isRival(other, unit))
                    .isPresent())
        .findFirst()
        .ifPresent(
            word -> {
              throw new MetrologyException(
                  "the file also names the unit %s, and the callout is in %s. Put this column's unit into its heading, as in \"%s (%1$s)\"."
                      .formatted(word, unit.symbol(), sheet.titles().get(column.place())));
            });
  }
}
