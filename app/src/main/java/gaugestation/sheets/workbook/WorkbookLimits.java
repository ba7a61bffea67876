package gaugestation.sheets.workbook;

import gaugestation.text.BadInput;
import java.nio.file.Path;

/** How much a workbook may hold. A few kilobytes of zip can unpack to more than any memory. */
final class WorkbookLimits {
  static final int UNPACKED_MEGABYTES = 32;
  static final int PARTS = 5_000;
  static final int SHEETS = 200;
  static final int ROWS = 100_000;
  static final int COLUMNS = 2_000;

  /** With the gaps between them. As many shared texts, styles and merged ranges are allowed. */
  static final int CELLS = 500_000;

  /** Of all the cells, since each use of a shared text or formula counts anew. */
  static final int CHARACTERS = 16_000_000;

  private WorkbookLimits() {}

  static BadInput exceeded(Path file, String what) {
    return new BadInput(
        file,
        0,
        "This workbook is too large: "
            + what
            + ". Copy the table into a new workbook, or save it as CSV.");
  }
}
