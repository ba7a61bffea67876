package gaugestation.benchmark;

import gaugestation.drivers.Bench;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.drivers.simulator.StandIns;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.inspection.ClockCheck;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.Inspector;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.ResultStore;
import gaugestation.text.TomlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Four instruments on four ports against one, from the press to the stored verdict. */
public final class PortsBenchmark {

  private static final int PORTS = 4;
  private static final int WARM_UP = 100;
  private static final int PRESSES = 300;

  private PortsBenchmark() {}

  public static List<BenchmarkFigure> run(Path dir) throws IOException {
    List<SimulatedPort> ports = new ArrayList<>();
    StringBuilder station = new StringBuilder("id = \"benchmark\"\n");
    StringBuilder plan = new StringBuilder();
    StationFolder folder = new StationFolder(dir);
    Files.createDirectories(folder.plansFolder());
    for (int i = 1; i <= PORTS; i++) {
      Path link = dir.resolve("port" + i);
      ports.add(
          new SimulatedPort(
              link,
              request -> {
                LockSupport.parkNanos(BenchmarkStation.WIRE_TIME.toNanos());
                return "01A+0025.008\r";
              }));
      station.append(
          TomlText.table("instruments.m" + i, StandIns.settings("mitutoyo-mux", link, 1)));
      plan.append(
          TomlText.table(
              "[features]", Map.of("name", "F" + i, "size", "25 k6", "instrument", "m" + i)));
      Files.writeString(folder.plansFolder().resolve(i + ".toml"), plan);
    }
    Files.writeString(folder.configFile(), station);
    try (Database database = Database.open(folder.database());
        Bench bench = new Bench(folder.config().instruments())) {
      bench.start((name, trouble) -> {});
      List<Inspector> inspectors =
          Stream.of(1, PORTS)
              .map(count -> inspector(database, bench, folder.plan(String.valueOf(count))))
              .toList();
      List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
      // In turns, so that both see the same load on the computer.
      for (int press = 0; press < 2 * (WARM_UP + PRESSES); press++) {
        long start = System.nanoTime();
        inspectors.get(press % 2).take(Action.PRESS);
        if (press >= 2 * WARM_UP) {
          times.get(press % 2).add((System.nanoTime() - start) / 1e6);
        }
      }
      if (new GaugeStore(database).lastSeq(null) != 2 * (WARM_UP + PRESSES)) {
        throw new IOException("Some presses gave no verdict, so the times mean nothing.");
      }
      return List.of(
          new BenchmarkFigure(
              "four ports against one, median",
              BenchmarkFigure.quantile(times.get(1), 0.5),
              BenchmarkFigure.quantile(times.get(0), 0.5),
              "ms",
              1.1));
    } finally {
      for (SimulatedPort port : ports) {
        port.close();
      }
    }
  }

  private static Inspector inspector(Database database, Bench bench, Plan plan) {
    Inspector inspector =
        new Inspector(
            new EventRecorder(
                "benchmark", ClockCheck.trusting(Clock.systemUTC()), new ResultStore(database)),
            new GaugeBookWriter(GaugeStore.book(database), "benchmark"),
            bench,
            System::nanoTime);
    inspector.take(new CycleInput.StartJob(new Job(plan, null, null)));
    return inspector;
  }
}
