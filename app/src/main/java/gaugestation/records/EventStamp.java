package gaugestation.records;

import gaugestation.text.Json;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/**
 * Which event, where and when.
 *
 * @param clockUnset whether the time may be wrong, because nothing had set the clock yet
 */
public record EventStamp(String id, String station, Instant time, boolean clockUnset) {

  public EventStamp(String id, String station, Instant time) {
    this(id, station, time, false);
  }

  /** The id is random, so that it stays unique whatever happens to the clock or the database. */
  public static EventStamp now(String station, Clock clock) {
    return new EventStamp(
        UUID.randomUUID().toString(), station, clock.instant().truncatedTo(ChronoUnit.MILLIS));
  }

  public String utc() {
    return utc(time);
  }

  /** Of fixed width, so that times sort as text. */
  public static String utc(Instant time) {
    LocalDateTime at = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
    // A formatter takes longer than judging the part does.
    StringBuilder text = new StringBuilder(at.toLocalDate().toString());
    append(text, 'T', at.getHour(), 100);
    append(text, ':', at.getMinute(), 100);
    append(text, ':', at.getSecond(), 100);
    append(text, '.', time.getNano() / 1_000_000, 1000);
    return text.append('Z').toString();
  }

  /** The number is below the bound, whose leading 1 gives way to the sign. */
  private static void append(StringBuilder text, char sign, int number, int bound) {
    int start = text.length();
    text.append(bound + number).setCharAt(start, sign);
  }

  /** The keys that every event starts with. */
  public Json json(String type) {
    return new Json()
        .put("schema", Event.SCHEMA)
        .put("type", type)
        .put("id", id)
        .put("station", station)
        .put("time", utc())
        .putIfAny("clock_unset", clockUnset ? true : null);
  }
}
