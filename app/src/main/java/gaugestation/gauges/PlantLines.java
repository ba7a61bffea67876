package gaugestation.gauges;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Numbers a gauge's lines from the events of several stations. A line keeps the number that it got
 * when it came here, so a void finds its line by the event's id.
 */
final class PlantLines {
  static final String LINE_ID = "line_id";

  private final Map<String, JsonObject> voids = new HashMap<>();
  private final Map<String, JsonObject> lastWords = new HashMap<>();
  private final Set<String> continuations = new HashSet<>();

  /** The events are in the order of {@link LogOrder#sorted}. */
  PlantLines(List<JsonObject> events, Gauge gauge) {
    Set<String> ids = events.stream().map(LogOrder::id).collect(Collectors.toSet());
    Map<String, List<JsonObject>> ofStations = new HashMap<>();
    for (JsonObject event : events) {
      List<JsonObject> own =
          ofStations.computeIfAbsent(LogOrder.station(event), any -> new ArrayList<>());
      String named = Json.text(event, LINE_ID);
      if (LogOrder.is(event, GaugeHistory.VOIDED)) {
        (named != null ? List.of(named) : byNumber(own, event.get("number").getAsInt(), gauge))
            .forEach(id -> voids.putIfAbsent(id, event));
      } else if (LogOrder.is(event, GaugeHistory.SHIFTED) && named != null && ids.contains(named)) {
        lastWords.put(named, event);
        continuations.add(LogOrder.id(event));
      } else if (GaugeHistory.isLine(event)) {
        own.add(event);
      }
    }
  }

  /** For a void of 0.1.0. After a restore a number can stand twice, and then no lock is lifted. */
  private static List<String> byNumber(List<JsonObject> own, int number, Gauge gauge) {
    List<JsonObject> numbered =
        own.stream()
            .filter(event -> event.has("number") && event.get("number").getAsInt() == number)
            .toList();
    if (numbered.isEmpty()) {
      // Only a check says its number. The other lines have those that are left, in their order.
      long taken =
          own.stream()
              .filter(event -> event.has("number"))
              .mapToInt(event -> event.get("number").getAsInt())
              .filter(each -> each < number)
              .distinct()
              .count();
      return own.stream()
          .filter(event -> !event.has("number"))
          .skip(number - 1 - taken)
          .limit(1)
          .map(LogOrder::id)
          .toList();
    }
    return numbered.stream()
        .filter(event -> numbered.size() == 1 || !PlantLog.isFailure(event, gauge))
        .map(LogOrder::id)
        .toList();
  }

  /** The events are in the order in which they came. */
  List<GaugeHistory.Line> numbered(List<JsonObject> events, Standpoint standpoint)
      throws IOException {
    List<GaugeHistory.Line> lines = new ArrayList<>();
    for (JsonObject first : events) {
      String id = LogOrder.id(first);
      if (GaugeHistory.isLine(first) && !continuations.contains(id)) {
        JsonObject event =
            LogOrder.is(first, GaugeHistory.SHIFTED) ? lastWords.getOrDefault(id, first) : first;
        JsonObject voiding = LogOrder.is(first, GaugeHistory.ENTERED) ? null : voids.get(id);
        lines.add(
            new GaugeHistory.Line(
                lines.size() + 1,
                id,
                event,
                voiding == null ? null : Json.text(voiding, "reason"),
                voiding == null ? null : Json.text(voiding, "by"),
                standpoint.isHere(event),
                ResultSpan.isIn(event) ? standpoint.span(event) : ResultSpan.NONE));
      }
    }
    return lines;
  }
}
