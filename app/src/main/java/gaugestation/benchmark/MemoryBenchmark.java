package gaugestation.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a running station takes of the computer, at work and at rest. */
public final class MemoryBenchmark {
  private static final int PARTS = 100_000;
  private static final int IDLE_SECONDS = 60;
  private static final double ALLOWED_MB = 128;

  private MemoryBenchmark() {}

  public static List<BenchmarkFigure> run(Path dir) throws IOException, InterruptedException {
    try (BenchmarkBroker broker = new BenchmarkBroker(dir);
        BenchmarkStation place =
            new BenchmarkStation(dir, "station", broker.config(), Duration.ZERO);
        StationProcess station = place.start()) {
      double early = 0;
      double most = 0;
      for (int part = 1; part <= PARTS; part++) {
        place.pressForVerdict();
        most = part % 100 == 0 ? Math.max(most, station.residentMegabytes()) : most;
        early = part == PARTS / 5 ? station.residentMegabytes() : early;
      }
      double late = station.residentMegabytes();
      double before = station.processorSeconds();
      TimeUnit.SECONDS.sleep(IDLE_SECONDS);
      double idle = station.processorSeconds() - before;
      return List.of(
          new BenchmarkFigure("most memory in 100,000 parts / allowed", most, ALLOWED_MB, "MB", 1),
          new BenchmarkFigure("memory after 100,000 parts / after 20,000", late, early, "MB", 1.05),
          new BenchmarkFigure(
              "processor time at rest / time passed", idle, IDLE_SECONDS, "s", 0.01));
    }
  }
}
