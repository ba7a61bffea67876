package gaugestation.sheets;

import gaugestation.metrology.MetrologyException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date as people write it. */
public final class DateCell {
  private static final Pattern DOTTED = Pattern.compile("(\\d{1,2})\\.(\\d{1,2})\\.(\\d{4})");

  private DateCell() {}

  /** Slashes are refused, since 01/02 is January to some and February to others. */
  public static LocalDate read(String text) {
    Matcher dotted = DOTTED.matcher(text);
    try {
      return dotted.matches()
          ? LocalDate.of(
              Integer.parseInt(dotted.group(3)),
              Integer.parseInt(dotted.group(2)),
              Integer.parseInt(dotted.group(1)))
          : LocalDate.parse(text.replaceFirst("[T ]\\d\\d:.*", ""));
    } catch (DateTimeException e) {
      throw new MetrologyException(
          "\"" + text + "\" is no date, or could be two. Write it like 2026-12-20 or 20.12.2026.");
    }
  }
}
