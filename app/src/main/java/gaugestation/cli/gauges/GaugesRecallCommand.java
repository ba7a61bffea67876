package gaugestation.cli.gauges;

import gaugestation.cli.common.CsvOptions;
import gaugestation.cli.common.OutputFile;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookStorage;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.MasterShift;
import gaugestation.gauges.RecalledSizes;
import gaugestation.metrology.Unit;
import gaugestation.report.CalibrationTable;
import gaugestation.report.RecallList;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "recall",
    description =
        "List the parts that a failed check, a failed calibration or a shift puts in doubt.")
final class GaugesRecallCommand extends GaugesCommand.OnBook {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  /**
   * The parts that are asked for.
   *
   * @param shift where that is what they are asked for by
   */
  private record Asked(GaugeBookStorage.Recall parts, String words, List<GaugeRecall> shift) {}

  @Parameters(paramLabel = "ID")
  private String id = "";

  @Option(
      names = "--check",
      paramLabel = "NUMBER",
      description =
          "The parts of this line of its log: a shift, or between the good checks around a check.")
  private @Nullable Integer number;

  @Option(
      names = "--since-check",
      description = "All the parts since its last good check, whatever was found.")
  private boolean sinceCheck;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  private @Nullable Format format;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Mixin private CsvOptions csv;

  @Override
  void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
    GaugeState state = book.get(id);
    GaugeHistory history = state.history();
    if (number != null && sinceCheck) {
      throw new BadInput("Give --check or --since-check, not both.");
    }
    Integer line =
        number != null || sinceCheck
            ? number
            : GaugeRecall.latest(history).map(GaugeRecall::line).orElse(null);
    Asked asked = line == null ? around(state, null) : ofLine(state, line);
    RecallList list = new RecallList(state, new RecalledSizes(book, asked.shift()));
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
            case JSON -> book.log().forEachAccepted(asked.parts(), list.json(writer));
            case CSV -> book.log().forEachAccepted(asked.parts(), list.csv(csv.on(writer)));
            case TABLE -> {
              book.log().forEachAccepted(asked.parts(), list.table(writer));
              list.totals(asked.words(), writer);
            }
          }
        });
    if (number == null) {
      tellOfOthers(state, asked.parts());
    }
  }

  private static Asked ofLine(GaugeState state, int number) {
    GaugeHistory history = state.history();
    GaugeHistory.Line line =
        history.lines().stream()
            .filter(each -> each.number() == number && each.voidReason() == null)
            .filter(each -> each.check().isPresent() || each.shift().isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "Line "
                            + number
                            + " of that log is no valid check or shift. See its numbers with: gauge-station gauges show"));
    if (line.check().isPresent()) {
      return around(state, line.check().get());
    }
    MasterShift shift = line.shift().orElseThrow();
    GaugeRecall recall = GaugeRecall.ofShift(history, line);
    return new Asked(
        recall.parts(),
        "between its last good setting and the shift of %s mm (line %s, %s)"
            .formatted(
                CalibrationTable.signed(shift.shift(), Unit.MM), number, Names.of(shift.state())),
        List.of(recall));
  }

  private static Asked around(GaugeState state, @Nullable GaugeCheck check) {
    GaugeHistory history = state.history();
    GaugeBookStorage.Recall parts = GaugeBook.recall(history, check);
    String since =
        history
            .lastGoodCheck(check)
            .map(good -> "since its good check of " + state.date(good.time()))
            .orElse("with no good check before");
    return new Asked(
        parts,
        check == null || parts.upToSeq() == Long.MAX_VALUE
            ? since
            : since + ", until it was good again",
        List.of());
  }

  private void tellOfOthers(GaugeState state, GaugeBookStorage.Recall listed) {
    List<GaugeRecall> others =
        GaugeRecall.all(state.history()).stream()
            .filter(
                other ->
                    other.parts().afterSeq() < listed.afterSeq()
                        || other.parts().upToSeq() > listed.upToSeq())
            .toList();
    for (GaugeRecall other : others) {
      console.tell(
          "It %s on %s. For those parts, add: --check %s"
              .formatted(
                  other.cause() == GaugeRecall.Cause.MASTER_SHIFT ? "shifted" : "failed",
                  state.date(other.time()),
                  other.line()));
    }
    if (listed.upToSeq() != Long.MAX_VALUE) {
      console.tell("For all the parts since its last good check, add: --since-check");
    }
  }
}
