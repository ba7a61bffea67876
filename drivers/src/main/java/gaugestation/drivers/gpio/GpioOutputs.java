package gaugestation.drivers.gpio;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Outputs;
import gaugestation.drivers.Settings;
import gaugestation.drivers.Wiring;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Lamps, buzzer and gate on GPIO pins. */
public final class GpioOutputs implements Outputs {
  private final Map<Output, Integer> pins = new EnumMap<>(Output.class);
  private final Map<Output, GpioOutput> claimed = new EnumMap<>(Output.class);
  private final boolean activeLow;
  private final GpioOutput.Opener opener;

  public GpioOutputs(Settings settings, Wiring wiring) {
    this(settings, wiring, Pi4jPins::output);
  }

  GpioOutputs(Settings settings, Wiring wiring, GpioOutput.Opener opener) {
    this.opener = opener;
    this.activeLow = settings.flag("active_low").orElse(false);
    for (Output output : Output.values()) {
      String key = output.name().toLowerCase(Locale.ROOT);
      if (settings.has(key)) {
        pins.put(output, Pi4jPins.pin(settings, wiring, key, 0));
      }
    }
  }

  /** Every pin is tried even if one fails, since a killed station may have left the gate open. */
  @Override
  public void open() throws IOException {
    IOException failure = null;
    for (Map.Entry<Output, Integer> pin : pins.entrySet()) {
      try {
        claimed.put(pin.getKey(), opener.open(pin.getValue(), activeLow));
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null) {
      close();
      throw failure;
    }
  }

  /**
   * Off before on, and every pin is tried even if one fails, so that the gate shuts in any case.
   */
  @Override
  public void set(Set<Output> on) throws IOException {
    IOException failure = null;
    for (Output output :
        claimed.keySet().stream().sorted(Comparator.comparing(on::contains)).toList()) {
      try {
        requireNonNull(claimed.get(output))
            .set((failure == null && on.contains(output)) != activeLow);
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void close() {
    try {
      set(Set.of());
    } catch (IOException e) {
      // Nothing more can be done for a pin that has failed.
    }
    claimed.values().forEach(GpioOutput::close);
    claimed.clear();
  }
}
