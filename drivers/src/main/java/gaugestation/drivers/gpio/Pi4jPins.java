package gaugestation.drivers.gpio;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import gaugestation.drivers.Settings;
import gaugestation.drivers.Wiring;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Claims pins through the layer beneath Pi4J's DigitalInput. In 2.8.0 that one's listener thread
 * can end at start-up without a word, its events have no time, and it picks a mock on an unknown
 * board.
 */
final class Pi4jPins {
  static final String CONSUMER = "gauge-station";

  private Pi4jPins() {}

  static GpioLine claim(int pin, Consumer<GpioLine> request) throws IOException {
    RaspberryPi.require("GPIO");
    try {
      RaspberryPi.asListedBoard(GpioDContext.getInstance()::initialize);
      GpioLine line = GpioDContext.getInstance().getOrOpenLine(pin);
      request.accept(line);
      return line;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      throw new IOException(
          "Cannot claim GPIO "
              + pin
              + " ("
              + e.getMessage()
              + "). Add this user to the group gpio, and stop any other program that uses the pin.",
          e);
    }
  }

  static GpioOutput output(int pin, boolean high) throws IOException {
    GpioLine line = claim(pin, free -> free.requestOutput(CONSUMER, high ? 1 : 0));
    return new GpioOutput() {
      @Override
      public void set(boolean level) throws IOException {
        call(
            () -> {
              line.setValue(level ? 1 : 0);
              return true;
            });
      }

      @Override
      public void close() {
        GpioDContext.getInstance().closeLine(line);
      }
    };
  }

  static boolean call(BooleanSupplier action) throws IOException {
    try {
      return action.getAsBoolean();
    } catch (RuntimeException e) {
      throw new IOException("a pin failed: " + e.getMessage(), e);
    }
  }

  /** A required pin's number, claimed for this device. */
  static int pin(Settings settings, Wiring wiring, String key, int example) {
    settings.require(key, String.valueOf(example));
    Optional<Integer> pin = settings.integer(key, 0, 27);
    pin.ifPresent(number -> wiring.claim("GPIO " + number, settings, key));
    return pin.orElse(0);
  }
}
