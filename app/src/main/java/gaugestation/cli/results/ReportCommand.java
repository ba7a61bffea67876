package gaugestation.cli.results;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.OutputFile;
import gaugestation.cli.common.Subcommand;
import gaugestation.report.InspectionReport;
import gaugestation.report.PlanStatistics;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description =
        "Write a printable HTML report on a lot or a period. Safe while the station runs.",
    footer = {"", "Example: gauge-station report --lot 26-114 --out lot.html"})
public final class ReportCommand extends Subcommand {
  @Option(
      names = "--plan",
      paramLabel = "NAME",
      description = "Only this plan (default: each in turn).")
  private @Nullable String plan;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Default: report.html, or standard output if piped.")
  private @Nullable Path out;

  @Mixin private StatisticsOptions options = new StatisticsOptions();

  @Override
  public Integer call() throws IOException {
    try (Database database = console.database()) {
      ResultStore store = new ResultStore(database);
      InspectionReport report =
          new InspectionReport(
              GaugeStore.book(database),
              Clock.system(ZoneId.systemDefault()),
              options.describe(plan));
      boolean any = false;
      for (String name : plan == null ? store.plans() : List.of(plan)) {
        PlanStatistics statistics = options.statistics(console.folder(), store, name);
        if (!statistics.features().isEmpty()) {
          report.add(statistics);
          any = true;
        }
      }
      if (!any) {
        throw new BadInput(
            "No stored result matches "
                + options.describe(plan)
                + ". Check the spelling and the dates.");
      }
      OutputFile.page(out, "report", report.finish(), console);
    }
    return ExitStatus.DONE;
  }
}
