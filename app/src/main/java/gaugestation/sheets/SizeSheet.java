package gaugestation.sheets;

import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sheet with lengths in it. Every reader goes through here, so that units, stray rows and other
 * columns are decided once: what has one reading is read, what has two is refused, and what is left
 * out is named.
 */
public final class SizeSheet {
  private final Spreadsheet sheet;
  private final SheetUnits units;
  private final QuantityCells quantities;
  private final List<ColumnProfile> profiles;

  /**
   * Takes the rows and columns of units.
   *
   * @param labels columns that are in use and may label a row, as all unused ones may
   */
  private SizeSheet(
      Spreadsheet sheet, List<SizeColumn> sizes, List<Integer> labels, boolean unitPerRow) {
    this.sheet = sheet;
    sizes.forEach(size -> sheet.take(size.place()));
    this.quantities =
        new QuantityCells(sheet, sizes.stream().filter(size -> size.quantity() != null).toList());
    this.units =
        new SheetUnits(sheet, sizes.stream().filter(size -> size.quantity() == null).toList());
    quantities.skipRowOfUnits(sizes);
    List<ColumnProfile> all =
        ColumnProfile.of(
            sheet,
            Stream.of(labels, sheet.unused(), sheet.ignored())
                .flatMap(Collection::stream)
                .toList());
    List<ColumnProfile> unused = all.stream().filter(this::isUnused).toList();
    units.read(unused, unitPerRow);
    this.profiles = all.stream().filter(c -> isUnused(c) || !unused.contains(c)).toList();
  }

  /** A list of things, such as gauges, in which each row counts. */
  public static SizeSheet ofList(Spreadsheet sheet, List<SizeColumn> sizes) {
    return new SizeSheet(sheet, sizes, List.of(), true).namingUnused();
  }

  /**
   * Readings, which forms mix with rows of limits and statistics.
   *
   * @param labels columns that are in use and may label such a row
   */
  public static SizeSheet ofReadings(
      Spreadsheet sheet, List<SizeColumn> sizes, List<Integer> labels) {
    SizeSheet readings = new SizeSheet(sheet, sizes, labels, false);
    readings.removeStrayRows(sizes);
    return readings.namingUnused();
  }

  private void removeStrayRows(List<SizeColumn> sizes) {
    LabelColumns labels = new LabelColumns(profiles);
    if (labels.mayHaveOddOnes()) {
      OddRows odd = new OddRows();
      Set<Integer> kept = sheet.source().choices().kept();
      sheet
          .rows()
          .forEach(
              row ->
                  odd.add(
                      row.line(),
                      kept.contains(row.line()) ? null : labels.oddOne(row).orElse(null),
                      sizesIn(row, sizes)));
      new StrayRows(odd.rows(), sizes.stream().anyMatch(SizeColumn::hasLimits)).removeFrom(sheet);
    }
  }

  private boolean isUnused(ColumnProfile profile) {
    return sheet.unused().contains(profile.column());
  }

  private SizeSheet namingUnused() {
    String names =
        profiles.stream()
            .filter(profile -> isUnused(profile) && !profile.cells().isEmpty())
            .map(ColumnProfile::column)
            .map(
                i ->
                    sheet.titles().get(i).isEmpty()
                        ? "no. " + (i + 1)
                        : "\"" + sheet.titles().get(i) + "\"")
            .collect(Collectors.joining(", "));
    if (!names.isEmpty()) {
      sheet.source().note(sheet.headerLine(), "Columns that are not used: " + names + ".");
    }
    return this;
  }

  /** The unit that the file or the user gives a cell without one of its own. */
  public Optional<SheetUnit> statedUnit(Spreadsheet.Row row, SizeColumn column) {
    return units.of(row, column).map(SheetUnits.Stated::unit);
  }

  /** Throws {@link MetrologyException} unless the cell is a length with one reading. */
  public SheetSize size(Spreadsheet.Row row, SizeColumn column) {
    Unit quantity = column.quantity();
    if (quantity != null) {
      return new SheetSize(quantities.value(row, column, quantity), SheetUnit.MM);
    }
    String cell = row.cell(column.place());
    SheetUnits.Stated stated =
        NumberCell.namesUnit(cell) ? null : units.of(row, column).orElse(null);
    SheetSize size =
        NumberCell.parse(cell, stated == null ? column.usual() : stated.unit(), column.limits());
    if (stated != null
        && stated.shared()
        && stated.unit() != column.usual()
        && !column.suits(size.mm())
        && column.suits(column.usual().toMm(size.written()))) {
      throw new MetrologyException(
          "line %d gives the unit %s, but %s suits the callout in %s. Put this column's unit into its heading, as in \"%s (%4$s)\"."
              .formatted(
                  stated.line(),
                  stated.unit().symbol(),
                  cell,
                  column.usual().symbol(),
                  sheet.titles().get(column.place())));
    }
    return size;
  }

  /** A whole column in millimetres. It is refused at a cell that is no length, or is a code. */
  public List<BigDecimal> series(List<Spreadsheet.Row> rows, SizeColumn column) {
    List<SheetSize> sizes =
        rows.stream().map(row -> located(row, column, () -> size(row, column))).toList();
    Limits span = SheetSize.span(sizes);
    return IntStream.range(0, rows.size())
        .mapToObj(i -> located(rows.get(i), column, () -> sizes.get(i).measured(span)))
        .toList();
  }

  private <T> T located(Spreadsheet.Row row, SizeColumn column, Supplier<T> reading) {
    String title = ColumnHeading.bare(sheet.titles().get(column.place()));
    if (row.peek(column.place()).isEmpty()) {
      throw sheet
          .source()
          .refusal(
              row.line(),
              "This row has nothing under \"" + title + "\". Fill it in, or remove the row.");
    }
    try {
      return reading.get();
    } catch (MetrologyException e) {
      throw sheet.source().refusal(row.line(), title + ": " + e.getMessage());
    }
  }

  private Map<SizeColumn, SheetSize> sizesIn(Spreadsheet.Row row, List<SizeColumn> columns) {
    Map<SizeColumn, SheetSize> sizes = new LinkedHashMap<>();
    for (SizeColumn column : columns) {
      try {
        SheetSize size = size(row, column);
        if (!column.hasLimits() || !size.isCode(column.limits())) {
          sizes.put(column, size);
        }
      } catch (MetrologyException e) {
        // If the row stays, its reader refuses this cell.
      }
    }
    return sizes;
  }
}
