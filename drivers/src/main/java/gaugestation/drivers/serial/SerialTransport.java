package gaugestation.drivers.serial;

import java.io.IOException;

/** An open serial port. It only moves bytes; this is the seam for tests. */
public interface SerialTransport extends AutoCloseable {

  /** Waits briefly for bytes and returns their number, which may be 0. */
  int read(byte[] buffer) throws IOException;

  void write(byte[] bytes) throws IOException;

  void setDtr(boolean on) throws IOException;

  /** The handshake lines that can be read. */
  enum ModemInput {
    CTS,
    DSR,
    DCD
  }

  /** False also if the line cannot be read. */
  boolean isOn(ModemInput input);

  /** As {@link #isOn}, but a failure is not taken for a contact that is open. */
  default boolean sense(ModemInput input) throws IOException {
    return isOn(input);
  }

  /** Whether the port's path still leads to the device that was opened. */
  boolean isPresent();

  @Override
  void close();

  /** Opens ports; the message of its exception tells the user what to do. */
  interface Opener {
    SerialTransport open(String path, LineSettings settings) throws IOException;
  }
}
