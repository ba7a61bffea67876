package gaugestation.cli.plant;

import gaugestation.board.WebBoard;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.drivers.linux.Systemd;
import gaugestation.feed.BrokerAccess;
import gaugestation.hub.Hub;
import gaugestation.hub.board.Shifts;
import gaugestation.hub.store.HubFolder;
import gaugestation.plan.BrokerConfig;
import gaugestation.screen.BoardScreen;
import gaugestation.screen.ShopTerminal;
import gaugestation.station.StopSignals;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "hub",
    description = "Keep every station's records in one place, and show the plant's board.",
    subcommands = HubClearCommand.class,
    footer = {"", "Example: gauge-station hub --dir plant --url tcp://broker:1883 --web 8080"})
public final class HubCommand extends Subcommand {
  @Mixin private BrokerOptions brokerOptions;
  @Mixin private PageOptions pageOptions;

  @Option(
      names = "--shifts",
      paramLabel = "TIMES",
      description = "When the shifts begin, for the page (default: " + Shifts.USUAL + ").")
  private String shiftStarts = Shifts.USUAL;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "Such as jdbc:postgresql://db/plant?user=hub. The folder remembers it. Default: hub.db.")
  private @Nullable String database;

  @Option(
      names = "--database-password-file",
      paramLabel = "FILE",
      description =
          "Holds the password in its first line. Default: $GAUGE_STATION_DATABASE_PASSWORD.")
  private @Nullable Path databasePasswordFile;

  @Override
  public Integer call() throws IOException, InterruptedException {
    BrokerConfig broker = brokerOptions.broker(console);
    BrokerAccess access = new BrokerAccess(broker);
    Shifts shifts = Shifts.parse(shiftStarts);
    if (pageOptions.isOpenUnasked()) {
      throw new BadInput(pageOptions.remedy());
    }
    HubFolder folder = HubFolder.toRun(console.folder().root(), database, databasePasswordFile);
    boolean lines = console.json() || !ShopTerminal.isPresent();
    EventPrinter printer = new EventPrinter(console);
    StopSignals.onStop(printer.stopped::countDown);
    try (Hub hub =
            new Hub(
                folder,
                access,
                Clock.system(ZoneId.systemDefault()),
                lines ? printer::print : event -> {},
                lines ? console::tell : news -> {});
        WebBoard page = pageOptions.serve(hub.board(), hub.pages(shifts))) {
      String url = page == null ? null : pageOptions.url(page);
      hub.start(new Json().put("web", url));
      hub.onFailure(printer::fail);
      Systemd.ready();
      String note = url == null ? "" : "The board is at " + url;
      if (!lines) {
        new BoardScreen(hub.board(), note).run(ShopTerminal.open(), printer.stopped);
        printer.stopped.countDown();
      } else if (page != null) {
        console.tell(note);
      }
      printer.awaitStop();
    }
    return ExitStatus.DONE;
  }
}
