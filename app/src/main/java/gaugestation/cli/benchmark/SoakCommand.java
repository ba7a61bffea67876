package gaugestation.cli.benchmark;

import gaugestation.benchmark.BenchmarkHub;
import gaugestation.benchmark.KillSoak;
import gaugestation.benchmark.PlantSoak;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "soak",
    description =
        "Kill a simulated station at random moments, and check that no verdict was lost. Status 1 if one was. Needs Mosquitto.")
public final class SoakCommand extends Subcommand {
  @Option(names = "--kills", paramLabel = "N", description = "Default: 1000, or 300 with --hub.")
  private @Nullable Integer wanted;

  @Option(
      names = "--hub",
      description =
          "Kill a hub, its broker and three stations, and check that the hub ends with all their events.")
  private boolean hub;

  @Mixin private ServerOptions serverOptions;

  private int kills;

  @Option(names = "--seed", paramLabel = "N", description = "For the moments (default: 1).")
  private long seed = 1;

  @Override
  public Integer call() throws IOException, InterruptedException {
    kills = wanted != null ? wanted : hub ? 300 : 1000;
    if (kills < 1) {
      throw new BadInput("--kills must be 1 or more.");
    }
    if (hub) {
      return plant();
    } else if (!serverOptions.server().equals(BenchmarkHub.Server.NONE)) {
      throw new BadInput("--database is for the hub. Add --hub, or leave it out.");
    }
    KillSoak.Outcome outcome;
    try (TemporaryFolder temporary = TemporaryFolder.of(console)) {
      outcome = KillSoak.run(temporary.dir(), kills, seed, this::progress);
    }
    outcome.faults().stream().limit(20).forEach(console::tell);
    console.print(
        new Json()
            .put("kills", kills)
            .put("shown", outcome.shown())
            .put("stored", outcome.stored())
            .put("repeats", outcome.repeats())
            .put("faults", outcome.faults().size()),
        String.format(
            Locale.ROOT,
            "%d kills: %d verdicts shown, %d stored, %d sent again, %d faults.",
            kills,
            outcome.shown(),
            outcome.stored(),
            outcome.repeats(),
            outcome.faults().size()));
    return outcome.faults().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private int plant() throws IOException, InterruptedException {
    PlantSoak.Outcome outcome;
    try (TemporaryFolder temporary = TemporaryFolder.of(console)) {
      outcome = PlantSoak.run(temporary.dir(), serverOptions.server(), kills, seed, this::progress);
    }
    outcome.faults().forEach(console::tell);
    console.print(
        new Json()
            .put("kills", kills)
            .put("killed", outcome.kills())
            .put("stored", outcome.stored())
            .put("collected", outcome.collected())
            .put("faults", outcome.faults().size()),
        "%s kills: %s events at the stations, %s at the hub, %s faults."
            .formatted(kills, outcome.stored(), outcome.collected(), outcome.faults().size()));
    return outcome.faults().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private void progress(int done) {
    if (done % 50 == 0) {
      console.tell(done + " of " + kills + " kills");
    }
  }
}
