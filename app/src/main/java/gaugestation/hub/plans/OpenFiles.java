package gaugestation.hub.plans;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the files that a program is writing. Linux shows only this user's programs, or all to root.
 */
final class OpenFiles {
  private OpenFiles() {}

  /** The names of those in the folder. */
  static Set<Path> writtenIn(Path folder) {
    Set<Path> names = new HashSet<>();
    try (DirectoryStream<Path> processes = Files.newDirectoryStream(Path.of("/proc"), "[0-9]*")) {
      Path real = folder.toRealPath();
      processes.forEach(process -> add(process, real, names));
    } catch (IOException | DirectoryIteratorException e) {
      // The other signs of an unfinished file remain.
    }
    return names;
  }

  private static void add(Path process, Path folder, Set<Path> names) {
    try (DirectoryStream<Path> handles = Files.newDirectoryStream(process.resolve("fd"))) {
      for (Path handle : handles) {
        try {
          Path file = Files.readSymbolicLink(handle);
          if (folder.equals(file.getParent())
              && Files.getPosixFilePermissions(handle, LinkOption.NOFOLLOW_LINKS)
                  .contains(PosixFilePermission.OWNER_WRITE)) {
            names.add(file.getFileName());
          }
        } catch (IOException e) {
          // It has just been closed.
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // It is another user's, or has just ended.
    }
  }
}
