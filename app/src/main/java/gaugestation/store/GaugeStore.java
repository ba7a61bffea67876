package gaugestation.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookStorage;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.ResultSpan;
import gaugestation.gauges.StationLog;
import gaugestation.gauges.UsesElsewhere;
import gaugestation.records.EventStamp;
import gaugestation.records.Notice;
import gaugestation.records.ResultSink;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The gauge book's events and the counts of uses. */
public final class GaugeStore implements GaugeBookStorage {
  private static final int PAGE = 500;
  private static final String RELEASED =
      "SELECT json ->> 'result_seq' FROM events WHERE type = 'disposition' AND type <> 'result' AND json ->> 'disposition' = 'accept'";
  private static final String ACCEPTED =
      " FROM gauge_uses JOIN results USING (seq) JOIN events USING (position) WHERE gauge = ? AND seq > ? AND seq <= ? AND (disposition = 'accept' OR seq IN ("
          + RELEASED
          + ")) AND seq NOT IN (SELECT seq FROM voids)";

  private static final String COUNTERS =
      "SELECT gauges.uses + coalesce(uses_elsewhere.uses, 0), changed, gauge FROM gauges LEFT JOIN uses_elsewhere USING (gauge)";

  private final Database database;

  public GaugeStore(Database database) {
    this.database = database;
  }

  /** The book in this database, with days by this computer's time zone. */
  public static GaugeBook book(Database database) {
    return new GaugeBook(new GaugeStore(database), Clock.system(ZoneId.systemDefault()));
  }

  @Override
  public <T> T transaction(Work<T> work) throws IOException {
    return database.write(work::run);
  }

  @Override
  public void append(String key, Notice event) throws IOException {
    if (!EventIndex.gaugeOf(event.json()).equals(Optional.of(key))) {
      throw new IllegalArgumentException("The event would not be filed under " + key);
    }
    database.change(() -> ResultStore.append(database, event));
  }

  @Override
  public List<JsonObject> events(String key) throws IOException {
    return filed(key, 0, Integer.MAX_VALUE);
  }

  @Override
  public Optional<GaugeHistory> history(String key) throws IOException {
    // After a restore the number that another station knew may be a later part's.
    return new StationLog(events(key))
        .history(
            (event, span, resultId) ->
                resultId == null || isResult(span.afterSeq(), resultId)
                    ? span
                    : new ResultSpan(0, span.latestSeq()));
  }

  boolean isResult(long seq, String id) throws IOException {
    return database.read(
        () ->
            database.number("SELECT count(*) FROM results WHERE seq = ? AND id = ?", seq, id) > 0);
  }

  @Override
  public UsesElsewhere elsewhere(String key) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT json FROM uses_elsewhere WHERE gauge = ?",
                    row ->
                        UsesElsewhere.of(
                            JsonParser.parseString(row.getString(1)).getAsJsonObject()),
                    key))
        .stream()
        .findFirst()
        .orElse(UsesElsewhere.NONE);
  }

  @Override
  public List<JsonObject> eventsBefore(String key, long seq) throws IOException {
    String sql =
        "SELECT json FROM gauge_events JOIN events USING (position) WHERE gauge = ? AND mastering = 0 AND gauge_events.position < (SELECT position FROM results WHERE seq = ?) ORDER BY gauge_events.position";
    return database.read(
        () ->
            database.query(
                sql, row -> JsonParser.parseString(row.getString(1)).getAsJsonObject(), key, seq));
  }

  @Override
  public List<JsonObject> masterings(String key, int count) throws IOException {
    return filed(key, 1, count);
  }

  private List<JsonObject> filed(String key, int mastering, int count) throws IOException {
    String sql =
        "SELECT json FROM gauge_events JOIN events USING (position) WHERE gauge = ? AND mastering = ? ORDER BY gauge_events.position DESC LIMIT ?";
    List<JsonObject> events =
        database.read(
            () ->
                database.query(
                    sql,
                    row -> JsonParser.parseString(row.getString(1)).getAsJsonObject(),
                    key,
                    mastering,
                    count));
    Collections.reverse(events);
    return events;
  }

  @Override
  public Counter counter(String key) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    COUNTERS + " WHERE gauge = ?",
                    row -> new Counter(row.getLong(1), row.getLong(2)),
                    key))
        .stream()
        .findFirst()
        .orElse(new Counter(0, 0));
  }

  @Override
  public Map<String, Counter> counters() throws IOException {
    return counters(COUNTERS);
  }

  @Override
  public Map<String, Counter> countersHere() throws IOException {
    return counters(
        COUNTERS
            + " WHERE gauges.uses > 0 OR EXISTS (SELECT 1 FROM gauge_events g JOIN events USING (position) WHERE g.gauge = gauges.gauge AND type <> '"
            + StationLog.LEARNED
            + "')");
  }

  private Map<String, Counter> counters(String sql) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    sql,
                    row ->
                        Map.entry(row.getString(3), new Counter(row.getLong(1), row.getLong(2)))))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public long lastSeq(@Nullable Instant before) throws IOException {
    // By the first result from that time on, so that one with a wrong clock hides none after it.
    return database.read(
        () ->
            database.number(
                "SELECT coalesce((SELECT min(seq) - 1 FROM results WHERE ?1 IS NOT NULL AND time >= ?1), (SELECT max(seq) FROM results), 0)",
                before == null ? null : EventStamp.utc(before)));
  }

  @Override
  public long usesUpTo(String key, long seq) throws IOException {
    return database.read(
        () ->
            database.number(
                "SELECT count(*) FROM gauge_uses WHERE gauge = ? AND seq <= ?", key, seq));
  }

  @Override
  public Accepted accepted(Recall recall) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT count(*), min(seq), max(seq)" + ACCEPTED,
                    row -> new Accepted(row.getLong(1), row.getLong(2), row.getLong(3)),
                    recall.key(),
                    recall.afterSeq(),
                    end(recall)))
        .get(0);
  }

  /** Results that were put back behind later ones may belong anywhere among those, so all count. */
  private long end(Recall recall) throws SQLException {
    long end = recall.upToSeq();
    for (long[] span :
        database.query(
            "SELECT json ->> 'after_seq', json ->> 'last_seq' FROM events WHERE type <> 'result' AND type = 'put-back' AND json ->> 'after_seq' IS NOT NULL ORDER BY position",
            row -> new long[] {row.getLong(1), row.getLong(2)})) {
      end = end >= span[0] ? Math.max(end, span[1]) : end;
    }
    return end;
  }

  @Override
  public void forEachAccepted(Recall recall, ResultSink sink) throws IOException {
    long after = recall.afterSeq();
    long end = database.read(() -> end(recall));
    List<ResultSink.Stored> page;
    do {
      long from = after;
      page =
          database.read(
              () ->
                  database.query(
                      "SELECT seq, json" + ACCEPTED + " ORDER BY seq LIMIT " + PAGE,
                      row -> new ResultSink.Stored(row.getLong(1), row.getString(2), false),
                      recall.key(),
                      from,
                      end));
      for (ResultSink.Stored stored : page) {
        sink.accept(stored);
        after = stored.seq();
      }
    } while (page.size() == PAGE);
  }
}
