package gaugestation.sheets.readers;

import gaugestation.metrology.MetrologyException;
import gaugestation.sheets.DateCell;
import gaugestation.sheets.Spreadsheet;
import gaugestation.text.Names;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses a gauge list with an unused column that may say when a gauge is to be locked. */
public final class GaugeListColumns {
  /** The columns that say where a gauge stands, beside those that describe it. */
  public static final List<String> STATE =
      List.of("status", "last_check", "last_check_uses", "measured", "due_date");

  /** With numbers or names for the months, and with or without the day. */
  private static final Pattern DATE =
      Pattern.compile(
          "(?:\\d{1,4}([-./] ?)\\d{1,2}\\1\\d{1,4}\\.?|\\d{1,2}[-./]20\\d\\d|20\\d\\d[-./]\\d\\d|20\\d\\d[01]\\d[0-3]\\d|20\\d\\d ?[年년].*"
              + "|\\d{1,2}[-./ ]+(?:de )?\\p{L}{3,12}[-.,/ ]+(?:de )?(?:20)?\\d\\d(?: ?г\\.?)?|\\p{L}{3,12}\\.? \\d{1,2},? 20\\d\\d"
              + "|(?:jan|feb|m[aä]r|apr|ma[iy]|ju[ln]|aug|sep|o[ck]t|nov|de[cz])\\p{L}{0,6}[-./ ]+(?:20)?\\d\\d)(?:[t ]\\d\\d?:.*)?");

  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?:[1236]|12|18|24|30|36|48|60|90|120|180|360|365|730)(?: ?(?!mm|in)\\p{L}+\\.?)?");
  private static final Pattern LOCKED = Pattern.compile("worn|retired|overdue");

  private GaugeListColumns() {}

  public static void check(Spreadsheet sheet, List<Spreadsheet.Row> rows) {
    for (int column : sheet.unused()) {
      List<Spreadsheet.Row> filled =
          rows.stream().filter(row -> !row.peek(column).isEmpty()).toList();
      List<String> cells = filled.stream().map(row -> Names.key(row.peek(column))).toList();
      List<Spreadsheet.Row> dated =
          filled.stream()
              .filter(row -> DATE.matcher(Names.key(row.peek(column))).matches())
              .toList();
      boolean timed = sheet.has("due_date") || sheet.has("interval_days");
      if (!sheet.has("due_date")
          && 2 * dated.size() >= filled.size()
          && !dated.stream().allMatch(row -> isNotAfterLastCheck(row, column))) {
        refuse(
            sheet,
            column,
            "dates",
            sheet.has("last_check") ? "due_date" : "last_check or due_date");
      } else if (!sheet.has("status") && cells.stream().anyMatch(LOCKED.asMatchPredicate())) {
        refuse(sheet, column, "the status", "status");
      } else if (sheet.has("last_check")
          && !timed
          && cells.stream().allMatch(INTERVAL.asMatchPredicate())
          && cells.stream().anyMatch(cell -> !cell.matches("[123]"))) {
        refuse(sheet, column, "intervals", "interval_days, if they are in days");
      }
    }
  }

  /** Such as the day of purchase. */
  private static boolean isNotAfterLastCheck(Spreadsheet.Row row, int column) {
    try {
      return !DateCell.read(row.peek(column)).isAfter(DateCell.read(row.cell("last_check")));
    } catch (MetrologyException e) {
      return false;
    }
  }

  private static void refuse(Spreadsheet sheet, int column, String what, String name) {
    String title = sheet.titles().get(column);
    throw sheet
        .source()
        .refusal(
            sheet.headerLine(),
            "The column \"%1$s\" seems to hold %2$s, which may lock a gauge. Call it %3$s, in the file or as in --column \"%4$s=%1$s\". If it does not matter, give --ignore \"%1$s\"."
                .formatted(title, what, name, name.replaceFirst("[ ,].*", "")));
  }
}
