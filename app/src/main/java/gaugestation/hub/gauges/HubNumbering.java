package gaugestation.hub.gauges;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gaugestation.gauges.ResultSpan;
import gaugestation.gauges.StationLog;
import gaugestation.hub.store.HubDatabase;
import gaugestation.text.Json;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Widens a recall where a station's numbers have run twice. The hub has both runs, and what was
 * lost always came to it before what replaced it.
 */
final class HubNumbering implements StationLog.Numbering {
  /**
   * The numbers began again after this one.
   *
   * @param event the hub's number of the event that shows it
   * @param highest how far they had run before
   */
  private record Rerun(long afterSeq, long event, long highest) {}

  private final HubDatabase database;
  private final String station;
  private final boolean byClocks;
  private @Nullable List<Rerun> reruns;

  HubNumbering(HubDatabase database, String station, boolean byClocks) {
    this.database = database;
    this.station = station;
    this.byClocks = byClocks;
  }

  @Override
  public ResultSpan correct(JsonObject event, ResultSpan span, @Nullable String resultId)
      throws IOException {
    long after = span.afterSeq();
    long latest = span.latestSeq();
    List<Rerun> all = reruns();
    long witness = all.isEmpty() ? 0 : witness(event, after, resultId);
    for (Rerun rerun : all) {
      after = rerun.event() > witness ? Math.min(after, rerun.afterSeq()) : after;
      latest = latest >= rerun.afterSeq() ? Math.max(latest, rerun.highest()) : latest;
    }
    if (byClocks && event.has("checked") && !station.equals(Json.text(event, "station"))) {
      long time = Instant.parse(event.get("checked").getAsString()).toEpochMilli();
      long end = time + (event.get("backdated").getAsBoolean() ? Duration.ofDays(1).toMillis() : 0);
      after = Math.max(after, lastSeqBefore(time));
      latest =
          Math.min(
              latest,
              number("SELECT max(seq) FROM results WHERE station = ? AND time <= ?", station, end));
    }
    return new ResultSpan(after, latest);
  }

  /** When the hub got the event that gives the number; 0 if it does not have it so. */
  private long witness(JsonObject event, long seq, @Nullable String resultId) throws IOException {
    return resultId == null
        ? number("SELECT max(number) FROM events WHERE id = ?", Json.text(event, "id"))
        : number(
            "SELECT max(number) FROM events JOIN results ON event = number WHERE id = ? AND seq = ?",
            HubDatabase.label(resultId),
            seq);
  }

  /** By the first result from that time on, so that one with a wrong clock hides none after it. */
  long lastSeqBefore(long time) throws IOException {
    return number(
        "SELECT coalesce((SELECT min(seq) - 1 FROM results WHERE station = ? AND time >= ?), (SELECT max(seq) FROM results WHERE station = ?))",
        station,
        time,
        station);
  }

  private long number(String sql, @Nullable Object... values) throws IOException {
    return database.read(() -> database.number(sql, values));
  }

  private List<Rerun> reruns() throws IOException {
    if (reruns == null) {
      reruns = database.read(this::find);
    }
    return reruns;
  }

  private List<Rerun> find() throws SQLException, IOException {
    List<Rerun> found = new ArrayList<>();
    // A new database under an old id tells of no restore.
    long before = -1;
    for (long[] twice :
        database.query(
            "SELECT t.seq, max(r.event) FROM repeated_seqs t CROSS JOIN results r WHERE t.station = ? AND r.station = t.station AND r.seq = t.seq GROUP BY t.seq HAVING count(*) > 1 ORDER BY t.seq",
            row -> new long[] {row.getLong(1), row.getLong(2)},
            station)) {
      found.add(
          new Rerun(twice[0] - 1, twice[1], twice[0] == before + 1 ? twice[0] : highest(twice[1])));
      before = twice[0];
    }
    for (Map.Entry<Long, JsonObject> told :
        database.query(
            "SELECT number, json FROM events WHERE type <> 'result' AND type IN ('restored', 'put-back') AND station = ? ORDER BY number",
            row -> Map.entry(row.getLong(1), GaugeRows.parse(row.getString(2))),
            station)) {
      JsonObject event = told.getValue();
      if ("restored".equals(Json.text(event, "type"))) {
        found.add(new Rerun(seq(event, "last_seq"), told.getKey(), highest(told.getKey())));
      } else if (Json.text(event, "after_seq") != null) {
        found.add(new Rerun(seq(event, "after_seq"), 0, seq(event, "last_seq")));
      }
    }
    return found;
  }

  private long highest(long beforeEvent) throws IOException {
    return number(
        "SELECT max(seq) FROM results WHERE station = ? AND event < ?", station, beforeEvent);
  }

  private static long seq(JsonObject event, String key) {
    return event.get(key) instanceof JsonPrimitive value && value.isNumber()
        ? (long) value.getAsDouble()
        : 0;
  }
}
