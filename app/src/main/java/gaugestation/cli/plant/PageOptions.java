package gaugestation.cli.plant;

import gaugestation.board.Board;
import gaugestation.board.FurtherPages;
import gaugestation.board.PagePassword;
import gaugestation.board.WebBoard;
import gaugestation.text.BadInput;
import gaugestation.text.TextFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where watch and hub serve the board. */
final class PageOptions {
  private static final String PASSWORD_VARIABLE = "GAUGE_STATION_WEB_PASSWORD";

  @Option(names = "--web", paramLabel = "PORT", description = "Also serve the board as a page.")
  private @Nullable Integer web;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "Where the page listens (default: 127.0.0.1). With 0.0.0.0 the network reaches it.")
  private String bind = "127.0.0.1";

  @Option(
      names = "--web-password-file",
      paramLabel = "FILE",
      description =
          "Holds the page's password in its first line. Default: $" + PASSWORD_VARIABLE + ".")
  private @Nullable Path passwordFile;

  @Option(names = "--no-web-password", description = "Anyone who reaches the page may read it.")
  private boolean noPassword;

  /**
   * Whether the network would reach the page without a password, and the user has not asked for
   * that.
   */
  boolean isOpenUnasked() {
    InetAddress address = web == null ? null : address(web).getAddress();
    return address != null && password() == null && !noPassword && !address.isLoopbackAddress();
  }

  /** What to do about that. */
  String remedy() {
    return "With --bind %s anyone on the network could read the page. Give it a password with --web-password-file or $%s, or add --no-web-password."
        .formatted(bind, PASSWORD_VARIABLE);
  }

  private @Nullable String password() {
    if (passwordFile == null) {
      String password = System.getenv(PASSWORD_VARIABLE);
      return noPassword || password == null || password.isBlank() ? null : password;
    } else if (noPassword) {
      throw new BadInput("Give either --web-password-file or --no-web-password.");
    }
    String password = TextFile.read(passwordFile, 1).lines().findFirst().orElse("");
    if (password.isBlank()) {
      throw new BadInput(passwordFile, 1, "Is empty. Write the page's password in this line.");
    }
    return password;
  }

  private InetSocketAddress address(int port) {
    try {
      return new InetSocketAddress(bind, port);
    } catch (IllegalArgumentException e) {
      throw cannotListen(e);
    }
  }

  /** Null without --web. */
  @Nullable WebBoard serve(Board board, FurtherPages further) {
    if (web == null) {
      return null;
    }
    String password = password();
    try {
      return new WebBoard(
          board,
          further,
          address(web),
          password == null ? null : new PagePassword(password, System::nanoTime));
    } catch (IOException | IllegalArgumentException e) {
      throw cannotListen(e);
    }
  }

  private BadInput cannotListen(Exception e) {
    return new BadInput(
        "The page cannot listen on %s port %s: %s. Choose another with --web or --bind."
            .formatted(bind, web, e.getMessage()));
  }

  String url(WebBoard page) {
    return "http://" + (bind.contains(":") ? "[" + bind + "]" : bind) + ":" + page.port() + "/";
  }
}
