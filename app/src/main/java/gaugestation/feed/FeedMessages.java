package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import gaugestation.feed.BrokerConnection.Message;
import gaugestation.gauges.GaugeState;
import gaugestation.records.Caution;
import gaugestation.records.Event;
import gaugestation.records.EventStamp;
import gaugestation.records.Result;
import gaugestation.records.StationStatus;
import gaugestation.store.ChainHead;
import gaugestation.store.Outbox;
import gaugestation.text.Json;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A station's topics, and what goes on each. */
record FeedMessages(String prefix, String station) {
  /** A running station sends its status at least this often, so that an old one can be told. */
  static final Duration HEARTBEAT = Duration.ofSeconds(10);

  private String topic(String leaf) {
    return prefix + "/" + station + "/" + leaf;
  }

  Message event(Outbox.Entry entry) {
    return new Message(
        topic(entry.type().equals(Result.TYPE) ? "results" : "events"), entry.json(), false);
  }

  Message offset(Outbox.Entry entry) {
    int tool = JsonParser.parseString(entry.json()).getAsJsonObject().get("tool").getAsInt();
    return new Message(topic("offsets/" + tool), entry.json(), true);
  }

  /** A gauge's id is any text, so what MQTT would take for a level or a wildcard is encoded. */
  Message gauge(GaugeState state) {
    String leaf =
        state
            .gauge()
            .id()
            .replace("%", "%25")
            .replace("/", "%2F")
            .replace("+", "%2B")
            .replace("#", "%23");
    // Paho refuses what lies outside the basic plane.
    leaf =
        Pattern.compile("[^\\x00-\\uD7FF]")
            .matcher(leaf)
            .replaceAll(odd -> URLEncoder.encode(odd.group(), UTF_8));
    return new Message(
        topic("gauges/" + leaf),
        new Json()
            .put("schema", Event.SCHEMA)
            .put("type", "gauge")
            .put("station", station)
            .putAll(state.json())
            .toString(),
        true);
  }

  /** It has no time, since the broker sends it at a time that nobody knows yet. */
  Message will() {
    Json json =
        new Json()
            .put("schema", Event.SCHEMA)
            .put("type", "status")
            .put("station", station)
            .put("state", "lost");
    return new Message(topic("status"), json.toString(), true);
  }

  Message status(
      String state,
      EventStamp stamp,
      @Nullable StationStatus status,
      Set<Caution> cautions,
      long backlog,
      @Nullable ChainHead head,
      Json further) {
    Json json =
        stamp
            .json("status")
            .put("state", state)
            .put("backlog", backlog)
            .putAll(head == null ? new Json() : head.json())
            .put("heartbeat_s", HEARTBEAT.toSeconds())
            .putAll(further)
            .putAll(status == null ? new Json() : status.json(cautions));
    return new Message(topic("status"), json.toString(), true);
  }
}
