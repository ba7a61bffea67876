package gaugestation.drivers.ads1115;

import static gaugestation.drivers.ads1115.Ads1115Codec.CONFIG;
import static gaugestation.drivers.ads1115.Ads1115Codec.START;

import gaugestation.drivers.Instrument;
import gaugestation.drivers.InstrumentDriver;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Settings;
import gaugestation.drivers.WiredInstrument;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.gpio.I2cDevice;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code ads1115}: volts become millimetres by the line through two masters. */
public final class Ads1115Driver implements InstrumentDriver {
  private static final List<String> CALIBRATION =
      List.of("low_volts", "low_mm", "high_volts", "high_mm");

  @Override
  public String name() {
    return "ads1115";
  }

  @Override
  public Instrument create(Settings settings, Wiring wiring) {
    int bus = settings.integer("bus", 0, 99).orElse(1);
    int address = settings.integer("address", 0x48, 0x4B).orElse(0x48);
    Map<String, Integer> inputs = new LinkedHashMap<>();
    Ads1115Codec.INPUTS.forEach(name -> inputs.put(name, inputs.size()));
    int input = settings.choice("input", inputs).orElse(4);
    int config =
        Ads1115Codec.config(
            input,
            index(settings, "range_volts", Ads1115Codec.RANGES, 1),
            index(settings, "rate", Ads1115Codec.RATES, 4));
    Line line = calibration(settings);
    SignalRange range =
        SignalRange.of(
            settings,
            input < 4,
            line == null ? List.of() : List.of(line.volts(), line.highVolts()));
    Optional<String> standIn = settings.text("stand_in");
    String chip = standIn.orElse("I2C bus " + bus + " address " + address);
    wiring.claim("Input " + Ads1115Codec.INPUTS.get(input) + " of " + chip, settings, "input");
    WiredInstrument.Opener<I2cDevice> opener =
        () -> standIn.isPresent() ? I2cDevice.standIn(standIn.get()) : I2cDevice.open(bus, address);
    return new Probe(
        chip,
        opener,
        new Setup(
            config,
            settings.integer("samples", 1, 64).orElse(2),
            range,
            Instrument.timeout(settings)),
        line);
  }

  private static int index(Settings settings, String key, List<BigDecimal> values, int usual) {
    Optional<BigDecimal> given = settings.decimal(key, 0, 1000);
    OptionalInt index =
        IntStream.range(0, values.size())
            .filter(i -> given.isPresent() && values.get(i).compareTo(given.get()) == 0)
            .findFirst();
    if (given.isPresent() && index.isEmpty()) {
      settings.reject(key, "\"" + key + "\" must be one of " + values + ".");
    }
    return index.orElse(usual);
  }

  /** Null until it is calibrated, for which it must be possible to run it. */
  private static @Nullable Line calibration(Settings settings) {
    List<BigDecimal> given =
        CALIBRATION.stream()
            .flatMap(key -> settings.decimal(key, -10_000, 10_000).stream())
            .toList();
    if (given.isEmpty()) {
      return null;
    }
    if (given.size() < 4
        || given.get(2).subtract(given.get(0)).abs().doubleValue() < 0.01
        || given.get(1).compareTo(given.get(3)) == 0) {
      settings.reject(
          "high_volts",
          "Give all of "
              + String.join(", ", CALIBRATION)
              + ", for two masters whose sizes and volts differ. To get them, use: gauge-station probe NAME --calibrate");
      return null;
    }
    return new Line(
        given.get(0),
        given.get(2),
        given.get(1),
        given
            .get(3)
            .subtract(given.get(1))
            .divide(given.get(2).subtract(given.get(0)), MathContext.DECIMAL64));
  }

  private record Line(
      BigDecimal volts, BigDecimal highVolts, BigDecimal mm, BigDecimal mmPerVolt) {}

  private record Setup(int config, int samples, SignalRange range, Duration timeout) {}

  private static final class Probe extends WiredInstrument<I2cDevice> {
    private final Setup setup;
    private final @Nullable Line line;

    Probe(String chip, Opener<I2cDevice> opener, Setup setup, @Nullable Line line) {
      super(chip, opener);
      this.setup = setup;
      this.line = line;
    }

    @Override
    protected Reading read(I2cDevice chip) throws IOException, InterruptedException {
      try {
        return convert(chip);
      } catch (IOException e) {
        String cause = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
        throw new IOException(
            "the converter has stopped answering ("
                + cause
                + "). Check its supply, and its wires to SDA and SCL.",
            e);
      }
    }

    private Reading convert(I2cDevice chip) throws IOException, InterruptedException {
      long deadline = System.nanoTime() + setup.timeout().toNanos();
      BigDecimal sum = BigDecimal.ZERO;
      for (int sample = 0; sample < setup.samples(); sample++) {
        // A chip that is still busy ignores a start, and would give the older conversion.
        boolean idle = awaitIdle(chip, deadline) >= 0;
        chip.write(CONFIG, setup.config());
        boolean finished = idle && awaitIdle(chip, deadline) == setup.config();
        int result = chip.read(Ads1115Codec.RESULT);
        // The bus has no lock: another program may have converted another input meanwhile.
        if (!finished || chip.read(CONFIG) != setup.config()) {
          return new Reading.Fault(
              Reading.Cause.SILENT,
              "the converter did not finish as it was set. Check its supply, and that nothing else uses it.");
        }
        Optional<BigDecimal> volts =
            Ads1115Codec.volts(result, setup.config()).filter(setup.range()::contains);
        if (volts.isEmpty()) {
          return clipped(result);
        }
        sum = sum.add(volts.get());
      }
      BigDecimal mean = sum.divide(BigDecimal.valueOf(setup.samples()), 6, RoundingMode.HALF_UP);
      String raw = mean.toPlainString() + " V";
      observer.traffic(false, raw + "\r");
      if (line == null) {
        return new Reading.Fault(
            Reading.Cause.ERROR, "it is not calibrated. Use: gauge-station probe NAME --calibrate");
      }
      BigDecimal mm = line.mm().add(mean.subtract(line.volts()).multiply(line.mmPerVolt()));
      return new Reading.Value(
          mm.setScale(4, RoundingMode.HALF_UP),
          Ads1115Codec.step(setup.config()).multiply(line.mmPerVolt().abs()),
          raw);
    }

    private Reading clipped(int result) {
      BigDecimal volts =
          Ads1115Codec.step(setup.config()).multiply(BigDecimal.valueOf((short) result));
      observer.traffic(
          false,
          volts.setScale(6, RoundingMode.HALF_UP).toPlainString()
              + " V, outside "
              + setup.range()
              + "\r");
      return new Reading.Fault(
          Reading.Cause.ERROR,
          "its signal is clipped: it is outside "
              + setup.range()
              + " or \"range_volts\". Seat the part, bring the probe back into its range, and check the amplifier's wires."
              + (setup.range().stated() ? "" : " " + SignalRange.REMEDY));
    }

    /** The configuration register once no conversion runs, or -1. */
    private static int awaitIdle(I2cDevice chip, long deadline)
        throws IOException, InterruptedException {
      int config = chip.read(CONFIG);
      while ((config & START) == 0 && deadline - System.nanoTime() > 0) {
        Thread.sleep(1);
        config = chip.read(CONFIG);
      }
      return (config & START) == 0 ? -1 : config;
    }

    @Override
    public Optional<Reading> glance() throws InterruptedException {
      int rate = Ads1115Codec.RATES.get(setup.config() >> 5 & 7).intValue();
      return 1000 * setup.samples() / rate <= QUICK.toMillis()
          ? Optional.of(read())
          : Optional.empty();
    }
  }
}
