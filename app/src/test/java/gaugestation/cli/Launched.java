package gaugestation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.drivers.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;

/** The real program, started through the launcher as a user would. */
public final class Launched implements AutoCloseable {
  public static final String LAUNCHER =
      Path.of("../gauge-station").toAbsolutePath().normalize().toString();

  static {
    // What a test awaits of a process may include its whole start, on a busy machine.
    Awaitility.setDefaultTimeout(Duration.ofSeconds(60));
  }

  public final Process process;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Path errors;

  public Launched(Path dir, String... arguments) throws IOException {
    this(dir, Map.of(), arguments);
  }

  public Launched(Path dir, Map<String, String> environment, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(LAUNCHER));
    command.addAll(List.of(arguments));
    errors = Files.createTempFile(dir, "stderr", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
    builder.environment().putAll(Map.of("GAUGE_STATION_DIR", dir.toString(), "LC_ALL", "C"));
    builder.environment().putAll(environment);
    process = builder.start();
    Threads.start("stdout", this::readLines);
  }

  private void readLines() {
    try {
      process.inputReader(UTF_8).lines().forEach(lines::add);
    } catch (UncheckedIOException e) {
      // Closed with the process. Awaitility would fail the next wait for an uncaught exception.
    }
  }

  /** A headless station on plan "p" that has said "ready". */
  public static Launched station(Path dir) throws Exception {
    return station(dir, Map.of());
  }

  public static Launched station(Path dir, Map<String, String> environment) throws Exception {
    Launched station = new Launched(dir, environment, "run", "--plan", "p", "--headless");
    station.next("ready");
    return station;
  }

  /** The next line, which must be an event of this type. */
  public JsonObject next(String type) throws Exception {
    JsonObject event = next();
    assertThat(Stations.at(event, "type")).as(event.toString()).isEqualTo(type);
    return event;
  }

  public JsonObject next() throws Exception {
    String line = lines.poll(150, TimeUnit.SECONDS);
    assertThat(line).as(errors()).isNotNull();
    return Stations.json(line);
  }

  /** The next event of one of these types; others are passed over. */
  public JsonObject until(String... types) throws Exception {
    while (true) {
      JsonObject event = next();
      if (List.of(types).contains(Stations.at(event, "type"))) {
        return event;
      }
    }
  }

  /** Standard output up to the first line that starts so, with that line. */
  public String outputUntil(String start) throws Exception {
    StringBuilder output = new StringBuilder();
    String line;
    do {
      line = lines.poll(150, TimeUnit.SECONDS);
      assertThat(line).as(output + errors()).isNotNull();
      output.append(line).append('\n');
    } while (!line.startsWith(start));
    return output.toString();
  }

  public Launched send(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  public int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("it ends").isTrue();
    return process.exitValue();
  }

  public String errors() throws IOException {
    return Files.readString(errors);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
