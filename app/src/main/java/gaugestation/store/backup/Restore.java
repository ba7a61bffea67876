package gaugestation.store.backup;

import gaugestation.store.Database;
import gaugestation.store.LastEventMark;
import gaugestation.store.files.SharedFiles;
import gaugestation.store.files.UseLock;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Swaps a database for a backup. From its start until it is closed, nobody else can open it. */
public final class Restore implements AutoCloseable {
  /** Adds what follows the backup's records, while the old database is still in its place. */
  public interface Sequel {
    void addTo(Database restored, ResultsNotInBackup lacking) throws IOException;
  }

  private final Path database;
  private final UseLock lock;

  /** Refuses a database that is in use, since its user would write on into the old file. */
  public Restore(Path database) throws IOException {
    this.database = database;
    this.lock = UseLock.alone(database);
  }

  /** The old database moves into the folder {@code aside}. Empty if there was none. */
  public Optional<ResultsNotInBackup> from(Path backup, Sequel sequel, Path aside)
      throws IOException {
    Path draft = SharedFiles.draftOf(database);
    removeDrafts();
    try {
      SharedFiles.create(draft);
      try (Database source = Database.asItIs(backup, false)) {
        Backup.copy(source, draft);
      }
      Database.open(draft).close();
      ResultsNotInBackup lacking = ResultsNotInBackup.count(database, draft);
      LastEventMark mark;
      try (Database restored = Database.open(draft)) {
        restored.change(() -> Backup.dropOwnTables(restored));
        sequel.addTo(restored, lacking);
        mark = restored.read(() -> LastEventMark.lastIn(restored));
        // Closing would do it too, but would keep quiet about a full disk.
        restored.read(() -> restored.query("PRAGMA journal_mode = DELETE", row -> true));
      }
      // The database goes first: a log without it is refused, but it would open without its log.
      for (String ending : List.of("", "-wal", "-shm")) {
        Path old = SharedFiles.withEnding(database, ending);
        if (Files.exists(old)) {
          Files.move(old, Files.createDirectories(aside).resolve(old.getFileName()));
        }
      }
      // Copied, since without that file a cut here would look like a new station.
      Path oldMark = LastEventMark.fileOf(database);
      if (Files.exists(aside) && Files.exists(oldMark)) {
        Files.copy(oldMark, aside.resolve(oldMark.getFileName()));
      }
      SharedFiles.sync(SharedFiles.folderOf(database));
      LastEventMark.clear(database);
      SharedFiles.publish(draft, database);
      mark.raise(database);
      return Files.exists(aside) ? Optional.of(lacking) : Optional.empty();
    } finally {
      removeDrafts();
    }
  }

  /** Also those of a restore that was cut short. The lock says that none is in use. */
  private void removeDrafts() throws IOException {
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(
            SharedFiles.folderOf(database), "." + database.getFileName() + ".[0-9]*")) {
      for (Path draft : drafts) {
        Files.delete(draft);
      }
    }
  }

  @Override
  public void close() {
    lock.close();
  }
}
