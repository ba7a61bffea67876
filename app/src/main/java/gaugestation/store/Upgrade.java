package gaugestation.store;

import gaugestation.text.BadInput;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteErrorCode;

/**
 * Brings a database to the newest format in one transaction, so that a kill or a full disk leaves
 * it as it was. The stored events are only read.
 */
final class Upgrade {
  private static final long QUIET = Duration.ofSeconds(2).toNanos();

  /** SQLite's steps between two signs of life. */
  private static final int STEPS = 20_000;

  /** An event's link, in the log and then in the file. */
  private static final int BYTES_AN_EVENT = 160;

  private final Database database;
  private final List<String> migrations;
  private final Consumer<String> progress;
  private long toldAt = System.nanoTime();
  private boolean told;
  private long events;
  private long linked;

  Upgrade(Database database, List<String> migrations, Consumer<String> progress) {
    this.database = database;
    this.migrations = migrations;
    this.progress = progress;
  }

  void from(int found) throws IOException {
    try {
      database.read(() -> database.query("PRAGMA journal_mode = WAL", row -> true));
      if (found < migrations.size()) {
        database.read(this::awaitOtherUpgrade);
        database.change(this::migrate);
        finish();
      }
    } catch (IOException e) {
      int code = e.getCause() instanceof SQLException cause ? cause.getErrorCode() : 0;
      if (found > 0 && code == SQLiteErrorCode.SQLITE_READONLY.code) {
        readOnly(found);
      } else if (found > 0
          && (code == SQLiteErrorCode.SQLITE_FULL.code
              || code == SQLiteErrorCode.SQLITE_IOERR.code)) {
        throw new IOException(
            "%s: Could not be upgraded, and is as it was. The disk is full or failing. Free %s MB, and try again."
                .formatted(database.file(), 1 + ((events * BYTES_AN_EVENT) >> 20)),
            e);
      } else {
        throw e;
      }
    }
  }

  private void readOnly(int found) throws IOException {
    if (found < Schema.CHAINED) {
      database.read(
          () -> {
            database.readAsFormat1();
            return true;
          });
    }
  }

  /** That may take minutes, where any other write is given up after seconds. */
  private boolean awaitOtherUpgrade() throws SQLException {
    while (OpeningCheck.version(database, migrations.size()) < migrations.size()) {
      try {
        database.execute("BEGIN IMMEDIATE; ROLLBACK");
        break;
      } catch (SQLException e) {
        if (e.getErrorCode() != SQLiteErrorCode.SQLITE_BUSY.code) {
          throw e;
        }
        progress.accept(
            "Waiting for another command, which is upgrading or writing " + database.file() + ".");
      }
    }
    return true;
  }

  private void migrate() throws SQLException {
    // Another process may have been quicker.
    int version = OpeningCheck.version(database, migrations.size());
    boolean unchained = version > 0 && version < Schema.CHAINED;
    if (unchained) {
      events = database.number("SELECT max(position) FROM events");
      refuseIf(EventLog.isLinked(database) || Schema.hasTablesOfFormat2(database));
    }
    ProgressHandler.setHandler(
        database.connection(),
        STEPS,
        new ProgressHandler() {
          @Override
          protected int progress() {
            tell();
            return 0;
          }
        });
    for (String script : migrations.subList(version, migrations.size())) {
      database.execute(script);
    }
    ProgressHandler.clearHandler(database.connection());
    if (unchained) {
      linkEarlierEvents();
    }
    database.execute("PRAGMA application_id = " + Schema.APPLICATION_ID);
    database.execute("PRAGMA user_version = " + migrations.size());
  }

  private void linkEarlierEvents() throws SQLException {
    String[] head = {ChainLink.START};
    EventLog.forEach(
        database,
        false,
        event -> {
          refuseIf(event.isOfFormat2());
          ChainLink link = ChainLink.after(head[0], event.text());
          database.update(
              "INSERT INTO earlier_links VALUES (?, ?, ?)",
              event.position(),
              ChainLink.bytes(link.previous()),
              ChainLink.bytes(link.hash()));
          head[0] = link.hash();
          linked++;
          tell();
          return true;
        });
    if (linked > 0) {
      database.added(LastEventMark.lastIn(database));
    }
  }

  /** New hashes would vouch for whatever was changed while the old ones were off. */
  private void refuseIf(boolean setBack) {
    if (setBack) {
      throw new BadInput(
          database.file(),
          0,
          "Was set back to format 1 by another program. It was left as it is. See what has changed with: gauge-station verify. Go back to a sound backup with: gauge-station restore FILE");
    }
  }

  private void tell() {
    if (System.nanoTime() - toldAt > QUIET) {
      toldAt = System.nanoTime();
      told = true;
      progress.accept(
          "Upgrading "
              + database.file()
              + (linked == 0
                  ? ": indexing " + events + " events."
                  : ": "
                      + 100 * linked / Math.max(linked, events)
                      + " % of "
                      + events
                      + " events."));
    }
  }

  private void finish() {
    if (told) {
      progress.accept("Upgraded " + database.file() + ".");
      try {
        // Each command reads the whole log, which would keep this size while the station runs.
        database.query("PRAGMA wal_checkpoint(TRUNCATE)", row -> true);
      } catch (SQLException e) {
        // The upgrade is committed, and a later checkpoint moves it into the file.
      }
    }
  }
}
