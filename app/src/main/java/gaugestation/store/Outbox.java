package gaugestation.store;

import gaugestation.gauges.GaugeBookStorage;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The feed's cursor over the event log, on a connection of its own. */
public final class Outbox implements AutoCloseable {
  /** One event of the log. */
  public record Entry(long position, String type, String json) {}

  /**
   * Events that follow a position.
   *
   * @param previous the hash at that position, if there is such an event
   * @param events how many are stored in all
   * @param json an array of objects with position, hash and text
   */
  public record Page(@Nullable String previous, long events, String json) {}

  private static final String LINKED =
      " FROM events e LEFT JOIN earlier_links l USING (position) WHERE position ";
  private static final String HASH = "lower(hex(coalesce(e.hash, l.hash)))";

  private final Database database;

  public Outbox(Database station) {
    this.database = station.unsynced();
  }

  /** The gauge book on the same connection. */
  public GaugeBookStorage gauges() {
    return new GaugeStore(database);
  }

  /** The position up to which the broker is known to have everything. */
  public long sent() throws IOException {
    return database.read(() -> database.number("SELECT position FROM feed"));
  }

  /** Losing this to a power cut only repeats some events, which consumers drop by their id. */
  public void markSent(long position) throws IOException {
    database.change(() -> database.update("UPDATE feed SET position = ?", position));
  }

  public long end() throws IOException {
    return database.read(() -> database.number("SELECT coalesce(max(position), 0) FROM events"));
  }

  public ChainHead head() throws IOException {
    return database.read(() -> LastEventMark.lastIn(database).head());
  }

  public List<Entry> after(long position, int count) throws IOException {
    return database.read(
        () ->
            database.query(
                "SELECT position, type, json FROM events WHERE position > ? ORDER BY position LIMIT ?",
                row -> new Entry(row.getLong(1), row.getString(2), row.getString(3)),
                position,
                count));
  }

  /**
   * About so many bytes of them, and at least one. SQLite writes the JSON, which spares the heap.
   */
  public Page page(long after, int bytes) throws IOException {
    long end = end();
    return database.read(
        () -> {
          long last =
              database.number(
                  "SELECT coalesce(max(position), 0) FROM (SELECT position, sum(size) OVER (ORDER BY position) - size AS used FROM (SELECT position, octet_length(json) AS size FROM events WHERE position > ? AND position <= ? ORDER BY position LIMIT 500)) WHERE used < ?",
                  after,
                  end,
                  bytes);
          List<String> previous =
              database.query("SELECT " + HASH + LINKED + "= ?", row -> row.getString(1), after);
          List<String> json =
              database.query(
                  "SELECT json_group_array(json_object('position', position, 'hash', "
                      + HASH
                      + ", 'text', json))"
                      + LINKED
                      + "> ? AND position <= ?",
                  row -> row.getString(1),
                  after,
                  last);
          return new Page(
              after == 0 ? ChainLink.START : previous.isEmpty() ? null : previous.get(0),
              end,
              json.get(0));
        });
  }

  /** The last event "offset" of each tool, the oldest first. */
  public List<Entry> lastOffsets() throws IOException {
    return new ToolQuery(database)
        .lastOffsets().stream()
            .map(last -> new Entry(last.position(), "offset", last.json().toString()))
            .toList();
  }

  @Override
  public void close() {
    database.close();
  }
}
