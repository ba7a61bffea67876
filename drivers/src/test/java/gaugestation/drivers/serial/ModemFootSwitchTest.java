package gaugestation.drivers.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.drivers.Devices;
import gaugestation.drivers.FootSwitch;
import gaugestation.drivers.Settings;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.linux.PseudoTerminal;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ModemFootSwitchTest {
  @Test
  void aContactOnAHandshakeLineIsAPedal() throws Exception {
    Set<SerialTransport.ModemInput> on = ConcurrentHashMap.newKeySet();
    // A pseudo-terminal has no handshake lines.
    SerialTransport port =
        new SerialTransport() {
          @Override
          public int read(byte[] buffer) {
            LockSupport.parkNanos(10_000_000);
            return 0;
          }

          @Override
          public void write(byte[] bytes) {}

          @Override
          public void setDtr(boolean level) {}

          @Override
          public boolean isOn(ModemInput input) {
            return on.contains(input);
          }

          @Override
          public boolean isPresent() {
            return true;
          }

          @Override
          public void close() {}
        };
    Wiring wiring = new Wiring();
    wiring.share(
        SerialLine.class,
        "fake",
        () -> new SerialLine("fake", LineSettings.PLAIN, (path, line) -> port));
    Devices.PedalLog log = new Devices.PedalLog();
    try (FootSwitch pedal =
        new ModemFootSwitchDriver()
            .create(new Settings(Map.of("port", "fake", "line", "dsr")), wiring)) {
      on.add(SerialTransport.ModemInput.CTS);
      pedal.start(log);
      await().until(() -> log.state.equals("connected"));
      on.add(SerialTransport.ModemInput.DSR);
      await().until(() -> log.presses.get() == 1);
      on.clear();
      await().until(() -> log.releases.get() == 1);
    }
  }

  /** Read as open, the lines of a port that has failed would press a normally closed pedal. */
  @Test
  void aPortWhoseLinesCannotBeReadIsNoPedal() throws Exception {
    Devices.PedalLog log = new Devices.PedalLog();
    try (PseudoTerminal terminal = PseudoTerminal.open();
        FootSwitch pedal =
            Devices.footSwitch("serial", Map.of("port", terminal.path().toString()))) {
      pedal.start(log);
      await().until(() -> !log.state.equals("unknown"));
      assertThat(log.state).contains("handshake lines cannot be read");
    }
  }
}
