package gaugestation.gauges;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.records.Event;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The hub's message about gauges. A station takes its events and counts whatever came before, and
 * the marks only tell the hub where to go on.
 *
 * @param lines the stretch of the hub's book that its events are
 * @param counts the same for its counts of uses
 */
public record GaugeNews(Stretch lines, Stretch counts, List<Item> items) {
  public static final String LEAF = "gauges";

  /** The keys under "hub" in a station's status, with the marks that it has reached. */
  public static final String LINES = "gauge_lines";

  public static final String COUNTS = "gauge_counts";

  /** From one mark to another. The empty mark is the beginning. */
  public record Stretch(String from, String to) {
    public static final Stretch NONE = new Stretch("", "");

    /** Where a station is that was at this mark. */
    public String advance(String mark) {
      return !equals(NONE) && (from.isEmpty() || from.equals(mark)) ? to : mark;
    }

    private static Stretch of(JsonObject json) {
      Stretch stretch = new Stretch(json.get("from").getAsString(), json.get("to").getAsString());
      if (!(stretch.from + stretch.to).matches("[0-9a-f-]{0,100}")) {
        throw new IllegalArgumentException("Its marks are not a hub's.");
      }
      return stretch;
    }

    private Json json() {
      return new Json().put("from", from).put("to", to);
    }
  }

  /** One gauge, by its key, with the uses at each station. */
  public record Item(String key, List<JsonObject> events, Map<String, UsesElsewhere.Mark> uses) {
    /** Whether a station takes an item under this key. */
    public static boolean isKey(String key) {
      return !key.isEmpty() && key.length() <= 200 && Printable.line(key).equals(key);
    }

    private static Item of(JsonObject json) {
      String key = json.get("gauge").getAsString();
      if (!isKey(key)) {
        throw new IllegalArgumentException("It names no gauge.");
      }
      List<JsonObject> events = new ArrayList<>();
      for (JsonElement each : json.getAsJsonArray("events")) {
        if (!(each instanceof JsonObject event && SharedEvent.isReadable(event, key))) {
          throw new IllegalArgumentException("It has what is no event of the gauge " + key + ".");
        }
        events.add(event);
      }
      return new Item(key, events, UsesElsewhere.marks(json.getAsJsonObject("uses")));
    }

    private Json json() {
      return new Json()
          .put("gauge", key)
          .put("events", events)
          .put("uses", UsesElsewhere.json(uses));
    }
  }

  /** Refuses all of it if any part is wrong. */
  public static GaugeNews of(JsonObject message) throws IOException {
    try {
      List<Item> items = new ArrayList<>();
      message.getAsJsonArray("gauges").forEach(item -> items.add(Item.of(item.getAsJsonObject())));
      if (items.stream().map(Item::key).distinct().count() < items.size()) {
        throw new IllegalArgumentException("It names a gauge twice.");
      }
      return new GaugeNews(
          Stretch.of(message.getAsJsonObject("lines")),
          Stretch.of(message.getAsJsonObject("counts")),
          items);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new IOException("A key is missing, or of the wrong type.", e);
    }
  }

  public Json json() {
    return new Json()
        .put("schema", Event.SCHEMA)
        .put("type", LEAF)
        .put("lines", lines.json())
        .put("counts", counts.json())
        .put("gauges", items.stream().map(Item::json).toList());
  }
}
