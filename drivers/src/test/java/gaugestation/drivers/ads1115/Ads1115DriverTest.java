package gaugestation.drivers.ads1115;

import static gaugestation.drivers.Devices.fault;
import static gaugestation.drivers.Devices.mm;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Devices;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.drivers.simulator.Simulator;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The circuits of hardware.md: 22 kΩ over 10 kΩ for a voltage, and 150 Ω for a current. */
class Ads1115DriverTest {
  @TempDir Path folder;

  private Reading read(Simulator chip, Map<String, ?> more) throws Exception {
    Map<String, Object> settings =
        new HashMap<>(Map.of("low_volts", 1, "low_mm", 1, "high_volts", 2, "high_mm", 2));
    settings.put("stand_in", folder + "/i2c");
    settings.putAll(more);
    var port = new SimulatedPort(folder.resolve("i2c"), chip);
    try (port;
        Instrument probe = Devices.instrument("ads1115", new Wiring(), settings)) {
      assertThat(probe.connect()).isEmpty();
      return probe.read();
    }
  }

  /** One count is 125 µV. */
  private Reading read(double volts, Map<String, ?> more) throws Exception {
    String result = String.format("%04X\r", (short) Math.round(volts / 125e-6));
    String config = more.containsKey("input") ? "8383\r" : "C383\r";
    return read(request -> request.equals("read 0") ? result : config, more);
  }

  private static double atThePin(double output, String signal) {
    return signal.equals("0-10V") ? output * 10 / (22 + 10) : output / 1000 * 150;
  }

  /** NAMUR NE 43 has a loop saturate at 3.8 and 20.5 mA, and fail below 3.6 and above 21. */
  @ParameterizedTest
  @CsvSource({
    "0-10V, 10", "0-10V, 10.4", "0-10V, 9.86", "0-10V, 0", "0-10V, 0.15", "4-20mA, 20",
    "4-20mA, 19.8", "4-20mA, 20.5", "4-20mA, 21", "4-20mA, 4", "4-20mA, 3.8", "4-20mA, 3.6",
    "4-20mA, 2", "4-20mA, 0"
  })
  void aSaturatedAmplifierOrABrokenLoopIsNoReading(String signal, double output) throws Exception {
    double volts = atThePin(output, signal);
    assertThat(fault(read(volts, Map.of())).detail()).contains("clipped", "signal =");
    assertThat(fault(read(volts, Map.of("signal", signal))).detail()).contains("clipped");
  }

  @ParameterizedTest
  @CsvSource({"0-10V, 0.4, 0.125", "0-10V, 9.6, 3", "4-20mA, 4.2, 0.63", "4-20mA, 19.5, 2.925"})
  void aStatedSignalIsReadNearlyToItsEnds(String signal, double output, String size)
      throws Exception {
    assertThat(mm(read(atThePin(output, signal), Map.of("signal", signal))))
        .isEqualByComparingTo(size);
  }

  @Test
  void withoutASignalTheMastersRuleCircuitsOut() throws Exception {
    var noLoop = Map.of("low_volts", 0.25, "low_mm", 0.25);
    assertThat(mm(read(0.3, noLoop))).isEqualByComparingTo("0.3");
    fault(read(3.125, noLoop));
    var bipolar = Map.of("input", "A0-A1", "low_volts", -1, "low_mm", -1);
    assertThat(mm(read(-3.1, bipolar))).isEqualByComparingTo("-3.1");
    fault(read(0.5, Map.of("low_volts", 0.6, "high_volts", 3)));
  }

  @Test
  void theClipKeysReplaceAGuessButOnlyNarrowAStatedSignal() throws Exception {
    assertThat(mm(read(3.1, Map.of("clip_high_volts", 3.2)))).isEqualByComparingTo("3.1");
    assertThat(mm(read(3.2, Map.of("signal", "direct")))).isEqualByComparingTo("3.2");
    fault(read(0.5, Map.of("signal", "4-20mA", "clip_low_volts", 0.1)));
    fault(read(2.6, Map.of("signal", "4-20mA", "clip_high_volts", 2.5)));
  }

  @Test
  void aResultThatAnotherProgramsConversionMayHaveReplacedIsNoReading() throws Exception {
    AtomicBoolean otherInput = new AtomicBoolean();
    Simulator chip =
        request -> {
          if (request.equals("read 0")) {
            otherInput.set(true);
            return "3000\r";
          }
          return otherInput.get() ? "D383\r" : "C383\r";
        };
    assertThat(fault(read(chip, Map.of("samples", 1))).detail()).contains("nothing else uses it");
  }

  @Test
  void aChipThatIsLostNamesTheRemedy() throws Exception {
    Reading.Fault fault = fault(read(request -> "NAK\r", Map.of()));
    assertThat(fault.cause()).isEqualTo(Reading.Cause.DISCONNECTED);
    assertThat(fault.detail()).contains("Check its supply", "SDA and SCL");
  }
}
