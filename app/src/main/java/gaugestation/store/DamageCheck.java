package gaugestation.store;

import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.sqlite.SQLiteErrorCode;

/** Finds out whether a database is whole. */
final class DamageCheck {
  private static final String REMEDY =
      "Save what can be read with: gauge-station export --salvage. Go back to a sound backup with: gauge-station restore FILE";

  /** Up to this size every page is looked at on each opening. */
  private static final long SMALL = 8 << 20;

  private static final List<String> TABLES =
      List.of("events", "results", "voids", "tallies", "gauges", "gauge_events", "gauge_uses");

  private DamageCheck() {}

  static boolean hasLog(Path file) {
    return SharedFiles.logOf(file).toFile().length() > 0;
  }

  /** SQLite would take an empty file for a new database, and delete its log. */
  static void refuseIfEmptied(Path file) {
    if (file.toFile().length() > 0) {
      return;
    }
    if (hasLog(file)) {
      throw new BadInput(
          file,
          0,
          "Is empty or gone, but %s-wal holds some of its records. Put it back, or move that away too. %s"
              .formatted(file.getFileName(), REMEDY));
    }
    // The mark is asked first: another process makes it only after it has filled the file.
    if (!Files.exists(LastEventMark.fileOf(file)) || file.toFile().length() > 0) {
      return;
    }
    throw Files.exists(file)
        ? refusal(file)
        : new BadInput(
            file,
            0,
            "Is gone, with its records%s and its gauge book. Put it back, or use: gauge-station restore FILE. To start with no records, remove %s%s"
                .formatted(
                    LastEventMark.read(file).map(mark -> " up to result " + mark.seq()).orElse(""),
                    file.getFileName(),
                    LastEventMark.ENDING));
  }

  static void markBegun(Path file) throws IOException {
    if (Files.isWritable(SharedFiles.folderOf(file))) {
      SharedFiles.create(LastEventMark.fileOf(file));
    }
  }

  static boolean isShownBy(Throwable failure) {
    return failure.getCause() instanceof SQLException e
        && (e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code
            || e.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
            || String.valueOf(e.getMessage()).matches("(?s).*no such (table|column).*"));
  }

  /** Passes on a failure that says nothing of the file's content, such as a lack of rights. */
  static void requireDamage(Path file, SQLException e) throws IOException {
    if (Stream.of(
            SQLiteErrorCode.SQLITE_BUSY,
            SQLiteErrorCode.SQLITE_CANTOPEN,
            SQLiteErrorCode.SQLITE_FULL,
            SQLiteErrorCode.SQLITE_NOMEM,
            SQLiteErrorCode.SQLITE_READONLY)
        .anyMatch(code -> code.code == e.getErrorCode())) {
      throw new IOException(file + ": Could not be checked: " + e.getMessage(), e);
    }
  }

  static BadInput refusal(Path file) {
    return new BadInput(
        file,
        0,
        "Is damaged, or not a database. It was left as it is. "
            + (file.endsWith("station.db")
                ? REMEDY
                : "Name a sound backup. What can be read of this one is saved by: gauge-station export --salvage "
                    + file));
  }

  /** Takes no longer with a million parts: it reads each table's end, where the next write goes. */
  static boolean looksWhole(Database database, long bytes, boolean suspect) throws SQLException {
    for (String table : TABLES) {
      database.query("SELECT * FROM " + table + " ORDER BY 1 DESC LIMIT 1", row -> true);
    }
    return database.number("SELECT count(*) FROM feed") == 1
        && ((bytes > SMALL && !suspect) || passes(database, "quick_check"));
  }

  /** Reads all of it. */
  static boolean isWhole(Database database) throws SQLException {
    return passes(database, "integrity_check")
        && database.number("SELECT count(*) FROM events WHERE NOT json_valid(json)") == 0
        && database.number("SELECT count(*) - coalesce(max(seq), 0) FROM results") == 0;
  }

  static boolean passes(Database database, String check) throws SQLException {
    return database.query("PRAGMA " + check + "(1)", row -> row.getString(1)).equals(List.of("ok"));
  }
}
