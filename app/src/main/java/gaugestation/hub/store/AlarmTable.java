package gaugestation.hub.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.records.EventStamp;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The hub's own alarms. One stands until a person clears it, and is never removed. */
public final class AlarmTable {
  public enum Code {
    HISTORY_CHANGED,
    ID_SHARED,
    OTHER_ID,
    UNREADABLE
  }

  public record Entry(String station, String code, Instant time, String message) {
    public Json json() {
      String id = UUID.nameUUIDFromBytes((station + code + time).getBytes(UTF_8)).toString();
      return new EventStamp(id, station, time)
          .json("alarm")
          .put("code", code)
          .put("message", message);
    }
  }

  private final HubDatabase database;

  public AlarmTable(HubDatabase database) {
    this.database = database;
  }

  /** Empty if this finding is known, or if the station has an open alarm of this kind. */
  public Optional<Entry> raise(
      String station, Code code, String subject, String message, Instant now) throws SQLException {
    if (database.number(
            "SELECT count(*) FROM alarms WHERE station = ? AND code = ? AND (subject = ? OR cleared IS NULL)",
            station,
            Names.of(code),
            subject)
        > 0) {
      return Optional.empty();
    }
    database.update(
        "INSERT INTO alarms VALUES (?, ?, ?, ?, ?, NULL, NULL, NULL)",
        station,
        Names.of(code),
        subject,
        now.toEpochMilli(),
        message);
    return Optional.of(
        new Entry(station, Names.of(code), Instant.ofEpochMilli(now.toEpochMilli()), message));
  }

  /** The oldest first. */
  public List<Entry> open() throws SQLException {
    return database.query(
        "SELECT station, code, time, message FROM alarms WHERE cleared IS NULL ORDER BY time",
        row ->
            new Entry(
                row.getString(1),
                row.getString(2),
                Instant.ofEpochMilli(row.getLong(3)),
                row.getString(4)));
  }

  /** Returns those that were open. */
  public List<Entry> clear(String station, String by, String reason, Instant now)
      throws SQLException {
    List<Entry> open = open().stream().filter(alarm -> alarm.station().equals(station)).toList();
    database.update(
        "UPDATE alarms SET cleared = ?, cleared_by = ?, cleared_reason = ? WHERE station = ? AND cleared IS NULL",
        now.toEpochMilli(),
        by,
        reason,
        station);
    return open;
  }
}
