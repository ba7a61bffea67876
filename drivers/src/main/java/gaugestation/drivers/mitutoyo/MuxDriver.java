package gaugestation.drivers.mitutoyo;

import gaugestation.drivers.DisplayDecimals;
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

/** {@code mitutoyo-mux}: one channel of a MUX-10, DMX-1, IT-007R or the like. */
public final class MuxDriver implements InstrumentDriver {

  @Override
  public String name() {
    return "mitutoyo-mux";
  }

  @Override
  public Instrument create(Settings settings, Wiring wiring) {
    SerialLine line = SerialLine.of(settings, wiring, LineSettings.PLAIN);
    int channel = line.channel(settings, wiring, 0, 9);
    WireUnit unit = WireUnit.of(settings);
    String request =
        settings.flag("request_cr").orElse(true)
            ? MuxCodec.request(channel)
            : String.valueOf(channel);
    DisplayDecimals decimals = DisplayDecimals.of(settings);
    return new PolledInstrument(
        line,
        new PlainDialogue(
            channel, request, text -> checked(MuxCodec.decode(text, unit), decimals), null),
        settings);
  }

  private static Frame checked(Frame frame, DisplayDecimals decimals) {
    return frame instanceof Frame.Answer answer
        ? new Frame.Answer(answer.channel(), decimals.check(answer.reading()))
        : frame;
  }
}
