package gaugestation.store;

import com.google.gson.JsonObject;
import gaugestation.records.Disposition;
import gaugestation.records.Result;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the stored events that tell a part's story, at a station or at the hub. */
public interface EventTrail {
  /**
   * Where an event stands.
   *
   * @param station whose records have it; empty in a station's own
   * @param time in milliseconds, which counts only against another station's events
   */
  record Place(String station, long position, long time) {
    /** One station's order holds whatever its clock did. */
    public boolean isAfter(Place other) {
      return station.equals(other.station) ? position > other.position : time > other.time;
    }
  }

  /** An event with its place. */
  record Placed(Place place, JsonObject json) {
    public long position() {
      return place.position();
    }

    public String text(String key) {
      return Objects.toString(Json.text(json, key), "");
    }
  }

  /**
   * A result that is not void, as its index tells it.
   *
   * @param serial in the form that serial numbers are compared in
   */
  record Indexed(
      Place place,
      String id,
      long seq,
      @Nullable String serial,
      @Nullable String lot,
      Disposition disposition) {}

  /** Each station's in its own order, and those of several interleaved by their times. */
  static List<Placed> inOrder(Collection<Placed> events) {
    Map<String, Deque<Placed>> byStation = new TreeMap<>();
    events.stream()
        .sorted(Comparator.comparingLong(Placed::position))
        .forEach(
            event ->
                byStation
                    .computeIfAbsent(event.place().station(), any -> new ArrayDeque<>())
                    .add(event));
    PriorityQueue<Deque<Placed>> next =
        new PriorityQueue<>(
            Comparator.comparing(
                rest -> rest.getFirst().place(),
                Comparator.comparingLong(Place::time).thenComparing(Place::station)));
    next.addAll(byStation.values());
    List<Placed> ordered = new ArrayList<>();
    while (!next.isEmpty()) {
      Deque<Placed> rest = next.remove();
      ordered.add(rest.removeFirst());
      if (!rest.isEmpty()) {
        next.add(rest);
      }
    }
    return ordered;
  }

  /** The results that have this number. Only the hub can have more than one. */
  List<Placed> numbered(long seq) throws IOException;

  /** Under any plan, the voided ones too. */
  List<Placed> results(String serial) throws IOException;

  Place placeOf(Result stored) throws IOException;

  /** Both name the same result. */
  Optional<Placed> voidOf(long seq, String id) throws IOException;

  /** Where the station's neighbouring parts of the plan stand, or the ends of its record. */
  long positionBefore(Result stored) throws IOException;

  long positionAfter(Result stored) throws IOException;

  /** A station's events of a type, other than results, that lie between two positions. */
  List<Placed> between(
      String type, String station, long after, long before, Predicate<Placed> wanted)
      throws IOException;

  /** In order. */
  List<Placed> all(String type, Predicate<Placed> wanted) throws IOException;

  /** The same station's last one of a type that is wanted. */
  Optional<Placed> lastBefore(String type, Place place, Predicate<Placed> wanted)
      throws IOException;

  /** The dispositions of the results that have these ids, in order. */
  List<Placed> decisionsOn(Set<String> ids) throws IOException;

  /**
   * The dispositions of results that are not void, in order. This and the next two give all that
   * can bear on the selected parts of one plan, and may give more of that plan's.
   */
  List<Placed> decisions(ResultStore.Filter selected) throws IOException;

  /**
   * With the parts that one station took as new, though another had measured their serial number.
   */
  List<Indexed> rechecks(ResultStore.Filter selected) throws IOException;

  /** The production parts and first-offs that were not good, and have no serial number. */
  List<Indexed> unnumberedNoGo(ResultStore.Filter selected) throws IOException;
}
