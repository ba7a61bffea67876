package gaugestation.hub.gauges;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeDoubt;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.PlantLog;
import gaugestation.gauges.StationLog;
import gaugestation.gauges.UsesElsewhere;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.StationRow;
import gaugestation.records.EventStamp;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The plant's gauge book as the hub has it. It only reads, and is for its database's thread. */
public final class PlantGauges {
  /**
   * One gauge.
   *
   * @param state with the uses of all stations. For a recall or a report, take {@link #bookOf}
   * @param stations those that have used it, or whose local instrument it is
   * @param local whether it is one station's instrument that has only its default name
   */
  public record Entry(GaugeState state, List<String> stations, boolean local) {
    /** What the stations' events leave open, each with what was made of it. */
    public List<GaugeDoubt> doubts() {
      List<GaugeDoubt> doubts = new ArrayList<>(state.history().doubts());
      GaugeCheck last = state.history().lastCheck().orElse(null);
      if (local || last == null) {
        return doubts;
      }
      GaugeHistory.Line line = state.history().lines().get(last.number() - 1);
      String id = state.gauge().id();
      if (last.time().isAfter(state.now().plus(CLOCKS_AGREE))) {
        doubts.add(
            new GaugeDoubt(
                Set.of(line.station()),
                "%s has a check that is dated %s, which puts off its next one. Set the clock at %s, and check it again."
                    .formatted(id, state.date(last.time()), line.station())));
      }
      Set<String> unheard = new TreeSet<>(stations);
      unheard.remove(line.station());
      unheard.removeAll(UsesElsewhere.in(line.event()).stations().keySet());
      if (state.cause() == GaugeState.Cause.USES_PASSED && !unheard.isEmpty()) {
        doubts.add(
            new GaugeDoubt(
                unheard,
                "%s is overdue. Its last check knew of no uses at %s, so all those count. Check it at a station with hub = true."
                    .formatted(id, String.join(", ", unheard))));
      }
      return doubts;
    }
  }

  private static final Duration CLOCKS_AGREE = Duration.ofHours(1);

  /** The hub saves a station's status once a minute. */
  private static final Duration SILENT = Duration.ofMinutes(2);

  private final HubDatabase database;
  private final Clock clock;

  /** Days begin and end in the clock's zone. */
  public PlantGauges(HubDatabase database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** The worst first. It takes no longer with more results. */
  public List<Entry> byUrgency() throws IOException {
    return byUrgency(null);
  }

  /** Only those that the station has used or written of, if one is given. */
  public List<Entry> byUrgency(@Nullable String station) throws IOException {
    return entries(null, station).stream()
        .sorted(Comparator.comparing(Entry::state, GaugeState.BY_URGENCY))
        .toList();
  }

  /** More than one if stations have local instruments of that name, or have given the id twice. */
  public List<Entry> named(String id, @Nullable String station) throws IOException {
    return entries(List.of(GaugeIndex.key(id)), station);
  }

  private List<Entry> entries(@Nullable Collection<String> keys, @Nullable String station)
      throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (GaugeRows rows : database.snapshot(() -> GaugeRows.read(database, keys))) {
      if (station == null
          || rows.counts().stream()
              .anyMatch(count -> !count.isLocal() && count.station().equals(station))) {
        entries.addAll(shared(rows, station));
      }
      for (GaugeCount count : rows.counts()) {
        if (count.isLocal() && (station == null || count.station().equals(station))) {
          for (GaugeHistory history : rows.logAt(count.station()).histories()) {
            entries.add(new Entry(state(history, count.uses()), List.of(count.station()), true));
          }
        }
      }
    }
    return entries;
  }

  List<Entry> shared(GaugeRows rows, @Nullable String station) throws IOException {
    List<GaugeCount> users =
        rows.counts().stream().filter(count -> !count.isLocal() && count.uses() > 0).toList();
    long uses = users.stream().mapToLong(GaugeCount::uses).sum();
    PlantLog log = rows.sharedLog();
    List<GaugeHistory> histories = log.histories();
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < histories.size(); i++) {
      List<String> stations = new ArrayList<>();
      for (GaugeCount user : users) {
        if (histories.size() == 1 || indexAt(user.station(), rows.key(), log) == i) {
          stations.add(user.station());
        }
      }
      if (station == null || histories.size() == 1 || indexAt(station, rows.key(), log) == i) {
        entries.add(new Entry(state(histories.get(i), uses), stations, false));
      }
    }
    return entries;
  }

  private int indexAt(String station, String key, PlantLog log) throws IOException {
    return log.indexFor(new StationLog(storage(station, false).events(key)).ids());
  }

  /** Why the hub may lack parts of these stations, a sentence for each of which it may. */
  public List<String> gaps(Collection<String> stations) throws IOException {
    List<String> gaps = new ArrayList<>();
    for (StationRow row : database.read(() -> StationRow.all(database))) {
      JsonObject status = row.status() == null ? new JsonObject() : GaugeRows.parse(row.status());
      String heard = Json.text(status, "time");
      if (!stations.contains(row.station())) {
        continue;
      } else if (row.lastSeq() > row.results()) {
        gaps.add(
            "The hub lacks %s of %s. Run the recall there too."
                .formatted(Names.count(row.lastSeq() - row.results(), "result"), row.station()));
      } else if (heard != null
          && !"stopped".equals(Json.text(status, "state"))
          && heard.compareTo(EventStamp.utc(clock.instant().minus(SILENT))) < 0) {
        gaps.add(
            "The hub has no status of %s after %s, so it may lack parts. Run the recall there too."
                .formatted(row.station(), heard));
      }
    }
    return gaps;
  }

  private GaugeState state(GaugeHistory history, long uses) {
    return GaugeState.of(history, uses, clock.instant(), clock.getZone());
  }

  /**
   * The plant's gauges and this station's local ones, with recalls in the numbers of its results.
   * Take a new one for each report: it keeps what it has read.
   */
  public GaugeBook bookOf(String station) {
    return new GaugeBook(storage(station, false), clock);
  }

  /** The same, but where nothing else places another station's check, the clocks are believed. */
  public GaugeBook bookByClocksOf(String station) {
    return new GaugeBook(storage(station, true), clock);
  }

  private HubGaugeStore storage(String station, boolean byClocks) {
    return new HubGaugeStore(database, station, new HubNumbering(database, station, byClocks));
  }
}
