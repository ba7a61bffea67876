package gaugestation.hub.board;

import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A stretch of time. That of a page is in whole five minutes, as the tallies are. */
record TimeRange(long from, long before) {
  private static final TimeRange ALL = new TimeRange(0, TallyIndex.END_OF_TIME);
  private static final Map<String, DateTimeFormatter> FORMATS = new ConcurrentHashMap<>();

  /** By the keys "range", or "from" and "to", of a page's address. Without any it is this shift. */
  static TimeRange of(Map<String, String> query, Shifts shifts, Clock clock) {
    ZoneId zone = clock.getZone();
    if (query.containsKey("from") || query.containsKey("to")) {
      return between(query.get("from"), query.get("to"), zone);
    }
    long now = clock.millis();
    LocalDate today = LocalDate.now(clock);
    LocalDate monday = today.with(DayOfWeek.MONDAY);
    String name = query.getOrDefault("range", "shift");
    return switch (name) {
      case "shift" -> shift(now, shifts, zone);
      case "last-shift" -> shift(shifts.start(now, zone) - 1, shifts, zone);
      case "today" -> days(today, today.plusDays(1), zone);
      case "yesterday" -> days(today.minusDays(1), today, zone);
      case "week" -> days(monday, monday.plusWeeks(1), zone);
      case "last-week" -> days(monday.minusWeeks(1), monday, zone);
      case "month" -> days(today.withDayOfMonth(1), today.withDayOfMonth(1).plusMonths(1), zone);
      case "all" -> ALL;
      default ->
          throw new BadInput(
              "\"%s\" is no range. Use shift, last-shift, today, yesterday, week, last-week, month or all."
                  .formatted(name));
    };
  }

  private static TimeRange shift(long time, Shifts shifts, ZoneId zone) {
    return new TimeRange(shifts.start(time, zone), shifts.end(time, zone));
  }

  private static TimeRange days(LocalDate first, LocalDate next, ZoneId zone) {
    return new TimeRange(
        first.atStartOfDay(zone).toInstant().toEpochMilli(),
        next.atStartOfDay(zone).toInstant().toEpochMilli());
  }

  private static TimeRange between(@Nullable String from, @Nullable String to, ZoneId zone) {
    long start = from == null ? ALL.from : time(from, 0, zone);
    long end = to == null ? ALL.before : time(to, 1, zone);
    if (start >= end) {
      throw new BadInput("The range's start must lie before its end.");
    }
    return new TimeRange(
        Grain.FIVE_MINUTES.start(start, zone), Grain.FIVE_MINUTES.end(end - 1, zone));
  }

  /**
   * A bare date is taken so many days on. An offset tells apart the hour that comes twice in
   * autumn.
   */
  private static long time(String text, int days, ZoneId zone) {
    try {
      Instant time =
          !text.contains("T")
              ? LocalDate.parse(text).plusDays(days).atStartOfDay(zone).toInstant()
              : text.matches(".*T.*[Z+-].*")
                  ? OffsetDateTime.parse(text).toInstant()
                  : LocalDateTime.parse(text).atZone(zone).toInstant();
      return Math.max(ALL.from, Math.min(ALL.before, time.toEpochMilli()));
    } catch (DateTimeException | ArithmeticException e) {
      throw new BadInput("\"" + text + "\" is no date. Write 2026-12-20 or 2026-12-20T06:00.");
    }
  }

  List<Long> edges() {
    return List.of(from, before);
  }

  /** Such as "Mon 21 Dec 2026 06:00 to 14:00". */
  String words(ZoneId zone) {
    String whole = "EEE d MMM uuuu HH:mm";
    if (before == ALL.before) {
      return from == ALL.from ? "All time" : "From " + format(whole, from, zone);
    } else if (from == ALL.from) {
      return "Until " + format(whole, before, zone);
    }
    boolean oneDay = Grain.DAY.end(from, zone) >= before;
    if (from == Grain.DAY.start(from, zone) && before == Grain.DAY.start(before, zone)) {
      String day = "EEE d MMM uuuu";
      return format(day, from, zone) + (oneDay ? "" : " to " + format(day, before - 1, zone));
    }
    return format(whole, from, zone) + " to " + format(oneDay ? "HH:mm" : whole, before, zone);
  }

  /** The keys "from" and "to" that give this range again. An open end is null. */
  Json json(ZoneId zone) {
    return new Json()
        .put("from", from == ALL.from ? null : address(from, zone))
        .put("to", before == ALL.before ? null : address(before, zone))
        .put("words", words(zone));
  }

  private static String address(long time, ZoneId zone) {
    ZonedDateTime local = Instant.ofEpochMilli(time).atZone(zone);
    return local.equals(local.withEarlierOffsetAtOverlap())
        ? local.toLocalDateTime().toString()
        : local.toOffsetDateTime().toString();
  }

  static String format(String pattern, long time, ZoneId zone) {
    return FORMATS
        .computeIfAbsent(pattern, any -> DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))
        .format(Instant.ofEpochMilli(time).atZone(zone));
  }
}
