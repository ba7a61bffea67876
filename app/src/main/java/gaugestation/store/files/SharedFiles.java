package gaugestation.store.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;

/** Files that must last, in a folder that a service and its maintainers may share. */
public final class SharedFiles {
  private SharedFiles() {}

  /**
   * Makes the file if it is missing. Whoever makes it, the folder's owner and group keep their
   * rights.
   */
  public static void create(Path file) throws IOException {
    try {
      Files.createFile(file);
    } catch (FileAlreadyExistsException e) {
      return;
    }
    if (Files.getPosixFilePermissions(folderOf(file)).contains(PosixFilePermission.GROUP_WRITE)) {
      Set<PosixFilePermission> rights = Files.getPosixFilePermissions(file);
      if (rights.addAll(Set.of(PosixFilePermission.GROUP_READ, PosixFilePermission.GROUP_WRITE))) {
        Files.setPosixFilePermissions(file, rights);
      }
    }
    try {
      Files.getFileAttributeView(file, FileOwnerAttributeView.class, LinkOption.NOFOLLOW_LINKS)
          .setOwner(Files.getOwner(folderOf(file)));
    } catch (IOException e) {
      // Only root can give a file away. Anybody else who may write here is in the group.
    }
  }

  /** Where a file is written until it is whole: hidden, beside it, and this process's own. */
  public static Path draftOf(Path file) {
    return file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
  }

  /** Gives a finished draft its name, so that a power cut leaves the whole file or none. */
  public static void publish(Path draft, Path file) throws IOException {
    sync(draft);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    sync(folderOf(file));
  }

  public static Path folderOf(Path file) {
    return requireNonNull(file.toAbsolutePath().getParent());
  }

  public static Path withEnding(Path file, String ending) {
    return file.resolveSibling(file.getFileName() + ending);
  }

  /** SQLite keeps the log beside the file that a link points to. */
  public static Path logOf(Path database) {
    try {
      return withEnding(database.toRealPath(), "-wal");
    } catch (IOException e) {
      return withEnding(database, "-wal");
    }
  }

  public static void sync(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
      channel.force(true);
    }
  }
}
