package gaugestation.gauges;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetSize;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.SizeColumn;
import gaugestation.sheets.SizeSheet;
import gaugestation.sheets.Spreadsheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A calibration's points in a sheet: a row for each gauge block. */
public final class CalibrationFile {
  private static final int MAX_ROWS = 500;
  private static final List<ColumnHeading> HEADINGS =
      List.of(
          new ColumnHeading(
              "reference", List.of("reference", "block", "gauge block", "nominal"), true),
          new ColumnHeading("found", List.of("found", "as found", "reading"), true),
          new ColumnHeading("left", List.of("left", "as left"), false),
          new ColumnHeading("max_error", List.of("max_error", "permitted error", "mpe"), false));

  private final Spreadsheet sheet;
  private final SizeSheet sizes;
  private final List<Spreadsheet.Row> rows;

  public CalibrationFile(SheetSource source) {
    this.sheet = Spreadsheet.read(source, HEADINGS);
    this.sizes =
        SizeSheet.ofReadings(
            sheet,
            HEADINGS.stream()
                .map(ColumnHeading::name)
                .filter(sheet::has)
                .map(this::column)
                .toList(),
            List.of());
    this.rows = sheet.rows().limit(MAX_ROWS + 1).toList();
    if (rows.isEmpty() || rows.size() > MAX_ROWS) {
      throw source.refusal(
          sheet.headerLine(),
          "A calibration has 2 to " + MAX_ROWS + " points. Give each a row below this header.");
    }
  }

  private SizeColumn column(String name) {
    return SizeColumn.of(sheet.place(name), SheetUnit.MM);
  }

  private boolean isFilled(String name) {
    return rows.stream().anyMatch(row -> !row.cell(name).isEmpty());
  }

  /** The permitted error is for a sheet that has none of its own. */
  public List<Calibration.Point> points(@Nullable BigDecimal permitted) {
    if (isFilled("max_error") == (permitted != null)) {
      throw sheet
          .source()
          .refusal(
              sheet.headerLine(),
              "Give the permitted error once: with --max-error, or in a column \"max_error\".");
    }
    boolean adjusted = isFilled("left");
    List<Calibration.Point> points = new ArrayList<>();
    for (Spreadsheet.Row row : rows) {
      try {
        if (permitted == null
            && size(row, "max_error").unit() == SheetUnit.INCH
            && size(row, "reference").unit() != SheetUnit.INCH) {
          throw new MetrologyException(
              "The permitted error is in inches, but the block is not. Put each column's unit into its heading.");
        }
        points.add(
            new Calibration.Point(
                    size(row, "reference").mm(),
                    size(row, "found").mm(),
                    adjusted ? size(row, "left").mm() : null,
                    permitted != null ? permitted : size(row, "max_error").mm())
                .examined());
      } catch (MetrologyException e) {
        throw sheet.source().refusal(row.line(), String.valueOf(e.getMessage()));
      }
    }
    return points;
  }

  /** That of its first block. */
  public Unit unit() {
    try {
      return size(rows.get(0), "reference").unit() == SheetUnit.INCH ? Unit.INCH : Unit.MM;
    } catch (MetrologyException e) {
      throw sheet.source().refusal(rows.get(0).line(), String.valueOf(e.getMessage()));
    }
  }

  /** A code for "no value" needs no rule here: it is far from its block. */
  private SheetSize size(Spreadsheet.Row row, String name) {
    if (row.cell(name).isEmpty()) {
      throw new MetrologyException(
          "This row has nothing under \""
              + sheet.titles().get(sheet.place(name))
              + "\". Fill it in, or remove the row.");
    }
    return sizes.size(row, column(name));
  }
}
