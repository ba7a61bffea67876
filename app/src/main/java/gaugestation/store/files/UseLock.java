package gaugestation.store.files;

import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;

/**
 * Shared by all who have a database open, and held alone by whoever swaps its file. The system
 * frees it however the process ends.
 */
public final class UseLock implements AutoCloseable {
  static final String ENDING = "-lock";

  /** One channel a file, since closing a second would free the whole process's lock. */
  private static final Map<Path, Held> HELD = new HashMap<>();

  private record Held(FileChannel channel, boolean shared, int holders) {
    Held plus(int more) {
      return new Held(channel, shared, holders + more);
    }
  }

  private final Path file;
  private boolean holding;

  private UseLock(Path database) throws IOException {
    Path folder = SharedFiles.folderOf(database).toRealPath();
    this.file = folder.resolve(database.getFileName() + ENDING);
  }

  public static UseLock share(Path database) throws IOException {
    UseLock lock = new UseLock(database);
    // Who may not write the folder can only read the database, and so can lose nothing.
    boolean possible =
        Files.isReadable(lock.file) || Files.isWritable(SharedFiles.folderOf(database));
    if (possible && !lock.take(true)) {
      throw new BadInput(
          database, 0, "Is being restored, so nothing was read or stored. Try again afterwards.");
    }
    return lock;
  }

  public static UseLock alone(Path database) throws IOException {
    UseLock lock = new UseLock(database);
    if (!lock.take(false)) {
      throw new BadInput(
          database,
          0,
          "Another command is using it, so nothing was restored. Let that end, and try again.");
    }
    return lock;
  }

  private boolean take(boolean shared) throws IOException {
    synchronized (HELD) {
      Held held = HELD.get(file);
      if (held == null) {
        holding = takeFromSystem(shared);
      } else if (shared && held.shared()) {
        HELD.put(file, held.plus(1));
        holding = true;
      }
      return holding;
    }
  }

  private boolean takeFromSystem(boolean shared) throws IOException {
    SharedFiles.create(file);
    FileChannel channel =
        FileChannel.open(file, shared ? StandardOpenOption.READ : StandardOpenOption.WRITE);
    try {
      if (channel.tryLock(0, Long.MAX_VALUE, shared) != null) {
        HELD.put(file, new Held(channel, shared, 1));
      }
    } finally {
      if (!HELD.containsKey(file)) {
        channel.close();
      }
    }
    return channel.isOpen();
  }

  @Override
  public void close() {
    synchronized (HELD) {
      Held held = holding ? HELD.remove(file) : null;
      holding = false;
      if (held != null && held.holders() > 1) {
        HELD.put(file, held.plus(-1));
      } else if (held != null) {
        try {
          held.channel().close();
        } catch (IOException e) {
          // Nothing was written to it, and the lock is gone all the same.
        }
      }
    }
  }
}
