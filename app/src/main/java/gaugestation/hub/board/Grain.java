package gaugestation.hub.board;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The lengths of time that tallies are kept for. All times are milliseconds since 1970. */
enum Grain {
  FIVE_MINUTES,
  HOUR,
  DAY,
  MONTH,
  YEAR;

  static final long FINEST = 300_000;
  private static final long HOUR_MS = 3_600_000;

  /** Whole blocks of one grain. */
  record Span(Grain grain, long from, long before) {}

  /** Of the block that holds this time. */
  long start(long time, ZoneId zone) {
    if (compareTo(DAY) < 0) {
      return time - Math.floorMod(time, this == HOUR ? HOUR_MS : FINEST);
    }
    return midnight(firstDay(time, zone), zone);
  }

  /** Of the block that holds this time, and so the start of the next. */
  long end(long time, ZoneId zone) {
    if (compareTo(DAY) < 0) {
      return start(time, zone) + (this == HOUR ? HOUR_MS : FINEST);
    }
    return midnight(
        firstDay(time, zone)
            .plus(
                1,
                this == DAY
                    ? ChronoUnit.DAYS
                    : this == MONTH ? ChronoUnit.MONTHS : ChronoUnit.YEARS),
        zone);
  }

  private LocalDate firstDay(long time, ZoneId zone) {
    LocalDate day = LocalDate.ofInstant(Instant.ofEpochMilli(time), zone);
    // Some zones have put their clocks back across midnight.
    day = time < midnight(day.plusDays(1), zone) ? day : day.plusDays(1);
    return this == DAY ? day : this == MONTH ? day.withDayOfMonth(1) : day.withDayOfYear(1);
  }

  private static long midnight(LocalDate day, ZoneId zone) {
    return FIVE_MINUTES.start(day.atStartOfDay(zone).toInstant().toEpochMilli(), zone);
  }

  /** Few blocks that make up the time from the first edge to the last, and cross none of them. */
  static List<Span> cover(List<Long> edges, ZoneId zone) {
    List<Span> spans = new ArrayList<>();
    for (int i = 1; i < edges.size(); i++) {
      YEAR.cover(edges.get(i - 1), edges.get(i), zone, spans);
    }
    return spans;
  }

  private void cover(long from, long before, ZoneId zone, List<Span> spans) {
    if (from >= before) {
      return;
    }
    long first = end(from - 1, zone);
    long last = start(before, zone);
    if (this == FIVE_MINUTES) {
      append(first, last, spans);
      return;
    }
    Grain finer = ofCode(code() - 1);
    if (first >= last) {
      finer.cover(from, before, zone, spans);
    } else {
      finer.cover(from, first, zone, spans);
      append(first, last, spans);
      finer.cover(last, before, zone, spans);
    }
  }

  private void append(long from, long before, List<Span> spans) {
    boolean joins = !spans.isEmpty() && spans.get(spans.size() - 1).grain() == this;
    spans.add(new Span(this, joins ? spans.remove(spans.size() - 1).from() : from, before));
  }

  static Grain ofCode(int code) {
    return Stream.of(values()).filter(grain -> grain.code() == code).findFirst().orElseThrow();
  }

  /** As it is stored. */
  int code() {
    return switch (this) {
      case FIVE_MINUTES -> 0;
      case HOUR -> 1;
      case DAY -> 2;
      case MONTH -> 3;
      case YEAR -> 4;
    };
  }
}
