package gaugestation.plan;

import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.Typography;
import gaugestation.metrology.WorksStandard;
import gaugestation.metrology.WorksStandard.Zone;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.SizeColumn;
import gaugestation.sheets.SizeSheet;
import gaugestation.sheets.Spreadsheet;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads fits.csv: a row for each name and range of sizes. */
final class FitsReader {
  private static final List<String> COLUMNS =
      List.of("name", "side", "over", "up to", "lower", "upper");
  private static final int MAX_ROWS = 5000;
  private static final int MAX_MISTAKES = 20;

  private final Path file;
  private final Spreadsheet sheet;
  private final SizeSheet sizes;
  private final Map<Zone, Integer> lines = new LinkedHashMap<>();
  private final List<Finding> mistakes = new ArrayList<>();

  private FitsReader(Path file, List<Finding> findings) {
    this.file = file;
    this.sheet =
        Spreadsheet.read(
            new SheetSource(file, findings::add),
            ColumnHeading.of(COLUMNS, List.of("description")));
    this.sizes =
        SizeSheet.ofList(
            sheet,
            List.of(nominals("over"), nominals("up to"), deviations("lower"), deviations("upper")));
  }

  private SizeColumn nominals(String name) {
    return SizeColumn.ofNominals(sheet.place(name));
  }

  private SizeColumn deviations(String name) {
    return SizeColumn.of(sheet.place(name), SheetUnit.MM);
  }

  /** The sound rows. The table is usable only if no mistake was added to the findings. */
  static WorksStandard read(Path file, List<Finding> findings) {
    FitsReader reader = new FitsReader(file, findings);
    reader.sheet.rows().forEach(reader::take);
    if (reader.lines.isEmpty() && reader.mistakes.isEmpty()) {
      findings.add(
          Finding.mistake(
              file,
              reader.sheet.headerLine(),
              "There is no fit below this header. Add a row for each name and range of sizes, or remove the file."));
    }
    findings.addAll(reader.mistakes);
    return new WorksStandard(List.copyOf(reader.lines.keySet()));
  }

  private void take(Spreadsheet.Row row) {
    if (lines.size() == MAX_ROWS) {
      throw new BadInput(
          file,
          row.line(),
          "A works standard has at most " + MAX_ROWS + " rows. Keep those that the plans use.");
    }
    try {
      Zone zone = zone(row);
      lines.forEach((earlier, line) -> refuseIfAtOdds(zone, earlier, line));
      lines.put(zone, row.line());
    } catch (MetrologyException e) {
      mistakes.add(Finding.mistake(file, row.line(), String.valueOf(e.getMessage())));
    }
    if (mistakes.size() == MAX_MISTAKES) {
      mistakes.add(
          Finding.mistake(
              file,
              row.line(),
              "Not read beyond this line. Correct the mistakes above and try again."));
      throw new BadInput(mistakes);
    }
  }

  private Zone zone(Spreadsheet.Row row) {
    for (String column : COLUMNS) {
      if (row.cell(column).isEmpty()) {
        throw new MetrologyException(
            "This row has nothing under \"" + column + "\". Fill it in, or remove the row.");
      }
    }
    String name = Typography.plain(row.cell("name"));
    if (readsAsThread(name)) {
      throw new MetrologyException(
          "A size with \"" + name + "\" behind it reads as a thread. Give the fit another name.");
    }
    return new Zone(
        name,
        side(row.cell("side")),
        sizes.size(row, nominals("over")).mm(),
        sizes.size(row, nominals("up to")).mm(),
        new Limits(deviation(row, "lower"), deviation(row, "upper")));
  }

  /** Tables of fits are printed in micrometres, and a forgotten unit would pass any part. */
  private BigDecimal deviation(Spreadsheet.Row row, String column) {
    BigDecimal mm =
        sizes.size(row, deviations(column)).measured(new Limits(BigDecimal.ZERO, BigDecimal.ZERO));
    String title = sheet.titles().get(sheet.place(column));
    boolean own =
        NumberCell.namesUnit(row.cell(column)) || !ColumnHeading.bare(title).equals(title);
    // A title such as "Sizes in mm" may be meant of the ranges alone.
    boolean shared =
        sizes
            .statedUnit(row, deviations(column))
            .filter(unit -> unit == SheetUnit.MICRON || mm.abs().compareTo(BigDecimal.ONE) < 0)
            .isPresent();
    if (mm.signum() != 0 && !own && !shared) {
      throw new MetrologyException(
          "\"%s\" could be micrometres or millimetres. Call the column \"%s (um)\" or \"%s (mm)\"."
              .formatted(row.cell(column), column, column));
    }
    return mm;
  }

  private static Side side(String cell) {
    return switch (Names.key(cell)) {
      case "hole", "inside", "bohrung" -> Side.INSIDE;
      case "shaft", "outside", "welle" -> Side.OUTSIDE;
      default -> throw new MetrologyException("\"" + cell + "\" is no side. Write hole or shaft.");
    };
  }

  private static boolean readsAsThread(String name) {
    try {
      return ThreadCallout.parse("2 " + name).isPresent();
    } catch (MetrologyException e) {
      return true;
    }
  }

  private static void refuseIfAtOdds(Zone zone, Zone earlier, int line) {
    if (zone.name().equals(earlier.name()) && zone.side() != earlier.side()) {
      throw new MetrologyException(
          "Line %s has \"%s\" for the other side. Give holes and shafts different names; letter case counts."
              .formatted(line, zone.name()));
    }
    if (zone.overlaps(earlier)) {
      throw new MetrologyException(
          "Line %s has \"%s\" for some of these sizes already. Let each range start where the last one ends."
              .formatted(line, zone.name()));
    }
  }
}
