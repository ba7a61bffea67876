package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which events of a gauge's log were written in knowledge of which. Each names under "follows" the
 * newest that its station had, so the order needs no clock, and is the same wherever it is worked
 * out.
 */
final class LogOrder {
  static final String FOLLOWS = "follows";

  private static final Comparator<JsonObject> BY_CLOCK =
      Comparator.<JsonObject, Instant>comparing(event -> Instant.parse(word(event, "time")))
          .thenComparing(event -> !word(event, "type").equals(GaugeHistory.ENTERED))
          .thenComparing(event -> !word(event, "type").equals(GaugeHistory.CHECKED))
          .thenComparing(event -> event.has("number") ? event.get("number").getAsInt() : 0)
          .thenComparing(LogOrder::id);

  private final List<JsonObject> events;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<BitSet> known = new ArrayList<>();
  private final List<JsonObject> sorted = new ArrayList<>();

  /** The events have distinct ids. */
  LogOrder(Collection<JsonObject> all) {
    events = all.stream().sorted(BY_CLOCK).toList();
    List<List<Integer>> followers = new ArrayList<>();
    for (JsonObject event : events) {
      places.put(id(event), known.size());
      known.add(new BitSet());
      followers.add(new ArrayList<>());
    }
    int[] waiting = new int[events.size()];
    Map<String, Integer> lastOfStation = new HashMap<>();
    for (int i = 0; i < events.size(); i++) {
      JsonObject event = events.get(i);
      Stream<Integer> before =
          isLinked(event)
              ? Json.list(event, FOLLOWS, JsonElement::getAsString).stream()
                  .map(places::get)
                  .filter(Objects::nonNull)
              : Stream.ofNullable(lastOfStation.put(station(event), i));
      for (int earlier : before.toList()) {
        followers.get(earlier).add(i);
        waiting[i]++;
      }
    }
    sort(followers, waiting);
  }

  private void sort(List<List<Integer>> followers, int[] waiting) {
    Queue<Integer> ready = new PriorityQueue<>();
    IntStream.range(0, waiting.length).filter(i -> waiting[i] == 0).forEach(ready::add);
    while (!ready.isEmpty()) {
      int next = ready.remove();
      sorted.add(events.get(next));
      for (int follower : followers.get(next)) {
        known.get(follower).or(known.get(next));
        known.get(follower).set(next);
        if (--waiting[follower] == 0) {
          ready.add(follower);
        }
      }
    }
    // No station writes events that follow each other in a ring. They count, and clear nothing.
    for (int i = 0; i < waiting.length; i++) {
      if (waiting[i] > 0) {
        known.get(i).clear();
        sorted.add(events.get(i));
      }
    }
  }

  /** False for an event of 0.1.0, which is placed by its station's clock. */
  static boolean isLinked(JsonObject event) {
    return event.has(FOLLOWS);
  }

  static String id(JsonObject event) {
    return word(event, "id");
  }

  static String station(JsonObject event) {
    return word(event, "station");
  }

  static boolean is(JsonObject event, String type) {
    return word(event, "type").equals(type);
  }

  private static String word(JsonObject event, String key) {
    return event.get(key).getAsString();
  }

  /** Each after all that it knew of, and otherwise by the clocks. */
  List<JsonObject> sorted() {
    return sorted;
  }

  boolean knew(JsonObject later, JsonObject earlier) {
    return known.get(place(later)).get(place(earlier))
        && !(isUnlinkedCheck(later)
            && isUnlinkedCheck(earlier)
            // The clock is gainsaid: it was set back, or the station was restored.
            && later.get("number").getAsInt() <= earlier.get("number").getAsInt());
  }

  /** Whether it is certain which of the two came first. */
  boolean areOrdered(JsonObject one, JsonObject other) {
    return place(one) == place(other) || knew(one, other) || knew(other, one);
  }

  private static boolean isUnlinkedCheck(JsonObject event) {
    return !isLinked(event) && is(event, GaugeHistory.CHECKED);
  }

  private int place(JsonObject event) {
    return requireNonNull(places.get(id(event)));
  }

  /** The ids of those among them that none of the others knew of: what the next event follows. */
  List<String> newest(Collection<JsonObject> among) {
    BitSet followed = new BitSet();
    among.forEach(event -> followed.or(known.get(place(event))));
    return among.stream()
        .filter(event -> !followed.get(place(event)))
        .map(LogOrder::id)
        .sorted()
        .toList();
  }
}
