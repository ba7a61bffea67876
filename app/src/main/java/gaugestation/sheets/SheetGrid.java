package gaugestation.sheets;

import java.util.List;
import java.util.stream.Stream;

/**
 * The rows of one sheet that are not empty.
 *
 * @param name of a workbook's tab; empty for a text
 * @param hidden the numbers of the rows that are hidden or filtered away, which are among the lines
 */
public record SheetGrid(String name, List<SheetLine> lines, List<Integer> hidden)
    implements SheetLines {
  @Override
  public Stream<SheetLine> stream() {
    return lines.stream();
  }
}
