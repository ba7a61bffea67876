package gaugestation.hub;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.Feed;
import gaugestation.feed.HubInbox;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.station.FeedObserver;
import gaugestation.station.HubLink;
import gaugestation.store.Database;
import gaugestation.store.Outbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** A real engine, store and feed, as one of a plant's stations. */
public final class PlantStation implements AutoCloseable {
  public final StationFolder folder;
  public Rig rig;
  public HubInbox inbox;
  private Feed feed;

  /** It has the plan "p", and is not yet on the broker. The settings go under [mqtt]. */
  PlantStation(Path dir, String id, String settings, String plan) throws IOException {
    folder = Stations.write(dir, "", plan);
    Files.writeString(folder.configFile(), "id = '" + id + "'\n[mqtt]\n" + settings);
    open();
  }

  /** After {@link #close}, as when the station is started again. */
  public PlantStation open() throws IOException {
    rig = new Rig(folder).show("micrometer", "25.008");
    return this;
  }

  public PlantStation connect() throws IOException {
    StationConfig config = folder.config();
    feed =
        new Feed(
            new BrokerAccess(config.broker()),
            config.id(),
            new Outbox(rig.database),
            Clock.systemUTC(),
            state -> {});
    inbox = HubLink.open(folder, config, rig.database);
    if (inbox != null) {
      feed.listenTo(inbox);
    }
    rig.recorder.observe(new FeedObserver(feed));
    feed.statusChanged(rig.view);
    feed.start();
    return this;
  }

  public void disconnect() {
    if (feed != null) {
      feed.close();
    }
    if (inbox != null) {
      inbox.close();
    }
    feed = null;
    inbox = null;
  }

  public PlantStation press(int times) {
    for (int i = 0; i < times; i++) {
      rig.pass(Duration.ofSeconds(2));
      rig.press();
    }
    return this;
  }

  /** As a broker does that acknowledges and drops. */
  public PlantStation loseUnsent() throws IOException {
    try (Outbox outbox = new Outbox(rig.database)) {
      outbox.markSent(outbox.end());
    }
    return this;
  }

  /** The texts of its stored events, in order. */
  public List<String> events() throws IOException {
    try (Database database = Database.asItIs(folder.database(), false)) {
      return database.read(
          () ->
              database.query("SELECT json FROM events ORDER BY position", row -> row.getString(1)));
    }
  }

  @Override
  public void close() {
    disconnect();
    rig.close();
  }
}
