package gaugestation.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One hub against 200 stations. */
public final class HubBenchmark {
  private static final int SECONDS = SimulatedStations.SECONDS;
  private static final int PARTS = SimulatedStations.PARTS;

  private HubBenchmark() {}

  public static List<BenchmarkFigure> run(Path dir, BenchmarkHub.Server server)
      throws IOException, InterruptedException {
    JsonObject result = SimulatedStations.demoResult(dir);
    try (BenchmarkBroker broker = new BenchmarkBroker(dir, BenchmarkBroker.LONG_QUEUES);
        BenchmarkHub hub = new BenchmarkHub(dir.resolve("hub"), server, broker.config());
        StationProcess process = hub.start();
        SimulatedStations stations =
            new SimulatedStations(
                broker.config(), result, SimulatedStations.demoGauges(dir, result))) {
      long start = stations.start();
      TimeUnit.SECONDS.sleep(SECONDS / 2);
      double halfway = process.residentMegabytes();
      TimeUnit.SECONDS.sleep(SECONDS / 2 - 1);
      while (hub.confirmed() < PARTS
          && System.nanoTime() - start < TimeUnit.SECONDS.toNanos(2L * SECONDS)) {
        Thread.sleep(100);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      long stored = Math.min(hub.confirmed(), hub.store.number("SELECT count(*) FROM results"));
      String name = "hub on " + server.name() + ": ";
      return List.of(
          new BenchmarkFigure(
              name + "results sent / stored", PARTS, (double) Math.max(1, stored), "parts", 1),
          new BenchmarkFigure(name + "last result stored / due", seconds, SECONDS, "s", 1.01),
          new BenchmarkFigure(
              name + "memory at the end / halfway",
              process.residentMegabytes(),
              halfway,
              "MB",
              1.05));
    }
  }
}
