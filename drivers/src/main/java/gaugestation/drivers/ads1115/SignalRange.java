package gaugestation.drivers.ads1115;

import gaugestation.drivers.Settings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The volts at the chip between which the signal follows the probe. A saturated amplifier stays
 * well inside the chip's own range, and gives the same size for every part.
 *
 * @param stated whether the {@code signal} setting names the circuit
 */
record SignalRange(double bottom, double top, boolean stated) {
  static final String REMEDY =
      "Name the amplifier's output in station.toml: signal = \"0-10V\", \"4-20mA\" or \"direct\".";

  /** An amplifier flattens out this close to its rails. */
  private static final double RAIL = 0.03;

  /**
   * A circuit of hardware.md. It is trusted from bottom to top, which leaves 2 % for its resistors.
   * In working order it gives no less than least and no more than most.
   */
  private record Circuit(double least, double bottom, double top, double most) {
    boolean canGive(BigDecimal volts) {
      return volts.doubleValue() >= least && volts.doubleValue() <= most;
    }
  }

  /** 0.2 to 9.8 V through 22 kΩ over 10 kΩ. */
  private static final Circuit DIVIDER = new Circuit(-0.03, 0.0625, 3.0625, 3.3);

  /** 4.1 to 19.6 mA through 150 Ω. Below 3.6 mA and above 21 mA a loop signals a fault. */
  private static final Circuit SHUNT = new Circuit(0.54, 0.615, 2.94, 3.15);

  private static final Map<String, List<Circuit>> SIGNALS =
      new TreeMap<>(
          Map.of("0-10V", List.of(DIVIDER), "4-20mA", List.of(SHUNT), "direct", List.of()));

  /**
   * Without {@code signal}, only what is sound in each circuit that the masters' volts allow.
   *
   * @param pair whether the input is the difference of two pins
   */
  static SignalRange of(Settings settings, boolean pair, List<BigDecimal> masters) {
    Optional<List<Circuit>> signal = settings.choice("signal", SIGNALS);
    List<Circuit> possible = pair && masters.isEmpty() ? List.of() : List.of(DIVIDER, SHUNT);
    double top = volts(settings, "supply_volts", 2, 5.5).orElse(3.3) - RAIL;
    double bottom = pair ? -top : RAIL;
    for (Circuit circuit : signal.orElse(possible)) {
      if (signal.isPresent() || masters.stream().allMatch(circuit::canGive)) {
        bottom = Math.max(bottom, circuit.bottom());
        top = Math.min(top, circuit.top());
      }
    }
    double low = volts(settings, "clip_low_volts", -6, 6).orElse(bottom);
    double high = volts(settings, "clip_high_volts", -6, 6).orElse(top);
    SignalRange range =
        signal.orElse(List.of()).isEmpty()
            ? new SignalRange(low, high, signal.isPresent())
            : new SignalRange(Math.max(low, bottom), Math.min(high, top), true);
    range.warn(settings, masters);
    return range;
  }

  private void warn(Settings settings, List<BigDecimal> masters) {
    if (!settings.has("signal")) {
      settings.warn(
          "driver",
          "It is not known where this amplifier saturates, so only " + this + " counts. " + REMEDY);
    }
    if (!masters.stream().allMatch(this::contains)) {
      settings.warn(
          "low_volts",
          "A master's volts lie outside "
              + this
              + ", where the amplifier may be saturated. Lower its gain, and use: gauge-station probe NAME --calibrate");
    }
  }

  private static Optional<Double> volts(Settings settings, String key, double min, double max) {
    return settings.decimal(key, min, max).map(BigDecimal::doubleValue);
  }

  boolean contains(BigDecimal volts) {
    return volts.doubleValue() > bottom && volts.doubleValue() < top;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.3f to %.3f V", bottom, top);
  }
}
