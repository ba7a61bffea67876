package gaugestation.hub.records;

import gaugestation.hub.store.DatabaseMove;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.hub.store.TableCopy;
import gaugestation.store.backup.Backup;
import gaugestation.store.files.SharedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One SQLite file with a hub's tables, from either database, and its plans in a table of their own.
 */
public final class HubBackup {
  /** What a new backup holds, and the first fault in its records. */
  public record Written(long results, HubAudit audit) {}

  private HubBackup() {}

  /** Whether it is a hub's database or backup, as far as it can be read. */
  public static boolean isOne(Path file) {
    try (HubDatabase database = HubDatabase.asItIs(file)) {
      return Files.isRegularFile(file) && database.read(() -> has(database, "hub"));
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean has(HubDatabase database, String table) throws SQLException {
    return database.number(
            "SELECT count(*) FROM sqlite_schema WHERE type = 'table' AND name = ?", table)
        > 0;
  }

  /** Copies one moment of the database, without holding the hub up. */
  public static Written write(HubDatabase source, Map<String, byte[]> files, Path target)
      throws IOException {
    Backup.makeRoom(target, size(source));
    Path draft = SharedFiles.draftOf(target);
    try {
      copy(source, draft);
      Written written;
      try (HubDatabase copy = HubDatabase.openFile(draft)) {
        copy.write(
            () -> {
              copy.update(
                  "CREATE TABLE "
                      + TableCopy.FILES
                      + " (name TEXT PRIMARY KEY, content BLOB) STRICT");
              for (Map.Entry<String, byte[]> file : files.entrySet()) {
                copy.update(
                    "INSERT INTO " + TableCopy.FILES + " VALUES (?, ?)",
                    file.getKey(),
                    file.getValue());
              }
              return true;
            });
        requireWhole(copy);
        written = new Written(results(copy), HubAudit.of(copy, null, null));
      }
      SharedFiles.publish(draft, target);
      return written;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** PostgreSQL compresses long texts, so there it is a guess. */
  private static long size(HubDatabase source) throws IOException {
    return source.read(
        () ->
            source.number(
                source.isPostgres()
                    ? "SELECT sum(pg_total_relation_size(oid)) FROM pg_class WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())"
                    : "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"));
  }

  private static void copy(HubDatabase source, Path target) throws IOException {
    Files.deleteIfExists(target);
    if (source.isPostgres()) {
      try (HubDatabase copy = HubDatabase.openFile(target)) {
        TableCopy.copy(source, copy);
      }
    } else {
      SharedFiles.create(target);
      source.read(
          () -> {
            source.update("VACUUM INTO ?", target.toAbsolutePath().toString());
            return true;
          });
    }
  }

  /** Reads every page of a file, and refuses any damage. */
  public static void requireWhole(HubDatabase file) throws IOException {
    if (!file.read(() -> file.query("PRAGMA integrity_check(1)", row -> row.getString(1)))
        .equals(List.of("ok"))) {
      throw new IOException(file.name() + ": Is damaged. Use another backup.");
    }
  }

  public static long results(HubDatabase database) throws IOException {
    return database.read(() -> database.number("SELECT count(*) FROM results"));
  }

  /** Whether the newer backup has all of the older one's records. In doubt it has not. */
  public static boolean continues(Path newer, Path older) {
    try (HubDatabase fresh = HubDatabase.asItIs(newer);
        HubDatabase old = HubDatabase.asItIs(older)) {
      return DatabaseMove.continues(fresh, old);
    } catch (IOException e) {
      return false;
    }
  }

  /** By their paths within the folder. A plain copy of hub.db has none. */
  public static Map<String, byte[]> files(HubDatabase backup) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    if (backup.read(() -> has(backup, TableCopy.FILES))) {
      backup.forEach(
          "SELECT name, content FROM " + TableCopy.FILES,
          row -> files.put(row.getString(1), row.getBytes(2)) == null);
    }
    return files;
  }

  /**
   * Swaps the folder's records for the backup's. The caller holds the folder's lock.
   *
   * @return the folder that keeps the database as it was, if it had records
   */
  public static Optional<Path> restore(HubDatabase backup, HubFolder folder, Instant now)
      throws IOException {
    Path draft = SharedFiles.draftOf(folder.sqliteFile());
    try {
      copy(backup, draft);
      try (HubDatabase restored = HubDatabase.openFile(draft)) {
        restored.write(
            () -> {
              restored.update("DROP TABLE IF EXISTS " + TableCopy.FILES);
              return true;
            });
        if (folder.url() != null) {
          return toServer(restored, folder, now);
        }
      }
      Optional<Path> aside =
          Files.exists(folder.sqliteFile())
              ? Optional.of(DatabaseMove.setAside(folder, now))
              : Optional.empty();
      // A log without its database would be taken for the new one's.
      Files.deleteIfExists(SharedFiles.logOf(folder.sqliteFile()));
      SharedFiles.publish(draft, folder.sqliteFile());
      return aside;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Optional<Path> toServer(HubDatabase restored, HubFolder folder, Instant now)
      throws IOException {
    try (HubDatabase server = HubDatabase.openToCollect(folder)) {
      Optional<Path> aside = Optional.empty();
      if (!DatabaseMove.isEmpty(server)) {
        aside = Optional.of(DatabaseMove.aside(folder, now));
        Path kept = aside.get().resolve(folder.sqliteFile().getFileName());
        copy(server, kept);
        SharedFiles.sync(kept);
      }
      TableCopy.copy(restored, server);
      return aside;
    }
  }
}
