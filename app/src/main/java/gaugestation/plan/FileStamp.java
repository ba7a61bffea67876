package gaugestation.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What tells, without reading it, that a file has changed. */
public record FileStamp(long size, FileTime time, @Nullable Object key) {
  /** Empty if there is no such file. */
  public static Optional<FileStamp> of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      // Copying can keep the time of the last edit. It cannot keep that of the last change.
      return Optional.of(
          new FileStamp(
              now.size(), (FileTime) Files.getAttribute(file, "unix:ctime"), now.fileKey()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
