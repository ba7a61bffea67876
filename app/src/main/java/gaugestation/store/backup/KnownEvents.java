package gaugestation.store.backup;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.store.Database;
import gaugestation.text.Json;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Where a salvaged database and the station's part ways, and what the station has stored since. It
 * is kept in temporary tables, since a backup may be a million results behind.
 */
final class KnownEvents {
  /** The place in the salvaged order of an event that is not among them: after them all. */
  private static final long OWN = Long.MAX_VALUE;

  private final Database database;

  /** Up to here the two were seen to have the same events. */
  private long shared;

  /** Up to here they are taken to, where the salvaged ones cannot be read. */
  private long agreed;

  private long agreedSeq;

  KnownEvents(Database database, List<LostEvents.Entry> events) throws SQLException, IOException {
    this.database = database;
    findFork(events);
    database.update("CREATE TEMP TABLE later (id, type, seq, subject, origin)");
    database.update(
        "INSERT INTO later SELECT json ->> 'id', type, json ->> 'seq', json ->> 'result_seq', iif(position > ?, ?, position) FROM events WHERE position > ?",
        agreed,
        OWN,
        shared);
    database.update("CREATE INDEX later_by_id ON later (id)");
    database.update("CREATE INDEX later_by_subject ON later (type, subject)");
    database.update("CREATE TEMP TABLE numbers (old INTEGER PRIMARY KEY, new)");
    for (LostEvents.Entry place : events) {
      if (isAfterFork(place)) {
        String id = Json.text(JsonParser.parseString(place.text()).getAsJsonObject(), "id");
        database.update("UPDATE later SET origin = ? WHERE id = ?", place.position(), id);
        database.update(
            "INSERT OR IGNORE INTO numbers SELECT ?, seq FROM later WHERE id = ? AND type = 'result'",
            place.seq(),
            id);
      }
    }
  }

  private void findFork(List<LostEvents.Entry> events) throws SQLException, IOException {
    agreed = database.lastEvent().position();
    for (LostEvents.Entry place : events) {
      if (place.position() == 0) {
        continue;
      }
      String same = "SELECT count(*) FROM events WHERE position = ? AND json = ?";
      if (database.number(same, place.position(), place.text()) == 0) {
        agreed = Math.min(agreed, place.position() - 1);
        break;
      }
      shared = place.position();
    }
    agreed =
        database.number(
            "SELECT coalesce(min(position) - 1, ?2) FROM events WHERE type <> 'result' AND type = 'restored' AND position > ?1 AND position <= ?2",
            shared,
            agreed);
    agreedSeq =
        database.number(
            "SELECT coalesce((SELECT seq FROM results WHERE position <= ? ORDER BY seq DESC LIMIT 1), 0)",
            agreed);
  }

  long agreed() {
    return agreed;
  }

  boolean isAfterFork(LostEvents.Entry place) {
    return place.position() == 0 || place.position() > shared;
  }

  /** An event keeps its id when it is put back. */
  boolean has(LostEvents.Entry place, JsonObject event) throws SQLException {
    String id = Json.text(event, "id");
    return database.number("SELECT count(*) FROM later WHERE id = ?", id) > 0
        || isResult(place.seq(), id);
  }

  private boolean isResult(long seq, @Nullable String id) throws SQLException {
    return database.number("SELECT count(*) FROM results WHERE seq = ? AND id = ?", seq, id) > 0;
  }

  void numbered(long old, long now) throws SQLException {
    database.update("INSERT OR REPLACE INTO numbers VALUES (?, ?)", old, now);
  }

  /** The number that a salvaged result has at the station, or 0 if it is not there. */
  long numberOf(long old, @Nullable String id) throws SQLException {
    long now = database.number("SELECT max(new) FROM numbers WHERE old = ?", old);
    if (id == null) {
      return now > 0 ? now : old <= agreedSeq ? old : 0;
    }
    // After several restores a number may stand for another result. The search by id is slow.
    return isResult(now, id)
        ? now
        : isResult(old, id)
            ? old
            : database.number("SELECT max(seq) FROM results WHERE id = ?", id);
  }

  /** That of the last result up to this one that is there. */
  long numberUpTo(long old) throws SQLException {
    return database.number(
        "SELECT coalesce((SELECT new FROM numbers WHERE old <= ?1 ORDER BY old DESC LIMIT 1), min(?1, ?2))",
        old,
        agreedSeq);
  }

  /** That of the first result from this one on that is there. */
  long numberFrom(long old) throws SQLException {
    return old <= agreedSeq
        ? old
        : database.number(
            "SELECT coalesce((SELECT new FROM numbers WHERE old >= ? ORDER BY old LIMIT 1), ?)",
            old,
            numberUpTo(old) + 1);
  }

  /** The number before the station's first result that was measured after this salvaged event. */
  OptionalLong beforeLaterResults(long position) throws SQLException {
    long first =
        database.number(
            "SELECT min(seq) FROM later WHERE type = 'result' AND origin > ?", position);
    return first == 0 ? OptionalLong.empty() : OptionalLong.of(first - 1);
  }

  /** Whether the station has a later event of this type about the same result. */
  boolean hasLater(String type, long seq, long position) throws SQLException {
    return database.number(
            "SELECT count(*) FROM later WHERE type = ? AND subject = ? AND origin > ?",
            type,
            seq,
            position)
        > 0;
  }

  /** The types of the events in a gauge's log that came after this salvaged event. */
  List<String> laterOfGauge(String key, long position) throws SQLException {
    return database.query(
        "SELECT DISTINCT e.type FROM gauge_events JOIN events e USING (position) CROSS JOIN later ON id = json ->> 'id' WHERE gauge = ? AND mastering = 0 AND origin > ?",
        row -> row.getString(1),
        key,
        position);
  }

  void drop() throws SQLException {
    database.update("DROP TABLE later");
    database.update("DROP TABLE numbers");
  }
}
