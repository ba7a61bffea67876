package gaugestation.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Presses at a station from which the hub is fetching a million results that it missed. */
public final class CatchUpBenchmark {
  private static final int MILLION = 1_000_000;
  private static final Duration STALLED = Duration.ofMinutes(2);

  private CatchUpBenchmark() {}

  @SuppressWarnings("try") // the processes only run
  public static List<BenchmarkFigure> run(Path dir, BenchmarkHub.Server server)
      throws IOException, InterruptedException {
    try (BenchmarkBroker broker = new BenchmarkBroker(dir);
        BenchmarkHub hub = new BenchmarkHub(dir.resolve("hub"), server, broker.config());
        BenchmarkStation behind = BenchmarkStation.ofPlant(dir, "behind", broker.config());
        BenchmarkStation level = BenchmarkStation.ofPlant(dir, "level", broker.config())) {
      behind.fill(MILLION, true);
      try (ResultSubscriber subscriber = new ResultSubscriber(broker.config());
          StationProcess one = behind.start();
          StationProcess other = level.start()) {
        List<BenchmarkStation> both = List.of(behind, level);
        subscriber.awaitOnline(behind);
        subscriber.awaitOnline(level);
        subscriber.timePresses(both, 200);
        try (StationProcess collecting = hub.start()) {
          List<List<Double>> during = List.of(new ArrayList<>(), new ArrayList<>());
          long start = System.nanoTime();
          long moved = start;
          long had = 0;
          while (had < MILLION && System.nanoTime() - moved < STALLED.toNanos()) {
            List<List<Double>> times = subscriber.timePresses(both, 50);
            during.get(0).addAll(times.get(0));
            during.get(1).addAll(times.get(1));
            long has =
                hub.store.number(
                    "SELECT coalesce(max(confirmed), 0) FROM stations WHERE station = 'behind'");
            moved = has > had ? System.nanoTime() : moved;
            had = has;
          }
          double seconds = (System.nanoTime() - start) / 1e9;
          Thread.sleep(5000);
          long collected =
              hub.store.number(
                  "SELECT count(*) FROM results WHERE station = 'behind' AND seq <= ?", MILLION);
          return List.of(
              new BenchmarkFigure(
                  "%s: missed / caught up, in %.0f s".formatted(server.name(), seconds),
                  MILLION,
                  (double) Math.max(1, collected),
                  "parts",
                  1),
              BenchmarkFigure.ofMedians(
                  "pedal to subscriber, catching up / level", during, "ms", 1.1));
        }
      }
    }
  }
}
