package gaugestation.drivers.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import gaugestation.drivers.linux.Descriptor;
import gaugestation.drivers.linux.DeviceLock;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A real serial port. */
final class JSerialCommTransport implements SerialTransport {
  private static final int READ_TIMEOUT_MS = 100;
  private static final int EACCES = 13;
  private static final int EBUSY = 16;
  private static final int EINVAL = 22;
  private static final long TIOCMGET = 0x5415;
  private static final int TIOCM_CTS = 0x20;
  private static final int TIOCM_CD = 0x40;
  private static final int TIOCM_DSR = 0x100;

  /** The lock alone would blame another program for a device that this process has already. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final SerialPort port;
  private final DeviceLock lock;
  private final Path path;
  private final Path device;

  private JSerialCommTransport(SerialPort port, DeviceLock lock, Path path, Path device) {
    this.port = port;
    this.lock = lock;
    this.path = path;
    this.device = device;
  }

  static synchronized SerialTransport open(String name, LineSettings line) throws IOException {
    Path path = Path.of(name);
    try {
      // Looked up anew each time: a port may return under another number. And for a missing path
      // jSerialComm would take any namesake in /dev.
      Path device = path.toRealPath();
      if (OPEN.contains(device)) {
        throw new IOException(
            name + " is in use under another name. Give the port one name in station.toml.");
      }
      SerialPort port = configured(device, line);
      SerialPort plain = SerialPort.getCommPort(device.toString());
      // jSerialComm would set DTR and RTS first, and take its own lock only then.
      port.disableExclusiveLock();
      plain.disableExclusiveLock();
      DeviceLock lock = lock(name, device, line);
      if (!port.openPort() && port.getLastErrorCode() == EINVAL) {
        // A pseudo-terminal refuses a repeat of settings with parity, unless others came between.
        plain.openPort();
        plain.closePort();
        port.openPort();
      }
      if (!port.isOpen()) {
        lock.close();
        throw new IOException(name + " " + refusal(port.getLastErrorCode(), line));
      }
      OPEN.add(device);
      return new JSerialCommTransport(port, lock, path, device);
    } catch (NoSuchFileException | SerialPortInvalidPortException e) {
      throw new IOException(name + " is not there. Plug it in, or correct \"port\".", e);
    }
  }

  private static DeviceLock lock(String name, Path device, LineSettings line) throws IOException {
    Optional<DeviceLock> lock;
    try {
      lock = DeviceLock.take(device);
    } catch (IOException e) {
      throw new IOException(name + " " + refusal(Descriptor.errno(e), line), e);
    }
    return lock.orElseThrow(() -> new IOException(name + " " + refusal(EBUSY, line)));
  }

  private static SerialPort configured(Path device, LineSettings line) {
    SerialPort port = SerialPort.getCommPort(device.toString());
    int parity =
        switch (line.parity()) {
          case NONE -> SerialPort.NO_PARITY;
          case EVEN -> SerialPort.EVEN_PARITY;
          case ODD -> SerialPort.ODD_PARITY;
        };
    int stopBits = line.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
    port.setComPortParameters(line.baud(), line.dataBits(), stopBits, parity);
    port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MS, 0);
    port.setDTRandRTS(line.dtr(), line.rts());
    return port;
  }

  private static String refusal(int errno, LineSettings line) {
    return switch (errno) {
      case EACCES -> "may not be opened. Add this user to the group dialout and log in again.";
      case EBUSY -> "is in use. Close the other program that has it.";
      default -> "cannot be opened as a serial port at " + line + " (error " + errno + ").";
    };
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    int count = port.readBytes(buffer, buffer.length);
    // This is the only sign of an unplugged port: isOpen() stays true.
    if (count < 0) {
      throw new IOException(path + " was unplugged.");
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw new IOException(path + " takes no data. Check its cable.");
    }
  }

  @Override
  public void setDtr(boolean on) throws IOException {
    if (!(on ? port.setDTR() : port.clearDTR())) {
      throw new IOException(
          path + " has no DTR line. Use a full RS-232 adapter, or a duplex cable.");
    }
  }

  @Override
  public boolean isOn(ModemInput input) {
    try {
      return sense(input);
    } catch (IOException e) {
      return false;
    }
  }

  /** Asks the kernel, since jSerialComm reports a failure as a line that is off. */
  @Override
  public boolean sense(ModemInput input) throws IOException {
    int bit =
        switch (input) {
          case CTS -> TIOCM_CTS;
          case DSR -> TIOCM_DSR;
          case DCD -> TIOCM_CD;
        };
    try {
      return (lock.device().get(TIOCMGET) & bit) != 0;
    } catch (IOException e) {
      throw new IOException(
          path
              + ": its handshake lines cannot be read. Check its plug, and use a full RS-232 adapter.",
          e);
    }
  }

  @Override
  public boolean isPresent() {
    try {
      return path.toRealPath().equals(device);
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    port.closePort();
    lock.close();
    OPEN.remove(device);
  }
}
