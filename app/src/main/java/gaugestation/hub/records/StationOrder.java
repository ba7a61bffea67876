package gaugestation.hub.records;

import gaugestation.hub.store.HubDatabase;
import gaugestation.store.EventTrail;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;

/**
 * The order of each station's events at the hub. It is that of the station's chain if that has them
 * all. If some are in no chain, as after a restore, it is that of their times.
 */
final class StationOrder {
  /** The sum keeps the databases from walking back through the whole chain for the maximum. */
  private static final String LINK =
      "coalesce((SELECT max(position + 0) FROM links l WHERE l.event = e.number AND l.station = e.station), 0)";

  /** The columns that {@link #place} reads, for the events e. */
  static final String PLACE = "e.station, e.time, " + LINK;

  private final Set<String> chained;

  StationOrder(HubDatabase database) throws SQLException {
    chained =
        Set.copyOf(
            database.query(
                "SELECT station FROM stations s WHERE events <= (SELECT max(position) FROM links l WHERE l.station = s.station)",
                row -> row.getString(1)));
  }

  boolean isChained(String station) {
    return chained.contains(station);
  }

  /** From a row's first three columns. */
  EventTrail.Place place(ResultSet row) throws SQLException {
    String station = row.getString(1);
    return new EventTrail.Place(station, row.getLong(isChained(station) ? 3 : 2), row.getLong(2));
  }

  /** The position of the event e, in SQL. */
  String position(String station) {
    return isChained(station) ? LINK : "e.time";
  }
}
