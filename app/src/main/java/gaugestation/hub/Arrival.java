package gaugestation.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.feed.HubTopics;
import gaugestation.feed.Subscription;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.plan.StationFolder;
import gaugestation.store.ChainHead;
import gaugestation.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A message from a station, read as far as that needs no database. */
sealed interface Arrival {
  String station();

  /** From the topics results and events. */
  record Live(String station, HubEvent event) implements Arrival {}

  /** The JSON is null if the status was cleared, to take the station off the board. */
  record Status(String station, @Nullable JsonObject json) implements Arrival {}

  /**
   * A page of a station's chain.
   *
   * @param previous the station's hash at the position {@code after}, if it has such an event
   * @param events how many the station has in all
   */
  record Repeats(
      String station,
      long request,
      long after,
      @Nullable String previous,
      long events,
      List<Entry> page)
      implements Arrival {}

  record Entry(ChainHead link, String text) {}

  /** Empty for what no station would send. The topic is given without the prefix. */
  static Optional<Arrival> read(String topic, byte[] payload) {
    String[] levels = topic.split("/", -1);
    String station = levels[0];
    if (levels.length != 2
        || !StationFolder.isStationId(station)
        || payload.length > HubTopics.MAX_PAYLOAD) {
      return Optional.empty();
    }
    String text = new String(payload, UTF_8);
    try {
      return switch (levels[1]) {
        case "results", "events" ->
            Optional.of(HubEvent.read(station, text))
                .filter(event -> !event.type().equals(HubEvent.UNREADABLE))
                .map(event -> new Live(station, event));
        case "status" ->
            payload.length > Subscription.MAX_PAYLOAD
                ? Optional.empty()
                : Optional.of(new Status(station, text.isEmpty() ? null : object(text)));
        case HubTopics.REPEATS -> Optional.of(repeats(station, object(text)));
        default -> Optional.empty();
      };
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  private static JsonObject object(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static Repeats repeats(String station, JsonObject json) {
    long after = json.get("after").getAsLong();
    List<Entry> page = new ArrayList<>();
    long last = after;
    for (JsonObject entry : Json.list(json, "page", JsonElement::getAsJsonObject)) {
      long position = entry.get("position").getAsLong();
      if (position <= last) {
        throw new IllegalArgumentException("The positions do not rise.");
      }
      last = position;
      page.add(
          new Entry(
              new ChainHead(position, HubDatabase.label(entry.get("hash").getAsString())),
              entry.get("text").getAsString()));
    }
    return new Repeats(
        station,
        json.get("request").getAsLong(),
        after,
        Json.text(json, "previous"),
        json.get("events").getAsLong(),
        page);
  }
}
