package gaugestation.cli.results;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.OutputFile;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.Plan;
import gaugestation.report.InspectionReport;
import gaugestation.report.xlsx.FirstArticleReport;
import gaugestation.report.xlsx.FormHead;
import gaugestation.report.xlsx.FormParts;
import gaugestation.report.xlsx.PpapReport;
import gaugestation.statistics.SpcSettings;
import gaugestation.store.RecordSource;
import gaugestation.store.RecordsCheck;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    try (RecordSource records = options.selection.station.records(console)) {
      if (format == Format.HTML) {
        page(records);
      } else {
        form(records).forEach(console::tell);
      }
    }
    return intact ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  /** A head that was only copied out would vouch for a record that has been changed. */
  private RecordsCheck verify(RecordSource records) throws IOException {
    RecordsCheck check = records.check(Set.of());
    intact = check.intact();
    if (!intact) {
      console.tell(check.sentence());
    }
    return check;
  }

  private void page(RecordSource records) throws IOException {
    InspectionReport report =
        new InspectionReport(
            records, Clock.system(ZoneId.systemDefault()), options.selection.describe(plan));
    for (String name :
        plan == null ? records.plans(options.selection.filter(null)) : List.of(plan)) {
      report.add(
          options.statistics(
              records, name, StatisticsOptions.plan(console, records, name), Map.of()));
    }
    if (report.isEmpty()) {
      throw noMatch();
    }
    OutputFile.page(out, "report", report.finish(verify(records)), console);
  }

  /** Returns what the person should know of it. */
  private List<String> form(RecordSource records) throws IOException {
    if (plan == null) {
      throw new BadInput("A form is about one part. Name its plan with --plan.");
    } else if (formOptions.parts < 1) {
      throw new BadInput("--parts must be 1 or more.");
    }
    Path file = OutputFile.requireWorkbook(out);
    Plan today = StatisticsOptions.plan(console, records, plan);
    ResultStore.Filter filter = options.selection.filter(today == null ? plan : today.name());
    FormParts parts =
        FormParts.of(records, filter, today, formOptions.seq).orElseThrow(this::noMatch);
    FormHead head = formOptions.head(verify(records));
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
