package gaugestation.cli.results;

import com.google.gson.JsonObject;
import gaugestation.board.Board;
import gaugestation.board.WebBoard;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.Subscription;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.BrokerUrl;
import gaugestation.screen.BoardScreen;
import gaugestation.screen.ShopTerminal;
import gaugestation.station.StopSignals;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "watch",
    description = "Show every station on a broker. Piped, it prints each event as a line of JSON.",
    footer = {"", "Example: gauge-station watch --url tcp://broker:1883 --web 8080"})
public final class WatchCommand extends Subcommand {
  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The broker (default: that of station.toml, else tcp://127.0.0.1:1883).")
  private @Nullable String url;

  @Option(
      names = "--prefix",
      paramLabel = "TOPIC",
      description = "The stations' topic prefix, if they have their own.")
  private @Nullable String prefix;

  @Option(
      names = "--username",
      paramLabel = "NAME",
      description = "Its password comes from --password-file or $GAUGE_STATION_MQTT_PASSWORD.")
  private @Nullable String username;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "Holds the password in its first line.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--ca-file",
      paramLabel = "FILE",
      description = "For ssl://: the certificates to trust in place of the system's.")
  private @Nullable Path caFile;

  @Option(names = "--web", paramLabel = "PORT", description = "Also serve the board as a page.")
  private @Nullable Integer web;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "Where the page listens (default: 127.0.0.1). With 0.0.0.0 anyone on the network can read it.")
  private String bind = "127.0.0.1";

  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable IOException failure;

  @Override
  @SuppressWarnings("try") // the subscription is only held
  public Integer call() throws IOException, InterruptedException {
    BrokerConfig broker = broker();
    BrokerAccess access = new BrokerAccess(broker);
    boolean lines = console.json() || !ShopTerminal.isPresent();
    Board board =
        new Board(
            broker.url(),
            Clock.system(ZoneId.systemDefault()),
            lines ? this::print : event -> {},
            lines ? console::tell : news -> {});
    StopSignals.onStop(stopped::countDown);
    try (WebBoard page = web == null ? null : serve(board, web);
        Subscription subscription = new Subscription(access, board)) {
      String note =
          page == null
              ? ""
              : "The board is at http://"
                  + (bind.contains(":") ? "[" + bind + "]" : bind)
                  + ":"
                  + page.port()
                  + "/";
      if (!lines) {
        new BoardScreen(board, note).run(ShopTerminal.open(), stopped);
        return ExitStatus.DONE;
      }
      if (page != null) {
        console.tell(note);
      }
      stopped.await();
    }
    if (failure != null) {
      throw failure;
    }
    return ExitStatus.DONE;
  }

  private void print(JsonObject event) {
    try {
      console.print(event);
      console.out().flush();
    } catch (IOException e) {
      failure = e;
      stopped.countDown();
    }
  }

  private WebBoard serve(Board board, int port) {
    try {
      return new WebBoard(board, new InetSocketAddress(bind, port));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInput(
          "The page cannot listen on %s port %s: %s. Choose another with --web or --bind."
              .formatted(bind, port, e.getMessage()));
    }
  }

  /** A station's own password goes to that station's broker only. */
  private BrokerConfig broker() {
    BrokerConfig own =
        url == null && Files.exists(console.folder().configFile())
            ? console.folder().config().broker()
            : null;
    BrokerUrl place =
        BrokerUrl.parse(url != null ? url : own != null ? own.url() : "tcp://127.0.0.1:1883")
            .orElseThrow(() -> new BadInput("--url: " + BrokerUrl.FORM));
    String topic =
        prefix != null ? prefix : own != null ? own.prefix() : BrokerConfig.DEFAULT_PREFIX;
    if (!BrokerConfig.isPrefix(topic)) {
      throw new BadInput("Write --prefix as topic levels without + or #, such as plant2/gauging.");
    }
    if ((passwordFile != null && username == null) || (caFile != null && !place.tls())) {
      throw new BadInput(
          "--password-file needs --username, and --ca-file a url that starts with ssl://.");
    }
    Path trusted = caFile == null && own != null ? own.caFile() : caFile;
    return own != null && username == null
        ? new BrokerConfig(
            place.host(),
            place.port(),
            place.tls(),
            topic,
            own.username(),
            own.passwordFile(),
            own.passwordEnv(),
            trusted)
        : new BrokerConfig(
            place.host(), place.port(), place.tls(), topic, username, passwordFile, null, trusted);
  }
}
