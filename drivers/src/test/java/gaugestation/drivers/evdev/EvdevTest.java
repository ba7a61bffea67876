package gaugestation.drivers.evdev;

import static gaugestation.drivers.Devices.inputEvent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.drivers.Devices;
import gaugestation.drivers.FootSwitch;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvdevTest {
  private static final int KEY_B = 48;
  private static final int KEY_LEFTCTRL = 29;

  @TempDir Path folder;

  /** Each event is "milliseconds code value". */
  private static long presses(Integer onlyKey, String... events) {
    PedalKeys keys = new PedalKeys(onlyKey, Duration.ofMillis(200), 0);
    Devices.PedalLog log = new Devices.PedalLog();
    Stream.of(events)
        .map(event -> Stream.of(event.split(" ")).mapToInt(Integer::parseInt).toArray())
        .forEach(
            e ->
                keys.accept(new InputEventCodec.InputEvent(1, e[1], e[2]), e[0] * 1_000_000L, log));
    return log.presses.get();
  }

  @Test
  void countsPressesAndNotRepeats() {
    assertThat(presses(null, "0 48 1", "250 48 2", "283 48 2", "900 48 0", "1100 48 1"))
        .isEqualTo(2);
    assertThat(presses(null, "0 48 2", "33 48 2", "900 48 0")).as("down at start").isZero();
    assertThat(presses(null, "0 48 1", "50 48 0", "249 48 1")).as("too soon").isOne();
    assertThat(presses(null, "0 29 1", "300 48 1", "400 48 0", "700 29 0")).as("Ctrl+B").isOne();
    assertThat(presses(KEY_B, "0 29 1", "50 29 0", "500 48 1")).as("one pedal of three").isOne();
  }

  @Property(seed = "5")
  void eventsDecodeInAnyChunkSize(
      @ForAll @IntRange(max = 0x2ff) int code,
      @ForAll int value,
      @ForAll @IntRange(min = 1, max = 48) int chunk) {
    for (int longSize : new int[] {4, 8}) {
      byte[] one = Arrays.copyOfRange(inputEvent(1, code, value), 16 - 2 * longSize, 24);
      byte[] two = ByteBuffer.allocate(2 * one.length).put(one).put(one).array();
      InputEventCodec codec = new InputEventCodec(longSize);
      List<InputEventCodec.InputEvent> events = new ArrayList<>();
      for (int at = 0; at < two.length; at += chunk) {
        byte[] part = Arrays.copyOfRange(two, at, Math.min(at + chunk, two.length));
        events.addAll(codec.decode(part, part.length));
      }
      assertThat(events).hasSize(2).containsOnly(new InputEventCodec.InputEvent(1, code, value));
    }
  }

  @Test
  void followsAFifoThatComesLateLosesItsWriterAndGoes() throws Exception {
    Path device = folder.resolve("pedal");
    Devices.PedalLog log = new Devices.PedalLog();
    try (FootSwitch pedal =
        Devices.footSwitch("evdev", Map.of("device", device.toString(), "rearm_ms", 0))) {
      pedal.start(log);
      assertThat(log.state).contains("is not there");

      Devices.fifo(device);
      await().until(() -> log.state.equals("connected"));
      for (int key : new int[] {KEY_B, KEY_LEFTCTRL}) {
        try (OutputStream writer = Files.newOutputStream(device)) {
          for (byte[] event :
              List.of(
                  inputEvent(4, 4, 1),
                  inputEvent(1, key, 1),
                  inputEvent(0, 0, 0),
                  inputEvent(1, key, 2),
                  inputEvent(1, key, 0))) {
            writer.write(event);
          }
        }
      }
      await().until(() -> log.presses.get() >= 2);
      assertThat(log.state).isEqualTo("connected");

      Files.delete(device);
      await().until(() -> !log.state.equals("connected"));
      assertThat(log.presses).hasValue(2);
    }
  }

  @Test
  void aDeviceThatRefusesTheGrabIsNoPedal() throws Exception {
    Devices.PedalLog log = new Devices.PedalLog();
    try (FootSwitch pedal = Devices.footSwitch("evdev", Map.of("device", "/dev/null"))) {
      pedal.start(log);
      assertThat(log.state).contains("/dev/null is no input event device");
    }
  }
}
