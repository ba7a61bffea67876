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
import gaugestation.hub.gauges.PlantGauges;
import gaugestation.metrology.Unit;
import gaugestation.records.ResultSink;
import gaugestation.report.CalibrationTable;
import gaugestation.report.RecallList;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "recall",
    description =
        "List the parts that a failed check, a failed calibration or a shift puts in doubt.")
final class GaugesRecallCommand extends GaugesCommand.OnBookOrHub {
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

  /** One station's part of the recall. */
  private record Share(GaugeBook book, GaugeState state, Asked asked) {}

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

  @Option(
      names = "--trust-clocks",
      description =
          "On a hub's folder: where only the clocks tell that a part came before another station's good check, leave it out.")
  private boolean trustClocks;

  @Override
  void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
    if (trustClocks) {
      throw new BadInput(
          "--trust-clocks is for a hub's folder. Name that with --dir, or leave it out.");
    }
    GaugeState state = book.get(id);
    Share share = share(book, line(state));
    write(state, share.asked().words(), List.of(share), false);
    otherFindings(share).forEach(console::tell);
    tellOfOtherStations(state, book);
  }

  @Override
  void run(HubBook hub) throws IOException {
    PlantGauges.Entry entry = hub.get(id);
    List<String> stations = hub.stations(entry);
    Map<String, GaugeBook> books = new LinkedHashMap<>();
    stations.forEach(
        each ->
            books.put(each, trustClocks ? hub.plant.bookByClocksOf(each) : hub.plant.bookOf(each)));
    // Another station's shift is no finding for this one.
    GaugeState state =
        hub.isWholePlant() ? entry.state() : books.values().iterator().next().get(id);
    Integer line = line(state);
    List<Share> shares = new ArrayList<>();
    Set<String> hints = new LinkedHashSet<>();
    List<String> unplaced = new ArrayList<>();
    for (Map.Entry<String, GaugeBook> book : books.entrySet()) {
      Share share = share(book.getValue(), line);
      shares.add(share);
      hints.addAll(otherFindings(share));
      if (!trustClocks
          && listsMoreThanByClocks(share, hub.plant.bookByClocksOf(book.getKey()), line)) {
        unplaced.add(book.getKey());
      }
    }
    write(state, asked(state, line).words(), shares, true);
    hints.forEach(console::tell);
    if (!unplaced.isEmpty()) {
      console.tell(
          "Some parts of "
              + String.join(", ", unplaced)
              + " are listed only because a clock may be wrong. If the clocks were right, add: --trust-clocks");
    }
    hub.plant.gaps(stations).forEach(console::tell);
  }

  private boolean listsMoreThanByClocks(Share share, GaugeBook byClocks, @Nullable Integer line)
      throws IOException {
    GaugeBookStorage.Recall narrow = share(byClocks, line).asked().parts();
    GaugeBookStorage log = share.book().log();
    return !narrow.equals(share.asked().parts())
        && log.countAccepted(narrow) < log.countAccepted(share.asked().parts());
  }

  /** The line of the log that is asked about; null for all the parts since the last good check. */
  private @Nullable Integer line(GaugeState state) {
    if (number != null && sinceCheck) {
      throw new BadInput("Give --check or --since-check, not both.");
    }
    return number != null || sinceCheck
        ? number
        : GaugeRecall.latest(state.history()).map(GaugeRecall::line).orElse(null);
  }

  private Share share(GaugeBook book, @Nullable Integer line) throws IOException {
    GaugeState state = book.get(id);
    return new Share(book, state, asked(state, line));
  }

  private static Asked asked(GaugeState state, @Nullable Integer line) {
    return line == null ? around(state, null) : ofLine(state, line);
  }

  private void write(GaugeState state, String words, List<Share> shares, boolean withStations)
      throws IOException {
    RecallList list = new RecallList(state, withStations);
    Format chosen =
        format != null
            ? format
            : console.json() ? Format.JSON : csv.suggestCsv(out) ? Format.CSV : Format.TABLE;
    OutputFile.write(
        out,
        console,
        writer -> {
          Format used =
              OutputFile.givesWayToJson(out, chosen == Format.JSON, console) ? Format.JSON : chosen;
          ResultSink sink =
              switch (used) {
                case JSON -> list.json(writer);
                case CSV -> list.csv(csv.on(writer));
                case TABLE -> list.table(writer);
              };
          for (Share share : shares) {
            list.goOnWith(new RecalledSizes(share.book(), share.asked().shift()));
            share.book().log().forEachAccepted(share.asked().parts(), sink);
          }
          if (used == Format.TABLE) {
            list.totals(words, writer);
          }
        });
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

  private List<String> otherFindings(Share share) {
    List<String> hints = new ArrayList<>();
    GaugeBookStorage.Recall listed = share.asked().parts();
    for (GaugeRecall other : GaugeRecall.all(share.state().history())) {
      if (other.parts().afterSeq() < listed.afterSeq()
          || other.parts().upToSeq() > listed.upToSeq()) {
        hints.add(
            "It %s on %s. For those parts, add: --check %s"
                .formatted(
                    other.cause() == GaugeRecall.Cause.MASTER_SHIFT ? "shifted" : "failed",
                    share.state().date(other.time()),
                    other.line()));
      }
    }
    if (listed.upToSeq() != Long.MAX_VALUE) {
      hints.add("For all the parts since its last good check, add: --since-check");
    }
    return number == null ? hints : List.of();
  }
}
