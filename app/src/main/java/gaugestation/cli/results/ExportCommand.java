package gaugestation.cli.results;

import gaugestation.cli.common.CsvOptions;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.OutputFile;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.StationFolder;
import gaugestation.records.ResultSink;
import gaugestation.report.DfqExport;
import gaugestation.report.ResultExport;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import gaugestation.store.backup.Salvage;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
      "         gauge-station export --format dfq --plan shaft --out shaft.dfq"
    })
public final class ExportCommand extends Subcommand {
  enum Format {
    JSONL,
    CSV,
    DFQ
  }

  private interface Source {
    void forEach(ResultSink sink) throws IOException;
  }

  @Option(
      names = "--format",
      paramLabel = "jsonl|csv|dfq",
      description =
          "dfq is the Q-DAS ASCII transfer format. Default: by the ending of --out, else jsonl.")
  private @Nullable Format format;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Option(names = "--plan", paramLabel = "NAME", description = "Only this plan's results.")
  private @Nullable String plan;

  @Option(names = "--lot", paramLabel = "TEXT", description = "Only this lot's results.")
  private @Nullable String lot;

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

  @Mixin private CsvOptions csvOptions;
  @Mixin private DfqOptions dfqOptions;

  private boolean anyMatched;

  @Override
  public Integer call() throws IOException {
    Format chosen = format();
    DfqExport dfq = chosen == Format.DFQ ? dfqOptions.export() : null;
    List<Salvage.Gap> gaps = List.of();
    if (salvage == null) {
      try (Database database = console.database()) {
        ResultStore store = new ResultStore(database);
        write(sink -> store.forEach(new ResultStore.Filter(plan, lot), sink), chosen, dfq);
      }
    } else {
      try (Salvage readable = Salvage.of(toSalvage(salvage))) {
        write(sink -> readable.forEach(plan, lot, sink), chosen, dfq);
        gaps = readable.gaps();
      }
    }
    if (!anyMatched && (plan != null || lot != null)) {
      console.tell("No stored result matches. Check the spelling of --plan and --lot.");
    }
    if (dfq != null) {
      dfq.remarks().forEach(console::tell);
    }
    gaps.forEach(gap -> console.tell(describe(gap)));
    if (!gaps.isEmpty()) {
      console.tell("A void that was lost with them leaves its result unmarked.");
    }
    return gaps.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private void write(Source source, Format chosen, @Nullable DfqExport dfq) throws IOException {
    if (dfq != null) {
      OutputFile.write(
          out,
          dfqOptions.charset(),
          console,
          writer -> dfq.write(sink -> select(source, sink), writer));
    } else {
      OutputFile.write(
          out,
          console,
          writer ->
              select(
                  source,
                  chosen == Format.CSV
                      ? ResultExport.csv(csvOptions.on(writer))
                      : ResultExport.jsonLines(writer)));
    }
  }

  private Path toSalvage(String named) throws IOException {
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

  private static String describe(Salvage.Gap gap) {
    Long last = gap.last();
    return "Could not be read: seq "
        + gap.first()
        + (last == null
            ? " and later, if there were any"
            : gap.open()
                ? " and later, at least to " + last
                : last == gap.first() ? "" : " to " + last)
        + ".";
  }

  private Format format() {
    Format chosen = format;
    if (chosen == null) {
      chosen =
          String.valueOf(out).toLowerCase(Locale.ROOT).endsWith(".dfq")
              ? Format.DFQ
              : csvOptions.suggestCsv(out) ? Format.CSV : Format.JSONL;
    }
    if (chosen != Format.DFQ && dfqOptions.isGiven()) {
      throw new BadInput(
          "--encoding and --time-zone are for --format dfq. Add that, or leave them out.");
    } else if (chosen == Format.DFQ && csvOptions.suggestCsv(null)) {
      throw new BadInput("--semicolon and --bom are for CSV. Leave them out; dfq has --encoding.");
    }
    return OutputFile.givesWayToJson(out, chosen == Format.JSONL, console) ? Format.JSONL : chosen;
  }

  private void select(Source source, ResultSink sink) throws IOException {
    source.forEach(
        stored -> {
          if (!(skipVoided && stored.voided())) {
            sink.accept(stored);
            anyMatched = true;
          }
        });
  }
}
