package gaugestation.drivers.linux;

import com.sun.jna.LastErrorException;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A stand-in for a serial cable: a driver opens {@code path}, the instrument has {@code master}.
 *
 * @param slave held open, because the master would fail to read while no driver has the port
 */
public record PseudoTerminal(Descriptor master, Descriptor slave, Path path)
    implements AutoCloseable {

  /** Synchronized, because ptsname has one buffer for all threads. */
  public static synchronized PseudoTerminal open() throws IOException {
    Descriptor master = Descriptor.open(Path.of("/dev/ptmx"), true);
    try {
      Libc.grantpt(master.fd);
      Libc.unlockpt(master.fd);
      byte[] termios = new byte[256];
      Libc.tcgetattr(master.fd, termios);
      Libc.cfmakeraw(termios);
      Libc.tcsetattr(master.fd, 0, termios);
      String name = Libc.ptsname(master.fd);
      if (name == null) {
        throw new IOException("it has no name.");
      }
      Path path = Path.of(name);
      return new PseudoTerminal(master, Descriptor.open(path, true), path);
    } catch (LastErrorException | IOException e) {
      master.close();
      throw new IOException("Cannot make a pseudo-terminal: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    master.close();
    slave.close();
  }
}
