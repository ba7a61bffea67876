package gaugestation.hub.gauges;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeBookStorage;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.StationLog;
import gaugestation.gauges.UsesElsewhere;
import gaugestation.hub.store.HubDatabase;
import gaugestation.records.Notice;
import gaugestation.records.ResultSink;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The hub's gauge book as it bears on one station's results, those that it has lost included. */
final class HubGaugeStore implements GaugeBookStorage {
  private static final int PAGE = 500;

  private static final String ACCEPTED =
      " WHERE u.gauge = ? AND u.station = ? AND u.seq > ? AND u.seq <= ? AND r.voided = 0 AND (r.disposition = 'accept'"
          + " OR u.event IN (SELECT number FROM released_results JOIN events ON id = result_id))";
  private static final String USES = " FROM gauge_uses u JOIN results r ON r.event = u.event";

  private final HubDatabase database;
  private final String station;
  private final HubNumbering numbering;

  HubGaugeStore(HubDatabase database, String station, HubNumbering numbering) {
    this.database = database;
    this.station = station;
    this.numbering = numbering;
  }

  @Override
  public <T> T transaction(Work<T> work) throws IOException {
    return database.snapshot(work::run);
  }

  @Override
  public void append(String key, Notice event) throws IOException {
    throw new IOException("The gauge book is written at the stations, and not at the hub.");
  }

  @Override
  public List<JsonObject> events(String key) throws IOException {
    return filed(key, GaugeIndex.LOG, Integer.MAX_VALUE);
  }

  @Override
  public List<JsonObject> masterings(String key, int count) throws IOException {
    return filed(key, GaugeIndex.MASTERING, count);
  }

  private List<JsonObject> filed(String key, int kind, int count) throws IOException {
    List<JsonObject> events =
        database.read(
            () ->
                database.query(
                    "SELECT json FROM gauge_events g JOIN events ON number = event WHERE gauge = ? AND kind = ? AND g.station = ? ORDER BY event DESC LIMIT ?",
                    row -> GaugeRows.parse(row.getString(1)),
                    key,
                    kind,
                    station,
                    count));
    Collections.reverse(events);
    return events;
  }

  @Override
  public Optional<GaugeHistory> history(String key) throws IOException {
    List<GaugeRows> rows = database.read(() -> GaugeRows.read(database, List.of(key)));
    return rows.isEmpty()
        ? Optional.empty()
        : new StationLog(events(key)).history(rows.get(0).logAt(station), station, numbering);
  }

  /** By the result's number where an event has one, and else by the station's own clock. */
  @Override
  public List<JsonObject> eventsBefore(String key, long seq) throws IOException {
    long time =
        database.read(
            () ->
                database.number(
                    "SELECT coalesce(max(time), 0) FROM results WHERE station = ? AND seq = ?",
                    station,
                    seq));
    return events(key).stream()
        .filter(
            event ->
                StationLog.lastSeqBefore(event)
                    .map(last -> last < seq)
                    .orElseGet(
                        () ->
                            Instant.parse(event.get("time").getAsString()).toEpochMilli() <= time))
        .toList();
  }

  @Override
  public UsesElsewhere elsewhere(String key) throws IOException {
    Map<String, UsesElsewhere.Mark> others = new TreeMap<>();
    for (GaugeCount count : counted(counts(List.of(key)).getOrDefault(key, List.of()))) {
      if (count.uses() > 0 && !count.station().equals(station)) {
        others.put(count.station(), count.mark());
      }
    }
    return new UsesElsewhere(
        others.values().stream().mapToLong(UsesElsewhere.Mark::uses).sum(), others);
  }

  private Map<String, List<GaugeCount>> counts(@Nullable List<String> keys) throws IOException {
    return database.read(() -> GaugeCount.read(database, keys));
  }

  /** Those that are of the gauge which this station means by the key. */
  private List<GaugeCount> counted(List<GaugeCount> all) {
    List<GaugeCount> local =
        all.stream().filter(count -> count.isLocal() && count.station().equals(station)).toList();
    return local.isEmpty() ? all.stream().filter(count -> !count.isLocal()).toList() : local;
  }

  private long uses(List<GaugeCount> all) {
    return counted(all).stream().mapToLong(GaugeCount::uses).sum();
  }

  @Override
  public Counter counter(String key) throws IOException {
    return new Counter(
        uses(counts(List.of(key)).getOrDefault(key, List.of())),
        database.read(
            () -> database.number("SELECT count(*) FROM gauge_lines WHERE gauge = ?", key)));
  }

  @Override
  public Map<String, Counter> counters() throws IOException {
    Map<String, List<GaugeCount>> counts = counts(null);
    return database
        .read(
            () ->
                database.query(
                    "SELECT gauge, count(*) FROM gauge_lines GROUP BY gauge",
                    row ->
                        Map.entry(
                            row.getString(1),
                            new Counter(
                                uses(counts.getOrDefault(row.getString(1), List.of())),
                                row.getLong(2)))))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public long lastSeq(@Nullable Instant before) throws IOException {
    return numbering.lastSeqBefore(before == null ? Long.MAX_VALUE : before.toEpochMilli());
  }

  @Override
  public long usesUpTo(String key, long seq) throws IOException {
    long block = seq / GaugeIndex.BLOCK;
    return database.read(
        () ->
            database.number(
                "SELECT (SELECT coalesce(sum(uses), 0) FROM gauge_use_blocks WHERE gauge = ? AND station = ? AND block < ?) + count(*) FROM gauge_uses WHERE gauge = ? AND station = ? AND seq BETWEEN ? AND ?",
                key,
                station,
                block,
                key,
                station,
                block * GaugeIndex.BLOCK,
                seq));
  }

  @Override
  public Accepted accepted(Recall recall) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT count(*), min(u.seq), max(u.seq)" + USES + ACCEPTED,
                    row -> new Accepted(row.getLong(1), row.getLong(2), row.getLong(3)),
                    recall.key(),
                    station,
                    recall.afterSeq(),
                    recall.upToSeq()))
        .get(0);
  }

  /** Pages by the event too, since a restore gives a number twice. */
  @Override
  public void forEachAccepted(Recall recall, ResultSink sink) throws IOException {
    record Row(long event, ResultSink.Stored result) {}
    Row last = new Row(Long.MAX_VALUE, new ResultSink.Stored(recall.afterSeq(), "", false));
    List<Row> page;
    do {
      Row after = last;
      long seq = after.result().seq();
      page =
          database.read(
              () ->
                  database.query(
                      "SELECT u.event, u.seq, json"
                          + USES
                          + " JOIN events ON number = u.event"
                          + ACCEPTED
                          + " AND (u.seq > ? OR u.event > ?) ORDER BY u.seq, u.event LIMIT "
                          + PAGE,
                      row ->
                          new Row(
                              row.getLong(1),
                              new ResultSink.Stored(row.getLong(2), row.getString(3), false)),
                      recall.key(),
                      station,
                      seq - 1,
                      recall.upToSeq(),
                      seq,
                      after.event()));
      for (Row row : page) {
        sink.accept(row.result());
        last = row;
      }
    } while (page.size() == PAGE);
  }
}
