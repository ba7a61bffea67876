package gaugestation.hub.records;

import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.LinkTable;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.store.ResultStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams the hub's results in short reads, as they were when an event was the last. */
final class HubResults {
  private static final int PAGE = 500;

  private record Row(long key, long event, String station, ResultSink.Stored stored) {}

  private final HubDatabase database;
  private final @Nullable String only;
  private final long lastEvent;

  /** A fingerprint of what each filter gave at its first pass. */
  private final Map<ResultStore.Filter, Long> passes = new HashMap<>();

  private final Set<String> stationsRead = new HashSet<>();
  private @Nullable String orderedBy;

  HubResults(HubDatabase database, @Nullable String only, long lastEvent) {
    this.database = database;
    this.only = only;
    this.lastEvent = lastEvent;
  }

  Set<String> stationsRead() {
    return stationsRead;
  }

  List<String> plans(ResultStore.Filter selected) throws IOException {
    List<String> plans = new ArrayList<>();
    if (only != null || Conditions.isNarrow(selected)) {
      plans.addAll(
          known()
              .andSelected("r", selected, only)
              .query(
                  database,
                  "SELECT DISTINCT r.plan || '' FROM results r",
                  "",
                  row -> row.getString(1)));
    } else {
      // From one name to the next in the index, however many results each has.
      plans.addAll(
          database.read(
              () ->
                  database.query(
                      "WITH RECURSIVE names (name) AS (SELECT min(plan) FROM results UNION ALL SELECT (SELECT min(plan) FROM results WHERE plan > name) FROM names WHERE name IS NOT NULL) SELECT name FROM names WHERE name IS NOT NULL",
                      row -> row.getString(1))));
    }
    return plans.stream().sorted().toList();
  }

  /** One station's go by their numbers as they do there, unless a restore gave some out twice. */
  private String orderedBy() throws IOException {
    if (orderedBy == null) {
      String station = only;
      boolean bySeq =
          station != null
              && database.read(
                  () ->
                      !new LinkTable(database, station).hasParted()
                          || database.number(
                                  "SELECT count(*) - count(DISTINCT seq) FROM results WHERE station = ?",
                                  station)
                              == 0);
      orderedBy = bySeq ? "r.seq" : "r.time";
    }
    return orderedBy;
  }

  void forEach(ResultStore.Filter filter, ResultSink sink) throws IOException {
    boolean exact =
        filter.tags().isEmpty()
            && Stream.of(filter.plan(), filter.lot(), filter.revision(), filter.serial())
                .allMatch(HubResults::isExact);
    long fingerprint = 0;
    Row last = new Row(Long.MIN_VALUE, 0, "", new ResultSink.Stored(0, "", false));
    List<Row> page;
    String key = orderedBy();
    Supplier<Conditions> conditions = conditions(filter, key.equals("r.seq"));
    do {
      page =
          page(
              conditions.get().and("(" + key + ", r.event) > (?, ?)", last.key(), last.event()),
              key,
              PAGE);
      for (Row row : page) {
        last = row;
        fingerprint = 31 * fingerprint + row.event();
        if (exact || filter.matches(ResultJson.read(row.stored().json()))) {
          stationsRead.add(row.station());
          sink.accept(row.stored());
        }
      }
    } while (page.size() == PAGE);
    Long before = passes.put(filter, fingerprint);
    if (before != null && before != fingerprint) {
      throw new IOException(
          "A station has renumbered results while they were read. Run this again.");
    }
  }

  /** A column holds a long text cut short, and a question mark for a NUL. */
  private static boolean isExact(@Nullable String text) {
    return text == null || (text.length() < 50 && text.indexOf('?') < 0 && text.indexOf('\0') < 0);
  }

  private Conditions known() {
    return new Conditions().and("r.event + 0 <= ?", lastEvent);
  }

  /** One station's are read by their numbers, between the first and the last that are selected. */
  private Supplier<Conditions> conditions(ResultStore.Filter filter, boolean bySeq)
      throws IOException {
    if (!bySeq || !Conditions.isNarrow(filter)) {
      return () -> known().andSelected("r", filter, only);
    }
    long[] span =
        known()
            .andSelected("r", filter, only)
            .query(
                database,
                "SELECT min(r.seq + 0), max(r.seq + 0) FROM results r",
                "",
                row -> new long[] {row.getLong(1), row.getLong(2)})
            .get(0);
    return () ->
        known()
            .andSelected("r", filter, null)
            .andIfAny("r.station = ?", only)
            .and("r.seq BETWEEN ? AND ?", span[0], span[1]);
  }

  private List<Row> page(Conditions conditions, String key, int size) throws IOException {
    return conditions.query(
        database,
        "SELECT "
            + key
            + ", r.event, r.seq, e.json, CASE WHEN r.voided = 1 THEN (SELECT min(v.event + 0) FROM voids v WHERE v.result_id = e.id) END, r.station FROM results r JOIN events e ON e.number = r.event",
        "ORDER BY " + key + ", r.event LIMIT " + size,
        row ->
            new Row(
                row.getLong(1),
                row.getLong(2),
                row.getString(6),
                new ResultSink.Stored(
                    row.getLong(3),
                    row.getString(4),
                    row.getLong(5) > 0 && row.getLong(5) <= lastEvent)));
  }

  List<Result> first(JobHeading job, long fromSeq, int count) throws IOException {
    Conditions conditions =
        known()
            .andIfAny("r.station = ?", only)
            .andIfAny("r.plan || '' = ?", job.plan())
            .andIfAny("r.revision = ?", job.revision())
            .and("r.seq >= ? AND r.voided = 0 AND r.kind = 'production'", fromSeq);
    if (job.revision() == null) {
      conditions.and("r.revision IS NULL");
    }
    return page(conditions, "r.seq", count).stream()
        .map(row -> ResultJson.read(row.stored().json()))
        .toList();
  }
}
