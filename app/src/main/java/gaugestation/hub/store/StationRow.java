package gaugestation.hub.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the hub keeps of a station beside its events.
 *
 * @param confirmed the position up to which the station has vouched for the hub's chain
 * @param partedAt where its chain left the hub's, until a restore explains that; else 0
 * @param events how many the hub has taken as new from it, and results how many of those are
 *     results
 * @param status its last status, or an earlier one of the same run
 */
public record StationRow(
    String station,
    long confirmed,
    long partedAt,
    long events,
    long results,
    long lastSeq,
    @Nullable String status) {

  public static StationRow fresh(String station) {
    return new StationRow(station, 0, 0, 0, 0, 0, null);
  }

  /** By id. */
  public static List<StationRow> all(HubDatabase database) throws SQLException {
    return database.query(
        "SELECT station, confirmed, parted_at, events, results, last_seq, status FROM stations ORDER BY station",
        row ->
            new StationRow(
                row.getString(1),
                row.getLong(2),
                row.getLong(3),
                row.getLong(4),
                row.getLong(5),
                row.getLong(6),
                row.getString(7)));
  }

  /** A status is long, so one that is as before is not written again. */
  public void save(HubDatabase database, StationRow before) throws SQLException {
    if (!Objects.equals(status, before.status)) {
      database.update(
          "INSERT INTO stations VALUES (?, 0, 0, 0, 0, 0, ?) ON CONFLICT (station) DO UPDATE SET status = excluded.status",
          station,
          status);
    }
    if (!equals(before)) {
      database.insert(
          "INSERT INTO stations VALUES (?, ?, ?, ?, ?, ?, NULL) ON CONFLICT (station) DO UPDATE SET confirmed = excluded.confirmed, parted_at = excluded.parted_at, events = excluded.events, results = excluded.results, last_seq = excluded.last_seq",
          station,
          confirmed,
          partedAt,
          events,
          results,
          lastSeq);
    }
  }
}
