package gaugestation.drivers.opto;

import gaugestation.drivers.Instrument;
import gaugestation.drivers.InstrumentDriver;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Settings;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.serial.Dialogue;
import gaugestation.drivers.serial.DigitGuard;
import gaugestation.drivers.serial.Frame;
import gaugestation.drivers.serial.LineSettings;
import gaugestation.drivers.serial.PolledInstrument;
import gaugestation.drivers.serial.SerialLine;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** {@code opto-rs232}: asked by "?" on a duplex cable, or by a drop of DTR on a simplex one. */
public final class OptoDriver implements InstrumentDriver {
  private enum Cable {
    DUPLEX,
    SIMPLEX
  }

  @Override
  public String name() {
    return "opto-rs232";
  }

  @Override
  public Instrument create(Settings settings, Wiring wiring) {
    boolean simplex = settings.choice("cable", Cable.class).orElse(Cable.DUPLEX) == Cable.SIMPLEX;
    // The plug feeds on the port: a simplex one takes its plus from RTS, a duplex one its minus.
    SerialLine line =
        SerialLine.of(
            settings,
            wiring,
            new LineSettings(
                4800, 7, LineSettings.Parity.EVEN, 2, true, simplex, Duration.ofMillis(200)));
    WireUnit unit = WireUnit.of(settings);
    // Sylvac wants at least 110 ms, TESA at most 500.
    Duration pulse = settings.millis("pulse_ms", 10, 2000).orElse(Duration.ofMillis(150));
    DigitGuard digits = DigitGuard.of(settings);
    wiring.claim(line.path(), settings, "port");
    return new PolledInstrument(
        line, new OptoDialogue(simplex ? pulse : null, unit, digits), settings);
  }

  private record OptoDialogue(@Nullable Duration pulse, WireUnit unit, DigitGuard digits)
      implements Dialogue {
    @Override
    public void ask(SerialLine line) throws IOException, InterruptedException {
      if (pulse == null) {
        line.send(OptoCodec.REQUEST);
        return;
      }
      boolean idle = line.settings().dtr();
      line.setDtr(!idle);
      try {
        Thread.sleep(pulse.toMillis());
      } finally {
        line.setDtr(idle);
      }
    }

    @Override
    public boolean isInstant() {
      return pulse == null;
    }

    @Override
    public Frame decode(String line) {
      return OptoCodec.decode(line, unit);
    }

    @Override
    public Trust trust(Reading.Value value) {
      return digits.check(value.raw());
    }

    @Override
    public boolean needsSecondFrame(Reading.Value value) {
      return digits.widthMayVary();
    }

    @Override
    public boolean freezesAfterButton() {
      return true;
    }

    @Override
    public void reset() {
      digits.reset();
    }
  }
}
