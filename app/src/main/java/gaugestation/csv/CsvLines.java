package gaugestation.csv;

import gaugestation.text.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text cut into lines of cells at one separator. */
record CsvLines(Path file, String text, char separator) {

  /**
   * The cells are trimmed, and without empty ones at the end.
   *
   * @param width counts those too
   */
  record Line(int number, List<String> cells, int width) {}

  Stream<Line> stream() {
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

  private Optional<Line> next(CSVParser parser) {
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
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return Optional.of(new Line(number, cells, record.size()));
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
