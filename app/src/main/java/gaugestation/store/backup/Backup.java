package gaugestation.store.backup;

import gaugestation.store.ChainCheck;
import gaugestation.store.ChainHead;
import gaugestation.store.Database;
import gaugestation.store.EventLog;
import gaugestation.store.LossCheck;
import gaugestation.store.OpeningCheck;
import gaugestation.store.PlanStore;
import gaugestation.store.Schema;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One SQLite file with a station's records and, in a table of its own, its plans and settings. */
public final class Backup {
  /** A backup must not take the room that the next results need. */
  private static final long SPARE_BYTES = 64 << 20;

  /** In the names of backups, and of the folders that keep a replaced database. */
  public static final DateTimeFormatter FILE_TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  /**
   * What a backup holds.
   *
   * @param station the station of its newest record; null if it has none
   * @param files by their paths within the station's folder
   * @param lastStored the last result that a station's own file is known to have had, or 0
   * @param lostPlans the SHA-256s of the plans whose text a backup from the hub lacks
   */
  public record Contents(
      long results,
      @Nullable String station,
      Map<String, byte[]> files,
      long lastStored,
      Set<String> lostPlans) {}

  /** A new backup, and what its chain was found to be. */
  public record Written(long results, ChainCheck.Outcome chain) {}

  private Backup() {}

  /** Copies one moment of the database, without holding up a station that writes to it. */
  public static Written write(Path source, Map<String, byte[]> files, Path target)
      throws IOException {
    makeRoom(target, Files.exists(source) ? Files.size(source) : 0);
    Path draft = SharedFiles.draftOf(target);
    try (Database database = Database.open(source)) {
      database.requireWhole();
      copy(database, draft);
      return finish(draft, files, Set.of(), target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Refuses a place that has too little room for a backup of so many bytes. */
  public static void makeRoom(Path target, long bytes) throws IOException {
    removeAbandonedDrafts(SharedFiles.folderOf(target));
    long needed = SPARE_BYTES + bytes;
    if (Files.getFileStore(SharedFiles.folderOf(target)).getUsableSpace() < needed) {
      throw new IOException(
          "%s: Needs %s MB of free room. Remove old backups, or name another place with --out."
              .formatted(target, needed >> 20));
    }
  }

  /**
   * Makes a backup of a station's database that nobody has open, checks it, and gives it its name.
   */
  public static Written finish(
      Path draft, Map<String, byte[]> files, Set<String> lostPlans, Path target)
      throws IOException {
    try (Database copy = Database.asItIs(draft, true)) {
      ChainHead head = EventLog.head(copy);
      copy.change(
          () -> {
            dropOwnTables(copy);
            for (String sha256 : lostPlans) {
              copy.update("CREATE TABLE IF NOT EXISTS lost_plans (sha256 TEXT NOT NULL) STRICT");
              copy.update("INSERT INTO lost_plans VALUES (?)", sha256);
            }
            copy.update("CREATE TABLE head (events INTEGER NOT NULL, hash TEXT NOT NULL) STRICT");
            copy.update("INSERT INTO head VALUES (?, ?)", head.events(), head.hash());
            copy.update("CREATE TABLE files (name TEXT PRIMARY KEY, content BLOB) STRICT");
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
              copy.update("INSERT INTO files VALUES (?, ?)", file.getKey(), file.getValue());
            }
          });
    }
    Written written = new Written(read(draft).results(), ChainCheck.ofEvents(draft));
    SharedFiles.publish(draft, target);
    return written;
  }

  /** Those that a backup has and a station's database has not. */
  static void dropOwnTables(Database database) throws SQLException {
    database.update("DROP TABLE IF EXISTS files");
    database.update("DROP TABLE IF EXISTS head");
    database.update("DROP TABLE IF EXISTS lost_plans");
  }

  /** Those of backups that a shutdown cut short. A day's age keeps another station's safe. */
  private static void removeAbandonedDrafts(Path folder) throws IOException {
    long yesterday = Instant.now().minus(Duration.ofHours(20)).toEpochMilli();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (file.getFileName()
                .toString()
                .matches("\\..+-\\d{8}-\\d{6}-\\d{3}\\.db\\.\\d+(-journal)?")
            && file.toFile().lastModified() < yesterday) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** Whether the newer backup has all of the older one's records. In doubt it has not. */
  public static boolean continues(Path newer, Path older) {
    String same = "SELECT count(*) FROM events WHERE position = ? AND json = ?";
    try (Database old = Database.asItIs(older, false);
        Database fresh = Database.asItIs(newer, false)) {
      List<Object[]> last =
          old.read(
              () ->
                  old.query(
                      "SELECT position, json FROM events ORDER BY position DESC LIMIT 1",
                      row -> new Object[] {row.getLong(1), row.getString(2)}));
      return last.isEmpty() || fresh.read(() -> fresh.number(same, last.get(0))) == 1;
    } catch (IOException e) {
      return false;
    }
  }

  static void copy(Database source, Path target) throws IOException {
    source.read(
        () -> {
          source.update("VACUUM INTO ?", target.toAbsolutePath().toString());
          return true;
        });
  }

  /** Refuses a file that is not a whole database of ours. A plain copy of station.db will do. */
  public static Contents read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInput(
          file, 0, "Is a folder. Name one of the backups in it; their names end in their times.");
    }
    if (!Files.isRegularFile(file) || !Files.isReadable(file) || Files.size(file) == 0) {
      throw new BadInput(
          file, 0, "Is missing, empty or unreadable. Name a file that \"backup\" wrote.");
    }
    LossCheck loss = new LossCheck(file);
    try (Database backup = Database.asItIs(file, false)) {
      if (OpeningCheck.inspect(backup, Schema.scripts().size(), false) == 0) {
        // Until a station is first stopped, even its tables are only in the log.
        if (loss.lastPosition() > 0) {
          return new Contents(0, null, Map.of(), loss.lastSeq(), Set.of());
        }
        throw new BadInput(file, 0, "Holds no station. Name a file that \"backup\" wrote.");
      }
      backup.requireWhole();
      return backup.read(
          () -> {
            Map<String, byte[]> files = new TreeMap<>();
            if (backup.number("SELECT count(*) FROM sqlite_schema WHERE name = 'files'") > 0) {
              backup.query(
                  "SELECT name, content FROM files",
                  row -> files.put(row.getString(1), row.getBytes(2)));
            }
            List<String> station =
                backup.query(
                    "SELECT json ->> 'station' FROM events ORDER BY position DESC LIMIT 1",
                    row -> row.getString(1));
            return new Contents(
                backup.number("SELECT count(*) FROM results"),
                station.isEmpty() ? null : station.get(0),
                files,
                loss.lastSeq(),
                new PlanStore(backup).lackedByBackup());
          });
    }
  }
}
