package gaugestation.sheets.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Plausibility;
import gaugestation.metrology.Unit;
import gaugestation.metrology.UnitNames;
import gaugestation.records.GaugeEnd;
import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.SheetSize;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SizeColumn;
import gaugestation.sheets.SizeSheet;
import gaugestation.sheets.Spreadsheet;
import gaugestation.sheets.layouts.InspectionReport;
import gaugestation.sheets.layouts.ReportFeature;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import gaugestation.text.Sha256;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of finished sizes, a row a part and a column a feature, or a report that makes one. */
public final class ReadingsFile {
  private static final int MAX_MISTAKES = 20;

  /**
   * A feature's column.
   *
   * @param gauged whether a cell may say how a limit gauge fitted
   * @param sampled whether a cell may be empty
   */
  public record Column(String name, Callout callout, boolean gauged, boolean sampled) {}

  /** A size, or else the end of the limit gauge that failed, if one did. */
  public record Entry(String feature, @Nullable BigDecimal mm, @Nullable GaugeEnd failed) {}

  /**
   * One row's entries, and its line in the file.
   *
   * @param column its letters, where each part has a column; else empty
   * @param labels the cells of the {@link PartLabelColumns} that are not empty
   * @param unmeasured why the part can have no verdict, and so no entries; empty if it can
   */
  public record Part(
      int line,
      String column,
      List<Entry> entries,
      String unmeasured,
      Map<String, String> labels) {}

  private final Spreadsheet sheet;
  private final List<Column> columns;
  private final List<SizeColumn> places;
  private final SizeSheet sizes;
  private final List<String> labels;
  private final List<Finding> mistakes = new ArrayList<>();

  /** Refuses the whole file, with its mistakes. The reader gets each row, and may name one more. */
  public ReadingsFile(
      SheetSource source,
      List<Column> columns,
      PartLabelColumns labelColumns,
      Function<Part, Optional<String>> reader) {
    List<ColumnHeading> labelHeadings =
        labelColumns.headings(
            Stream.concat(columns.stream().map(Column::name), source.choices().ignored().stream())
                .toList());
    this.columns = columns;
    this.sheet =
        Spreadsheet.read(
            source,
            Stream.concat(columns.stream().map(ReadingsFile::heading), labelHeadings.stream())
                .toList(),
            new InspectionReport(
                columns.stream()
                    .map(
                        c -> new ReportFeature(c.name(), SizeColumn.of(0, c.callout()), c.gauged()))
                    .toList(),
                labelHeadings));
    this.labels = labelHeadings.stream().map(ColumnHeading::name).filter(sheet::has).toList();
    if (labelColumns.serialNeeded() && !labels.contains(PartLabelColumns.SERIAL)) {
      throw source.refusal(
          sheet.headerLine(),
          "The plan needs each part's serial number. Add a column, or for a part in each column a row, called \"serial\""
              + source.or("--column \"serial=HEADING\""));
    }
    this.places =
        columns.stream()
            .map(each -> SizeColumn.of(sheet.place(each.name()), each.callout()))
            .toList();
    this.sizes = SizeSheet.ofReadings(sheet, places, labels.stream().map(sheet::place).toList());
    parts().forEach(part -> reader.apply(part).ifPresent(mistake -> reject(part.line(), mistake)));
    if (sheet.rows().findAny().isEmpty()) {
      reject(
          sheet.headerLine(), "There are no readings below this header. Add a row for each part.");
    }
    if (!mistakes.isEmpty()) {
      throw new BadInput(mistakes);
    }
  }

  private static ColumnHeading heading(Column column) {
    Unit unit = column.callout().unit();
    Stream<String> withUnit =
        (unit.isLength() ? Stream.<String>empty() : UnitNames.spellings(unit))
            .flatMap(sign -> Stream.of(" (" + sign + ")", " [" + sign + "]"));
    return new ColumnHeading(
        column.name(),
        Stream.concat(Stream.of(""), withUnit).map(column.name()::concat).toList(),
        true);
  }

  public Stream<Part> parts() {
    return sheet.rows().map(this::part);
  }

  /** Of the rows' cells, so the file's name, separator and encoding do not change it. */
  public String sha256() {
    MessageDigest digest = Sha256.digest();
    Stream.concat(Stream.of(sheet.titles()), sheet.rows().map(ReadingsFile::content))
        .forEach(
            cells ->
                digest.update((String.join("\t", cells).replace(',', '.') + "\n").getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static List<String> content(Spreadsheet.Row row) {
    return Stream.concat(row.origin().labels().stream(), row.cells().stream()).toList();
  }

  private Part part(Spreadsheet.Row row) {
    List<Entry> entries = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      try {
        if (!column.sampled() || !row.cell(column.name()).isEmpty()) {
          entry(column, places.get(i), row, reasons).ifPresent(entries::add);
        }
      } catch (MetrologyException e) {
        String where = row.origin().column().isEmpty() ? "" : " in column " + row.origin().column();
        reject(row.line(places.get(i).place()), column.name() + where + ": " + e.getMessage());
      }
    }
    return new Part(
        row.line(),
        row.origin().column(),
        reasons.isEmpty() ? entries : List.of(),
        String.join(" ", reasons),
        labels.stream()
            .filter(label -> !row.cell(label).isEmpty())
            .collect(
                Collectors.toMap(label -> label, label -> Spreadsheet.unguarded(row.cell(label)))));
  }

  /** Empty if the cell is no measurement, for a reason that is added to the others. */
  private Optional<Entry> entry(
      Column column, SizeColumn place, Spreadsheet.Row row, List<String> reasons) {
    String cell = row.cell(column.name());
    if (cell.isEmpty()) {
      throw new MetrologyException("there is no reading. Fill it in, or remove the row.");
    }
    if (column.callout().kind().isAttribute()) {
      return Optional.of(new Entry(column.name(), null, attribute(cell, column.callout().kind())));
    } else if (column.gauged() && !cell.matches(".*\\d.*")) {
      return Optional.of(new Entry(column.name(), null, fit(cell)));
    }
    SheetSize size = sizes.size(row, place);
    if (size.isCode(column.callout().limits())) {
      reasons.add(column.name() + ": " + cell + " stands for \"no value\".");
    } else if (Plausibility.isBelowZero(size.mm(), column.callout())) {
      reasons.add(column.name() + ": " + cell + " is below zero, which this size cannot be.");
    } else if (Plausibility.mayBeMillimetres(size.mm(), column.callout())
        && !NumberCell.namesUnit(cell)
        && Names.key(sheet.titles().get(place.place())).equals(Names.key(column.name()))
        && (place.quantity() != null || sizes.statedUnit(row, place).isEmpty())) {
      throw new MetrologyException(
          cell
              + " could be millimetres, and the callout is in µm. Put the unit into the heading, as in \""
              + column.name()
              + " (µm)\".");
    } else {
      return Optional.of(new Entry(column.name(), size.mm(), null));
    }
    return Optional.empty();
  }

  private static @Nullable GaugeEnd fit(String cell) {
    return switch (Names.key(cell).replace(' ', '-')) {
      case "pass", "ok" -> null;
      case "fail-go" -> GaugeEnd.GO;
      case "fail-no-go" -> GaugeEnd.NO_GO;
      default ->
          throw new MetrologyException(
              "\""
                  + cell
                  + "\" does not say how the gauge fitted. Write pass, fail-go or fail-no-go.");
    };
  }

  private static @Nullable GaugeEnd attribute(String cell, Characteristic kind) {
    String word = Names.key(cell);
    if (word.matches("fail(ed)?|nok|not ok|n\\.?i\\.?o\\.?|reject(ed)?")) {
      return GaugeEnd.EITHER;
    } else if (word.matches("pass(ed)?|ok|i\\.?o\\.?|accept(ed)?")) {
      return null;
    } else if (kind == Characteristic.VISUAL) {
      throw new MetrologyException("\"" + cell + "\" is no decision. Write pass or fail.");
    }
    return fit(cell);
  }

  private void reject(int line, String message) {
    Path file = sheet.source().file();
    mistakes.add(Finding.mistake(file, line, message));
    if (mistakes.size() == MAX_MISTAKES) {
      mistakes.add(
          Finding.mistake(
              file, line, "Not read beyond this line. Correct the mistakes above and try again."));
      throw new BadInput(mistakes);
    }
  }
}
