package gaugestation.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A station with a million stored parts against an empty one, and against one with a tenth. */
public final class MillionBenchmark {
  private static final int MILLION = 1_000_000;

  private MillionBenchmark() {}

  public static List<BenchmarkFigure> run(Path dir) throws IOException, InterruptedException {
    try (BenchmarkBroker broker = new BenchmarkBroker(dir);
        ResultSubscriber subscriber = new ResultSubscriber(broker.config());
        BenchmarkStation full = new BenchmarkStation(dir, "full", broker.config(), Duration.ZERO);
        BenchmarkStation tenth =
            new BenchmarkStation(dir, "tenth", broker.config(), Duration.ZERO);
        BenchmarkStation empty =
            new BenchmarkStation(dir, "empty", broker.config(), Duration.ZERO)) {
      full.fill(MILLION, true);
      tenth.fill(MILLION / 10, true);
      List<BenchmarkFigure> figures = new ArrayList<>(launches(List.of(full, empty)));
      figures.add(latency(subscriber, full, empty));
      for (String command :
          List.of("export --format jsonl", "export --format csv", "export --format dfq", "stats")) {
        // The tenth runs before and after, so that a change in the computer's load evens out.
        double before = seconds(command, tenth);
        double million = seconds(command, full);
        double tenths = 5 * (before + seconds(command, tenth));
        figures.add(
            new BenchmarkFigure(command + ", a million / 10 x a tenth", million, tenths, "s", 1.1));
      }
      return figures;
    }
  }

  @SuppressWarnings("try") // the processes only run
  private static List<BenchmarkFigure> launches(List<BenchmarkStation> places)
      throws IOException, InterruptedException {
    List<List<Double>> ready = List.of(new ArrayList<>(), new ArrayList<>());
    List<List<Double>> judged = List.of(new ArrayList<>(), new ArrayList<>());
    for (int launch = 0; launch < 2 * LaunchBenchmark.LAUNCHES; launch++) {
      BenchmarkStation place = places.get(launch % 2);
      long start = System.nanoTime();
      try (StationProcess program = place.start()) {
        ready.get(launch % 2).add((System.nanoTime() - start) / 1e6);
        place.pressForVerdict();
        judged.get(launch % 2).add((System.nanoTime() - start) / 1e6);
      }
    }
    return List.of(
        BenchmarkFigure.ofMedians("launch to ready, a million / empty", ready, "ms", 1.1),
        BenchmarkFigure.ofMedians("launch to first verdict, a million / empty", judged, "ms", 1.1));
  }

  @SuppressWarnings("try") // the processes only run
  private static BenchmarkFigure latency(
      ResultSubscriber subscriber, BenchmarkStation full, BenchmarkStation empty)
      throws IOException, InterruptedException {
    try (StationProcess one = full.start();
        StationProcess other = empty.start()) {
      subscriber.awaitOnline(full);
      subscriber.awaitOnline(empty);
      return BenchmarkFigure.ofMedians(
          "pedal to subscriber, a million / empty",
          subscriber.timePresses(List.of(full, empty), LatencyBenchmark.PRESSES),
          "ms",
          1.1);
    }
  }

  private static double seconds(String command, BenchmarkStation place)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.addAll(
        List.of("--plan", BenchmarkStation.PLAN, "--dir", place.folder.root().toString()));
    if (command.startsWith("export")) {
      arguments.addAll(List.of("--out", "/dev/null"));
    }
    return StationProcess.secondsInSmallHeap(arguments.toArray(String[]::new));
  }
}
