package gaugestation.store;

import gaugestation.store.files.UseLock;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works the hash chain out again, and holds it against all that is known of it. It reads one moment
 * of any database or backup, trusts nothing in it, and changes nothing.
 */
public final class ChainCheck {
  /**
   * What was found.
   *
   * @param head as far as the events' hashes hold
   * @param earlier how many of the events format 1 stored, which had no hash until an upgrade
   * @param linked false for a file of format 1, which has no hashes yet
   * @param knownAt the event whose hash is the head that was asked for
   * @param restoredAt the last event that tells of a restore, or 0
   */
  public record Outcome(
      ChainHead head,
      @Nullable ChainFault fault,
      long earlier,
      boolean linked,
      @Nullable Long knownAt,
      long restoredAt) {
    public boolean isIntact() {
      return fault == null;
    }

    /** For a report, by which the records can be verified again later. */
    public String sentence() {
      return fault == null
          ? sentenceOf(head)
          : "THE STATION'S RECORDS ARE NOT INTACT, so this may be wrong. " + fault.message();
    }

    public static String sentenceOf(ChainHead intact) {
      return "The station's records were intact: %s, with the head %s."
          .formatted(Names.count(intact.events(), "event"), intact.hash());
    }
  }

  private final Database database;
  private final @Nullable String known;
  private final @Nullable IndexCheck index;

  /** Heads that were noted at the time, by who noted them. */
  private final Map<String, ChainHead> witnesses = new LinkedHashMap<>();

  private ChainHead head = ChainHead.EMPTY;
  private @Nullable ChainFault fault;
  private @Nullable Long knownAt;
  private long lastStored;
  private long earlier;
  private long restoredAt;
  private boolean linked;
  private boolean laterEvent;

  private ChainCheck(Database database, @Nullable String known, boolean withIndex) {
    this.database = database;
    this.known = known;
    this.index = withIndex ? new IndexCheck(database) : null;
  }

  /**
   * Checks the chain and the index tables. Safe beside a running station.
   *
   * @param known a head that was kept elsewhere, or its start, in lower case
   */
  public static Outcome of(Path file, @Nullable String known) throws IOException {
    return run(file, known, true);
  }

  /** The hashes alone, which is several times as quick. */
  public static Outcome ofEvents(Path file) throws IOException {
    return run(file, null, false);
  }

  @SuppressWarnings("try") // the lock is only held
  private static Outcome run(Path file, @Nullable String known, boolean withIndex)
      throws IOException {
    // A backup has no mark, and gets no lock file beside it.
    try (UseLock lock = Files.exists(LastEventMark.fileOf(file)) ? UseLock.share(file) : null;
        Database database = Database.asItIs(file, false)) {
      ChainCheck check = new ChainCheck(database, known, withIndex);
      check.run(file);
      return new Outcome(
          check.head, check.fault, check.earlier, check.linked, check.knownAt, check.restoredAt);
    }
  }

  private void run(Path file) throws IOException {
    // Read before the database, so that a running station can only be ahead of them.
    lastStored = new LossCheck(file).lastPosition();
    LastEventMark.read(file)
        .ifPresent(mark -> witnesses.put(file.getFileName() + LastEventMark.ENDING, mark.head()));
    noteIfKnown();
    // SQLite would take an empty file for a new database.
    boolean filled = file.toFile().length() > 0;
    try {
      if (filled) {
        database.update("BEGIN");
        readEvents();
      }
    } catch (SQLException e) {
      DamageCheck.requireDamage(file, e);
      found(head.events() + 1, "cannot be read: the file is damaged, or a table was removed.");
    }
    checkEnd();
    if (fault == null && filled) {
      checkRest(file);
    } else if (fault == null && Database.isBegun(file)) {
      found(1, "is lost, if there was one: the file is empty or gone.");
    }
  }

  private void readEvents() throws SQLException {
    if (!has("events")
        && database.number("PRAGMA application_id") != Schema.APPLICATION_ID
        && lastStored == 0) {
      throw new BadInput(
          database.file(),
          0,
          "Holds no station. Name a station.db, or a file that \"backup\" wrote.");
    }
    if (has("head")) {
      database
          .query(
              "SELECT events, hash FROM head",
              row -> new ChainHead(row.getLong(1), String.valueOf(row.getString(2))))
          .forEach(noted -> witnesses.put("the backup", noted));
    }
    linked = EventLog.isLinked(database);
    if (!linked && !Schema.hasTablesOfFormat2(database)) {
      database.readAsFormat1();
    } else if (linked && !has("earlier_links")) {
      database.execute("CREATE TEMP TABLE earlier_links (position, previous, hash)");
    }
    try {
      EventLog.forEach(database, linked, this::take);
    } catch (SQLException e) {
      // Many are read at a time, and some of those may lie before the damage.
      List<EventLog.Stored> next;
      do {
        next = EventLog.from(database, linked, head.events() + 1, 1);
      } while (!next.isEmpty() && take(next.get(0)));
    }
    earlier = linked ? database.number("SELECT count(*) FROM earlier_links") : head.events();
  }

  private boolean has(String table) throws SQLException {
    return database.number("SELECT count(*) FROM sqlite_schema WHERE name = ?", table) > 0;
  }

  private boolean take(EventLog.Stored event) {
    long position = head.events() + 1;
    ChainLink due = ChainLink.after(head.hash(), event.text());
    if (event.position() > position) {
      found(position, "is lost: it was removed, or moved.");
    } else if (event.position() < position) {
      found(event.position(), "was inserted.");
    } else if (linked && event.link().hash().isEmpty()) {
      found(position, "has no hash: it was inserted, or its hash was removed.");
    } else if (linked && !event.link().equals(due)) {
      found(
          position,
          event.link().fits(event.text())
              ? "does not follow event "
                  + head.events()
                  + ": one of them was moved, inserted or replaced, or an event between them was removed."
              : "was changed: its text does not fit its hash.");
    }
    witnesses.forEach(
        (who, noted) -> {
          if (noted.events() == position && !noted.hash().equals(due.hash())) {
            found(
                position,
                "or an earlier one was changed, and the hashes with it: "
                    + who
                    + " has another head for it.");
          }
        });
    if (fault != null) {
      return false;
    }
    head = new ChainHead(position, due.hash());
    noteIfKnown();
    restoredAt = event.type().equals("restored") ? position : restoredAt;
    laterEvent |= !linked && event.isOfFormat2();
    if (index != null) {
      index.take(event);
    }
    return true;
  }

  private void noteIfKnown() {
    if (known != null && head.hash().startsWith(known)) {
      knownAt = head.events();
    }
  }

  private void checkEnd() {
    long last =
        witnesses.values().stream().mapToLong(ChainHead::events).reduce(lastStored, Math::max);
    if (last > head.events()) {
      found(
          head.events() + 1,
          "is lost: the records end before it, and "
              + Names.count(last, "event")
              + " had been stored.");
    } else if (known != null && knownAt == null) {
      found(
          head.events() + 1,
          "is lost, or an earlier one was changed and the hashes with it: no event has the head "
              + known
              + ". A restore also leaves later heads behind, and each station has its own.");
    }
  }

  private void checkRest(Path file) throws IOException {
    try {

      long version = database.number("PRAGMA user_version");
      // A backup of a file that could not be upgraded has a head, and no hashes.
      boolean marked = witnesses.containsKey(file.getFileName() + LastEventMark.ENDING);
      if (!linked
          && (laterEvent || marked || version != 1 || Schema.hasTablesOfFormat2(database))) {
        found(1, "and all after it have lost their hashes: another program took the chain off.");
      } else if (index != null) {
        fault = index.finish(linked).map(this::named).orElse(null);
      }
      if (fault == null
          && (database.number("PRAGMA application_id") != Schema.APPLICATION_ID
              || (linked && (version < Schema.CHAINED || version > Schema.scripts().size())))) {
        fault =
            new ChainFault(
                null,
                "The events fit their hashes, but the file's header was changed, or a newer Gauge Station wrote it (format "
                    + version
                    + ").");
      }
    } catch (SQLException e) {
      DamageCheck.requireDamage(file, e);
      fault =
          new ChainFault(
              null,
              "The events fit their hashes, but an index table is damaged or gone: "
                  + e.getMessage());
    }
  }

  private ChainFault named(ChainFault raw) {
    Long position = raw.event();
    return position == null ? raw : new ChainFault(position, name(position) + " " + raw.message());
  }

  /** Only the first counts. */
  private void found(long position, String what) {
    if (fault == null) {
      fault = named(new ChainFault(position, what));
    }
  }

  /** Such as "Event 57 (result 42)". By the index first, since the text may be what was changed. */
  private String name(long position) {
    String sql =
        "SELECT 'result ' || seq FROM results WHERE position = ?1 UNION ALL SELECT 'the void of result ' || seq FROM voids WHERE position = ?1 UNION ALL SELECT type FROM events WHERE position = ?1 LIMIT 1";
    try {
      return "Event "
          + position
          + (database.file().toFile().length() == 0
              ? ""
              : String.join(
                  "", database.query(sql, row -> " (" + row.getString(1) + ")", position)));
    } catch (SQLException e) {
      return "Event " + position;
    }
  }
}
