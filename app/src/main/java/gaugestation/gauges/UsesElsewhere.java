package gaugestation.gauges;

import com.google.gson.JsonObject;
import gaugestation.plan.StationFolder;
import gaugestation.text.Json;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a station has heard of a gauge's uses that are not among its own results.
 *
 * @param uses those of the other stations, and those that a restore has lost here
 */
public record UsesElsewhere(long uses, Map<String, Mark> stations) {
  public static final String KEY = "elsewhere";
  public static final UsesElsewhere NONE = new UsesElsewhere(0, Map.of());

  private static final long MOST = 1_000_000_000_000L;

  /**
   * A station's uses, and the last of them. A check that names this result was made after it,
   * whatever the clocks say.
   */
  public record Mark(long uses, long seq, String resultId) {}

  public static UsesElsewhere of(JsonObject json) {
    return new UsesElsewhere(count(json, "uses"), marks(json.getAsJsonObject("stations")));
  }

  /** What the station had heard when it stored this event. */
  public static UsesElsewhere in(JsonObject event) {
    return event.has(KEY) ? of(event.getAsJsonObject(KEY)) : NONE;
  }

  public static Map<String, Mark> marks(JsonObject json) {
    Map<String, Mark> marks = new TreeMap<>();
    for (String station : json.keySet()) {
      JsonObject mark = json.getAsJsonObject(station);
      String id = mark.get("result_id").getAsString();
      if (!StationFolder.isStationId(station) || id.length() > 100) {
        throw new IllegalArgumentException("A count of uses names no station, or no result.");
      }
      marks.put(station, new Mark(count(mark, "uses"), count(mark, "seq"), id));
    }
    return marks;
  }

  static long count(JsonObject json, String key) {
    long count = json.get(key).getAsLong();
    if (count < 0 || count > MOST) {
      throw new IllegalArgumentException("\"" + key + "\" is out of range.");
    }
    return count;
  }

  public static Json json(Map<String, Mark> marks) {
    Json json = new Json();
    marks.forEach(
        (station, mark) ->
            json.put(
                station,
                new Json()
                    .put("uses", mark.uses())
                    .put("seq", mark.seq())
                    .put("result_id", mark.resultId())));
    return json;
  }

  public Json json() {
    return new Json().put("uses", uses).put("stations", json(stations));
  }

  /** For {@link Json#putIfAny}. */
  @Nullable Json jsonIfAny() {
    return equals(NONE) ? null : json();
  }
}
