package gaugestation.drivers.heidenhain;

import gaugestation.drivers.Instrument;
import gaugestation.drivers.InstrumentDriver;
import gaugestation.drivers.Settings;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.serial.Frame;
import gaugestation.drivers.serial.LineSettings;
import gaugestation.drivers.serial.PlainDialogue;
import gaugestation.drivers.serial.PolledInstrument;
import gaugestation.drivers.serial.SerialLine;

/** {@code heidenhain}: an ND 281 B, asked with Ctrl-B. */
public final class HeidenhainDriver implements InstrumentDriver {
  @Override
  public String name() {
    return "heidenhain";
  }

  @Override
  public Instrument create(Settings settings, Wiring wiring) {
    SerialLine line = SerialLine.of(settings, wiring, LineSettings.SEVEN_E_TWO);
    wiring.claim(line.path(), settings, "port");
    // The frame names its unit; the key is accepted so that tables can be alike.
    WireUnit.of(settings);
    boolean peakHold = settings.flag("peak_hold").orElse(false);
    return new PolledInstrument(
        line,
        new PlainDialogue(
            Frame.ONLY_CHANNEL,
            HeidenhainCodec.REQUEST,
            text -> HeidenhainCodec.decode(text, peakHold),
            null),
        settings);
  }
}
