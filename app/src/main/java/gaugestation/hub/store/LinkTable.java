package gaugestation.hub.store;

import gaugestation.store.ChainHead;
import gaugestation.store.ChainLink;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** One station's hash chain at the hub. */
public final class LinkTable {
  private final HubDatabase database;
  private final String station;

  public LinkTable(HubDatabase database, String station) {
    this.database = database;
    this.station = station;
  }

  public ChainHead head() throws SQLException {
    return database
        .query(
            "SELECT position, hash FROM links WHERE station = ? ORDER BY position DESC LIMIT 1",
            row -> new ChainHead(row.getLong(1), row.getString(2)),
            station)
        .stream()
        .findFirst()
        .orElse(ChainHead.EMPTY);
  }

  /** By position, with both ends included. */
  public Map<Long, String> hashes(long first, long last) throws SQLException {
    Map<Long, String> hashes = new HashMap<>(Map.of(0L, ChainLink.START));
    database.query(
        "SELECT position, hash FROM links WHERE station = ? AND position BETWEEN ? AND ?",
        row -> hashes.put(row.getLong(1), row.getString(2)) == null,
        station,
        first,
        last);
    return hashes;
  }

  public void add(ChainHead link, long event) throws SQLException {
    database.insert(
        "INSERT INTO links VALUES (?, ?, ?, ?)", station, link.events(), event, link.hash());
  }

  public void dropFrom(long position) throws SQLException {
    database.update("DELETE FROM links WHERE station = ? AND position >= ?", station, position);
  }

  /** Keeps them as former links. */
  public void partFrom(long position, Instant now) throws SQLException {
    database.update(
        "INSERT INTO former_links SELECT station, hash, position, event, ? FROM links WHERE station = ? AND position >= ? ON CONFLICT DO NOTHING",
        now.toEpochMilli(),
        station,
        position);
    dropFrom(position);
  }

  public boolean wasLinked(long event) throws SQLException {
    return database.number(
            "SELECT count(*) FROM former_links WHERE station = ? AND event = ?", station, event)
        > 0;
  }

  /** The station's results that the hub has and its chain has not. */
  public long lostResults() throws SQLException {
    return database.number(
        "SELECT count(*) FROM (SELECT event FROM results WHERE station = ? EXCEPT SELECT event FROM links WHERE station = ?) lost",
        station,
        station);
  }

  /** Whether the station was ever restored, or its chain ever parted from the hub's. */
  public boolean hasParted() throws SQLException {
    return database.number(
            "SELECT count(*) FROM (SELECT 1 AS one FROM former_links WHERE station = ? UNION ALL SELECT 1 FROM events WHERE type = 'restored' AND type <> 'result' AND station = ? LIMIT 1) parted",
            station,
            station)
        > 0;
  }

  public boolean isGivenTwice(long seq) throws SQLException {
    return database.number(
            "SELECT count(*) FROM results WHERE station = ? AND seq = ?", station, seq)
        > 1;
  }
}
