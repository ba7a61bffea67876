package gaugestation.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.drivers.Threads;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.BrokerConnection;
import gaugestation.plan.BrokerConfig;
import gaugestation.records.Disposition;
import gaugestation.records.PartCounts;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** One watch process against 200 stations, each on its own connection to Mosquitto. */
public final class WatchBenchmark {
  private static final int STATIONS = 200;
  private static final int PER_SECOND = 5;

  /** The charts' windows are full after 100 s, well before halfway. */
  private static final int SECONDS = 300;

  private static final int SENDERS = 8;
  private static final int PARTS = STATIONS * PER_SECOND * SECONDS;

  private final JsonObject result;
  private final AtomicInteger received = new AtomicInteger();
  private final AtomicLong lastReceived = new AtomicLong();
  private final CountDownLatch online = new CountDownLatch(1);
  private final CountDownLatch all = new CountDownLatch(PARTS);

  private WatchBenchmark(JsonObject result) {
    this.result = result;
  }

  public static List<BenchmarkFigure> run(Path dir) throws IOException, InterruptedException {
    // A real result of the demo's four features, which each station then sends under its own name.
    CompletableFuture<String> sample = new CompletableFuture<>();
    Consumer<String> reader =
        line -> {
          if (line.contains("\"type\":\"result\"")) {
            sample.complete(line);
          }
        };
    StationProcess demo =
        StationProcess.of(reader, "demo", "--parts", "1", "--dir", dir.resolve("demo").toString());
    try (demo;
        BenchmarkBroker broker = new BenchmarkBroker(dir)) {
      String line = sample.orTimeout(1, TimeUnit.MINUTES).join();
      return new WatchBenchmark(JsonParser.parseString(line).getAsJsonObject())
          .measure(broker.config());
    }
  }

  private void read(String line) {
    if (line.contains("\"type\":\"result\"")) {
      received.incrementAndGet();
      lastReceived.set(System.nanoTime());
      all.countDown();
    } else if (line.endsWith(": online")) {
      online.countDown();
    }
  }

  private List<BenchmarkFigure> measure(BrokerConfig broker)
      throws IOException, InterruptedException {
    List<BrokerConnection> stations = new ArrayList<>();
    try (StationProcess watch =
        StationProcess.of(this::read, "watch", "--json", "--url", broker.url())) {
      for (int i = 0; i < STATIONS; i++) {
        stations.add(BrokerConnection.open(new BrokerAccess(broker), "station-" + i, null));
      }
      if (!online.await(1, TimeUnit.MINUTES)) {
        throw new IOException("watch did not reach the broker.");
      }
      long start = System.nanoTime();
      for (int i = 0; i < SENDERS; i++) {
        int sender = i;
        Threads.start("sender", () -> send(stations, sender, start));
      }
      TimeUnit.SECONDS.sleep(SECONDS / 2);
      double halfway = watch.residentMegabytes();
      boolean complete = all.await(SECONDS, TimeUnit.SECONDS);
      double seconds = ((complete ? lastReceived.get() : System.nanoTime()) - start) / 1e9;
      return List.of(
          new BenchmarkFigure(
              "watch: results sent / shown", PARTS, Math.max(1, received.get()), "parts", 1),
          new BenchmarkFigure("watch: last result shown / due", seconds, SECONDS, "s", 1.01),
          new BenchmarkFigure(
              "watch: memory at the end / halfway",
              watch.residentMegabytes(),
              halfway,
              "MB",
              1.05));
    } finally {
      stations.forEach(BrokerConnection::close);
    }
  }

  /** As a station does, it follows a result with its status, up to four times a second. */
  private void send(List<BrokerConnection> stations, int sender, long start) {
    JsonObject own = result.deepCopy();
    try {
      for (int part = sender; part < PARTS; part += SENDERS) {
        TimeUnit.NANOSECONDS.sleep(
            start + part * (1_000_000_000L / STATIONS / PER_SECOND) - System.nanoTime());
        String id = "station-" + part % STATIONS;
        long seq = part / STATIONS + 1L;
        own.addProperty("id", id + "-" + seq);
        own.addProperty("station", id);
        own.addProperty("seq", seq);
        String topic = BrokerConfig.DEFAULT_PREFIX + "/" + id;
        Json status =
            new Json()
                .put("state", "online")
                .put("counts", PartCounts.NONE.plus(Disposition.ACCEPT, seq).json());
        List<BrokerConnection.Message> messages =
            List.of(
                new BrokerConnection.Message(topic + "/results", own.toString(), false),
                new BrokerConnection.Message(topic + "/status", status.toString(), true));
        stations.get(part % STATIONS).publish(messages.subList(0, seq % PER_SECOND == 0 ? 1 : 2));
      }
    } catch (IOException | InterruptedException e) {
      // What was not sent is not shown, and the figures say so.
    }
  }
}
