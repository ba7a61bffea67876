package gaugestation.hub.board;

import static java.util.Objects.requireNonNull;

import gaugestation.text.BadInput;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** The times of day at which shifts begin. Each lasts until the next, by the clock on the wall. */
public record Shifts(List<LocalTime> starts) {
  public static final String USUAL = "06:00,14:00,22:00";

  public static Shifts parse(String text) {
    Set<LocalTime> starts = new TreeSet<>();
    for (String start : text.split(",", -1)) {
      String time = start.strip();
      if (!time.matches("([01]?\\d|2[0-3]):[0-5][05]")
          || !starts.add(LocalTime.parse(time.length() == 4 ? "0" + time : time))) {
        throw new BadInput(
            "--shifts \"%s\": write each shift's start once, to five minutes, such as %s."
                .formatted(text, USUAL));
      }
    }
    return new Shifts(List.copyOf(starts));
  }

  /** Of the shift that holds this time. */
  long start(long time, ZoneId zone) {
    return requireNonNull(around(time, zone).floor(time));
  }

  long end(long time, ZoneId zone) {
    return requireNonNull(around(time, zone).higher(time));
  }

  private NavigableSet<Long> around(long time, ZoneId zone) {
    LocalDate day = LocalDate.ofInstant(Instant.ofEpochMilli(time), zone);
    NavigableSet<Long> changes = new TreeSet<>();
    for (int days = -2; days <= 2; days++) {
      for (LocalTime start : starts) {
        long change = day.plusDays(days).atTime(start).atZone(zone).toInstant().toEpochMilli();
        changes.add(Grain.FIVE_MINUTES.start(change, zone));
      }
    }
    return changes;
  }
}
