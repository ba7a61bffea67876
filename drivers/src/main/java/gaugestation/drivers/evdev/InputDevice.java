package gaugestation.drivers.evdev;

import com.sun.jna.Native;
import gaugestation.drivers.Settings;
import gaugestation.drivers.Threads;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.linux.Descriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** An input event device, or a FIFO that stands in for one. It is looked for again when lost. */
final class InputDevice implements AutoCloseable {
  private static final long EVIOCGRAB = 0x40044590L;
  private static final int POLL_MS = 200;
  private static final int FILE_TYPE = 0xF000;
  private static final int FIFO = 0x1000;
  private static final int CHARACTER_DEVICE = 0x2000;
  private static final int EBUSY = 16;
  private static final int ENODEV = 19;

  /** Called on the device's thread. */
  interface Listener {
    void opened();

    void received(InputEventCodec.InputEvent event);

    void lost(String why);
  }

  private final Path path;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private volatile @Nullable String trouble;
  private final Thread thread;
  private volatile boolean stopping;
  private volatile @Nullable Descriptor first;

  private InputDevice(Path path) {
    this.path = path;
    this.thread = Threads.daemon("input " + path, this::watch);
  }

  /** The device that the settings name. Its users share it, since only one can grab it. */
  static InputDevice of(Settings settings, Wiring wiring) {
    settings.require("device", "\"/dev/input/by-id/usb-...-event-kbd\"");
    String name = settings.text("device").orElse("");
    return wiring.share(InputDevice.class, name, () -> new InputDevice(Path.of(name)));
  }

  Path path() {
    return path;
  }

  /** Returns after the first try to open it, so that no event is missed from then on. */
  synchronized void listen(Listener listener) {
    listeners.add(listener);
    if (listeners.size() == 1) {
      first = open();
      thread.start();
    } else {
      tell(listener, trouble);
    }
  }

  private void changed(@Nullable String why) {
    trouble = why;
    listeners.forEach(listener -> tell(listener, why));
  }

  private static void tell(Listener listener, @Nullable String why) {
    if (why == null) {
      listener.opened();
    } else {
      listener.lost(why);
    }
  }

  private void watch() {
    for (Descriptor device = first; ; device = open()) {
      if (device != null) {
        receive(device);
      }
      if (stopping) {
        return;
      }
      pause();
    }
  }

  private @Nullable Descriptor open() {
    try {
      int type = (Integer) Files.getAttribute(path, "unix:mode") & FILE_TYPE;
      boolean standIn = type != CHARACTER_DEVICE || path.toRealPath().startsWith("/dev/pts");
      // A FIFO that is also open for writing does not end when its writer goes.
      Descriptor device = Descriptor.open(path, type == FIFO && Files.isWritable(path));
      String refusal = standIn ? null : grab(device);
      changed(refusal);
      if (refusal == null) {
        return device;
      }
      device.close();
    } catch (NoSuchFileException e) {
      changed(path + " is not there. Plug it in, or correct \"device\".");
    } catch (IOException e) {
      changed(
          path
              + " cannot be opened ("
              + e.getMessage()
              + "). Add this user to the group input and log in again.");
    }
    return null;
  }

  /** Null once its keys reach nothing else. While another program has it, they do not reach us. */
  private @Nullable String grab(Descriptor device) {
    try {
      device.set(EVIOCGRAB, 1);
      return null;
    } catch (IOException e) {
      return path
          + switch (Descriptor.errno(e)) {
            case EBUSY -> " is in use. Close the other program that has grabbed it.";
            case ENODEV -> " was unplugged.";
            default ->
                " is no input event device. Correct \"device\": its name under /dev/input/by-id has \"event\" in it.";
          };
    }
  }

  private void receive(Descriptor device) {
    InputEventCodec codec = new InputEventCodec(Native.LONG_SIZE);
    byte[] buffer = new byte[48 * 32];
    try (device) {
      Object identity = Files.getAttribute(path, "fileKey");
      while (!stopping) {
        int count = device.read(buffer, POLL_MS);
        codec
            .decode(buffer, count)
            .forEach(event -> listeners.forEach(listener -> listener.received(event)));
        if (count < 0) {
          pause();
        }
        if (count <= 0 && !Objects.equals(identity, Files.getAttribute(path, "fileKey"))) {
          throw new NoSuchFileException(path.toString());
        }
      }
    } catch (IOException e) {
      changed(path + " was unplugged.");
    }
  }

  private static void pause() {
    LockSupport.parkNanos(Duration.ofMillis(POLL_MS).toNanos());
  }

  @Override
  public void close() {
    stopping = true;
    Threads.join(thread, Duration.ofSeconds(1));
  }
}
