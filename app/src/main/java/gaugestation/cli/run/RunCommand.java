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
    RunningJob.Interrupted cut = running.interrupted().orElse(null);
    Job job = cut == null ? null : resume(station, cut);
    if (job == null && station.listensToHub() && isPlanMissing()) {
      station.await(() -> Optional.ofNullable(askedFor(station, plan, noScreen)));
    } else if (job == null) {
      job = askedFor(station, plan == null && noScreen ? onlyPlanUsed(station) : plan, noScreen);
    }
    station.run(
        job, noScreen ? LiveStation.Front.LINES : LiveStation.Front.SCREEN, ignored -> running);
    return ExitStatus.DONE;
  }

  private boolean isPlanMissing() {
    return console.folder().planNames().stream()
        .noneMatch(
            name ->
                plan == null
                    || name.equalsIgnoreCase(plan)
                    || (name + ".toml").equalsIgnoreCase(plan));
  }

  /** A service that has run on its one plan must still start when the hub has sent others. */
  private @Nullable String onlyPlanUsed(LiveStation station) throws IOException {
    List<String> names = console.folder().planNames();
    List<String> used =
        station.listensToHub() && names.size() > 1 ? station.usedPlans() : List.of();
    if (used.size() != 1 || !names.containsAll(used)) {
      return null;
    }
    console.tell(
        "Going on with "
            + used.get(0)
            + ", the only plan that was ever used here. Choose another with --plan.");
    return used.get(0);
  }

  private @Nullable Job resume(LiveStation station, RunningJob.Interrupted cut) throws IOException {
    RunningJob.Request request = cut.job();
    try {
      Job job =
          new Job(
              station.planToResume(requireNonNull(request.plan()), cut.planSha256()),
              request.lot(),
              request.operator(),
              request.tags());
      station.resume(cut.firstOffDue());
      console.tell("The last run was cut off. Going on with its job.");
      return job;
    } catch (BadInput e) {
      console.tell("The last run was cut off, and its job cannot go on: " + e.getMessage());
      return null;
    }
  }

  /** Null if the operator is to choose. */
  private @Nullable Job askedFor(LiveStation station, @Nullable String named, boolean noScreen) {
    StationFolder folder = console.folder();
    List<String> names = folder.planNames();
    String name = named != null ? named : names.size() == 1 ? names.get(0) : null;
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
