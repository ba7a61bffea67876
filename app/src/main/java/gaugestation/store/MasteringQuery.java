package gaugestation.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.EventJournal;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds an instrument's last setting on a master among the stored masterings. */
final class MasteringQuery {
  /**
   * One that was put back behind later parts is older than it stands, and would hide them from a
   * recall.
   */
  private static final String NOT_OVERTAKEN =
      " AND NOT EXISTS (SELECT 1 FROM events p WHERE p.type <> 'result' AND p.type = 'put-back' AND p.position > events.position AND p.position - (p.json ->> 'events') <= events.position AND p.json ->> 'after_seq' IS NOT NULL)";

  private static final String LAST =
      "SELECT entry.value, position FROM gauge_events JOIN events USING (position), json_each(events.json, '$.masters') AS entry WHERE gauge = ?1 AND mastering = 1 AND entry.value ->> 'instrument_id' = ?2 AND entry.value ->> 'master_id' IS ?3 AND (?3 IS NOT NULL OR abs((entry.value ->> 'master_mm') - ?4) < 1e-9)"
          + NOT_OVERTAKEN
          + " ORDER BY gauge_events.position DESC LIMIT 1";
  private static final String RESULT_BEFORE =
      "SELECT coalesce((SELECT seq FROM results WHERE position < ? ORDER BY seq DESC LIMIT 1), 0)";

  private record Found(JsonObject entry, long position) {}

  private MasteringQuery() {}

  static Optional<EventJournal.Setting> last(
      Database database, String instrumentId, @Nullable String masterId, BigDecimal size)
      throws SQLException {
    String key = Names.key(instrumentId);
    List<Found> found =
        database.query(
            LAST,
            row ->
                new Found(
                    JsonParser.parseString(row.getString(1)).getAsJsonObject(), row.getLong(2)),
            key,
            instrumentId,
            masterId,
            size.doubleValue());
    if (found.isEmpty()) {
      return Optional.empty();
    }
    JsonObject entry = found.get(0).entry();
    return Optional.of(
        new EventJournal.Setting(
            entry.get("reading_mm").getAsBigDecimal(),
            Json.decimal(entry, "resolution_mm"),
            database.number(RESULT_BEFORE, found.get(0).position()),
            Json.decimal(entry, "allowed_shift_mm")));
  }
}
