package gaugestation.cli.plant;

import gaugestation.board.Board;
import gaugestation.board.WebBoard;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where watch and hub serve the board. */
final class PageOptions {
  @Option(names = "--web", paramLabel = "PORT", description = "Also serve the board as a page.")
  private @Nullable Integer web;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "Where the page listens (default: 127.0.0.1). With 0.0.0.0 anyone on the network can read it.")
  private String bind = "127.0.0.1";

  /** Null without --web. */
  @Nullable WebBoard serve(Board board) {
    try {
      return web == null ? null : new WebBoard(board, new InetSocketAddress(bind, web));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInput(
          "The page cannot listen on %s port %s: %s. Choose another with --web or --bind."
              .formatted(bind, web, e.getMessage()));
    }
  }

  String url(WebBoard page) {
    return "http://" + (bind.contains(":") ? "[" + bind + "]" : bind) + ":" + page.port() + "/";
  }
}
