package gaugestation.hub;

import com.google.gson.JsonObject;
import gaugestation.board.HubNotes;
import gaugestation.feed.HubTopics;
import gaugestation.hub.store.AlarmTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.hub.store.HubIndex;
import gaugestation.hub.store.HubService;
import gaugestation.hub.store.StationRow;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Stores what the stations send, many messages in one transaction, and asks for what is missing.
 */
final class Collector {
  private static final int MOST_STATIONS = 2000;

  /** At a time. The new events of all stations wait behind their answers. */
  private static final int MOST_ASKED = 8;

  private static final long ALARMS_READ = Duration.ofSeconds(2).toNanos();

  /** What the collector says, once it is stored. */
  interface Voice extends HubService.Sender {
    void alarm(AlarmTable.Entry alarm);

    void serviceFailed(String why);
  }

  private final HubDatabase database;
  private final Supplier<List<HubIndex>> indexes;
  private final Supplier<List<HubService>> newServices;
  private final Voice voice;
  private final HubNotes notes;
  private final Clock clock;
  private final LongSupplier nanos;
  private final Map<String, CollectedStation> stations = new HashMap<>();

  /** Each station's newest status, which is taken again after a failure. */
  private final Map<String, Arrival.Status> statuses = new HashMap<>();

  private List<HubService> services;
  private long lastCommitted;
  private boolean loaded;
  private long alarmsDue;

  Collector(
      HubDatabase database,
      Supplier<List<HubIndex>> indexes,
      Supplier<List<HubService>> services,
      Voice voice,
      HubNotes notes,
      Clock clock,
      LongSupplier nanos) {
    this.database = database;
    this.indexes = indexes;
    this.newServices = services;
    this.services = services.get();
    this.voice = voice;
    this.notes = notes;
    this.clock = clock;
    this.nanos = nanos;
    this.alarmsDue = nanos.getAsLong();
  }

  /** Stores all of them or none. After a failure they may be given again. */
  void take(List<Arrival> arrivals) throws IOException {
    List<HubEvent> added = new ArrayList<>();
    List<Arrival> all = new ArrayList<>(arrivals);
    if (!all.isEmpty() || !loaded) {
      noticeRewind();
    }
    if (!loaded) {
      all.addAll(0, statuses.values());
    }
    if (!all.isEmpty() || !loaded) {
      boolean fresh = !loaded;
      // What is in memory is ahead of the database until the commit.
      loaded = false;
      Intake intake = database.write(() -> store(all, fresh, added));
      loaded = true;
      lastCommitted = intake.events.last();
      intake.raised.forEach(voice::alarm);
      alarmsDue = intake.raised.isEmpty() ? alarmsDue : nanos.getAsLong();
    }
    Map<String, JsonObject> heard = new LinkedHashMap<>();
    for (Arrival arrival : all) {
      CollectedStation station = stations.get(arrival.station());
      if (station != null && arrival instanceof Arrival.Status status) {
        statuses.put(station.id, status);
        heard.put(station.id, Objects.requireNonNullElseGet(status.json(), JsonObject::new));
      }
    }
    ask();
    showAlarms();
    serve(added, heard);
  }

  /** A server that was restored, or has failed over, may have less than the hub remembers. */
  private void noticeRewind() throws IOException {
    if (database.read(() -> database.number("SELECT coalesce(max(number), 0) FROM events"))
        < lastCommitted) {
      lastCommitted = 0;
      loaded = false;
      services = newServices.get();
    }
  }

  private Intake store(List<Arrival> arrivals, boolean fresh, List<HubEvent> added)
      throws SQLException {
    Intake intake = new Intake(database, indexes.get(), clock.instant(), nanos.getAsLong());
    if (fresh) {
      stations.clear();
      intake.events.reread();
      for (StationRow row : StationRow.all(database)) {
        stations.put(row.station(), new CollectedStation(row, database, intake.nanos));
      }
    }
    intake.events.expect(
        arrivals.stream()
            .filter(Arrival.Live.class::isInstance)
            .map(live -> ((Arrival.Live) live).event().id())
            .toList());
    Set<CollectedStation> touched = new LinkedHashSet<>(fresh ? stations.values() : List.of());
    for (Arrival arrival : arrivals) {
      String id = arrival.station();
      if (!stations.containsKey(id) && stations.size() < MOST_STATIONS) {
        stations.put(id, new CollectedStation(StationRow.fresh(id), database, intake.nanos));
      }
      CollectedStation station = stations.get(id);
      if (station != null) {
        station.take(arrival, intake);
        touched.add(station);
      }
    }
    for (CollectedStation station : touched) {
      station.save(database);
      notes.set(station.id, HubNotes.Subject.RECORDS, station.notes());
    }
    added.addAll(intake.events.finish());
    return intake;
  }

  /** The stations take turns, so that one with a long past keeps no other waiting. */
  private void ask() {
    long now = nanos.getAsLong();
    long underWay =
        stations.values().stream().filter(station -> station.request().isUnderWay(now)).count();
    stations.values().stream()
        .filter(station -> station.overdue(now) >= 0)
        .sorted(Comparator.comparingLong(station -> -station.overdue(now)))
        .limit(Math.max(0, MOST_ASKED - underWay))
        .toList()
        .forEach(station -> voice.send(station.id, HubTopics.RESEND, station.request().send(now)));
  }

  /** From the database, since another command clears them. */
  private void showAlarms() throws IOException {
    if (nanos.getAsLong() - alarmsDue >= 0) {
      alarmsDue = nanos.getAsLong() + ALARMS_READ;
      Map<String, List<String>> open =
          database.read(() -> new AlarmTable(database).open()).stream()
              .collect(
                  Collectors.groupingBy(
                      AlarmTable.Entry::station,
                      Collectors.mapping(AlarmTable.Entry::message, Collectors.toList())));
      stations
          .keySet()
          .forEach(id -> notes.set(id, HubNotes.Subject.ALARM, open.getOrDefault(id, List.of())));
    }
  }

  /** A service that fails must hold up neither the others nor the collecting. */
  private void serve(List<HubEvent> added, Map<String, JsonObject> heard) {
    for (HubService service : services) {
      if (!added.isEmpty()) {
        attempt(() -> service.stored(added));
      }
      heard.forEach((station, status) -> attempt(() -> service.heard(station, status)));
      attempt(service::tick);
    }
  }

  private interface Call {
    void run() throws IOException;
  }

  private void attempt(Call call) {
    try {
      call.run();
    } catch (IOException | RuntimeException e) {
      voice.serviceFailed(Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
  }
}
