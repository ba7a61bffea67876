package gaugestation.benchmark;

import gaugestation.hub.store.TrialDatabase;
import gaugestation.plan.BrokerConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An empty hub's folder, for a real process to run on. */
public final class BenchmarkHub implements AutoCloseable {
  /** PostgreSQL's address, or null for SQLite. */
  public record Server(@Nullable String url, @Nullable Path passwordFile) {
    public static final Server NONE = new Server(null, null);

    String name() {
      return url == null ? "SQLite" : "PostgreSQL";
    }
  }

  final TrialDatabase store;
  private final Path dir;
  private final BrokerConfig broker;

  BenchmarkHub(Path dir, Server server, BrokerConfig broker) throws IOException {
    this.dir = dir;
    this.broker = broker;
    this.store = new TrialDatabase(dir, server.url(), server.passwordFile());
  }

  /** Starts the hub with these further options, and hands on each line that it prints. */
  StationProcess launch(Consumer<String> reader, String... options) throws IOException {
    List<String> java = new ArrayList<>(StationProcess.ownOptions());
    Optional.ofNullable(System.getenv("GAUGE_STATION_HUB_JAVA"))
        .ifPresent(own -> java.addAll(List.of(own.split(" "))));
    return new StationProcess(
        java,
        "gaugestation.cli.Main",
        Stream.concat(
                Stream.of("hub", "--json", "--dir", dir.toString(), "--url", broker.url()),
                Stream.of(options))
            .toList(),
        reader);
  }

  /** Returns when it has reached the broker. */
  StationProcess start(String... options) throws IOException, InterruptedException {
    CountDownLatch online = new CountDownLatch(1);
    AtomicReference<String> last = new AtomicReference<>("");
    StationProcess hub =
        launch(
            line -> {
              last.set(line);
              if (line.endsWith(": online")) {
                online.countDown();
              }
            },
            options);
    if (!online.await(2, TimeUnit.MINUTES)) {
      hub.close();
      throw new IOException("The hub did not start: " + last.get());
    }
    return hub;
  }

  /** How many events the stations have vouched for. */
  long confirmed() throws IOException {
    return store.number("SELECT coalesce(sum(confirmed), 0) FROM stations");
  }

  @Override
  public void close() throws IOException {
    store.close();
  }
}
