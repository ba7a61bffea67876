package gaugestation.cli.results;

import gaugestation.cli.common.CsvOptions;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.OutputFile;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.StationFolder;
import gaugestation.records.ResultSink;
import gaugestation.report.DfqExport;
import gaugestation.report.ResultExport;
import gaugestation.report.ResultSource;
import gaugestation.report.qif.QifExport;
import gaugestation.report.xlsx.XlsxExport;
import gaugestation.store.RecordSource;
import gaugestation.store.ResultStore;
import gaugestation.store.backup.Salvage;
import gaugestation.store.backup.SalvageGap;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write the stored results. Safe while the station runs.",
    footer = {
      "",
      "Example: gauge-station export --format csv --lot 26-114 --out lot.csv",
      "         gauge-station export --format dfq --plan shaft --out shaft.dfq",
      "         gauge-station export --from 2026-12-01 --out december.xlsx"
    })
public final class ExportCommand extends Subcommand {
  enum Format {
    JSONL,
    CSV,
    DFQ,
    XLSX,
    QIF
  }

  @Option(
      names = "--format",
      paramLabel = "jsonl|csv|dfq|xlsx|qif",
      description =
          "dfq is the Q-DAS ASCII transfer format. Default: by the ending of --out, else jsonl.")
  private @Nullable Format format;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Option(names = "--plan", paramLabel = "NAME", description = "Only this plan's results.")
  private @Nullable String plan;

  @Option(
      names = "--skip-voided",
      description = "Leave voided results out instead of marking them.")
  private boolean skipVoided;

  @Option(
      names = "--salvage",
      arity = "0..1",
      paramLabel = "DATABASE",
      description =
          "Write what can still be read from a damaged database, and name the rest. Default: the station's own.")
  private @Nullable String salvage;

  @Mixin private SelectionOptions selection = new SelectionOptions();
  @Mixin private CsvOptions csvOptions;
  @Mixin private DfqOptions dfqOptions;

  private boolean anyMatched;

  @Override
  public Integer call() throws IOException {
    Format chosen = format();
    ResultStore.Filter filter = selection.filter(plan);
    boolean whole = true;
    if (salvage == null) {
      try (RecordSource records = selection.station.records(console)) {
        write(sink -> records.forEach(filter, sink), records.spansStations(), chosen);
      }
    } else {
      try (Salvage readable = Salvage.of(toSalvage(salvage))) {
        write(sink -> readable.forEach(filter, sink), false, chosen);
        whole = tellOfLosses(readable);
      }
    }
    if (!anyMatched && !filter.equals(ResultStore.Filter.ALL)) {
      console.tell(
          "No stored result matches. Check the spelling of --plan and --lot, and any dates.");
    }
    return whole ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  /** True if there are none. */
  private boolean tellOfLosses(Salvage readable) {
    List<SalvageGap> gaps = readable.gaps();
    readable
        .changed()
        .forEach(
            event -> console.tell("Event " + event + " does not fit its hash, and is left out."));
    gaps.forEach(gap -> console.tell(gap.describe()));
    if (!gaps.isEmpty()) {
      console.tell("A void that was lost with them leaves its result unmarked.");
    }
    if (readable.unchecked() > 0) {
      console.tell(
          "Without a hash to check them by, so that a changed digit would not show: "
              + Names.count(readable.unchecked(), "result")
              + ".");
    }
    return gaps.isEmpty() && readable.changed().isEmpty();
  }

  private void write(ResultSource source, boolean spansStations, Format chosen) throws IOException {
    ResultSource selected = sink -> select(source, sink);
    switch (chosen) {
      case JSONL ->
          OutputFile.write(
              out, console, writer -> selected.forEach(ResultExport.jsonLines(writer)));
      case CSV ->
          OutputFile.write(
              out, console, writer -> selected.forEach(ResultExport.csv(csvOptions.on(writer))));
      case DFQ -> {
        DfqExport dfq = dfqOptions.export();
        OutputFile.write(out, dfqOptions.charset(), console, writer -> dfq.write(selected, writer));
        dfq.remarks().forEach(console::tell);
      }
      case XLSX -> {
        ZoneId plant = dfqOptions.zone();
        OutputFile.bytes(
            OutputFile.requireWorkbook(out),
            console,
            bytes -> XlsxExport.write(selected, spansStations, plant, bytes));
      }
      case QIF ->
          OutputFile.write(
              out, console, writer -> anyMatched = QifExport.write(source, writer) > 0);
    }
  }

  private Path toSalvage(String named) throws IOException {
    if (selection.station.typed().isPresent() || (named.isEmpty() && console.isHub())) {
      throw new BadInput(
          "--salvage reads one station's database. Name that file after it, and leave --station out.");
    }
    Path file = named.isEmpty() ? console.folder().database() : Path.of(named);
    if (Files.isDirectory(file)) {
      file = new StationFolder(file).database();
    }
    List<Path> there =
        Stream.of(file, Path.of(file + "-wal")).filter(Files::isRegularFile).toList();
    if (there.isEmpty()) {
      throw new BadInput(
          file, 0, "There is no such file. Name a database or a backup after --salvage.");
    }
    for (Path source : there) {
      if (out != null && Files.exists(out) && Files.isSameFile(out, source)) {
        throw new BadInput(out, 0, "This is the file to be salvaged. Choose another for --out.");
      }
    }
    return file;
  }

  private Format format() {
    Format chosen = format == null ? formatByEnding() : format;
    if (chosen != Format.DFQ && dfqOptions.hasEncoding()) {
      throw new BadInput("--encoding is for --format dfq. Add that, or leave it out.");
    } else if (chosen != Format.DFQ && chosen != Format.XLSX && dfqOptions.hasZone()) {
      throw new BadInput("--time-zone is for --format dfq or xlsx. Add that, or leave it out.");
    } else if (chosen != Format.CSV && chosen != Format.JSONL && csvOptions.suggestCsv(null)) {
      throw new BadInput("--semicolon and --bom are for CSV. Leave them out; dfq has --encoding.");
    }
    return OutputFile.givesWayToJson(out, chosen == Format.JSONL, console) ? Format.JSONL : chosen;
  }

  private Format formatByEnding() {
    String name = String.valueOf(out).toLowerCase(Locale.ROOT);
    return Stream.of(Format.DFQ, Format.XLSX, Format.QIF)
        .filter(each -> name.endsWith("." + Names.of(each)))
        .findAny()
        .orElse(csvOptions.suggestCsv(out) ? Format.CSV : Format.JSONL);
  }

  private void select(ResultSource source, ResultSink sink) throws IOException {
    source.forEach(
        stored -> {
          if (!(skipVoided && stored.voided())) {
            sink.accept(stored);
            anyMatched = true;
          }
        });
  }
}
