package gaugestation.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** From starting the process to "ready". */
public final class LaunchBenchmark {
  static final int LAUNCHES = 21;

  private LaunchBenchmark() {}

  @SuppressWarnings("try") // the processes only run
  public static List<BenchmarkFigure> run(Path dir) throws IOException, InterruptedException {
    try (BenchmarkBroker broker = new BenchmarkBroker(dir);
        BenchmarkStation station =
            new BenchmarkStation(dir, "station", broker.config(), Duration.ZERO);
        BenchmarkStation bare = new BenchmarkStation(dir, "bare", broker.config(), Duration.ZERO)) {
      List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
      for (int launch = 0; launch < 2 * LAUNCHES; launch++) {
        long start = System.nanoTime();
        try (StationProcess program = launch % 2 == 0 ? station.start() : bare.startBareLoop()) {
          times.get(launch % 2).add((System.nanoTime() - start) / 1e6);
        }
      }
      return List.of(BenchmarkFigure.ofMedians("launch to ready / bare loop", times, "ms", 1.5));
    }
  }
}
