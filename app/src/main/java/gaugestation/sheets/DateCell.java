package gaugestation.sheets;

import gaugestation.metrology.MetrologyException;
import gaugestation.text.Names;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A date as people write it. One that could be two, as 03/04/2026, is refused. */
public final class DateCell {
  /** Of the day, the month and the year in a date of three numbers. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  private static final int LONGEST = 80;
  private static final Pattern TIME = Pattern.compile("(?:(?<=\\d)t|,? )\\d\\d?:\\d\\d.*");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4}) ?[-./年년] ?(\\d\\d?) ?[-./月월] ?(\\d\\d?) ?[.日일]?");
  private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern DOTTED =
      Pattern.compile("(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4}|\\d\\d)(?: ?[гr])?\\.?");
  private static final Pattern OPEN = Pattern.compile("(\\d\\d?)([-/])(\\d\\d?)\\2(\\d{4}|\\d\\d)");

  /** A spreadsheet's count of days, from 1982 to 2064. */
  private static final Pattern SERIAL = Pattern.compile("([3-5]\\d{4})(?:[.,]\\d+)?");

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern FILLER =
      Pattern.compile(
          "(?<=\\d)(?:st|nd|rd|th|er|o)\\b| (?:of|del?)(?= )| ?(?:[гr]|года)\\.?$|^(?:mon|tues|wednes|thurs|fri|satur|sun)day,? ");
  private static final Pattern TOKEN = Pattern.compile("\\d+|[\\p{L}\\p{M}]+");

  private DateCell() {}

  /** Throws {@link MetrologyException} unless the text has one reading. */
  public static LocalDate read(String text) {
    return read(text, EnumSet.allOf(Order.class));
  }

  /** The same, for a cell in a column whose dates leave only these orders. */
  public static LocalDate read(String text, Set<Order> orders) {
    return find(text, orders)
        .orElseThrow(
            () ->
                new MetrologyException(
                    "\""
                        + text
                        + "\" is no date, or could be two. Write it like 2026-12-20 or 20.12.2026."));
  }

  public static Optional<LocalDate> find(String text, Set<Order> orders) {
    Map<Order, LocalDate> readings = readings(text);
    Set<LocalDate> all = Set.copyOf(readings.values());
    Set<LocalDate> left =
        all.size() == 1
            ? all
            : readings.entrySet().stream()
                .filter(reading -> orders.contains(reading.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
    return left.stream().filter(date -> left.size() == 1).findFirst();
  }

  /** The orders in which all of a column's dates can be read. None, if it mixes them. */
  public static Set<Order> orders(Collection<String> column) {
    Set<Order> orders = EnumSet.allOf(Order.class);
    column.stream()
        .map(DateCell::readings)
        .filter(readings -> !readings.isEmpty())
        .forEach(readings -> orders.retainAll(readings.keySet()));
    return orders;
  }

  /** Whether it has any reading. */
  public static boolean isDate(String text) {
    return !readings(text).isEmpty();
  }

  private static Map<Order, LocalDate> readings(String cell) {
    String text =
        cell.length() > LONGEST
            ? ""
            : TIME.matcher(Names.key(cell))
                .replaceFirst("")
                .replaceFirst("^'", "")
                .replaceAll("\\p{Pd}", "-");
    Map<Order, LocalDate> readings = new EnumMap<>(Order.class);
    Matcher open = OPEN.matcher(text);
    if (open.matches()) {
      String first = open.group(1);
      String last = open.group(4);
      date(last, open.group(3), first).ifPresent(date -> readings.put(Order.DAY_FIRST, date));
      date(last, first, open.group(3)).ifPresent(date -> readings.put(Order.MONTH_FIRST, date));
      date(first, open.group(3), last).ifPresent(date -> readings.put(Order.YEAR_FIRST, date));
    } else {
      plain(text).ifPresent(date -> List.of(Order.values()).forEach(o -> readings.put(o, date)));
    }
    return readings;
  }

  /** The forms that say their own order. */
  private static Optional<LocalDate> plain(String text) {
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches() || parts.usePattern(PACKED).matches()) {
      return date(parts.group(1), parts.group(2), parts.group(3));
    } else if (parts.usePattern(DOTTED).matches()) {
      return date(parts.group(3), parts.group(2), parts.group(1));
    } else if (parts.usePattern(SERIAL).matches()) {
      return Optional.of(SERIAL_ZERO.plusDays(Integer.parseInt(parts.group(1))));
    }
    List<String> words =
        TOKEN.matcher(FILLER.matcher(text).replaceAll("")).results().map(r -> r.group()).toList();
    String form =
        words.stream().map(w -> w.matches("\\d{1,4}") ? "9" : "w").collect(Collectors.joining());
    if (form.equals("w99")) {
      return date(words.get(2), month(words.get(0)), words.get(1));
    } else if (form.equals("9w9")) {
      int year = words.get(0).length() == 4 ? 0 : 2;
      return date(words.get(year), month(words.get(1)), words.get(2 - year));
    }
    return Optional.empty();
  }

  private static String month(String word) {
    return String.valueOf(MonthNames.month(word));
  }

  private static Optional<LocalDate> date(String year, String month, String day) {
    int number = Integer.parseInt(year);
    try {
      return Optional.of(
              LocalDate.of(
                  year.length() == 2 ? number + (number < 70 ? 2000 : 1900) : number,
                  Integer.parseInt(month),
                  Integer.parseInt(day)))
          .filter(date -> year.length() % 2 == 0 && day.length() <= 2);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
