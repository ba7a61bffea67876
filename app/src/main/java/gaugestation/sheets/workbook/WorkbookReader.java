package gaugestation.sheets.workbook;

import gaugestation.text.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of an xlsx workbook. */
public final class WorkbookReader {
  /** A row that is not empty, and which of its cells hold numbers. */
  public record Line(int number, List<String> cells, BitSet numeric, boolean hidden) {}

  /** A visible sheet. */
  public record Tab(String name, List<Line> lines) {}

  /** Empty cells with a border or a colour take time, but no memory. */
  private static final int MOST_VISITS = 100 * WorkbookLimits.CELLS;

  private final Path file;
  private final WorkbookOutline outline;
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private long cells;
  private long visits;
  private long characters;

  private WorkbookReader(Path file, WorkbookOutline outline) {
    this.file = file;
    this.outline = outline;
  }

  public static List<Tab> read(Path file, byte[] bytes) {
    try {
      return new WorkbookReader(file, WorkbookArchive.check(file, bytes)).tabs(bytes);
    } catch (BadInput e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The libraries meet damage with exceptions of any kind.
      throw new BadInput(
          file,
          0,
          "Starts as a workbook, but is damaged, cut short or of an unusual kind. Save it again as .xlsx or CSV.");
    }
  }

  private List<Tab> tabs(byte[] bytes) throws IOException {
    List<Tab> tabs = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(bytes), new ReadingOptions(outline.hasStyles(), false))) {
      for (Sheet sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && outline.isWorksheet(sheet.getId())) {
          if (tabs.size() == WorkbookLimits.SHEETS) {
            throw WorkbookLimits.exceeded(file, "it has over " + tabs.size() + " sheets");
          }
          tabs.add(tab(sheet));
        }
      }
    }
    return tabs;
  }

  private Tab tab(Sheet sheet) throws IOException {
    NavigableMap<Integer, Line> lines = new TreeMap<>();
    try (Stream<Row> rows = sheet.openStream()) {
      rows.map(row -> line(sheet, row))
          .filter(line -> !line.cells().isEmpty())
          .forEach(
              line -> {
                if (line.number() < 1 || lines.put(line.number(), line) != null) {
                  throw new IllegalStateException("Row " + line.number() + " is misnumbered");
                }
              });
    }
    outline.merged(sheet.getId()).forEach(range -> merge(range, lines));
    return new Tab(sheet.getName(), List.copyOf(lines.values()));
  }

  private Line line(Sheet sheet, Row row) {
    Line line = new Line(row.getRowNum(), new ArrayList<>(), new BitSet(), row.isHidden());
    spend(row.getCellCount() + 1, 0);
    for (Cell cell : row) {
      if (cell == null) {
        continue;
      }
      String text = text(cell);
      spend(0, text.length() + Objects.requireNonNullElse(cell.getFormula(), "").length());
      if (text.isEmpty()) {
        continue;
      } else if (line.number() > WorkbookLimits.ROWS
          || cell.getColumnIndex() >= WorkbookLimits.COLUMNS) {
        throw WorkbookLimits.exceeded(
            file,
            "cell %s of \"%s\" lies beyond %s rows or %s columns"
                .formatted(
                    cell.getAddress(),
                    sheet.getName(),
                    WorkbookLimits.ROWS,
                    WorkbookLimits.COLUMNS));
      }
      put(
          line,
          cell.getColumnIndex(),
          text,
          cell.getValue() instanceof BigDecimal
              && !isUncalculated(cell)
              && format(cell).isNumber());
    }
    return line;
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (isUncalculated(cell)) {
      return "#UNCALCULATED!";
    } else if (value instanceof BigDecimal) {
      return format(cell)
          .show(Double.parseDouble(cell.getRawValue()), outline.countsFrom1904())
          .strip();
    }
    return value == null ? "" : value.toString().replace('\u00A0', ' ').strip();
  }

  /** Programs that cannot compute store nothing for a formula, or a zero that would pass a max. */
  private boolean isUncalculated(Cell cell) {
    String stored = cell.getRawValue();
    return cell.getFormula() != null
        && (stored == null || (outline.isUncalculated() && stored.matches("0?")));
  }

  private CellFormat format(Cell cell) {
    return formats.computeIfAbsent(
        Objects.requireNonNullElse(cell.getDataFormatId(), 0),
        id -> CellFormat.of(id, cell.getDataFormatString()));
  }

  /** A label counts for each of its rows. A reading is never lent to another. */
  private void merge(CellRangeAddress range, NavigableMap<Integer, Line> lines) {
    int left = range.getFirstColumn();
    Line top = lines.get(range.getFirstRow() + 1);
    String text = top == null || left >= top.cells().size() ? "" : top.cells().get(left);
    boolean label = !text.isEmpty() && !text.matches("[-+]?\\d*[.,]\\d+\\D*");
    boolean numeric = top != null && top.numeric().get(left);
    for (Line line :
        lines.subMap(range.getFirstRow() + 1, true, range.getLastRow() + 1, true).values()) {
      boolean first = line.number() == range.getFirstRow() + 1;
      int end = Math.min(range.getLastColumn() + 1, line.cells().size());
      spend(1 + Math.max(0, end - left), 0);
      // The covered cells may still hold what they held before, which nobody sees.
      for (int column = first ? left + 1 : left; column < end; column++) {
        put(line, column, "", false);
      }
      if (label && !first) {
        spend(0, text.length());
        put(line, left, text, numeric);
      }
    }
  }

  private void put(Line line, int column, String text, boolean numeric) {
    while (line.cells().size() <= column) {
      if (++cells > WorkbookLimits.CELLS) {
        throw WorkbookLimits.exceeded(file, "it has over " + WorkbookLimits.CELLS + " cells");
      }
      line.cells().add("");
    }
    line.cells().set(column, text);
    line.numeric().set(column, numeric);
  }

  private void spend(int moreVisits, int moreCharacters) {
    visits += moreVisits;
    characters += moreCharacters;
    if (visits > MOST_VISITS || characters > WorkbookLimits.CHARACTERS) {
      throw WorkbookLimits.exceeded(file, "it has too much text or too many formatted cells");
    }
  }
}
