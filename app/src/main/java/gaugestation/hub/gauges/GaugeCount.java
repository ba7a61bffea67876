package gaugestation.hub.gauges;

import gaugestation.gauges.UsesElsewhere;
import gaugestation.hub.store.HubDatabase;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One station's uses of one gauge. A station that has only written to its log has none.
 *
 * @param naming one of the constants here; the highest that any event has shown
 */
record GaugeCount(String gauge, String station, UsesElsewhere.Mark mark, int naming) {
  static final int UNKNOWN = 0;
  static final int DEFAULT_NAME = 1;

  /**
   * It outweighs the other, so that an instrument joins the plant's book when it is given its id.
   */
  static final int OWN_ID = 2;

  private static final String SELECT =
      "SELECT gauge, station, uses, last_seq, last_id, naming FROM gauge_counts";

  /** By gauge. The keys are those that are wanted, or null for all. */
  static Map<String, List<GaugeCount>> read(HubDatabase database, @Nullable Collection<String> keys)
      throws SQLException {
    HubDatabase.RowReader<GaugeCount> reader =
        row ->
            new GaugeCount(
                row.getString(1),
                row.getString(2),
                new UsesElsewhere.Mark(row.getLong(3), row.getLong(4), row.getString(5)),
                row.getInt(6));
    return (keys == null
            ? database.query(SELECT, reader)
            : database.query(
                SELECT + " WHERE gauge" + database.isAmong(), reader, HubDatabase.list(keys)))
        .stream()
            .sorted(Comparator.comparing(GaugeCount::station))
            .collect(Collectors.groupingBy(GaugeCount::gauge, TreeMap::new, Collectors.toList()));
  }

  /** Whether it is an instrument that has only its default name there. */
  boolean isLocal() {
    return naming == DEFAULT_NAME;
  }

  long uses() {
    return mark.uses();
  }

  GaugeCount plus(GaugeCount other) {
    UsesElsewhere.Mark last = other.mark.seq() >= mark.seq() ? other.mark : mark;
    return new GaugeCount(
        gauge,
        station,
        new UsesElsewhere.Mark(uses() + other.uses(), last.seq(), last.resultId()),
        Math.max(naming, other.naming));
  }

  /** Adds this to the stored count, as {@link #plus} does. */
  void addTo(HubDatabase database) throws SQLException {
    database.insert(
        "INSERT INTO gauge_counts AS c VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (gauge, station) DO UPDATE SET uses = c.uses + excluded.uses,"
            + " last_id = CASE WHEN excluded.last_seq >= c.last_seq THEN excluded.last_id ELSE c.last_id END,"
            + " last_seq = CASE WHEN excluded.last_seq >= c.last_seq THEN excluded.last_seq ELSE c.last_seq END,"
            + " naming = CASE WHEN excluded.naming > c.naming THEN excluded.naming ELSE c.naming END",
        gauge,
        station,
        uses(),
        mark.seq(),
        mark.resultId(),
        naming);
  }
}
