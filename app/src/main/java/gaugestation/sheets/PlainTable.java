package gaugestation.sheets;

import java.util.List;
import java.util.stream.Stream;

/** What a {@link SheetLayout} makes of a sheet. Several rows may come from one line. */
public record PlainTable(List<SheetLine> titles, SheetLine header, List<SheetLine> rows)
    implements SheetLines {
  @Override
  public Stream<SheetLine> stream() {
    return Stream.of(titles, List.of(header), rows).flatMap(List::stream);
  }
}
