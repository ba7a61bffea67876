package gaugestation.sheets.layouts;

import gaugestation.sheets.DateCell;
import gaugestation.sheets.PlainTable;
import gaugestation.sheets.SheetGrid;
import gaugestation.sheets.SheetLayout;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.Spreadsheet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A shop's calibration register, under its own headings.
 *
 * @param names of the columns of our own list
 */
public record GaugeRegister(List<String> names) implements SheetLayout {
  private static final int MOST_TITLES = 100;

  /** A list that says what each gauge is, and has our word for a date, is our own. */
  @Override
  public boolean isPlain(Spreadsheet sheet) {
    return (sheet.has("kind") || sheet.has("for"))
        && (sheet.has("last_check") || sheet.has("due_date") || sheet.unused().isEmpty());
  }

  @Override
  public Optional<PlainTable> toPlain(SheetGrid sheet, SheetSource source) {
    List<SheetLine> lines = sheet.lines();
    return IntStream.range(0, Math.min(lines.size() - 1, MOST_TITLES))
        .filter(i -> lines.get(i).cells().stream().noneMatch(DateCell::isDate))
        .boxed()
        .max(Comparator.<Integer>comparingLong(i -> score(lines.get(i))).thenComparing(i -> -i))
        .flatMap(at -> new RegisterTable(lines, at, names, source).plain());
  }

  /** A header has the most words without digits, and the most that we know. */
  private long score(SheetLine line) {
    return line.cells().stream()
        .filter(cell -> !cell.isEmpty() && !LayoutCells.hasDigit(cell))
        .mapToLong(
            cell ->
                names.contains(cell) || Stream.of(RegisterWord.values()).anyMatch(w -> w.isIn(cell))
                    ? 2
                    : 1)
        .sum();
  }
}
