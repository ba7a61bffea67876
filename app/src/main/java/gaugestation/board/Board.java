package gaugestation.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import gaugestation.feed.HubTopics;
import gaugestation.feed.Subscription;
import gaugestation.records.EventStamp;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every station, as the feed tells of it. Safe for any thread. */
public final class Board implements Subscription.Listener {
  private static final int MOST_STATIONS = 2000;
  private static final int FEED_LINES = 100;

  /**
   * The board at one moment.
   *
   * @param trouble why the broker is away; null while it is there
   * @param hubTrouble what keeps the hub from its work, or null
   * @param feed the newest first
   */
  public record View(
      String broker,
      @Nullable String trouble,
      @Nullable String hubTrouble,
      List<StationTile> tiles,
      List<FeedLine> feed,
      long skipped) {}

  private final String broker;
  private final Clock clock;
  private final @Nullable HubNotes notes;
  private final Consumer<JsonObject> events;
  private final Consumer<String> news;
  private final Map<String, WatchedStation> stations = new TreeMap<>();
  private final Deque<FeedLine> feed = new ArrayDeque<>();
  private @Nullable String trouble = "connecting";
  private long skipped;
  private long version;
  private long online;

  /** Each event is handed on once; the news is of the connection. */
  public Board(String broker, Clock clock, Consumer<JsonObject> events, Consumer<String> news) {
    this(broker, clock, events, news, null);
  }

  /** The hub's board, which shows its notes and leaves gaps to it. */
  public Board(String broker, Clock clock, HubNotes notes, Consumer<String> news) {
    this(broker, clock, event -> {}, news, notes);
  }

  private Board(
      String broker,
      Clock clock,
      Consumer<JsonObject> events,
      Consumer<String> news,
      @Nullable HubNotes notes) {
    this.notes = notes;
    this.broker = broker;
    this.clock = clock;
    this.events = events;
    this.news = news;
  }

  /** Shows a station with the job and counts of a status from earlier, but not with its state. */
  public synchronized void remember(String id, String status) {
    WatchedStation station = stations.computeIfAbsent(Printable.line(id), WatchedStation::new);
    MessageFields.parse(status.getBytes(UTF_8))
        .ifPresent(message -> station.status(message, clock.instant()));
    station.doubt();
    version++;
  }

  @Override
  public synchronized void connecting() {
    stations.values().forEach(WatchedStation::doubt);
  }

  @Override
  public synchronized void subscribed() {
    trouble = null;
    version++;
    news.accept("Broker " + broker + ": online");
  }

  @Override
  public synchronized void away(String why) {
    if (!why.equals(trouble)) {
      trouble = why;
      version++;
      stations.values().forEach(WatchedStation::doubt);
      news.accept("Broker " + broker + ": away (" + why + "); trying again");
    }
  }

  @Override
  public synchronized void received(String topic, byte[] payload) {
    version++;
    String[] levels = topic.split("/", 3);
    String id = Printable.line(levels[0]);
    String leaf = levels.length > 1 ? levels[1] : "";
    String gauge = levels.length > 2 ? levels[2] : "";
    if (leaf.equals("offsets") || leaf.equals(HubTopics.REPEATS)) {
      // These are for the machine and for the hub. The same events come on the other topics.
      return;
    }
    if (payload.length == 0 && (leaf.equals("status") || leaf.equals("gauges"))) {
      // An empty retained message is how MQTT deletes one.
      forget(id, gauge);
      return;
    }
    MessageFields message =
        payload.length > Subscription.MAX_PAYLOAD
            ? null
            : MessageFields.parse(payload).orElse(null);
    if (message == null) {
      skip(
          id,
          topic,
          payload.length > Subscription.MAX_PAYLOAD ? "larger than 1 MB" : "not a JSON object");
    } else if (!isWhole(leaf, gauge, message) || id.isEmpty() || id.length() > 100) {
      skip(id, topic, "not a station's message");
    } else if (stations.size() >= MOST_STATIONS && !stations.containsKey(id)) {
      skip(id, topic, "more than " + MOST_STATIONS + " stations");
    } else {
      take(id, leaf, gauge, message);
    }
  }

  private void forget(String id, String gauge) {
    WatchedStation station = stations.get(id);
    if (gauge.isEmpty()) {
      stations.remove(id);
    } else if (station != null) {
      station.forgetGauge(gauge);
    }
  }

  private static boolean isWhole(String leaf, String gauge, MessageFields message) {
    return switch (leaf) {
      case "status" ->
          gauge.isEmpty() && List.of("online", "stopped", "lost").contains(message.text("state"));
      case "gauges" -> !gauge.isEmpty() && message.has("status");
      case "results" ->
          message.has("id")
              && message.count("seq") > 0
              && List.of("go", "no-go").contains(message.text("verdict"));
      case "events" -> message.has("type") && !message.text("type").equals("result");
      default -> false;
    };
  }

  private void take(String id, String leaf, String gauge, MessageFields message) {
    WatchedStation station = stations.computeIfAbsent(id, WatchedStation::new);
    boolean isNews =
        switch (leaf) {
          case "status" -> station.status(message, clock.instant());
          case "gauges" -> station.gauge(gauge, message);
          default -> !message.has("id") || station.seen.add(message.text("id"));
        };
    if (leaf.equals("results") && !isNews) {
      station.repeated(message.count("seq"));
    } else if (leaf.equals("results")) {
      long gap = station.result(message);
      long seq = message.count("seq");
      if (gap > 0 && notes == null) {
        tell(
            id,
            own("gap", id)
                .put("from_seq", seq - gap)
                .put("to_seq", seq - 1)
                .put("missing", gap)
                .object());
      }
    } else if (leaf.equals("events") && isNews) {
      station.event(message);
    }
    if (isNews) {
      tell(id, message.json());
    }
  }

  private void skip(String id, String topic, String reason) {
    tell(
        id,
        own("skipped", id)
            .put("topic", topic)
            .put("reason", reason)
            .put("count", ++skipped)
            .object());
  }

  private Json own(String type, String station) {
    return EventStamp.now(station, clock).json(type);
  }

  private void tell(String station, JsonObject event) {
    // Every station learns of a check, and the line of the one that made it says enough.
    if (!"gauge-learned".equals(Json.text(event, "type"))) {
      feed.addFirst(FeedLine.of(station, new MessageFields(event), clock));
    }
    if (feed.size() > FEED_LINES) {
      feed.removeLast();
    }
    events.accept(event);
  }

  /** Grows with every change, a station that falls silent included. */
  public synchronized long version() {
    Instant now = clock.instant();
    long before = online;
    online = stations.values().stream().filter(each -> each.state(now).equals("online")).count();
    version += online == before ? 0 : 1;
    return version + (notes == null ? 0 : notes.version());
  }

  public synchronized View view() {
    return new View(
        broker,
        trouble,
        notes == null ? null : notes.headline(),
        tiles(),
        List.copyOf(feed),
        skipped);
  }

  private List<StationTile> tiles() {
    Instant now = clock.instant();
    HubNotes hub = notes;
    if (hub == null) {
      return stations.values().stream().map(station -> station.tile(now)).toList();
    }
    // Clearing a station's status must not hide an alarm about it.
    Map<String, WatchedStation> shown = new TreeMap<>(stations);
    hub.stations(HubNotes.Subject.ALARM)
        .forEach(id -> shown.computeIfAbsent(id, WatchedStation::new));
    return shown.values().stream().map(station -> station.tile(now).atHub(hub)).toList();
  }

  /** All that the web page shows, with the charts of the one station. */
  synchronized Json page(String station) {
    View view = view();
    WatchedStation chosen = stations.get(station);
    return new Json()
        .put("broker", broker)
        .put("trouble", trouble)
        .put("hub", notes != null)
        .put("hub_trouble", view.hubTrouble())
        .put("skipped", skipped)
        .put("tiles", view.tiles().stream().map(StationTile::json).toList())
        .put(
            "feed",
            view.feed().stream()
                .limit(12)
                .map(line -> new Json().put("text", line.text()).put("bad", line.bad()))
                .toList())
        .put("detail", chosen == null ? null : chosen.detail());
  }
}
