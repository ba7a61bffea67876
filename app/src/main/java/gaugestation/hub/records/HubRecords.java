package gaugestation.hub.records;

import gaugestation.drivers.Spelling;
import gaugestation.gauges.GaugeBook;
import gaugestation.hub.gauges.PlantGauges;
import gaugestation.hub.store.HubDatabase;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.records.ResultSink;
import gaugestation.store.EventTrail;
import gaugestation.store.RecordSource;
import gaugestation.store.RecordsCheck;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The hub's records, of all stations or of one. */
public final class HubRecords implements RecordSource {
  private final HubDatabase database;
  private final Moment moment;
  private final @Nullable String only;
  private final HubResults results;
  private final Map<String, GaugeBook> books = new HashMap<>();

  private record Moment(long lastEvent, List<String> stations, StationOrder order) {}

  private HubRecords(HubDatabase database, Moment moment, @Nullable String only) {
    this.database = database;
    this.moment = moment;
    this.only = only;
    this.results = new HubResults(database, only, moment.lastEvent());
  }

  /** Closing them closes the connection. An unknown station is refused. */
  public static HubRecords of(HubDatabase database, @Nullable String station) throws IOException {
    Moment moment =
        database.snapshot(
            () ->
                new Moment(
                    database.number("SELECT max(number) FROM events"),
                    stations(database),
                    new StationOrder(database)));
    return new HubRecords(
        database, moment, station == null ? null : known(station, moment.stations()));
  }

  static List<String> stations(HubDatabase database) throws SQLException {
    return database.query("SELECT station FROM stations", row -> row.getString(1)).stream()
        .sorted()
        .toList();
  }

  static String known(String station, List<String> stations) {
    if (!stations.contains(station)) {
      throw new BadInput(
          "The hub has no station \""
              + station
              + "\". "
              + (stations.isEmpty()
                  ? "It has heard of none yet."
                  : Spelling.remedy(station, stations)));
    }
    return station;
  }

  @Override
  public boolean spansStations() {
    return only == null;
  }

  @Override
  public List<String> stations() {
    return only == null ? moment.stations() : List.of();
  }

  @Override
  public RecordSource only(String station) {
    return new HubRecords(database, moment, station);
  }

  @Override
  public List<String> plans(ResultStore.Filter selected) throws IOException {
    return results.plans(selected);
  }

  @Override
  public void forEach(ResultStore.Filter filter, ResultSink sink) throws IOException {
    results.forEach(filter, sink);
  }

  @Override
  public List<Result> first(JobHeading job, long fromSeq, int count) throws IOException {
    return results.first(job, fromSeq, count);
  }

  @Override
  public EventTrail events() {
    return new HubTrail(database, moment.order(), only, moment.lastEvent());
  }

  @Override
  public GaugeBook book(EventTrail.Place place) throws IOException {
    return books.computeIfAbsent(
        place.station(),
        station -> new PlantGauges(database, Clock.system(ZoneId.systemDefault())).bookOf(station));
  }

  @Override
  public RecordsCheck check(Set<String> stations) throws IOException {
    Set<String> checked = new TreeSet<>(only == null ? stations : Set.of(only));
    checked.addAll(results.stationsRead());
    return new HubAudit(
            HubAudit.each(database, checked.isEmpty() ? moment.stations() : checked, null), null)
        .check(only == null);
  }

  @Override
  public void close() {
    database.close();
  }
}
