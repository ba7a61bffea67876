package gaugestation.cli.results;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.StationOption;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.report.PartTrace;
import gaugestation.report.TraceText;
import gaugestation.store.EventTrail;
import gaugestation.store.RecordSource;
import gaugestation.store.RecordsCheck;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trace",
    description =
        "Tell one part's story: who measured it, with what, against which limits, and what followed.",
    footer = {"", "Example: gauge-station trace SN-1042"})
public final class TraceCommand extends Subcommand {
  @Parameters(paramLabel = "SERIAL", arity = "0..1", description = "The part's serial number.")
  private @Nullable String serial;

  @Option(names = "--seq", paramLabel = "N", description = "A result's number, in place of SERIAL.")
  private @Nullable Long seq;

  @Mixin private StationOption station = new StationOption();

  @Override
  public Integer call() throws IOException {
    if ((serial == null) == (seq == null)) {
      throw new BadInput("Name the part by its serial number, or by --seq and a result's number.");
    }
    PartTrace trace;
    RecordsCheck check;
    try (RecordSource records = station.records(console)) {
      trace =
          serial != null
              ? PartTrace.ofSerial(records, serial)
              : PartTrace.of(records, numbered(records, requireNonNull(seq)));
      print(trace);
      console.out().flush();
      // Also where nothing was found, since the part may have been removed.
      check =
          records.check(
              trace.events().stream()
                  .map(event -> event.place().station())
                  .collect(Collectors.toSet()));
    }
    if (!check.intact()) {
      console.tell(check.sentence());
      return ExitStatus.FAILED;
    } else if (trace.events().isEmpty()) {
      throw new BadInput(
          "No stored part has the "
              + (serial == null ? "number " + seq : "serial number \"" + serial + "\"")
              + ". Check the spelling, and the station's folder.");
    }
    if (!console.json()) {
      console.print(check.sentence());
    }
    return ExitStatus.DONE;
  }

  private List<EventTrail.Placed> numbered(RecordSource records, long number) throws IOException {
    List<EventTrail.Placed> results = records.events().numbered(number);
    List<String> stations =
        results.stream().map(result -> result.place().station()).distinct().sorted().toList();
    if (stations.size() > 1) {
      throw new BadInput(
          "%s stations have a result %s. Name one, as in --station %s"
              .formatted(stations.size(), number, stations.get(0)));
    } else if (results.size() > 1) {
      console.tell(
          "The number "
              + number
              + " was given out more than once, as after a restore. Each of those parts is told.");
    }
    return results;
  }

  private void print(PartTrace trace) throws IOException {
    TraceText text = new TraceText(trace, ZoneId.systemDefault());
    for (EventTrail.Placed event : trace.events()) {
      if (console.json()) {
        console.print(trace.json(event));
      } else {
        console.print(text.heading(event));
        List<List<String>> rows = text.rows(event);
        TextTable.print(
            () -> rows.stream().map(row -> List.of("", row.get(0), row.get(1))), console);
        console.print("");
      }
    }
  }
}
