package gaugestation.store;

import gaugestation.gauges.GaugeBookStorage;
import java.io.IOException;
import java.util.List;

/** The feed's cursor over the event log, on a connection of its own. */
public final class Outbox implements AutoCloseable {
  /** One event of the log. */
  public record Entry(long position, String type, String json) {}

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
