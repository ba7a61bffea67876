package gaugestation.sheets;

import gaugestation.text.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text cut into lines of cells at one separator. */
record CsvLines(Path file, String text, char separator) implements SheetLines {
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\\t ]*\n");
  private static final int SAMPLE_LINES = 200;

  /** A layout needs the whole table in memory, at some hundred bytes a cell. */
  private static final long MOST_CELLS =
      Math.min(1_000_000, Runtime.getRuntime().maxMemory() / 400);

  /** The comma comes last: in a file of one column it is a decimal mark. */
  static List<CsvLines> cuts(Path file, String text) {
    Matcher stated = SEP_LINE.matcher(text);
    return (stated.lookingAt() ? stated.group(1) : ";\t,|")
        .chars()
        .mapToObj(separator -> new CsvLines(file, text, (char) separator))
        .toList();
  }

  /** For a table whose headings are not known. */
  static CsvLines likeliest(Path file, String text) {
    return cuts(file, text).stream().min(Comparator.comparingLong(cut -> -cut.fit())).orElseThrow();
  }

  /** How many lines are cut. Decimal commas cut rows too, but no heading. */
  private long fit() {
    try {
      long cut = stream().limit(SAMPLE_LINES).filter(line -> line.width() > 1).count();
      return separator == ',' ? 2 * cut / 3 + Long.signum(cut) : cut + Long.signum(cut);
    } catch (BadInput e) {
      return 0;
    }
  }

  SheetGrid grid() {
    List<SheetLine> lines = new ArrayList<>();
    long cells = 0;
    for (Iterator<SheetLine> all = stream().iterator(); all.hasNext(); ) {
      SheetLine line = all.next();
      cells += line.width();
      if (cells > MOST_CELLS) {
        throw new BadInput(
            file, line.number(), "A table of this layout has too many cells from here. Split it.");
      } else if (!line.cells().isEmpty()) {
        lines.add(line);
      }
    }
    return new SheetGrid("", lines, List.of());
  }

  @Override
  public Stream<SheetLine> stream() {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrailingData(true)
            .get();
    try {
      // It reads a string, so there is nothing to close.
      CSVParser parser = CSVParser.parse(text, format);
      return Stream.iterate(next(parser), Optional::isPresent, previous -> next(parser))
          .map(Optional::orElseThrow);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<SheetLine> next(CSVParser parser) {
    int number = (int) parser.getCurrentLineNumber() + 1;
    try {
      if (!parser.iterator().hasNext()) {
        return Optional.empty();
      }
      CSVRecord record = parser.iterator().next();
      List<String> cells = new ArrayList<>();
      for (String cell : record) {
        refuseIfRows(cell, record.size(), number);
        cells.add(cell.replace('\u00A0', ' ').strip());
      }
      return Optional.of(new SheetLine(number, cells));
    } catch (UncheckedIOException e) {
      throw new BadInput(
          file,
          number,
          "A quote that opens here is never closed. Close it, or save the file again from the spreadsheet.");
    }
  }

  /** Two stray quotes, such as inch marks, would make one cell of all the rows between them. */
  private void refuseIfRows(String cell, int width, int line) {
    if (width == 1 || (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0)) {
      return;
    }
    long breaks = cell.split("\\R", -1).length - 1L;
    if (cell.chars().filter(c -> c == separator).count() >= breaks * (width - 1)) {
      throw new BadInput(
          file,
          line,
          "A quote that opens here takes in the next row. Remove it, or write an inch mark as in.");
    }
  }
}
