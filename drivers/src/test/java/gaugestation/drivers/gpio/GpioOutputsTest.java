package gaugestation.drivers.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.drivers.Outputs;
import gaugestation.drivers.Settings;
import gaugestation.drivers.Wiring;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpioOutputsTest {
  private final List<String> changes = new ArrayList<>();
  private final List<Integer> released = new ArrayList<>();
  private int broken = -1;
  private int busy = -1;

  private Outputs outputs(boolean activeLow) throws IOException {
    Outputs outputs =
        new GpioOutputs(
            new Settings(Map.of("green", 5, "red", 6, "gate", 26, "active_low", activeLow)),
            new Wiring(),
            (pin, high) -> {
              if (pin == busy) {
                throw new IOException("busy");
              }
              changes.add(pin + (high ? "H" : "L"));
              return new GpioOutput() {
                @Override
                public void set(boolean level) throws IOException {
                  if (pin == broken) {
                    throw new IOException("broken");
                  }
                  changes.add(pin + (level ? "H" : "L"));
                }

                @Override
                public void close() {
                  released.add(pin);
                }
              };
            });
    outputs.open();
    return outputs;
  }

  @ParameterizedTest
  @CsvSource({"false, 5L 6L 26L 6L 5H 26H 5L 6L 26L", "true, 5H 6H 26H 6H 5L 26L 5H 6H 26H"})
  void startsAndEndsWithEverythingOff(boolean activeLow, String expected) throws IOException {
    try (Outputs outputs = outputs(activeLow)) {
      outputs.set(Set.of(Outputs.Output.GREEN, Outputs.Output.GATE));
    }
    assertThat(String.join(" ", changes)).isEqualTo(expected);
  }

  @Test
  void aFailedPinKeepsTheGateShut() throws IOException {
    Outputs outputs = outputs(false);
    broken = 6;
    assertThatThrownBy(() -> outputs.set(Set.of(Outputs.Output.GATE))).hasMessage("broken");
    assertThat(changes).doesNotContain("26H");
  }

  /** After a kill, the gate's pin is still at its last level. */
  @Test
  void aLampThatCannotBeClaimedDoesNotLeaveTheGateOpen() {
    busy = 5;
    assertThatThrownBy(() -> outputs(false)).hasMessage("busy");
    assertThat(changes).contains("26L").doesNotContain("26H");
    assertThat(released).containsExactlyInAnyOrder(6, 26);
  }
}
