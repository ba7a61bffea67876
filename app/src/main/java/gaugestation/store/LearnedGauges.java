package gaugestation.store;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookStorage;
import gaugestation.gauges.GaugeNews;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.StationLog;
import gaugestation.gauges.UsesElsewhere;
import gaugestation.records.EventStamp;
import gaugestation.records.Notice;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Stores what the hub tells a station of the gauges, on connections of its own. Other stations'
 * events go on record. Counts of uses change with every part, so they are kept without a sync, and
 * go on record only when they change a gauge's status, or once a day.
 */
public final class LearnedGauges implements AutoCloseable {
  /** What a gauge's log says of its uses elsewhere, while the log is at this version. */
  private record OnRecord(long version, long uses, Optional<Instant> time, boolean written) {}

  private final Database notes;
  private final Database records;
  private final GaugeStore store;
  private final GaugeBook book;
  private final HeardUses heard;
  private final String station;
  private final Set<String> local;
  private final Clock clock;
  private final Map<String, OnRecord> onRecord = new HashMap<>();
  private long lookedAt = -1;

  /** The local names are those of the instruments that have no id of their own. */
  public LearnedGauges(Database database, String station, Collection<String> local, Clock clock) {
    this.notes = database.unsynced();
    this.records = Database.asItIs(database.file(), true);
    this.store = new GaugeStore(notes);
    this.book = new GaugeBook(store, clock);
    this.heard = new HeardUses(notes, station);
    this.station = station;
    this.local = local.stream().map(Names::key).collect(Collectors.toSet());
    this.clock = clock;
  }

  /** How far the station has the hub's book. A restore takes it back with the events. */
  public String mark() throws IOException {
    return heard.mark();
  }

  /** All is worked out before the write begins, since a press may have to wait for that. */
  public void take(GaugeNews news) throws IOException {
    Map<String, UsesElsewhere> counts = new HashMap<>();
    Map<String, Lesson> lessons = new LinkedHashMap<>();
    for (GaugeNews.Item item : news.items()) {
      String key = item.key();
      if (!local.contains(key)) {
        UsesElsewhere uses = heard.after(key, item.uses());
        if (!uses.equals(store.elsewhere(key))) {
          counts.put(key, uses);
        }
        List<JsonObject> fresh = unknown(item);
        if (!fresh.isEmpty()) {
          lessons.put(key, new Lesson(fresh.get(0).get("gauge").getAsString(), fresh, uses));
        }
      }
    }
    String before = heard.mark();
    String mark = news.lines().advance(before);
    if (!lessons.isEmpty()) {
      records.change(
          () -> {
            HeardUses.save(records, counts, mark);
            append(lessons.values());
          });
    } else if (!counts.isEmpty() || !mark.equals(before)) {
      notes.change(() -> HeardUses.save(notes, counts, mark));
    }
    recordCounts(counts.keySet());
  }

  private record Lesson(String gauge, List<JsonObject> events, UsesElsewhere uses) {}

  private List<JsonObject> unknown(GaugeNews.Item item) throws IOException {
    if (item.events().isEmpty()) {
      return List.of();
    }
    Set<String> known = new HashSet<>(new StationLog(store.events(item.key())).ids());
    return item.events().stream()
        .filter(event -> known.add(event.get("id").getAsString()))
        .toList();
  }

  private void append(Collection<Lesson> lessons) throws SQLException {
    for (Lesson lesson : lessons) {
      Json details =
          StationLog.lesson(
              lesson.gauge(), lesson.events(), lesson.uses(), records.lastEvent().seq());
      ResultStore.append(
          records, new Notice(EventStamp.now(station, clock), StationLog.LEARNED, details));
    }
  }

  /** The station's own parts can also bring a gauge to where the count on record misleads. */
  public void look() throws IOException {
    long end = notes.read(() -> notes.number("SELECT max(position) FROM events"));
    if (end != lookedAt) {
      recordCounts(heard.usedHereToo());
      lookedAt = end;
    }
  }

  private void recordCounts(Collection<String> keys) throws IOException {
    List<Lesson> lessons = new ArrayList<>();
    for (String key : keys) {
      GaugeState state = book.find(key).orElse(null);
      UsesElsewhere uses = store.elsewhere(key);
      if (state != null && isDue(key, state, uses.uses())) {
        lessons.add(new Lesson(state.gauge().id(), List.of(), uses));
      }
    }
    if (!lessons.isEmpty()) {
      records.change(() -> append(lessons));
    }
  }

  private boolean isDue(String key, GaugeState state, long elsewhere) throws IOException {
    GaugeBookStorage.Counter counter = store.counter(key);
    OnRecord known = onRecord.get(key);
    if (known == null || known.version() != counter.version()) {
      StationLog log = new StationLog(store.events(key));
      known =
          new OnRecord(
              counter.version(), log.elsewhere().uses(), log.lastLearned(), log.hasOwnEvents());
      onRecord.put(key, known);
    }
    GaugeState byRecord =
        new GaugeState(
            state.history(), state.uses() - elsewhere + known.uses(), state.now(), state.zone());
    boolean today = known.time().map(state::date).equals(Optional.of(state.date(state.now())));
    // A check that is entered days later takes the count of its day.
    boolean neededHere = known.written() || counter.uses() > elsewhere;
    return known.uses() != elsewhere
        && (byRecord.cause() != state.cause() || (neededHere && !today));
  }

  @Override
  public void close() {
    notes.close();
    records.close();
  }
}
