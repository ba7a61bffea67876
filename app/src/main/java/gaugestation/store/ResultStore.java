package gaugestation.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.Disposition;
import gaugestation.records.Event;
import gaugestation.records.EventJournal;
import gaugestation.records.EventStamp;
import gaugestation.records.JobHeading;
import gaugestation.records.Notice;
import gaugestation.records.PartCounts;
import gaugestation.records.PlanVersion;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.records.SerialState;
import gaugestation.records.ToolLog;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results, voids and the other events of one station. */
public final class ResultStore implements EventJournal {
  private static final int PAGE = 500;

  /** Which results to read; a null part matches all. */
  public record Filter(
      @Nullable String plan,
      @Nullable String lot,
      @Nullable String revision,
      @Nullable Instant from,
      @Nullable Instant before,
      Map<String, String> tags,
      @Nullable String serial) {
    public static final Filter ALL = new Filter(null, null);

    public Filter(@Nullable String plan, @Nullable String lot) {
      this(plan, lot, null, null, null, Map.of(), null);
    }

    public Filter withTags(Map<String, String> further) {
      Map<String, String> more = new LinkedHashMap<>(tags);
      more.putAll(further);
      return new Filter(plan, lot, revision, from, before, more, serial);
    }

    /** For results that no query has chosen. */
    public boolean matches(Result result) {
      JobHeading job = result.job();
      Instant time = result.stamp().time();
      return (plan == null || plan.equals(job.plan()))
          && (lot == null || lot.equals(job.lot()))
          && (revision == null || revision.equals(job.revision()))
          && (from == null || !time.isBefore(from))
          && (before == null || time.isBefore(before))
          && hasLabels(result);
    }

    /** An empty value stands for a tag that is not set. */
    private boolean hasLabels(Result result) {
      return (serial == null
              || Names.key(serial).equals(Names.key(Objects.toString(result.serial(), ""))))
          && tags.entrySet().stream()
              .allMatch(
                  tag ->
                      Names.key(tag.getValue()).equals(Names.key(result.job().tag(tag.getKey()))));
    }
  }

  /** Results by their numbers, both ends included. */
  public record Span(long first, long last) {}

  private final Database database;

  public ResultStore(Database database) {
    this.database = database;
  }

  @Override
  public Result add(Result result) throws IOException {
    return database.write(
        () -> {
          endOpenPart();
          return insert(result);
        });
  }

  /** Stores all of them or none. */
  public Span addAll(Iterable<Result> results) throws IOException {
    return database.write(
        () -> {
          long first = lastSeq() + 1;
          for (Result result : results) {
            insert(result);
          }
          return new Span(first, lastSeq());
        });
  }

  private Result insert(Result unnumbered) throws SQLException {
    Result result = unnumbered.numbered(database.lastEvent().seq() + 1);
    append(database, result);
    return result;
  }

  private long lastSeq() throws SQLException {
    return database.number("SELECT coalesce(max(seq), 0) FROM results");
  }

  static void append(Database database, Event event) throws SQLException {
    EventLog.append(database, event.json());
  }

  @Override
  public void note(Event event) throws IOException {
    database.change(() -> append(database, event));
  }

  @Override
  public Optional<Setting> lastSetting(
      String instrumentId, @Nullable String masterId, BigDecimal size) throws IOException {
    return database.read(() -> MasteringQuery.last(database, instrumentId, masterId, size));
  }

  @Override
  public void voidResult(Notice notice) throws IOException {
    note(notice);
  }

  @Override
  public SerialState stateOf(String plan, String serial) throws IOException {
    String sql =
        "SELECT coalesce(max(seq), 0) FROM result_labels CROSS JOIN results USING (seq) WHERE serial = ? AND plan = ? AND seq NOT IN (SELECT seq FROM voids)";
    long last = database.read(() -> database.number(sql, Names.key(serial), plan));
    if (last == 0) {
      return SerialState.NEW;
    }
    return new AuditEvents(database).decisionOn(last).filter("scrap"::equals).isPresent()
        ? SerialState.SCRAPPED
        : SerialState.MEASURED;
  }

  @Override
  public void keepOpenPart(Json readings) throws IOException {
    database.change(
        () ->
            database.update("INSERT OR REPLACE INTO open_part VALUES (1, ?)", readings.toString()));
  }

  @Override
  public Optional<JsonObject> openPart() throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT json FROM open_part",
                    row -> JsonParser.parseString(row.getString(1)).getAsJsonObject()))
        .stream()
        .findFirst();
  }

  @Override
  public void noteAbandoned(Notice notice) throws IOException {
    database.change(
        () -> {
          append(database, notice);
          endOpenPart();
        });
  }

  /** Without the condition SQLite would write the empty table's page at each press. */
  private void endOpenPart() throws SQLException {
    database.update("DELETE FROM open_part WHERE one = 1");
  }

  @Override
  public Optional<PlanVersion> lastVersion(String plan) throws IOException {
    return new PlanStore(database).lastVersion(plan);
  }

  @Override
  public void noteVersion(String plan, PlanVersion version, byte[] file, @Nullable Notice changed)
      throws IOException {
    database.change(
        () -> {
          new PlanStore(database).add(plan, version, file);
          if (changed != null) {
            append(database, changed);
          }
        });
  }

  @Override
  public ToolLog tools() {
    return new ToolQuery(database);
  }

  @Override
  public PartCounts counts(JobHeading job) throws IOException {
    List<Map.Entry<Disposition, Long>> rows =
        database.read(
            () ->
                database.query(
                    "SELECT disposition, parts FROM tallies WHERE plan = ? AND lot = coalesce(?, '')",
                    row ->
                        Map.entry(Names.parse(Disposition.class, row.getString(1)), row.getLong(2)),
                    job.plan(),
                    job.lot()));
    return new PartCounts(
        rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  @Override
  public List<Result> recent(String plan, int count) throws IOException {
    List<Result> results =
        database.read(
            () ->
                database.query(
                    "SELECT json FROM results JOIN events USING (position) WHERE plan = ? AND seq NOT IN (SELECT seq FROM voids) ORDER BY seq DESC LIMIT ?",
                    row -> ResultJson.read(row.getString(1)),
                    plan,
                    count));
    Collections.reverse(results);
    return List.copyOf(results);
  }

  @Override
  public void first(JobHeading job, long fromSeq, long count, Consumer<Result> sink)
      throws IOException {
    long next = fromSeq;
    for (long left = count; left > 0; left -= PAGE) {
      long from = next;
      long limit = Math.min(left, PAGE);
      List<Result> page =
          database.read(
              () ->
                  database.query(
                      "SELECT json FROM results JOIN events USING (position) WHERE plan = ? AND revision IS ? AND seq >= ? AND seq NOT IN (SELECT seq FROM voids) AND NOT EXISTS (SELECT 1 FROM result_labels l WHERE l.seq = results.seq AND kind <> 'production') ORDER BY seq LIMIT ?",
                      row -> ResultJson.read(row.getString(1)),
                      job.plan(),
                      job.revision(),
                      from,
                      limit));
      page.forEach(sink);
      if (page.size() < limit) {
        return;
      }
      next = page.get(page.size() - 1).seq() + 1;
    }
  }

  /** Of the last 1,000 results, so that one wrong time is forgotten again. */
  public Instant latestTime() throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT max(time) FROM (SELECT time FROM results ORDER BY seq DESC LIMIT 1000) HAVING count(*) > 0",
                    row -> Instant.parse(row.getString(1))))
        .stream()
        .findFirst()
        .orElse(Instant.EPOCH);
  }

  /** The names of the plans that have results. */
  public List<String> plans() throws IOException {
    return database.read(
        () ->
            database.query(
                "SELECT DISTINCT plan FROM tallies ORDER BY plan", row -> row.getString(1)));
  }

  /** Streams the results that exist now, in order, in short reads that hold no station up. */
  public void forEach(Filter filter, ResultSink sink) throws IOException {
    forEachUpTo(Long.MAX_VALUE, filter, sink);
  }

  /** The results and their voids as they were when this event was the last. */
  void forEachUpTo(long position, Filter filter, ResultSink sink) throws IOException {
    forEach(new Span(1, database.read(this::lastSeq)), position, filter, sink);
  }

  public void forEach(Span span, ResultSink sink) throws IOException {
    forEach(span, Long.MAX_VALUE, Filter.ALL, sink);
  }

  private void forEach(Span span, long position, Filter filter, ResultSink sink)
      throws IOException {
    long last = span.last();
    for (long after = span.first() - 1; after < last; after += PAGE) {
      long from = after;
      List<ResultSink.Stored> page =
          database.read(
              () ->
                  database.query(
                      "SELECT seq, json, EXISTS (SELECT 1 FROM voids v WHERE v.seq = results.seq AND v.position <= ?9) FROM results JOIN events USING (position) WHERE position <= ?9 AND seq > ?1 AND seq <= ?2 AND (?3 IS NULL OR plan = ?3) AND (?4 IS NULL OR lot = ?4) AND (?5 IS NULL OR revision = ?5) AND (?6 IS NULL OR time >= ?6) AND (?7 IS NULL OR time < ?7) AND (?8 IS NULL OR seq IN (SELECT seq FROM result_labels WHERE serial = ?8)) ORDER BY seq",
                      row ->
                          new ResultSink.Stored(
                              row.getLong(1), row.getString(2), row.getBoolean(3)),
                      from,
                      Math.min(from + PAGE, last),
                      filter.plan(),
                      filter.lot(),
                      filter.revision(),
                      filter.from() == null ? null : EventStamp.utc(filter.from()),
                      filter.before() == null ? null : EventStamp.utc(filter.before()),
                      filter.serial() == null ? null : Names.key(filter.serial()),
                      position));
      for (ResultSink.Stored result : page) {
        if (filter.tags().isEmpty() || filter.hasLabels(ResultJson.read(result.json()))) {
          sink.accept(result);
        }
      }
    }
  }
}
