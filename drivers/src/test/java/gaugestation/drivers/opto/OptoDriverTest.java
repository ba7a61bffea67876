package gaugestation.drivers.opto;

import static gaugestation.drivers.Devices.fault;
import static gaugestation.drivers.Devices.mm;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Devices;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.ScriptedPort;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.serial.Dialogue;
import gaugestation.drivers.serial.DigitGuard;
import gaugestation.drivers.serial.Frame;
import gaugestation.drivers.serial.LineSettings;
import gaugestation.drivers.serial.SerialLine;
import gaugestation.drivers.simulator.OptoSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptoDriverTest {
  @TempDir Path folder;

  private Instrument connect(Map<String, ?> more) {
    Map<String, Object> values = new HashMap<>(more);
    values.put("port", folder + "/opto");
    Instrument gauge = Devices.instrument("opto-rs232", new Wiring(), values);
    assertThat(gauge.connect()).isEmpty();
    return gauge;
  }

  @Test
  void readsADuplexCableAndCanOpenItAgain() throws Exception {
    OptoSimulator simulator = new OptoSimulator();
    simulator.show(new BigDecimal("-0.005"));
    try (var port = new SimulatedPort(folder.resolve("opto"), simulator)) {
      for (int run = 0; run < 3; run++) {
        try (Instrument gauge = connect(Map.of())) {
          port.send("SY235.1\r");
          assertThat(gauge.read())
              .isEqualTo(
                  new Reading.Value(new BigDecimal("-0.005"), new BigDecimal("0.001"), "-000.005"));
        }
      }
    }
  }

  @Test
  void aLostDigitIsNoSizeEvenInTheFirstFrameOrInEveryFrame() throws Exception {
    Queue<String> script =
        new ConcurrentLinkedQueue<>(List.of("+02.345\r", "+012.345\r", "+012.345\r"));
    var port =
        new SimulatedPort(
            folder.resolve("opto"), request -> script.isEmpty() ? "+012.35\r" : script.remove());
    try (port;
        Instrument gauge = connect(Map.of())) {
      assertThat(mm(gauge.read())).isEqualTo("12.345");
      assertThat(fault(gauge.read()).detail()).contains("\"+012.35\", not digits like 000.000");
    }
  }

  @Test
  void aPortWithoutDtrCannotAskASimplexCable() throws Exception {
    try (var port = new SimulatedPort(folder.resolve("opto"), request -> "");
        Instrument gauge = connect(Map.of("cable", "simplex"))) {
      port.send("+012.345\r");
      assertThat(fault(gauge.read()).detail()).contains("has no DTR line");
    }
  }

  @Test
  void aSimplexCableIsAskedByDroppingDtr() throws Exception {
    SimplexCable cable = new SimplexCable();
    Wiring wiring = new Wiring();
    // The driver refuses a shared line whose settings differ from its own, so this checks them too.
    var powered =
        new LineSettings(4800, 7, LineSettings.Parity.EVEN, 2, true, true, Duration.ofMillis(200));
    wiring.share(
        SerialLine.class, "fake", () -> new SerialLine("fake", powered, (path, line) -> cable));
    try (Instrument gauge =
        Devices.instrument(
            "opto-rs232",
            wiring,
            Map.of("port", "fake", "cable", "simplex", "format", "+000.000"))) {
      assertThat(gauge.connect()).isEmpty();
      assertThat(mm(gauge.read())).isEqualTo("12.345");
    }
    assertThat(cable.levels).containsExactly(false, true);
  }

  @Test
  void lineSettingsCanBeOverridden() {
    Wiring wiring = new Wiring();
    Devices.instrument("opto-rs232", wiring, Map.of("port", "a"));
    Devices.instrument(
        "opto-rs232",
        wiring,
        Map.of(
            "port",
            "b",
            "baud",
            9600,
            "data_bits",
            8,
            "parity",
            "odd",
            "stop_bits",
            1,
            "dtr",
            false,
            "rts",
            true,
            "power_up_ms",
            0));

    assertThat(wiring.share(SerialLine.class, "a", null).settings())
        .isEqualTo(
            new LineSettings(
                4800, 7, LineSettings.Parity.EVEN, 2, true, false, Duration.ofMillis(200)));
    assertThat(wiring.share(SerialLine.class, "b", null).settings())
        .isEqualTo(
            new LineSettings(9600, 8, LineSettings.Parity.ODD, 1, false, true, Duration.ZERO));
  }

  @Property(seed = "4")
  void noFrameThatLostAByteIsTrusted(
      @ForAll @IntRange(min = -99_999, max = 99_999) int microns,
      @ForAll @IntRange(max = 7) int at) {
    String frame = String.format(Locale.ROOT, "%+08.3f", microns / 1000.0);
    DigitGuard guard = new DigitGuard(null);
    guard.check(frame);
    assertThat(guard.check(frame)).isEqualTo(new Dialogue.Trust.Sound());

    String damaged = new StringBuilder(frame).deleteCharAt(at).toString();
    for (int repeat = 0; repeat < 3; repeat++) {
      assertThat(
              OptoCodec.decode(damaged, WireUnit.MM) instanceof Frame.Answer
                  && guard.check(damaged) instanceof Dialogue.Trust.Sound)
          .isFalse();
    }
  }

  @Test
  void anInstrumentWithoutFillingZerosIsBelievedWhenItRepeatsItself() {
    DigitGuard guard = new DigitGuard(null);
    assertThat(
            Stream.of("+10.01", "+10.01", "+9.99", "+9.99", "+9.98")
                .map(guard::check)
                .map(Dialogue.Trust.Sound.class::isInstance))
        .containsExactly(false, true, false, true, true);
  }

  /** Answers a drop of DTR that lasts the 110 ms of Sylvac's manual. A pty has no such line. */
  private static final class SimplexCable extends ScriptedPort {
    final List<Boolean> levels = new CopyOnWriteArrayList<>();
    private long droppedAt;

    @Override
    public void setDtr(boolean on) {
      levels.add(on);
      if (!on) {
        droppedAt = System.nanoTime();
      } else if (System.nanoTime() - droppedAt >= 110_000_000) {
        push("+012.345\r");
      }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
      throw new IOException("TXD is this cable's negative supply and must stay idle");
    }
  }
}
