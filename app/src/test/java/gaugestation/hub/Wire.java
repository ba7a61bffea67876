package gaugestation.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import gaugestation.board.HubNotes;
import gaugestation.feed.EventRepeater;
import gaugestation.hub.store.AlarmTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubService;
import gaugestation.records.EventStamp;
import gaugestation.store.Database;
import gaugestation.store.EventLog;
import gaugestation.store.Outbox;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A collector with no broker, thread or real time, so that a test decides what arrives and when.
 */
final class Wire implements Collector.Voice, AutoCloseable {
  final HubDatabase database;
  final HubNotes notes = new HubNotes();
  final List<AlarmTable.Entry> alarms = new ArrayList<>();

  /** What each station was last asked, until it answers. */
  final Map<String, JsonObject> requests = new HashMap<>();

  final List<HubService> services = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  int pageBytes = 3000;
  int serviceStarts;

  private Collector collector;
  private long nanos;

  Wire(Path dir, Backend backend) throws IOException {
    database = HubDatabase.openToCollect(backend.folder(dir.resolve("hub")));
    restart();
  }

  void restart() {
    collector =
        new Collector(
            database,
            () -> Hub.indexes(database),
            () -> {
              serviceStarts++;
              return services;
            },
            this,
            notes,
            Clock.systemUTC(),
            () -> nanos);
  }

  @Override
  public void send(String station, String leaf, Json message) {
    requests.put(station, message.object());
  }

  @Override
  public void alarm(AlarmTable.Entry alarm) {
    alarms.add(alarm);
  }

  @Override
  public void serviceFailed(String why) {
    failures.add(why);
  }

  void pass(int seconds) throws IOException {
    nanos += Duration.ofSeconds(seconds).toNanos();
    collector.take(List.of());
  }

  void deliver(String topic, String payload) throws IOException {
    collector.take(Arrival.read(topic, payload.getBytes(UTF_8)).stream().toList());
  }

  void live(String station, List<String> events) throws IOException {
    collector.take(
        events.stream()
            .flatMap(text -> Arrival.read(station + "/events", text.getBytes(UTF_8)).stream())
            .toList());
  }

  /** The run is the start's mark, which also tells two stations under one id apart. */
  Json status(PlantStation station, String run, long backlog) throws IOException {
    nanos += 1_000_000;
    try (Database file = Database.asItIs(station.folder.database(), false)) {
      return new Json()
          .put("state", "online")
          .put("time", EventStamp.utc(Instant.EPOCH.plusNanos(nanos)))
          .put("backlog", backlog)
          .putAll(EventLog.head(file).json())
          .put("run", run)
          .putIfAny("hub", station.folder.config().broker().hub() ? new Json() : null);
    }
  }

  void report(PlantStation station, String run) throws IOException {
    deliver(station.folder.id() + "/status", status(station, run, 0).toString());
  }

  /** Empty if the station has not been asked. */
  Optional<String> answerOf(PlantStation station) throws IOException {
    JsonObject request = requests.remove(station.folder.id());
    if (request == null) {
      return Optional.empty();
    }
    long after = request.get("after").getAsLong();
    try (Outbox outbox = new Outbox(station.rig.database)) {
      return Optional.of(
          EventRepeater.answer(
              station.folder.id(),
              request.get("request").getAsLong(),
              after,
              outbox.page(after, pageBytes)));
    }
  }

  void answer(PlantStation station) throws IOException {
    for (var page = answerOf(station); page.isPresent(); page = answerOf(station)) {
      deliver(station.folder.id() + "/repeats", page.get());
    }
  }

  /** A minute or so in which nothing is lost. */
  void settle(PlantStation station, String run) throws IOException {
    for (int round = 0; round < 3; round++) {
      report(station, run);
      answer(station);
      pass(31);
      answer(station);
    }
  }

  List<String> column(String sql, Object... values) throws IOException {
    return database.read(() -> database.query(sql, row -> row.getString(1), values));
  }

  List<String> chain(String station) throws IOException {
    return column(Plant.CHAIN, station);
  }

  @Override
  public void close() {
    database.close();
  }
}
