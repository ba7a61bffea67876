package gaugestation.report.xlsx;

import gaugestation.text.Printable;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** What all our workbooks share: text that stays text, number formats and sheets' names. */
final class Cells {
  static final String HEADING_FILL = "E7E6E6";
  static final String FAULT_FILL = "FFD7D7";

  private static final int LONGEST_TEXT = 32_767;
  private static final int LONGEST_NAME = 31;

  private Cells() {}

  static Workbook workbook(OutputStream out) {
    return new Workbook(out, "Gauge Station", null);
  }

  /** An inline string is never a formula, and unlike a shared one is not kept in memory. */
  static void text(Worksheet sheet, int row, int column, String text) {
    // Excel would read _x0041_ as A.
    String safe =
        text.lines()
            .map(Printable::line)
            .collect(Collectors.joining("\n"))
            .replace("_x0", "_x005F_x0");
    if (!safe.isEmpty()) {
      sheet.inlineString(
          row,
          column,
          safe.length() <= LONGEST_TEXT ? safe : safe.substring(0, LONGEST_TEXT - 1) + "…");
    }
  }

  static String format(int decimals) {
    return decimals <= 0 ? "0" : "0." + "0".repeat(decimals);
  }

  /** A name that a sheet may have. It is added to those that are taken, in lower case. */
  static String sheetName(String wanted, Set<String> taken) {
    String plain = wanted.replaceAll("[^\\p{L}\\p{N}._-]+|[^\\x00-\\uFFFF]", " ").strip();
    for (int number = 1; ; number++) {
      String end = number == 1 && !plain.isEmpty() ? "" : " " + number;
      String name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME - end.length())) + end;
      if (taken.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }
}
