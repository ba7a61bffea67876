package gaugestation.hub.board;

import gaugestation.text.Json;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * A chart's points: from the first result of a range to its last, in steps that suit that long a
 * time.
 *
 * @param step its name, such as "hour"
 * @param pattern of a point's label
 * @param edges each point's start, and the end of the last
 */
record TimeAxis(String step, String pattern, List<Long> edges) {
  private static final long QUARTER = 3 * Grain.FINEST;

  private record Step(String name, String pattern, LongUnaryOperator start, LongUnaryOperator end) {
    Step(String name, String pattern, Grain grain, ZoneId zone) {
      this(name, pattern, time -> grain.start(time, zone), time -> grain.end(time, zone));
    }
  }

  static TimeAxis of(TimeRange range, CountTally results, Shifts shifts, ZoneId zone) {
    Step step = step(Duration.ofMillis(results.last() - results.first()), shifts, zone);
    List<Long> edges = new ArrayList<>();
    long edge = Math.max(range.from(), step.start().applyAsLong(results.first()));
    edges.add(edge);
    while (edge <= results.last()) {
      edge = Math.min(range.before(), step.end().applyAsLong(edge));
      edges.add(edge);
    }
    return new TimeAxis(step.name(), step.pattern(), edges);
  }

  private static Step step(Duration length, Shifts shifts, ZoneId zone) {
    if (length.toHours() < 3) {
      return new Step("5 minutes", "HH:mm", Grain.FIVE_MINUTES, zone);
    } else if (length.toHours() < 10) {
      return new Step(
          "15 minutes",
          "HH:mm",
          time -> time - time % QUARTER,
          time -> time - time % QUARTER + QUARTER);
    } else if (length.toHours() < 48) {
      return new Step("hour", "EEE HH:mm", Grain.HOUR, zone);
    } else if (length.toDays() < 10) {
      return new Step(
          "shift", "EEE d HH:mm", time -> shifts.start(time, zone), time -> shifts.end(time, zone));
    } else if (length.toDays() < 100) {
      return new Step("day", "d MMM", Grain.DAY, zone);
    }
    return length.toDays() < 3653
        ? new Step("month", "MMM uuuu", Grain.MONTH, zone)
        : new Step("year", "uuuu", Grain.YEAR, zone);
  }

  int size() {
    return edges.size() - 1;
  }

  /** The point that holds this time. */
  int indexOf(long time) {
    int found = Collections.binarySearch(edges, time);
    return found >= 0 ? found : -found - 2;
  }

  Json json(int point, ZoneId zone) {
    return new TimeRange(edges.get(point), edges.get(point + 1))
        .json(zone)
        .put("label", TimeRange.format(pattern, edges.get(point), zone));
  }
}
