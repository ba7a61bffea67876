package gaugestation.cli.gauges;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeState;
import gaugestation.records.GaugeStatus;
import gaugestation.report.WearLogTable;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.text.Json;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    name = "gauges",
    description = "The gauge book: wear logs, due dates, recall and certificates.",
    subcommands = {
      GaugesListCommand.class,
      GaugesShowCommand.class,
      GaugesEntryCommands.Add.class,
      GaugesEntryCommands.Edit.class,
      GaugesRecordCommand.class,
      GaugesCalibrateCommand.class,
      GaugesLogCommands.VoidLine.class,
      GaugesLogCommands.Retire.class,
      GaugesLogCommands.OverrideLock.class,
      GaugesRecallCommand.class,
      GaugesFileCommands.WriteCertificate.class,
      GaugesFileCommands.Import.class,
      GaugesFileCommands.Export.class
    })
public final class GaugesCommand {

  /** A command on the open book. It is safe beside a running station, which sees it at once. */
  abstract static class OnBook extends Subcommand {

    abstract void run(GaugeBookWriter bookWriter, GaugeBook book)
        throws IOException, InterruptedException;

    @Override
    public Integer call() throws IOException, InterruptedException {
      String station = console.folder().config().id();
      try (Database database = Database.open(console.folder().database())) {
        GaugeBook book = GaugeStore.book(database);
        run(new GaugeBookWriter(book, station), book);
      }
      return ExitStatus.DONE;
    }

    /** Prints a gauge's state after a change, and what a worn one means for the parts. */
    void report(GaugeState state, GaugeBook book) throws IOException {
      Json json = state.json();
      String line =
          state.gauge().id()
              + " is "
              + Names.of(state.status())
              + ". "
              + Language.EN.say("cause." + Names.of(state.cause()));
      if (state.status() == GaugeStatus.WORN) {
        long parts = book.log().countAccepted(GaugeBook.recall(state.history(), null));
        json.put("recall_count", parts);
        line +=
            " Parts accepted since its last good check: "
                + parts
                + (parts > 0
                    ? " (list them with: gauge-station gauges recall " + state.gauge().id() + ")."
                    : ".");
      }
      console.print(
          json,
          line
              + state
                  .override()
                  .map(
                      override ->
                          " Overridden until "
                              + WearLogTable.time(override.until(), state.zone())
                              + ".")
                  .orElse(""));
    }
  }
}
