package gaugestation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.drivers.Reference;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** A real terminal of 80x24, on a tmux server of its own. */
public final class Tmux implements AutoCloseable {
  private final List<String> prefix;

  public Tmux(Path dir, String shellCommand) throws IOException {
    prefix =
        List.of(
            Reference.tool("tmux"), "-u", "-f", "/dev/null", "-S", dir.resolve("tmux").toString());
    run("new-session", "-d", "-x", "80", "-y", "24", shellCommand + "; echo ended $?; cat");
  }

  public String run(String... arguments) throws IOException {
    Process process =
        new ProcessBuilder(Stream.concat(prefix.stream(), Stream.of(arguments)).toList())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  /** Waits until the screen shows all of the parts, and returns it. */
  public String sees(String... parts) {
    AtomicReference<String> screen = new AtomicReference<>();
    await()
        .atMost(Duration.ofSeconds(60))
        .pollInterval(Duration.ofMillis(10))
        .untilAsserted(
            () -> {
              screen.set(run("capture-pane", "-p"));
              assertThat(screen.get()).contains(parts);
            });
    return screen.get();
  }

  @Override
  public void close() throws IOException {
    run("kill-server");
  }
}
