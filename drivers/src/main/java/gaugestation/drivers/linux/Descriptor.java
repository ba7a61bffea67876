package gaugestation.drivers.linux;

import com.sun.jna.LastErrorException;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/** An open device file that can be read with a timeout, which Java's streams cannot. */
public final class Descriptor implements AutoCloseable {
  final int fd;
  private final AtomicBoolean closed = new AtomicBoolean();

  private Descriptor(int fd) {
    this.fd = fd;
  }

  public static Descriptor open(Path path, boolean writable) throws IOException {
    int mode = writable ? Libc.O_RDWR : Libc.O_RDONLY;
    try {
      return new Descriptor(
          Libc.open(path.toString(), mode | Libc.O_NOCTTY | Libc.O_NONBLOCK | Libc.O_CLOEXEC));
    } catch (LastErrorException e) {
      throw failure(e);
    }
  }

  /** Returns the number of bytes read: 0 if none came in time, -1 at the end of the stream. */
  public int read(byte[] buffer, int timeoutMs) throws IOException {
    byte[] pollfd =
        ByteBuffer.allocate(8)
            .order(ByteOrder.nativeOrder())
            .putInt(fd)
            .putShort(Libc.POLLIN)
            .array();
    try {
      if (Libc.poll(pollfd, 1, timeoutMs) == 0) {
        return 0;
      }
      int count = Libc.read(fd, buffer, buffer.length);
      return count == 0 ? -1 : count;
    } catch (LastErrorException e) {
      if (e.getErrorCode() == Libc.EINTR || e.getErrorCode() == Libc.EAGAIN) {
        return 0;
      }
      throw failure(e);
    }
  }

  /** Like a wire, drops what the other end has no room for. */
  public void write(byte[] bytes) throws IOException {
    try {
      Libc.write(fd, bytes, bytes.length);
    } catch (LastErrorException e) {
      if (e.getErrorCode() != Libc.EAGAIN) {
        throw failure(e);
      }
    }
  }

  /** An ioctl that takes a number. */
  public void set(long request, long argument) throws IOException {
    try {
      Libc.ioctl(fd, new NativeLong(request), new NativeLong(argument));
    } catch (LastErrorException e) {
      throw failure(e);
    }
  }

  /** An ioctl that gives an int. */
  public int get(long request) throws IOException {
    int[] answer = new int[1];
    try {
      Libc.ioctl(fd, new NativeLong(request), answer);
    } catch (LastErrorException e) {
      throw failure(e);
    }
    return answer[0];
  }

  /**
   * Tries an ioctl that the device may not know.
   *
   * @deprecated It hides a refusal. Use {@link #set}.
   */
  @Deprecated
  public void control(long request, long argument) {
    try {
      set(request, argument);
    } catch (IOException e) {
      // Drivers that were built on 0.1.0 expect no failure.
    }
  }

  /** The C library's error number behind a failure of this class, or 0. */
  public static int errno(IOException failure) {
    return failure.getCause() instanceof LastErrorException cause ? cause.getErrorCode() : 0;
  }

  static IOException failure(LastErrorException e) {
    return new IOException(Libc.strerror(e.getErrorCode()), e);
  }

  @Override
  public void close() {
    // By a second time, the number may belong to another file.
    if (!closed.getAndSet(true)) {
      Libc.close(fd);
    }
  }
}
