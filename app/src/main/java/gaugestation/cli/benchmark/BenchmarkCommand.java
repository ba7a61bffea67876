package gaugestation.cli.benchmark;

import gaugestation.benchmark.BacklogBenchmark;
import gaugestation.benchmark.BenchmarkFigure;
import gaugestation.benchmark.BoardBenchmark;
import gaugestation.benchmark.CatchUpBenchmark;
import gaugestation.benchmark.HubBenchmark;
import gaugestation.benchmark.LatencyBenchmark;
import gaugestation.benchmark.LaunchBenchmark;
import gaugestation.benchmark.MemoryBenchmark;
import gaugestation.benchmark.MillionBenchmark;
import gaugestation.benchmark.PortsBenchmark;
import gaugestation.benchmark.ProcessorTime;
import gaugestation.benchmark.WatchBenchmark;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.metrology.Decimals;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "benchmark",
    description =
        "Measure speed and memory with simulated instruments, in a temporary folder. Status 1 if a target is missed.")
public final class BenchmarkCommand extends Subcommand {
  enum Name {
    LATENCY,
    LAUNCH,
    MILLION,
    MEMORY,
    BACKLOG,
    PORTS,
    WATCH,
    HUB,
    CATCHUP,
    BOARD
  }

  @Parameters(
      paramLabel = "NAME",
      description =
          "Any of: latency, launch, million, memory, backlog, ports, watch, hub, catchup, board. Default: all but board, which needs 30 GB.")
  private List<Name> names = List.of();

  @Mixin private ServerOptions serverOptions;

  @Override
  public Integer call() throws IOException, InterruptedException {
    boolean met = true;
    for (Name name : names.isEmpty() ? EnumSet.complementOf(EnumSet.of(Name.BOARD)) : names) {
      ProcessorTime before = ProcessorTime.now();
      for (BenchmarkFigure figure : run(name)) {
        met &= figure.isMet();
        console.print(
            new Json()
                .put("figure", figure.name())
                .put("measured", Decimals.round(figure.measured(), 3))
                .put("reference", Decimals.round(figure.reference(), 3))
                .put("unit", figure.unit())
                .put("ratio", Decimals.round(figure.ratio(), 3))
                .put("target", figure.target())
                .put("met", figure.isMet()),
            String.format(
                Locale.ROOT,
                "%-52s %9.2f / %9.2f %-5s = %.3f (at most %.2f) %s",
                figure.name(),
                figure.measured(),
                figure.reference(),
                figure.unit(),
                figure.ratio(),
                figure.target(),
                figure.isMet() ? "met" : "MISSED"));
        console.out().flush();
      }
      long stolen = ProcessorTime.now().percentStolenSince(before);
      if (stolen > 0) {
        console.tell(
            "This virtual machine's host withheld %s %% of the processor time that %s asked for."
                .formatted(stolen, Names.of(name)));
      }
    }
    return met ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private List<BenchmarkFigure> run(Name name) throws IOException, InterruptedException {
    try (TemporaryFolder temporary = TemporaryFolder.of(console)) {
      Path dir = temporary.dir();
      return switch (name) {
        case LATENCY -> LatencyBenchmark.run(dir);
        case LAUNCH -> LaunchBenchmark.run(dir);
        case MILLION -> MillionBenchmark.run(dir);
        case MEMORY -> MemoryBenchmark.run(dir);
        case BACKLOG -> BacklogBenchmark.run(dir);
        case PORTS -> PortsBenchmark.run(dir);
        case WATCH -> WatchBenchmark.run(dir);
        case HUB -> HubBenchmark.run(dir, serverOptions.server());
        case BOARD -> BoardBenchmark.run(dir, serverOptions.server());
        case CATCHUP -> CatchUpBenchmark.run(dir, serverOptions.server());
      };
    }
  }
}
