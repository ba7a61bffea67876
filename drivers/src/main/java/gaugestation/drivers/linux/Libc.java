package gaugestation.drivers.linux;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import org.jspecify.annotations.Nullable;

/**
 * The C library. Constants are those of Linux on x86 and ARM. It is mapped directly, with sizes as
 * int, because a pedal's press would wait a tenth of a millisecond for JNA's proxy and NativeLong.
 */
final class Libc {

  static final int O_RDONLY = 0;
  static final int O_RDWR = 2;
  static final int O_NOCTTY = 0x100;
  static final int O_NONBLOCK = 0x800;
  static final int O_CLOEXEC = 0x80000;
  static final int LOCK_EX = 2;
  static final int LOCK_NB = 4;
  static final short POLLIN = 1;
  static final int EINTR = 4;
  static final int EAGAIN = 11;
  static final int AF_UNIX = 1;
  static final int SOCK_DGRAM = 2;

  static {
    Native.register(Libc.class, "c");
  }

  private Libc() {}

  static native int open(String path, int flags) throws LastErrorException;

  /** Linux frees the descriptor whatever this returns, and a device holds no unsaved data. */
  static native int close(int fd);

  static native int flock(int fd, int operation) throws LastErrorException;

  static native int poll(byte[] fds, int count, int timeoutMs) throws LastErrorException;

  static native int read(int fd, byte[] buffer, int size) throws LastErrorException;

  static native int write(int fd, byte[] buffer, int size) throws LastErrorException;

  static native int ioctl(int fd, NativeLong request, NativeLong argument)
      throws LastErrorException;

  static native int ioctl(int fd, NativeLong request, int[] answer) throws LastErrorException;

  static native int grantpt(int fd) throws LastErrorException;

  static native int unlockpt(int fd) throws LastErrorException;

  static native @Nullable String ptsname(int fd);

  static native int tcgetattr(int fd, byte[] termios) throws LastErrorException;

  static native void cfmakeraw(byte[] termios);

  static native int tcsetattr(int fd, int when, byte[] termios) throws LastErrorException;

  static native int socket(int domain, int type, int protocol) throws LastErrorException;

  static native int sendto(int fd, byte[] message, int size, int flags, byte[] address, int length)
      throws LastErrorException;

  static native int adjtimex(byte[] timex);

  static native String strerror(int errno);
}
