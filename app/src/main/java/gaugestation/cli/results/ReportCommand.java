package gaugestation.cli.results;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.OutputFile;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.Plan;
import gaugestation.report.InspectionReport;
import gaugestation.report.PlanStatistics;
import gaugestation.report.xlsx.FirstArticleReport;
import gaugestation.report.xlsx.FormHead;
import gaugestation.report.xlsx.FormParts;
import gaugestation.report.xlsx.PpapReport;
import gaugestation.statistics.SpcSettings;
import gaugestation.store.AuditEvents;
import gaugestation.store.ChainCheck;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description =
        "Write a printable report on a lot or a period, or the customer's forms. Safe while the station runs.",
    footer = {
      "",
      "Example: gauge-station report --lot 26-114 --out lot.html",
      "         gauge-station report --format as9102 --plan shaft --out fair.xlsx"
    })
public final class ReportCommand extends Subcommand {
  enum Format {
    HTML,
    AS9102,
    PPAP
  }

  @Option(
      names = "--format",
      paramLabel = "html|as9102|ppap",
      description = "A page (default), a first-article report, or PPAP's results and study.")
  private Format format = Format.HTML;

  @Option(
      names = "--plan",
      paramLabel = "NAME",
      description = "Only this plan (default: each in turn). A form needs it.")
  private @Nullable String plan;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Default: report.html, or standard output if piped. A form needs FILE.xlsx.")
  private @Nullable Path out;

  @Mixin private StatisticsOptions options = new StatisticsOptions();
  @Mixin private FormOptions formOptions = new FormOptions();
  @Spec private @Nullable CommandSpec command;

  private boolean intact = true;

  @Override
  public Integer call() throws IOException {
    FormOptions.refuseOthers(
        requireNonNull(command).commandLine().getParseResult().matchedOptions(), Names.of(format));
    if (format == Format.HTML && OutputFile.isWorkbook(out)) {
      throw new BadInput(
          "A report in a workbook needs --format as9102 or ppap. For the readings, use: gauge-station export --out FILE.xlsx");
    }
    try (Database database = console.database()) {
      if (format == Format.HTML) {
        page(database);
      } else {
        form(database).forEach(console::tell);
      }
    }
    return intact ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  /** A head that was only copied out would vouch for a record that has been changed. */
  private ChainCheck.Outcome verify() throws IOException {
    ChainCheck.Outcome records = ChainCheck.of(console.folder().database(), null);
    intact = records.isIntact();
    if (!intact) {
      console.tell(records.sentence());
    }
    return records;
  }

  private void page(Database database) throws IOException {
    ResultStore store = new ResultStore(database);
    InspectionReport report =
        new InspectionReport(
            GaugeStore.book(database),
            new AuditEvents(database),
            Clock.system(ZoneId.systemDefault()),
            options.selection.describe(plan));
    boolean any = false;
    for (String name : plan == null ? store.plans() : List.of(plan)) {
      PlanStatistics statistics =
          options.statistics(console.folder(), database, name, UnaryOperator.identity());
      if (!statistics.isEmpty()) {
        report.add(statistics);
        any = true;
      }
    }
    if (!any) {
      throw noMatch();
    }
    OutputFile.page(out, "report", report.finish(verify()), console);
  }

  /** Returns what the person should know of it. */
  private List<String> form(Database database) throws IOException {
    ResultStore store = new ResultStore(database);
    if (plan == null) {
      throw new BadInput("A form is about one part. Name its plan with --plan.");
    } else if (formOptions.parts < 1) {
      throw new BadInput("--parts must be 1 or more.");
    }
    Path file = OutputFile.requireWorkbook(out);
    Plan today = StatisticsOptions.plan(console.folder(), store, plan);
    ResultStore.Filter filter = options.selection.filter(today == null ? plan : today.name());
    FormParts parts =
        FormParts.of(sink -> store.forEach(filter, sink), today, formOptions.seq)
            .orElseThrow(this::noMatch);
    FormHead head = formOptions.head(verify());
    if (format == Format.AS9102) {
      FirstArticleReport report = new FirstArticleReport(parts, head, ZoneId.systemDefault());
      OutputFile.bytes(file, console, report::write);
      return report.remarks();
    }
    PpapReport report =
        new PpapReport(
            parts,
            head,
            new PpapReport.Choices(
                formOptions.parts,
                formOptions.index == FormOptions.Index.CPK ? "Cpk" : "Ppk",
                options.settings(today == null ? SpcSettings.USUAL : today.spc()),
                ZoneId.systemDefault()));
    OutputFile.bytes(file, console, report::write);
    return report.remarks();
  }

  private BadInput noMatch() {
    return new BadInput(
        "No stored result matches "
            + options.selection.describe(plan)
            + ". Check the spelling and the dates.");
  }
}
