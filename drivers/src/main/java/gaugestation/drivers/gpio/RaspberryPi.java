package gaugestation.drivers.gpio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.model.BoardInfo;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Tells a Raspberry Pi by its device tree, since Pi4J's list of boards ends with its release. */
final class RaspberryPi {
  private static final Path COMPATIBLE = Path.of("/sys/firmware/devicetree/base/compatible");

  private RaspberryPi() {}

  /** On another computer, the same numbers could be pins and chips that must be left alone. */
  static void require(String what) throws IOException {
    if (!isNamedIn(COMPATIBLE) && !BoardInfoHelper.runningOnRaspberryPi()) {
      throw new IOException(
          what
              + " needs a Raspberry Pi, and this computer is none. Use a USB device here, or leave this table out.");
    }
  }

  /** Another maker's carrier for a Compute Module may name only the processor. */
  static boolean isNamedIn(Path compatible) throws IOException {
    return Files.exists(compatible)
        && Stream.of(Files.readString(compatible, ISO_8859_1).split("\0", -1))
            .anyMatch(name -> name.matches("raspberrypi,.+|brcm,bcm(27\\d\\d|283\\d)"));
  }

  /**
   * Pi4J looks for the header's GPIO chip only on a board of its list, though it finds the chip by
   * its label alone. Version 2.8.0 has no way to name the board.
   */
  static synchronized void asListedBoard(Runnable work) throws ReflectiveOperationException {
    if (BoardInfoHelper.runningOnRaspberryPi()) {
      work.run();
      return;
    }
    Field model = BoardInfo.class.getDeclaredField("boardModel");
    model.setAccessible(true);
    model.set(BoardInfoHelper.current(), BoardModel.MODEL_4_B);
    try {
      work.run();
    } finally {
      model.set(BoardInfoHelper.current(), BoardModel.UNKNOWN);
    }
  }
}
