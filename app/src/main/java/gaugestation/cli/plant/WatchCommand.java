package gaugestation.cli.plant;

import gaugestation.board.Board;
import gaugestation.board.FurtherPages;
import gaugestation.board.WebBoard;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.Subscription;
import gaugestation.plan.BrokerConfig;
import gaugestation.screen.BoardScreen;
import gaugestation.screen.ShopTerminal;
import gaugestation.station.StopSignals;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "watch",
    description = "Show every station on a broker. Piped, it prints each event as a line of JSON.",
    footer = {"", "Example: gauge-station watch --url tcp://broker:1883 --web 8080"})
public final class WatchCommand extends Subcommand {
  @Mixin private BrokerOptions brokerOptions;
  @Mixin private PageOptions pageOptions;

  @Override
  @SuppressWarnings("try") // the subscription is only held
  public Integer call() throws IOException, InterruptedException {
    BrokerConfig broker = brokerOptions.broker(console);
    BrokerAccess access = new BrokerAccess(broker);
    if (pageOptions.isOpenUnasked()) {
      // Version 0.1.0 had no password, and its command lines must go on working.
      console.tell(pageOptions.remedy());
    }
    boolean lines = console.json() || !ShopTerminal.isPresent();
    EventPrinter printer = new EventPrinter(console);
    Board board =
        new Board(
            broker.url(),
            Clock.system(ZoneId.systemDefault()),
            lines ? printer::print : event -> {},
            lines ? console::tell : news -> {});
    StopSignals.onStop(printer.stopped::countDown);
    try (WebBoard page = pageOptions.serve(board, FurtherPages.NONE);
        Subscription subscription = new Subscription(access, board)) {
      String note = page == null ? "" : "The board is at " + pageOptions.url(page);
      if (!lines) {
        new BoardScreen(board, note).run(ShopTerminal.open(), printer.stopped);
        return ExitStatus.DONE;
      }
      if (page != null) {
        console.tell(note);
      }
      printer.awaitStop();
    }
    return ExitStatus.DONE;
  }
}
