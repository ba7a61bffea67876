package gaugestation.benchmark;

import gaugestation.plan.BrokerConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Mosquitto on a free port of loopback. */
final class BenchmarkBroker implements AutoCloseable {
  /** As in the example configuration. With its default of 1,000 it drops part of a backlog. */
  static final String LONG_QUEUES = "max_queued_messages 1000000\n";

  private final ProcessBuilder command;
  private Process process;
  private final int port;

  BenchmarkBroker(Path dir) throws IOException, InterruptedException {
    this(dir, "");
  }

  BenchmarkBroker(Path dir, String settings) throws IOException, InterruptedException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path program =
        Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":", -1))
            .map(folder -> Path.of(folder, "mosquitto"))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(() -> new IOException("This needs Mosquitto: sudo apt install mosquitto"));
    Path config =
        Files.writeString(
            dir.resolve("mosquitto.conf"),
            "listener "
                + port
                + " 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\n"
                + settings);
    command =
        new ProcessBuilder(program.toString(), "-c", config.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    process = command.start();
    awaitListening();
  }

  /** SIGKILL. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** On the same port. */
  void startAgain() throws IOException, InterruptedException {
    process = command.start();
    awaitListening();
  }

  private void awaitListening() throws IOException, InterruptedException {
    while (!isListening()) {
      if (process.waitFor(20, TimeUnit.MILLISECONDS)) {
        throw new IOException("Mosquitto did not start.");
      }
    }
  }

  private boolean isListening() {
    try {
      new Socket(InetAddress.getLoopbackAddress(), port).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  BrokerConfig config() {
    return new BrokerConfig(
        "127.0.0.1", port, false, BrokerConfig.DEFAULT_PREFIX, null, null, null, null, null, false);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
