package gaugestation.drivers;

import static gaugestation.drivers.Devices.fault;
import static gaugestation.drivers.Devices.mm;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.gpio.Burst;
import gaugestation.drivers.simulator.SimulatedPort;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Digimatic and caliper frames. Two must be equal, so no damage to one of them goes unnoticed. */
class ClockedDamageTest {
  @TempDir Path folder;
  private final Queue<String> script = new ConcurrentLinkedQueue<>();
  private volatile String sound = "";
  private SimulatedPort port;
  private Instrument gauge;

  private void plugIn(String driver, boolean peakHold) throws IOException {
    port =
        new SimulatedPort(
            folder.resolve("pins"),
            request ->
                burst(Objects.requireNonNullElse(script.poll(), sound), !driver.equals("digimatic"))
                        .text()
                    + "\r");
    String link = folder + "/pins";
    gauge =
        Devices.instrument(
            driver,
            new Wiring(),
            peakHold ? Map.of("stand_in", link, "peak_hold", true) : Map.of("stand_in", link));
    assertThat(gauge.connect()).isEmpty();
  }

  @AfterEach
  void unplug() throws IOException {
    gauge.close();
    port.close();
  }

  private static Burst burst(String bits, boolean risingClock) {
    List<Burst.Edge> edges = new ArrayList<>();
    boolean level = true;
    for (int i = 0; i < bits.length(); i++) {
      if (level != (bits.charAt(i) == '1')) {
        level = !level;
        edges.add(new Burst.Edge(false, level, i * 400_000L));
      }
      edges.add(new Burst.Edge(true, risingClock, i * 400_000L + 100_000));
    }
    return new Burst(edges, level);
  }

  /** Each hex digit with its lowest bit first. */
  private static String bits(String nibbles) {
    return nibbles
        .chars()
        .map(nibble -> Character.digit(nibble, 16))
        .mapToObj(n -> "" + (n & 1) + (n >> 1 & 1) + (n >> 2 & 1) + (n >> 3))
        .collect(Collectors.joining());
  }

  /** Each bit lost, and each byte, or the half byte at the end, lost or changed to any other. */
  private static List<String> damaged(String bits) {
    List<String> all = new ArrayList<>();
    for (int at = 0; at < bits.length(); at++) {
      all.add(bits.substring(0, at) + bits.substring(at + 1));
    }
    for (int at = 0; at < bits.length(); at += 8) {
      int end = Math.min(at + 8, bits.length());
      all.add(bits.substring(0, at) + bits.substring(end));
      for (int other = 0; other < 1 << (end - at); other++) {
        String into = Integer.toBinaryString(other | 1 << (end - at)).substring(1);
        all.add(bits.substring(0, at) + into + bits.substring(end));
      }
    }
    return all;
  }

  /** From Mitutoyo's manual 4330, and from sigrok's captures. */
  @ParameterizedTest
  @CsvSource({
    "digimatic, FFFF801234544, -1.2345",
    "digimatic, FFFF001234531, 313.563",
    "caliper-24bit, 100111000000110000001000, -123.45",
    "caliper-24bit, 111010100010000000000001, 14.1097"
  })
  void noDamageToOneFrameGivesAWrongSize(String driver, String frame, BigDecimal size)
      throws Exception {
    plugIn(driver, false);
    sound = driver.equals("digimatic") ? bits(frame) : frame;
    for (String spoilt : damaged(sound)) {
      for (List<String> first : List.of(List.of(spoilt), List.of(sound, spoilt))) {
        script.addAll(first);
        assertThat(mm(gauge.read())).as(spoilt).isEqualByComparingTo(size);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"6FFF001234530", "7FFF001234530", "0001001234530"})
  void aHeldOrStoredDigimaticValueIsNoReading(String frame) throws Exception {
    plugIn("digimatic", false);
    sound = bits(frame);
    assertThat(fault(gauge.read()).detail()).contains("held or stored", "normal mode");
  }

  @ParameterizedTest
  @CsvSource({"6FFF001234530, true", "7FFF001234530, true", "0001001234530, false"})
  void peakHoldTakesAPeakButNoStoredEntry(String frame, boolean taken) throws Exception {
    plugIn("digimatic", true);
    sound = bits(frame);
    assertThat(gauge.read() instanceof Reading.Value).isEqualTo(taken);
  }
}
