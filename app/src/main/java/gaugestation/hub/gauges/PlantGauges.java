package gaugestation.hub.gauges;

import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.PlantLog;
import gaugestation.gauges.StationLog;
import gaugestation.hub.store.HubDatabase;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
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
  public record Entry(GaugeState state, List<String> stations, boolean local) {}

  private final HubDatabase database;
  private final Clock clock;

  /** Days begin and end in the clock's zone. */
  public PlantGauges(HubDatabase database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** The worst first. It takes no longer with more results. */
  public List<Entry> byUrgency() throws IOException {
    return entries(null).stream()
        .sorted(Comparator.comparing(Entry::state, GaugeState.BY_URGENCY))
        .toList();
  }

  /** More than one if stations have local instruments of that name, or have given the id twice. */
  public List<Entry> named(String id) throws IOException {
    return entries(List.of(GaugeIndex.key(id)));
  }

  private List<Entry> entries(@Nullable Collection<String> keys) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (GaugeRows rows : database.snapshot(() -> GaugeRows.read(database, keys))) {
      entries.addAll(shared(rows));
      for (GaugeCount count : rows.counts()) {
        if (count.isLocal()) {
          for (GaugeHistory history : rows.logAt(count.station()).histories()) {
            entries.add(new Entry(state(history, count.uses()), List.of(count.station()), true));
          }
        }
      }
    }
    return entries;
  }

  List<Entry> shared(GaugeRows rows) throws IOException {
    List<GaugeCount> users =
        rows.counts().stream().filter(count -> !count.isLocal() && count.uses() > 0).toList();
    long uses = users.stream().mapToLong(GaugeCount::uses).sum();
    PlantLog log = rows.sharedLog();
    List<GaugeHistory> histories = log.histories();
    List<Entry> entries = new ArrayList<>();
    for (GaugeHistory history : histories) {
      List<String> stations = new ArrayList<>();
      for (GaugeCount user : users) {
        if (histories.size() == 1
            || log.indexFor(new StationLog(storage(user.station(), false).events(rows.key())).ids())
                == entries.size()) {
          stations.add(user.station());
        }
      }
      entries.add(new Entry(state(history, uses), stations, false));
    }
    return entries;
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
