package gaugestation.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import gaugestation.records.Result;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The table of events with its hash chain. Every event is stored through here. */
public final class EventLog {
  private static final int PAGE = 100;

  private static final String LINKED =
      "SELECT position, type, json, lower(hex(coalesce(e.previous, l.previous))), lower(hex(coalesce(e.hash, l.hash))) FROM events e LEFT JOIN earlier_links l USING (position) WHERE position >= ? ORDER BY position LIMIT ?";
  private static final String UNLINKED =
      "SELECT position, type, json, '', '' FROM events WHERE position >= ? ORDER BY position LIMIT ?";

  /** An event as the file has it. A hash that it lacks is empty. */
  @SuppressWarnings("ArrayRecordComponent") // hashed as the very bytes, and never compared
  record Stored(long position, String type, byte[] text, ChainLink link) {
    /** Every result since format 2 has this key, and none before it. */
    boolean isOfFormat2() {
      return new String(text, UTF_8).contains("\"plan_sha256\":");
    }
  }

  interface Visitor {
    /** False to stop. */
    boolean visit(Stored event) throws SQLException;
  }

  private EventLog() {}

  /** Stores the event with its hash and its index rows, within a transaction. */
  public static void append(Database database, JsonObject event) throws SQLException {
    LastEventMark last = database.lastEvent();
    long position = last.position() + 1;
    String type = event.get("type").getAsString();
    byte[] text = event.toString().getBytes(UTF_8);
    ChainLink link = ChainLink.after(last.hash(), text);
    database.update(
        "INSERT INTO events VALUES (?, ?, CAST(? AS TEXT), ?, ?)",
        position,
        type,
        text,
        ChainLink.bytes(link.previous()),
        ChainLink.bytes(link.hash()));
    for (EventIndex.Row row : EventIndex.rowsOf(database, position, event)) {
      database.update(row.table().insert, row.values().toArray());
    }
    long seq = type.equals(Result.TYPE) ? event.get("seq").getAsLong() : last.seq();
    database.added(new LastEventMark(position, seq, link.hash()));
  }

  /** Reads it and checks nothing; {@link ChainCheck} does that. */
  public static ChainHead head(Database database) throws IOException {
    return database.read(
        () -> {
          if (isLinked(database)) {
            return LastEventMark.lastIn(database).head();
          }
          // A file of format 1 that may not be written: the head that an upgrade would give it.
          ChainHead[] head = {ChainHead.EMPTY};
          forEach(
              database,
              false,
              event -> {
                head[0] =
                    new ChainHead(
                        event.position(), ChainLink.after(head[0].hash(), event.text()).hash());
                return true;
              });
          return head[0];
        });
  }

  /** Goes by the tables, since anybody can set the format's number. */
  static boolean isLinked(Database database) throws SQLException {
    return database.number(
            "SELECT count(*) FROM pragma_table_info('events') WHERE name IN ('previous', 'hash')")
        == 2;
  }

  static Optional<Stored> at(Database database, boolean linked, long position) throws SQLException {
    return from(database, linked, position, 1).stream()
        .filter(event -> event.position() == position)
        .findAny();
  }

  static void forEach(Database database, boolean linked, Visitor visitor) throws SQLException {
    List<Stored> page;
    long next = Long.MIN_VALUE;
    do {
      page = from(database, linked, next, PAGE);
      for (Stored event : page) {
        if (!visitor.visit(event)) {
          return;
        }
        next = event.position() + 1;
      }
    } while (page.size() == PAGE);
  }

  static List<Stored> from(Database database, boolean linked, long position, int count)
      throws SQLException {
    return database.query(
        linked ? LINKED : UNLINKED,
        row ->
            new Stored(
                row.getLong(1),
                String.valueOf(row.getString(2)),
                Objects.requireNonNullElse(row.getBytes(3), new byte[0]),
                new ChainLink(row.getString(4), row.getString(5))),
        position,
        count);
  }
}
