package gaugestation.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.drivers.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Gauge Station as a process of its own, with this one's Java options. */
final class StationProcess implements AutoCloseable {
  /** The kernel reports processor time in hundredths of a second. */
  private static final double TICKS = 100;

  private final Process process;
  private final Thread output;

  /** Each line of its output and of its messages goes to the reader, on another thread. */
  StationProcess(
      List<String> javaOptions, String mainClass, List<String> arguments, Consumer<String> reader)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    command.addAll(arguments);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    output =
        Threads.start(
            "program",
            () -> {
              try {
                process.inputReader(UTF_8).lines().forEach(reader);
              } catch (UncheckedIOException e) {
                // It was ended in the middle of a line.
              }
            });
  }

  static List<String> ownOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  static StationProcess of(Consumer<String> reader, String... arguments) throws IOException {
    return new StationProcess(ownOptions(), "gaugestation.cli.Main", List.of(arguments), reader);
  }

  /** Runs a command to its end in a heap of 64 MB, and returns the seconds that it took. */
  static double secondsInSmallHeap(String... arguments) throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(ownOptions());
    options.add("-Xmx64m");
    AtomicReference<String> last = new AtomicReference<>("");
    long start = System.nanoTime();
    try (StationProcess program =
        new StationProcess(options, "gaugestation.cli.Main", List.of(arguments), last::set)) {
      if (program.process.waitFor() != 0) {
        throw new IOException(arguments[0] + " failed: " + last.get());
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }

  double residentMegabytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
            .filter(line -> line.startsWith("VmRSS:"))
            .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
            .sum()
        / 1024;
  }

  double processorSeconds() throws IOException {
    String[] stat =
        Files.readString(Path.of("/proc/" + process.pid() + "/stat"))
            .replaceFirst(".*\\) ", "")
            .split(" ", -1);
    return (Long.parseLong(stat[11]) + Long.parseLong(stat[12])) / TICKS;
  }

  /** SIGKILL. Returns when all that it had written has been read. */
  void kill() {
    // By its handle, since Process would also close the pipe with the last lines in it.
    process.toHandle().destroyForcibly();
    close();
  }

  @Override
  public void close() {
    process.toHandle().destroy();
    process.onExit().join();
    Threads.join(output, Duration.ofMinutes(1));
  }
}
