package gaugestation.drivers.gpio;

import com.pi4j.library.linuxfs.LinuxFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real chip, through the file that Pi4J's own I2C provider uses. */
final class Pi4jI2c implements I2cDevice {
  private static final long I2C_SLAVE = 0x0703;

  private final LinuxFile file;

  Pi4jI2c(int bus, int address) throws IOException {
    RaspberryPi.require("I2C");
    String path = "/dev/i2c-" + bus;
    LinuxFile opened = null;
    try {
      // Run by root, LinuxFile would make a plain file in the missing device's place.
      if (!Files.exists(Path.of(path))) {
        throw new IOException(path + " is not there");
      }
      opened = new LinuxFile(path, "rw");
      opened.ioctl(I2C_SLAVE, address);
      opened.write(0);
      file = opened;
    } catch (IOException | LinkageError e) {
      if (opened != null) {
        opened.close();
      }
      throw new IOException(
          String.format(
              "nothing answers at 0x%02x on I2C bus %d (%s). Turn I2C on, add this user to the group i2c, and check the wiring.",
              address, bus, e.getMessage()),
          e);
    }
  }

  @Override
  public void write(int register, int value) throws IOException {
    file.write(new byte[] {(byte) register, (byte) (value >> 8), (byte) value});
  }

  /** Both bytes in one transfer: a second one would start at the high byte again. */
  @Override
  public int read(int register) throws IOException {
    byte[] bytes = new byte[2];
    file.write(register);
    if (file.read(bytes) != bytes.length) {
      throw new IOException("the chip's answer was cut short.");
    }
    return Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
