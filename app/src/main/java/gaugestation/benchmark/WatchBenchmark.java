package gaugestation.benchmark;

import com.google.gson.JsonObject;
import gaugestation.plan.BrokerConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** One watch process against 200 stations, each on its own connection to Mosquitto. */
public final class WatchBenchmark {
  private static final int SECONDS = SimulatedStations.SECONDS;
  private static final int PARTS = SimulatedStations.PARTS;

  private final AtomicInteger received = new AtomicInteger();
  private final AtomicLong lastReceived = new AtomicLong();
  private final CountDownLatch online = new CountDownLatch(1);
  private final CountDownLatch all = new CountDownLatch(PARTS);

  private WatchBenchmark() {}

  public static List<BenchmarkFigure> run(Path dir) throws IOException, InterruptedException {
    JsonObject result = SimulatedStations.demoResult(dir);
    try (BenchmarkBroker broker = new BenchmarkBroker(dir)) {
      return new WatchBenchmark().measure(broker.config(), result);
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

  private List<BenchmarkFigure> measure(BrokerConfig broker, JsonObject result)
      throws IOException, InterruptedException {
    try (StationProcess watch =
            StationProcess.of(this::read, "watch", "--json", "--url", broker.url());
        SimulatedStations stations = new SimulatedStations(broker, result, List.of())) {
      if (!online.await(1, TimeUnit.MINUTES)) {
        throw new IOException("watch did not reach the broker.");
      }
      long start = stations.start();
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
    }
  }
}
