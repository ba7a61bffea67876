package gaugestation.cli.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.Stations;
import gaugestation.drivers.Devices;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.drivers.simulator.StandIn;
import gaugestation.drivers.simulator.StandIns;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.StationFolder;
import gaugestation.text.Finding;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stand-in gives 1 V at zero and 0.05 V a millimetre. The masters are 10 and 20 mm. */
class ProbeCalibrationTest {
  @TempDir Path dir;

  /** Where the probe stands: on each master, free, and pushed in. */
  private Map<String, BigDecimal> calibrate(String... positions) throws Exception {
    StandIn chip = StandIns.of("ads1115");
    Iterator<String> next = List.of(positions).iterator();
    StringBuilder wire = new StringBuilder();
    var port = new SimulatedPort(dir.resolve("i2c"), chip);
    try (port;
        Instrument probe =
            Devices.instrument("ads1115", new Wiring(), Map.of("stand_in", dir + "/i2c"))) {
      probe.observe(
          new Instrument.Observer() {
            @Override
            public void traffic(boolean sent, String bytes) {
              wire.append(bytes);
            }
          });
      assertThat(probe.connect()).isEmpty();
      return ProbeCalibration.take(
          List.of(BigDecimal.TEN, BigDecimal.valueOf(20)),
          true,
          task -> {
            chip.show(1, new BigDecimal(next.next()));
            wire.setLength(0);
            Reading reading = probe.read();
            return new ProbeCalibration.Sample(reading, wire.toString());
          });
    }
  }

  @Test
  void anAmplifierThatSaturatesEarlyIsClippedInsideItsStops() throws Exception {
    assertThat(calibrate("10", "20", "30", "0"))
        .as("1 and 2.5 V, each moved in by 2 % of 1.5 V")
        .containsEntry("clip_low_volts", new BigDecimal("1.030"))
        .containsEntry("clip_high_volts", new BigDecimal("2.470"));
  }

  @Test
  void aStopNeverWidensWhatTheDriverTakes() throws Exception {
    assertThat(calibrate("10", "20", "-20", "44"))
        .as("4.1 and 19.6 mA through 150 Ω")
        .containsEntry("clip_low_volts", new BigDecimal("0.615"))
        .containsEntry("clip_high_volts", new BigDecimal("2.940"));
  }

  @Test
  void aMasterThatSaturatesTheAmplifierIsRefused() {
    assertThatThrownBy(() -> calibrate("10", "42.5")).hasMessageContaining("clipped");
    assertThatThrownBy(() -> calibrate("10", "20", "0", "20"))
        .hasMessageContaining("lower the amplifier's gain");
  }

  @Test
  void checkAsksForTheSignalAndForMastersInsideIt() throws Exception {
    String table =
        "[instruments.m]\ndriver = 'ads1115'\nlow_volts = 1\nlow_mm = 0\nhigh_mm = 1\nhigh_volts = ";
    assertThat(check(table + "2\n"))
        .singleElement()
        .matches(Finding::warning)
        .asString()
        .contains("0.615 to 2.940 V", "signal = \"0-10V\"");
    assertThat(check(table + "3.125\nsignal = '0-10V'\n"))
        .singleElement()
        .asString()
        .contains("may be saturated");
    assertThat(check(table + "2\nsignal = '0-10v'\n")).isEmpty();
  }

  private List<Finding> check(String table) throws Exception {
    Stations.write(dir, table, Stations.feature("F", "1 ±0.1") + "instrument = 'm'");
    return new StationFolder(dir).check(GaugeAudit.NONE);
  }
}
