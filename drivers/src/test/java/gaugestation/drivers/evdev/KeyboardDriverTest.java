package gaugestation.drivers.evdev;

import static gaugestation.drivers.Devices.fault;
import static gaugestation.drivers.Devices.inputEvent;
import static gaugestation.drivers.Devices.mm;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Devices;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.simulator.SimulatedPort;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys are Linux key codes. "42+6" is the key 6 while 42, the left Shift, is down. */
class KeyboardDriverTest {
  @TempDir Path folder;

  private static String events(String chord) {
    String[] keys = chord.split("\\+", 2);
    int code = Integer.parseInt(keys[0]);
    return new String(inputEvent(1, code, 1), ISO_8859_1)
        + (keys.length > 1 ? events(keys[1]) : "")
        + new String(inputEvent(1, code, 0), ISO_8859_1);
  }

  private Reading read(String keys, Map<String, ?> more) throws Exception {
    Map<String, Object> settings = new HashMap<>(more);
    settings.put("device", folder + "/cable");
    try (var port = new SimulatedPort(folder.resolve("cable"), request -> "");
        Instrument gauge = Devices.instrument("keyboard", new Wiring(), settings)) {
      assertThat(gauge.connect()).isEmpty();
      for (String chord : (keys + " 28").split(" ", -1)) {
        port.send(events(chord));
      }
      return gauge.read();
    }
  }

  private Reading read(String keys, String layout) throws Exception {
    return read(keys, layout == null ? Map.of() : Map.of("layout", layout));
  }

  @ParameterizedTest
  @CsvSource({
    "7 42+11 42+51 42+6, fr, -0.5",
    "7 54+11 50 54+6, , -0.5",
    "42+7 42+11 42+51 42+6, , 60.5",
    "12 11 52 6, us, -0.5",
    "12 11 52 6, UK, -0.5",
    "12 11 51 6, se, 0.5",
    "53 11 51 6, , -0.5",
    "42+2 11 52 6, , 0.5",
    "42+13 2 3 52 6, , 12.5",
    "13 42+11 42+51 42+6, , -0.5",
    "74 82 83 76, fr, -0.5",
    "69 74 82 121 76 69, , -0.5",
    "58 7 11 51 6 58, fr, 60.5",
    "58 42+7 11 51 6, fr, -0.5",
    "7 58 11 51 6 58, fr, -0.5",
    "58 12 11 52 6, us, -0.5"
  })
  void keysWithOneReadingAreRead(String keys, String layout, BigDecimal size) throws Exception {
    assertThat(mm(read(keys, layout))).isEqualByComparingTo(size);
  }

  @ParameterizedTest
  @CsvSource({
    "12 11 52 6, , layout =",
    "7 82 83 76, , layout =",
    "53 2 3 6, , layout =",
    "58 7 82 83 76, fr, Caps Lock",
    "7 42+11 42+51 42+6, us, \"layout\"",
    "100+3 52 6, de, \"layout\"",
    "56+75 56+76 83 76, , data button",
    "29+2 52 6, , data button",
    "2 3 6, , data button"
  })
  void keysWithTwoReadingsOrNoneAreRefused(String keys, String layout, String remedy)
      throws Exception {
    assertThat(fault(read(keys, layout)).detail()).contains(remedy);
  }

  @Test
  void decimalsShowThatTheGaugeWasSwitchedToInches() throws Exception {
    assertThat(mm(read("11 52 6 2", Map.of("decimals", 2)))).isEqualTo("0.51");
    assertThat(fault(read("11 52 11 3 11 11", Map.of("decimals", 2))).detail())
        .contains("4 decimals, not 2");
  }
}
