package gaugestation.gauges;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one station has stored of a gauge: its own events, and those that it has learned. */
public final class StationLog {
  /** Holds other stations' events as they wrote them. Only what is in it is passed on. */
  public static final String LEARNED = "gauge-learned";

  private static final String EVENTS = "events";
  private static final String LATEST_SEQ = "latest_seq";

  /** Allows for what has become of a station's results, as after a restore. */
  public interface Numbering {
    /** The id is that of the result afterSeq, where another station's check has named one. */
    ResultSpan correct(JsonObject event, ResultSpan span, @Nullable String resultId)
        throws IOException;
  }

  private final List<JsonObject> stored;
  private final Map<String, JsonObject> events = new LinkedHashMap<>();
  private final Set<String> own = new HashSet<>();
  private final Map<String, Long> learnedAfter = new HashMap<>();
  private final List<JsonObject> lessons = new ArrayList<>();

  /** In the order in which they were stored. */
  public StationLog(List<JsonObject> stored) {
    this.stored = stored;
    for (JsonObject event : stored) {
      if (LogOrder.is(event, LEARNED)) {
        lessons.add(event);
        for (JsonObject inner : eventsIn(event)) {
          events.putIfAbsent(LogOrder.id(inner), inner);
          learnedAfter.putIfAbsent(LogOrder.id(inner), event.get(LATEST_SEQ).getAsLong());
        }
      } else if (SharedEvent.isOfSharedType(event)) {
        events.put(LogOrder.id(event), event);
        own.add(LogOrder.id(event));
      }
    }
  }

  public static List<JsonObject> eventsIn(JsonObject learned) {
    return Json.list(learned, EVENTS, JsonElement::getAsJsonObject);
  }

  /** The station's last result when it stored the event, if that says so. */
  public static Optional<Long> lastSeqBefore(JsonObject event) {
    if (LogOrder.is(event, LEARNED)) {
      return Optional.of(event.get(LATEST_SEQ).getAsLong());
    }
    return LogOrder.is(event, GaugeHistory.CHECKED) && !event.get("backdated").getAsBoolean()
        ? Optional.of(ResultSpan.of(event).latestSeq())
        : Optional.empty();
  }

  /** The details of an event that puts on record what the station has heard. */
  public static Json lesson(
      String gauge, List<JsonObject> events, UsesElsewhere elsewhere, long lastSeq) {
    return new Json()
        .put("gauge", gauge)
        .put(EVENTS, events)
        .putIfAny(UsesElsewhere.KEY, elsewhere.jsonIfAny())
        .put(LATEST_SEQ, lastSeq);
  }

  public boolean hasOwnEvents() {
    return !own.isEmpty();
  }

  public static boolean isReadable(JsonObject learned, String key) {
    try {
      UsesElsewhere.in(learned);
      UsesElsewhere.count(learned, LATEST_SEQ);
      return learned.has("station")
          && eventsIn(learned).stream().allMatch(event -> SharedEvent.isReadable(event, key));
    } catch (RuntimeException e) {
      return false;
    }
  }

  /** Of its own events and the learned ones, in order. */
  public Set<String> ids() {
    return events.keySet();
  }

  /** As it was last put on record. */
  public UsesElsewhere elsewhere() {
    return elsewhereBefore(Instant.MAX);
  }

  UsesElsewhere elsewhereBefore(Instant time) {
    return lessons.stream()
        .takeWhile(lesson -> GaugeHistory.time(lesson).isBefore(time))
        .reduce((first, second) -> second)
        .map(UsesElsewhere::in)
        .orElse(UsesElsewhere.NONE);
  }

  public Optional<Instant> lastLearned() {
    return lessons.stream().reduce((first, second) -> second).map(GaugeHistory::time);
  }

  /** Empty while it has no entry. */
  public Optional<GaugeHistory> history(Numbering numbering) throws IOException {
    if (lessons.isEmpty()) {
      return stored.isEmpty() ? Optional.empty() : Optional.of(GaugeHistory.of(stored));
    }
    return history(
        new PlantLog(List.copyOf(events.values())),
        LogOrder.station(lessons.get(lessons.size() - 1)),
        numbering);
  }

  /** The plant's log may have events that the station has never heard of. */
  public Optional<GaugeHistory> history(PlantLog plant, String station, Numbering numbering)
      throws IOException {
    Standpoint standpoint =
        new Standpoint() {
          @Override
          public boolean isHere(JsonObject event) {
            return own.contains(LogOrder.id(event));
          }

          @Override
          public ResultSpan span(JsonObject event) throws IOException {
            if (isHere(event)) {
              return numbering.correct(event, ResultSpan.of(event), null);
            } else if (!LogOrder.is(event, GaugeHistory.CHECKED)) {
              return ResultSpan.NONE;
            }
            // It lies between the last result here that it knew of, and the first that knew of it.
            UsesElsewhere.Mark mark = UsesElsewhere.in(event).stations().get(station);
            return numbering.correct(
                event,
                new ResultSpan(
                    mark == null ? 0 : mark.seq(),
                    learnedAfter.getOrDefault(LogOrder.id(event), Long.MAX_VALUE)),
                mark == null ? null : mark.resultId());
          }
        };
    return plant.history(ids(), standpoint, GaugeHistory.replacedBy(stored));
  }
}
