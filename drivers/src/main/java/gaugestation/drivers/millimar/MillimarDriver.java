package gaugestation.drivers.millimar;

import gaugestation.drivers.Instrument;
import gaugestation.drivers.InstrumentDriver;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Settings;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.opto.OptoCodec;
import gaugestation.drivers.serial.Dialogue;
import gaugestation.drivers.serial.DigitGuard;
import gaugestation.drivers.serial.Frame;
import gaugestation.drivers.serial.LineSettings;
import gaugestation.drivers.serial.PlainDialogue;
import gaugestation.drivers.serial.PolledInstrument;
import gaugestation.drivers.serial.SerialLine;
import java.io.IOException;

/** {@code millimar}: one feature of a C1202, or a C1208, C1216 or C1240. */
public final class MillimarDriver implements InstrumentDriver {
  private enum Protocol {
    C1202,
    M1240,
    OPTO
  }

  @Override
  public String name() {
    return "millimar";
  }

  @Override
  public Instrument create(Settings settings, Wiring wiring) {
    Protocol protocol = settings.choice("protocol", Protocol.class).orElse(Protocol.C1202);
    SerialLine line =
        SerialLine.of(
            settings, wiring, LineSettings.SEVEN_E_TWO.at(protocol == Protocol.OPTO ? 4800 : 9600));
    // Only a C1202 can be asked for one feature alone.
    int channel = line.channel(settings, wiring, 1, protocol == Protocol.C1202 ? 3 : 1);
    WireUnit unit = WireUnit.of(settings);
    DigitGuard digits = DigitGuard.of(settings);
    Dialogue dialogue =
        switch (protocol) {
          case C1202 ->
              new PlainDialogue(channel, "M" + channel + "?\r", MillimarCodec::decodeC1202, digits);
          case M1240 -> new M1240Dialogue(channel, unit, digits);
          case OPTO ->
              new PlainDialogue(
                  Frame.ONLY_CHANNEL,
                  OptoCodec.REQUEST,
                  text -> OptoCodec.decode(text.stripTrailing(), unit),
                  digits);
        };
    return new PolledInstrument(line, dialogue, settings);
  }

  private record M1240Dialogue(int channel, WireUnit unit, DigitGuard digits) implements Dialogue {
    @Override
    public void ask(SerialLine line) throws IOException {
      line.send("M\r");
    }

    @Override
    public Frame decode(String line) {
      return MillimarCodec.decodeM1240(line, unit);
    }

    /** "M1, -1.000" without its minus is "M1, 1.000", which is a good frame too. */
    @Override
    public boolean needsSecondFrame(Reading.Value value) {
      return !value.raw().contains("-") || digits.widthMayVary();
    }

    @Override
    public Trust trust(Reading.Value value) {
      return digits.check(value.raw());
    }

    @Override
    public void reset() {
      digits.reset();
    }
  }
}
