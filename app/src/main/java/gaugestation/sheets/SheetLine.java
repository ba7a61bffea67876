package gaugestation.sheets;

import java.util.BitSet;
import java.util.List;

/**
 * A row of a file. The cells are trimmed, and without empty ones at the end.
 *
 * @param number its line in a text, or its row in a workbook, from 1
 * @param width counts the empty cells at the end too
 * @param numeric the columns that a workbook holds as numbers, which dates are not
 * @param origin for a row that a layout put together
 */
public record SheetLine(int number, List<String> cells, int width, BitSet numeric, Origin origin) {
  /**
   * Where the cells of such a row stood.
   *
   * @param column its letters, if the row was a column
   * @param lines one for each cell
   * @param labels what tells it from another with the same values, such as a serial number
   */
  public record Origin(String column, List<Integer> lines, List<String> labels) {
    static final Origin NONE = new Origin("", List.of(), List.of());
  }

  public SheetLine {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    cells = cells.subList(0, end);
  }

  public SheetLine(int number, List<String> cells) {
    this(number, cells, cells.size(), new BitSet(0), Origin.NONE);
  }

  public SheetLine from(Origin place) {
    return new SheetLine(number, cells, width, numeric, place);
  }

  /** From 0; empty if there is no such cell. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Its text then has a point as its decimal mark, and any zeros and unit of its format. */
  public boolean isNumeric(int column) {
    return column >= 0 && numeric.get(column);
  }
}
