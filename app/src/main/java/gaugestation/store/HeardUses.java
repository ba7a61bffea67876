package gaugestation.store;

import gaugestation.gauges.UsesElsewhere;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The running values that a station keeps of the hub's gauge book. */
final class HeardUses {
  private final Database database;
  private final GaugeStore store;
  private final String station;

  HeardUses(Database database, String station) {
    this.database = database;
    this.store = new GaugeStore(database);
    this.station = station;
  }

  /** No station's count falls, since a message may be late and a hub may be new. */
  UsesElsewhere after(String key, Map<String, UsesElsewhere.Mark> told) throws IOException {
    Map<String, UsesElsewhere.Mark> others = new TreeMap<>(store.elsewhere(key).stations());
    told.forEach(
        (id, mark) ->
            others.merge(id, mark, (old, next) -> next.uses() >= old.uses() ? next : old));
    UsesElsewhere.Mark own = others.remove(station);
    long theirs = others.values().stream().mapToLong(UsesElsewhere.Mark::uses).sum();
    // Above 0 after a restore. Below it where the hub lacks some, or has them under another name.
    long lost = (own == null ? 0 : own.uses()) - storedUpTo(key, own);
    return new UsesElsewhere(
        Math.max(0, lost > 0 || isInherited(key) ? theirs + lost : theirs), others);
  }

  private long storedUpTo(String key, UsesElsewhere.@Nullable Mark mark) throws IOException {
    long last =
        mark != null && store.isResult(mark.seq(), mark.resultId()) ? mark.seq() : Long.MAX_VALUE;
    return database.read(
        () ->
            database.number(
                "SELECT (SELECT max(uses) FROM gauges WHERE gauge = ?1) - count(*) FROM gauge_uses WHERE gauge = ?1 AND seq > ?2",
                key,
                last));
  }

  /** Whether the folder was copied from another station's, or had another id. */
  private boolean isInherited(String key) throws IOException {
    return database.read(
        () ->
            database.number(
                    "SELECT count(*) FROM results JOIN events USING (position) WHERE seq = (SELECT min(seq) FROM gauge_uses WHERE gauge = ?) AND json ->> 'station' <> ?",
                    key,
                    station)
                > 0);
  }

  /** The keys of the gauges that are used both here and elsewhere. */
  List<String> usedHereToo() throws IOException {
    return database.read(
        () ->
            database.query(
                "SELECT gauge FROM uses_elsewhere JOIN gauges USING (gauge) WHERE gauges.uses > 0",
                row -> row.getString(1)));
  }

  String mark() throws IOException {
    return database
        .read(() -> database.query("SELECT mark FROM hub_gauges", row -> row.getString(1)))
        .stream()
        .findFirst()
        .orElse("");
  }

  /** Within a transaction of either connection. */
  static void save(Database into, Map<String, UsesElsewhere> uses, String mark)
      throws SQLException {
    for (Map.Entry<String, UsesElsewhere> each : uses.entrySet()) {
      into.update(
          "INSERT OR REPLACE INTO uses_elsewhere VALUES (?, ?, ?)",
          each.getKey(),
          each.getValue().uses(),
          each.getValue().json().toString());
    }
    into.update("INSERT OR REPLACE INTO hub_gauges VALUES (1, ?)", mark);
  }
}
