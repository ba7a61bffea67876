package gaugestation.benchmark;

import gaugestation.drivers.Threads;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Presses at a station that is sending 100,000 old results, against presses afterwards. */
public final class BacklogBenchmark {
  private static final int BACKLOG = 100_000;
  private static final long PAUSE_MS = 20;

  private BacklogBenchmark() {}

  @SuppressWarnings("try") // the process only runs
  public static List<BenchmarkFigure> run(Path dir) throws IOException, InterruptedException {
    try (BenchmarkBroker broker = new BenchmarkBroker(dir, BenchmarkBroker.LONG_QUEUES);
        BenchmarkStation place =
            new BenchmarkStation(dir, "station", broker.config(), Duration.ZERO)) {
      place.fill(BACKLOG, false);
      try (ResultSubscriber subscriber = new ResultSubscriber(broker.config());
          StationProcess station = place.start()) {
        subscriber.awaitOnline(place);
        List<Double> during = new ArrayList<>();
        CompletableFuture<Integer> drained =
            CompletableFuture.supplyAsync(
                () -> inOrder(subscriber), work -> Threads.start("backlog", work));
        while (!drained.isDone()) {
          Thread.sleep(PAUSE_MS);
          during.add(place.pressForVerdict());
        }
        List<Double> after = new ArrayList<>();
        while (after.size() < during.size()) {
          Thread.sleep(PAUSE_MS);
          after.add(place.pressForVerdict());
        }
        return List.of(
            new BenchmarkFigure(
                "backlog / arrived in order", BACKLOG, Math.max(1, drained.join()), "parts", 1),
            BenchmarkFigure.ofMedians(
                "pedal to verdict, draining / drained", List.of(during, after), "ms", 2));
      }
    }
  }

  /** How many came before the first that was missing or out of turn. */
  private static int inOrder(ResultSubscriber subscriber) {
    int count = 0;
    try {
      while (count < BACKLOG
          && subscriber
              .next(Duration.ofSeconds(30))
              .map(ResultSubscriber.Arrival::text)
              .orElse("")
              .contains("\"seq\":" + (count + 1) + ",")) {
        count++;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return count;
  }
}
