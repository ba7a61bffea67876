package gaugestation.cli.gauges;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.StationOption;
import gaugestation.cli.common.Subcommand;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.UsesElsewhere;
import gaugestation.hub.store.HubDatabase;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.StationConfig;
import gaugestation.records.GaugeStatus;
import gaugestation.report.WearLogTable;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

  /** A command that only reads, and so works on a hub's folder too. */
  abstract static class OnBookOrHub extends OnBook {
    @Mixin private StationOption station;

    abstract void run(HubBook hub) throws IOException;

    @Override
    void examineOptions() {
      station.id(console);
    }

    @Override
    void runAtHub() throws IOException {
      try (HubDatabase database = console.hub()) {
        run(new HubBook(database, station.id(console), console));
      }
    }
  }

  /** A command on the open book. It is safe beside a running station, which sees it at once. */
  abstract static class OnBook extends Subcommand {

    abstract void run(GaugeBookWriter bookWriter, GaugeBook book)
        throws IOException, InterruptedException;

    /** Only the commands that read have something to do at a hub. */
    void runAtHub() throws IOException {
      throw new BadInput(
          console.folder().root().toAbsolutePath().normalize(),
          0,
          "This is a hub's folder, which has only gauges list, show and recall. Run this at any station with hub = true, and it counts in all the plant.");
    }

    /** Refuses options that are for a hub. */
    void examineOptions() {}

    @Override
    public Integer call() throws IOException, InterruptedException {
      if (console.isHub()) {
        runAtHub();
        return ExitStatus.DONE;
      }
      StationConfig config = console.folder().config();
      examineOptions();
      try (Database database = Database.open(console.folder().database())) {
        GaugeBook book = GaugeStore.book(database);
        run(
            new GaugeBookWriter(book, config.id()).keepingLocal(config.unnumberedInstruments()),
            book);
      }
      return ExitStatus.DONE;
    }

    /** Prints a gauge's state after a change, and what a worn one means for the parts. */
    void report(GaugeState state, GaugeBook book) throws IOException {
      report(state, List.of(book));
      if (state.status() == GaugeStatus.WORN) {
        tellOfOtherStations(state, book);
      }
    }

    void tellOfOtherStations(GaugeState state, GaugeBook book) throws IOException {
      UsesElsewhere elsewhere = book.log().elsewhere(state.gauge().key());

      String id = state.gauge().id();
      String whole =
          " For all the plant's parts, run on the hub's folder: gauge-station gauges recall " + id;
      BrokerConfig broker = console.folder().config().broker();
      if (!elsewhere.stations().isEmpty()) {
        console.tell(
            id
                + " was also used at "
                + String.join(", ", elsewhere.stations().keySet())
                + "."
                + whole);
      } else if (elsewhere.uses() > 0) {
        console.tell("The hub has parts of " + id + " that this station has lost." + whole);
      } else if (broker != null
          && broker.hub()
          && !console.folder().config().unnumberedInstruments().stream()
              .map(Names::key)
              .toList()
              .contains(state.gauge().key())) {
        console.tell("No other station had used " + id + " when the hub was last heard." + whole);
      }
    }

    /** The books are those of the stations whose parts count. */
    void report(GaugeState state, List<GaugeBook> books) throws IOException {
      Json json = state.json();
      String line =
          state.gauge().id()
              + " is "
              + Names.of(state.status())
              + ". "
              + Language.EN.say("cause." + Names.of(state.cause()));
      if (state.status() == GaugeStatus.WORN) {
        long parts = 0;
        for (GaugeBook book : books) {
          parts +=
              book.log()
                  .countAccepted(GaugeBook.recall(book.get(state.gauge().id()).history(), null));
        }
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
