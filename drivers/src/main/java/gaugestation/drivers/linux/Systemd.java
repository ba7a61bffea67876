package gaugestation.drivers.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.LastErrorException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Tells systemd that the service is ready and alive. Outside a service it does nothing. */
public final class Systemd {
  private static final int PATH_BYTES = 108;
  private static final Systemd MANAGER = new Systemd(System.getenv("NOTIFY_SOCKET"));

  private final @Nullable String socket;
  private volatile boolean readyUnsent;

  Systemd(@Nullable String socket) {
    this.socket = socket;
  }

  public static void ready() {
    MANAGER.sendReady();
  }

  public static void alive() {
    MANAGER.sendAlive();
  }

  /** The start takes long, as an upgrade's does, and is getting on. */
  public static void stillStarting() {
    MANAGER.send("EXTEND_TIMEOUT_USEC=300000000\nWATCHDOG=1");
  }

  void sendReady() {
    readyUnsent = !send("READY=1");
  }

  /** A lost one is made good by the next. Without READY, systemd would end a working station. */
  void sendAlive() {
    if (readyUnsent) {
      sendReady();
    }
    send("WATCHDOG=1");
  }

  /** A datagram, which Java's own Unix sockets cannot send. False if it is worth another try. */
  private boolean send(String state) {
    if (socket == null || socket.isEmpty() || socket.getBytes(UTF_8).length > PATH_BYTES) {
      return true;
    }
    byte[] name = socket.replaceFirst("^@", "\0").getBytes(UTF_8);
    byte[] address =
        ByteBuffer.allocate(2 + name.length)
            .order(ByteOrder.nativeOrder())
            .putShort((short) Libc.AF_UNIX)
            .put(name)
            .array();
    byte[] message = state.getBytes(UTF_8);
    try {
      int fd = Libc.socket(Libc.AF_UNIX, Libc.SOCK_DGRAM | Libc.O_NONBLOCK | Libc.O_CLOEXEC, 0);
      try {
        return Libc.sendto(fd, message, message.length, 0, address, address.length) > 0;
      } finally {
        Libc.close(fd);
      }
    } catch (LastErrorException e) {
      return false;
    }
  }
}
