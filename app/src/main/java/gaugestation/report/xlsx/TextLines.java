package gaugestation.report.xlsx;

/** Estimates how text wraps in a form's cell. It errs towards more lines, so none is cut off. */
final class TextLines {
  private TextLines() {}

  /** The width is in a column's units, each of which holds about a small letter. */
  static int count(String text, double width) {
    return Math.max(1, text.lines().mapToInt(line -> wrapped(line, width - 0.5)).sum());
  }

  private static int wrapped(String line, double room) {
    int lines = 1;
    double used = 0;
    for (String word : line.split(" ", -1)) {
      double width = word.codePoints().mapToDouble(TextLines::width).sum();
      if (used > 0 && used + width > room) {
        lines++;
        used = 0;
      }
      for (used += width; used > room; used -= room) {
        lines++;
      }
      used += 0.5;
    }
    return lines;
  }

  private static double width(int sign) {
    if (sign >= 0x2000 || "WMm@%".indexOf(sign) >= 0) {
      return 1.75;
    }
    return Character.isUpperCase(sign) ? 1.3 : "iljtf.,:;/()'-".indexOf(sign) >= 0 ? 0.6 : 1;
  }
}
