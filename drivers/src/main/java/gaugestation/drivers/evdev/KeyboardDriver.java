package gaugestation.drivers.evdev;

import gaugestation.drivers.DisplayDecimals;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.InstrumentDriver;
import gaugestation.drivers.PushingInstrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Settings;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.Wiring;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** {@code keyboard}: a USB cable that types its gauge's value, such as a USB-ITN. */
public final class KeyboardDriver implements InstrumentDriver {
  @Override
  public String name() {
    return "keyboard";
  }

  @Override
  public Instrument create(Settings settings, Wiring wiring) {
    InputDevice device = InputDevice.of(settings, wiring);
    wiring.claim("Key 2 of " + device.path(), settings, "device");
    return new Cable(device, settings);
  }

  private static final class Cable extends PushingInstrument implements InputDevice.Listener {
    private final InputDevice device;
    private final TypedValueCodec codec;
    private final DisplayDecimals decimals;
    private TypedKeys keys = new TypedKeys();
    private boolean listening;
    private volatile @Nullable String trouble;

    Cable(InputDevice device, Settings settings) {
      super(settings);
      this.device = device;
      this.codec = new TypedValueCodec(WireUnit.of(settings), KeyLayout.candidates(settings));
      this.decimals = DisplayDecimals.of(settings);
    }

    @Override
    public String connection() {
      return device.path().toString();
    }

    @Override
    protected void open() throws IOException {
      if (!listening) {
        listening = true;
        device.listen(this);
      }
      String why = trouble;
      if (why != null) {
        throw new IOException(why);
      }
    }

    @Override
    public void opened() {
      keys = new TypedKeys();
      trouble = null;
    }

    @Override
    public void received(InputEventCodec.InputEvent event) {
      keys.accept(event, System.nanoTime())
          .map(codec::decode)
          .ifPresent(
              reading -> {
                value
                    .observer()
                    .traffic(
                        false, (reading instanceof Reading.Value typed ? typed.raw() : "?") + "\r");
                value.offer(decimals.check(reading));
              });
    }

    @Override
    public void lost(String why) {
      trouble = why;
      broke(why);
    }

    @Override
    public void close() {
      device.close();
    }
  }
}
