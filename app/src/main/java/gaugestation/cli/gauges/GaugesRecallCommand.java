package gaugestation.cli.gauges;

import gaugestation.cli.common.CsvOptions;
import gaugestation.cli.common.OutputFile;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookStorage;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.records.GaugeStatus;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.report.ResultExport;
import gaugestation.report.WearLogTable;
import gaugestation.text.BadInput;
import gaugestation.text.Printable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "recall",
    description = "List the parts that were accepted with a gauge since its last good check.")
final class GaugesRecallCommand extends GaugesCommand.OnBook {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Parameters(paramLabel = "ID")
  private String id = "";

  @Option(
      names = "--check",
      paramLabel = "NUMBER",
      description = "The parts between the good checks around this line of its log.")
  private @Nullable Integer number;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  private @Nullable Format format;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Mixin private CsvOptions csv;

  @Override
  void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
    GaugeState state = book.get(id);
    GaugeHistory history = state.history();
    GaugeCheck upTo =
        number == null
            ? null
            : history.checks().stream()
                .filter(check -> Objects.equals(check.number(), number))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInput(
                            "Line "
                                + number
                                + " of that log is no valid check. See its numbers with: gauge-station gauges show"));
    GaugeBookStorage.Recall recall = GaugeBook.recall(history, upTo);
    Format chosen =
        format != null
            ? format
            : console.json() ? Format.JSON : csv.suggestCsv(out) ? Format.CSV : Format.TABLE;
    OutputFile.write(
        out,
        console,
        writer -> {
          switch (OutputFile.givesWayToJson(out, chosen == Format.JSON, console)
              ? Format.JSON
              : chosen) {
            case JSON -> book.log().forEachAccepted(recall, ResultExport.jsonLines(writer));
            case CSV -> book.log().forEachAccepted(recall, ResultExport.parts(csv.on(writer)));
            case TABLE -> table(state, upTo, recall, book.log(), writer);
          }
        });
    if (upTo == null && state.status() != GaugeStatus.WORN) {
      history.checks().stream()
          .filter(history::hasFailed)
          .forEach(
              check ->
                  console.tell(
                      "It failed on %s. For those parts, add: --check %s"
                          .formatted(state.date(check.time()), check.number())));
    }
  }

  /** In columns of fixed width, so that any number of parts can stream. */
  private static void table(
      GaugeState state,
      @Nullable GaugeCheck upTo,
      GaugeBookStorage.Recall recall,
      GaugeBookStorage log,
      Writer writer)
      throws IOException {
    String row = "%-8s %-20s %-16s %-20s %s";
    Map<String, Long> lots = new LinkedHashMap<>();
    writer.write(String.format(row, "No.", "Time", "Lot", "Part", "Operator") + "\n");
    log.forEachAccepted(
        recall,
        stored -> {
          Result result = ResultJson.read(stored.json());
          String lot = Objects.requireNonNullElse(result.job().lot(), "-");
          lots.merge(lot, 1L, Long::sum);
          writer.write(
              Printable.line(
                      String.format(
                          row,
                          result.seq(),
                          WearLogTable.time(result.stamp().time(), state.zone()),
                          lot,
                          result.job().part(),
                          Objects.requireNonNullElse(result.job().operator(), "-")))
                  + "\n");
        });
    String since =
        state
            .history()
            .lastGoodCheck(upTo)
            .map(check -> "since its good check of " + state.date(check.time()))
            .orElse("with no good check before");
    writer.write(
        "\n"
            + Printable.line(
                "Parts accepted with %s %s: %s"
                    .formatted(
                        state.gauge().id(),
                        since,
                        lots.values().stream().mapToLong(Long::longValue).sum()))
            + "\n");
    for (Map.Entry<String, Long> lot : lots.entrySet()) {
      writer.write(Printable.line("  lot " + lot.getKey() + ": " + lot.getValue()) + "\n");
    }
  }
}
