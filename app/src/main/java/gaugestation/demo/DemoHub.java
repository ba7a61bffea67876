package gaugestation.demo;

import gaugestation.board.WebBoard;
import gaugestation.feed.BrokerAccess;
import gaugestation.hub.Hub;
import gaugestation.hub.board.Shifts;
import gaugestation.hub.store.HubFolder;
import gaugestation.plan.BrokerConfig;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;

/** The demo's hub and its page, on loopback. */
public final class DemoHub implements AutoCloseable {
  private final HubFolder folder;
  private final Hub hub;
  private final WebBoard page;

  public DemoHub(Path dir, EmbeddedBroker broker, int webPort) throws IOException {
    folder = HubFolder.toRun(dir.resolve(DemoFolder.HUB), null, null);
    SharedFiles.create(folder.root().resolve(DemoFolder.HUB_MARK));
    for (String plan : List.of(DemoFolder.PLAN, "bush", DemoPast.PIN)) {
      Path file = folder.plans().resolve(plan + ".toml");
      if (!Files.exists(file)) {
        Files.writeString(file, DemoFolder.plan(plan));
      }
    }
    hub =
        new Hub(
            folder,
            new BrokerAccess(
                new BrokerConfig(
                    "127.0.0.1",
                    broker.port(),
                    false,
                    BrokerConfig.DEFAULT_PREFIX,
                    null,
                    null,
                    null,
                    null,
                    null,
                    false)),
            Clock.system(ZoneId.systemDefault()),
            event -> {},
            news -> {});
    try {
      page =
          new WebBoard(
              hub.board(),
              hub.pages(Shifts.parse(Shifts.USUAL)),
              new InetSocketAddress("127.0.0.1", webPort),
              null);
    } catch (IOException e) {
      hub.close();
      throw new BadInput(
          "The page cannot listen on port %s: %s. Choose another with --web."
              .formatted(webPort, e.getMessage()));
    }
    hub.start(new Json());
  }

  public String url() {
    return "http://127.0.0.1:" + page.port() + "/";
  }

  public HubFolder folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    page.close();
    hub.close();
  }
}
