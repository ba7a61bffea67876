package gaugestation.cli.results;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.gauges.GaugeBook;
import gaugestation.report.PartTrace;
import gaugestation.report.TraceText;
import gaugestation.store.AuditEvents;
import gaugestation.store.ChainCheck;
import gaugestation.store.ChainFault;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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

  @Override
  public Integer call() throws IOException {
    if ((serial == null) == (seq == null)) {
      throw new BadInput("Name the part by its serial number, or by --seq and a result's number.");
    }
    PartTrace trace;
    try (Database database = console.database()) {
      AuditEvents stored = new AuditEvents(database);
      GaugeBook book = GaugeStore.book(database);
      trace =
          serial != null
              ? PartTrace.ofSerial(stored, book, serial)
              : PartTrace.ofSeq(stored, book, requireNonNull(seq));
      print(trace);
    }
    console.out().flush();
    // Also where nothing was found, since the part may have been removed.
    ChainCheck.Outcome check = ChainCheck.of(console.folder().database(), null);
    ChainFault fault = check.fault();
    if (fault != null) {
      console.tell("The records are not intact, so this story may be wrong. " + fault.message());
      return ExitStatus.FAILED;
    } else if (trace.events().isEmpty()) {
      throw new BadInput(
          "No stored part has the "
              + (serial == null ? "number " + seq : "serial number \"" + serial + "\"")
              + ". Check the spelling, and the station's folder.");
    }
    if (!console.json()) {
      console.print(
          "The records are intact: %s, with the head %s"
              .formatted(Names.count(check.head().events(), "event"), check.head().hash()));
    }
    return ExitStatus.DONE;
  }

  private void print(PartTrace trace) throws IOException {
    TraceText text = new TraceText(trace, ZoneId.systemDefault());
    for (AuditEvents.Placed event : trace.events()) {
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
