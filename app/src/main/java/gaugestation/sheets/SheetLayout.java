package gaugestation.sheets;

import java.util.List;
import java.util.Optional;

/** Another way to lay out a reader's table, which is made plain before the reader sees it. */
public interface SheetLayout {
  /** For a reader that takes only the plain table. */
  SheetLayout NONE = (sheet, source) -> Optional.empty();

  /**
   * The titles, a header with the reader's own names, and the rows. It heeds --column and --ignore.
   *
   * @return empty if the sheet is not of this layout. One that is, but has two readings, is refused
   */
  Optional<PlainTable> toPlain(SheetGrid sheet, SheetSource source);

  /** Whether a sheet that has the reader's columns is to be read as it stands. */
  default boolean isPlain(Spreadsheet sheet) {
    return true;
  }

  /** What --column may name beside the reader's columns. */
  default List<String> roles() {
    return List.of();
  }
}
