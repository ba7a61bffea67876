package gaugestation.cli.benchmark;

import gaugestation.benchmark.KillSoak;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "soak",
    description =
        "Kill a simulated station at random moments, and check that no verdict was lost. Status 1 if one was. Needs Mosquitto.")
public final class SoakCommand extends Subcommand {
  @Option(names = "--kills", paramLabel = "N", description = "Default: 1000.")
  private int kills = 1000;

  @Option(names = "--seed", paramLabel = "N", description = "For the moments (default: 1).")
  private long seed = 1;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (kills < 1) {
      throw new BadInput("--kills must be 1 or more.");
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

  private void progress(int done) {
    if (done % 50 == 0) {
      console.tell(done + " of " + kills + " kills");
    }
  }
}
