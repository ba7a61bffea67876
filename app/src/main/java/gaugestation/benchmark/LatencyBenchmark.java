package gaugestation.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** From the pedal to a subscriber, counted from a new process's first press. */
public final class LatencyBenchmark {
  static final int PRESSES = 1000;

  private LatencyBenchmark() {}

  @SuppressWarnings("try") // the processes only run
  public static List<BenchmarkFigure> run(Path dir) throws IOException, InterruptedException {
    try (BenchmarkBroker broker = new BenchmarkBroker(dir);
        ResultSubscriber subscriber = new ResultSubscriber(broker.config());
        BenchmarkStation instant =
            new BenchmarkStation(dir, "instant", broker.config(), Duration.ZERO);
        BenchmarkStation bare = new BenchmarkStation(dir, "bare", broker.config(), Duration.ZERO);
        BenchmarkStation wired =
            new BenchmarkStation(dir, "wired", broker.config(), BenchmarkStation.WIRE_TIME)) {
      List<List<Double>> both;
      try (StationProcess loop = bare.startBareLoop();
          StationProcess station = instant.start()) {
        subscriber.awaitOnline(instant);
        both = subscriber.timePresses(List.of(instant, bare), PRESSES);
      }
      List<Double> times;
      try (StationProcess station = wired.start()) {
        subscriber.awaitOnline(wired);
        times = subscriber.timePresses(List.of(wired), PRESSES).get(0);
      }
      double wire = (double) BenchmarkStation.WIRE_TIME.toMillis();
      return List.of(
          new BenchmarkFigure(
              "pedal to subscriber, median / wire", BenchmarkFigure.median(times), wire, "ms", 1.2),
          new BenchmarkFigure(
              "pedal to subscriber, p99 / wire",
              BenchmarkFigure.quantile(times, 0.99),
              wire,
              "ms",
              1.75),
          BenchmarkFigure.ofMedians("instant instrument / bare loop", both, "ms", 1.5));
    }
  }
}
