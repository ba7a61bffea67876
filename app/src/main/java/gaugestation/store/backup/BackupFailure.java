package gaugestation.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.store.files.SharedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** Says that the last backup failed. A file of its own, since the database may be the cause. */
public final class BackupFailure {
  private final Path file;

  public BackupFailure(Path stationFolder) {
    this.file = stationFolder.resolve("backup-failed").normalize();
  }

  public Path file() {
    return file;
  }

  public void mark(String reason) throws IOException {
    Path draft = SharedFiles.draftOf(file);
    try {
      SharedFiles.create(draft);
      Files.write(draft, (reason + "\n").getBytes(UTF_8));
      SharedFiles.publish(draft, file);
    } catch (IOException e) {
      // A full disk mostly has room for an empty file.
      Files.deleteIfExists(draft);
      SharedFiles.create(file);
    }
  }

  public void clear() throws IOException {
    Files.deleteIfExists(file);
  }

  /** Empty unless the last backup failed. */
  public Optional<FileTime> time() {
    long millis = file.toFile().lastModified();
    return millis == 0 ? Optional.empty() : Optional.of(FileTime.fromMillis(millis));
  }

  public String reason() {
    try {
      String reason = Files.readString(file).strip();
      if (!reason.isEmpty()) {
        return reason;
      }
    } catch (IOException e) {
      // That it failed is known all the same.
    }
    return "The reason was not kept. Is the disk full?";
  }
}
