package gaugestation.drivers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.serial.LineSettings;
import gaugestation.drivers.serial.SerialLine;
import gaugestation.drivers.serial.SerialTransport;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A serial port in memory, whose instrument answers each request from a script. */
public class ScriptedPort implements SerialTransport {
  private final Wiring wiring = new Wiring();
  private final Queue<String> script = new ConcurrentLinkedQueue<>();
  private final BlockingQueue<String> out = new LinkedBlockingQueue<>();
  private volatile String last = "";

  public ScriptedPort() {
    wiring.share(
        SerialLine.class,
        "port",
        () -> new SerialLine("port", LineSettings.PLAIN, (path, line) -> this));
  }

  public Instrument connect(String driver, Map<String, ?> more) {
    Map<String, Object> values = new HashMap<>(more);
    values.putAll(Map.of("port", "port", "baud", 9600, "data_bits", 8, "parity", "none"));
    values.putAll(Map.of("stop_bits", 1, "rts", true, "power_up_ms", 0));
    Instrument gauge = Devices.instrument(driver, wiring, values);
    assertThat(gauge.connect()).isEmpty();
    return gauge;
  }

  /** The next answers. The last one is repeated. */
  public void answer(String... answers) {
    script.clear();
    script.addAll(List.of(answers));
    last = answers[answers.length - 1];
  }

  public void push(String bytes) {
    out.add(bytes);
  }

  @Override
  public void write(byte[] request) throws IOException {
    push(Objects.requireNonNullElse(script.poll(), last));
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    try {
      byte[] bytes =
          Objects.requireNonNullElse(out.poll(1, TimeUnit.MILLISECONDS), "").getBytes(ISO_8859_1);
      System.arraycopy(bytes, 0, buffer, 0, bytes.length);
      return bytes.length;
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void setDtr(boolean on) throws IOException {
    throw new IOException("This port has no DTR.");
  }

  @Override
  public boolean isOn(ModemInput input) {
    return false;
  }

  @Override
  public boolean isPresent() {
    return true;
  }

  @Override
  public void close() {}
}
