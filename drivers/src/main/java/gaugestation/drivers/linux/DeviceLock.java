package gaugestation.drivers.linux;

import com.sun.jna.LastErrorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The exclusive {@code flock} on a device, which serial programs take to keep each other out. */
public final class DeviceLock implements AutoCloseable {
  private static final Path KERNEL_LOCKS = Path.of("/proc/locks");

  private final Descriptor holder;

  private DeviceLock(Descriptor holder) {
    this.holder = holder;
  }

  /** Empty if another program has the device. */
  public static Optional<DeviceLock> take(Path device) throws IOException {
    // A lock needs an open file, but Linux raises DTR and RTS at each open of a serial port.
    if (isListed(device)) {
      return Optional.empty();
    }
    Descriptor holder = Descriptor.open(device, true);
    try {
      Libc.flock(holder.fd, Libc.LOCK_EX | Libc.LOCK_NB);
      return Optional.of(new DeviceLock(holder));
    } catch (LastErrorException e) {
      holder.close();
      if (e.getErrorCode() != Libc.EAGAIN) {
        throw Descriptor.failure(e);
      }
      return Optional.empty();
    }
  }

  /** The open device, for as long as the lock is held. */
  public Descriptor device() {
    return holder;
  }

  /** The kernel names a locked file by its file system's major and minor number, and its inode. */
  private static boolean isListed(Path device) throws IOException {
    long system = (Long) Files.getAttribute(device, "unix:dev");
    String file =
        String.format(
            " %02x:%02x:%s ",
            system >> 8 & 0xFFF,
            (system & 0xFF) | (system >> 12 & 0xFFF00),
            Files.getAttribute(device, "unix:ino"));
    return Files.isReadable(KERNEL_LOCKS)
        && Files.readAllLines(KERNEL_LOCKS).stream()
            .anyMatch(lock -> lock.contains(" FLOCK ") && lock.contains(file));
  }

  @Override
  public void close() {
    holder.close();
  }
}
