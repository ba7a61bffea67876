package gaugestation.cli.run;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.JobOptions;
import gaugestation.cli.common.Subcommand;
import gaugestation.inspection.Job;
import gaugestation.plan.StationFolder;
import gaugestation.screen.ShopTerminal;
import gaugestation.station.LiveStation;
import gaugestation.station.RunningJob;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run the station.",
    footer = {
      "",
      "Headless, standard input takes the lines: press, fail [FEATURE],",
      "fail-go [FEATURE], fail-no-go [FEATURE], value [FEATURE] SIZE, release,",
      "temperature, undo [REASON], master, spare, cause TEXT, serial TEXT,",
      "tag KEY VALUE, first-off, recheck, tool-change [FEATURE], badge CODE,",
      "logout, quit."
    })
public final class RunCommand extends Subcommand {
  @Option(
      names = "--plan",
      paramLabel = "NAME",
      description = "The plan in plans/NAME.toml. Without it, the operator picks one.")
  private @Nullable String plan;

  @Option(
      names = "--headless",
      description = "No screen: print events as JSON, and take commands as lines.")
  private boolean headless;

  @Mixin private JobOptions jobOptions;

  @Override
  public Integer call() throws IOException, InterruptedException {
    StationFolder folder = console.folder();
    LiveStation station = new LiveStation(console, folder);
    boolean noScreen = headless || console.json() || !ShopTerminal.isPresent();
    RunningJob running = new RunningJob(folder.root(), jobOptions.request(plan));
    Job job =
        running
            .interrupted()
            .flatMap(cut -> resume(station, cut))
            .orElseGet(() -> askedFor(station, noScreen));
    station.run(
        job, noScreen ? LiveStation.Front.LINES : LiveStation.Front.SCREEN, ignored -> running);
    return ExitStatus.DONE;
  }

  private Optional<Job> resume(LiveStation station, RunningJob.Interrupted cut) {
    RunningJob.Request request = cut.job();
    try {
      Job job =
          new Job(
              station.plan(requireNonNull(request.plan())),
              request.lot(),
              request.operator(),
              request.tags());
      station.resume(cut.firstOffDue());
      console.tell("The last run was cut off. Going on with its job.");
      return Optional.of(job);
    } catch (BadInput e) {
      console.tell("The last run was cut off, and its job cannot go on: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Null if the operator is to choose. */
  private @Nullable Job askedFor(LiveStation station, boolean noScreen) {
    StationFolder folder = console.folder();
    List<String> names = folder.planNames();
    String name = plan != null ? plan : names.size() == 1 ? names.get(0) : null;
    if (name == null && (noScreen || names.isEmpty() || jobOptions.isGiven())) {
      throw new BadInput(
          folder.plansFolder(),
          0,
          names.isEmpty()
              ? "There is no plan. Put a NAME.toml there."
              : "Choose a plan with --plan: " + String.join(", ", names) + ".");
    }
    return name == null ? null : jobOptions.job(station.plan(name));
  }
}
