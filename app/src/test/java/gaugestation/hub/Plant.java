package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.Mosquitto;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.plan.BrokerConfig;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Mosquitto, a hub and stations within the test's process. */
public final class Plant implements AutoCloseable {
  public static final Duration PATIENCE = Duration.ofSeconds(40);

  /** The events that a station has vouched for, in its order. */
  static final String CHAIN =
      "SELECT json FROM links l JOIN events ON number = event JOIN stations s ON s.station = l.station WHERE l.station = ? AND position <= confirmed ORDER BY position";

  public final int port;
  public final HubFolder folder;
  public final HubDatabase database;

  /** What the hub prints: ready, and its alarms. */
  public final List<JsonObject> printed = new CopyOnWriteArrayList<>();

  public final List<String> news = new CopyOnWriteArrayList<>();
  public Hub hub;
  private final Path dir;
  private final List<PlantStation> stations = new ArrayList<>();
  private Mosquitto broker;

  /** The hub is not started yet. */
  public Plant(Path dir, Backend backend) throws IOException {
    this.dir = dir;
    port = Mosquitto.freePort();
    folder = backend.folder(dir.resolve("hub"));
    database = HubDatabase.open(folder);
    broker = new Mosquitto(dir, port);
  }

  public String url() {
    return "tcp://127.0.0.1:" + port;
  }

  public Plant startHub() throws IOException {
    return startHub("url = '" + url() + "'");
  }

  /** The settings are as under a station's [mqtt]. */
  public Plant startHub(String settings) throws IOException {
    BrokerConfig config =
        Stations.write(dir.resolve("settings"), "[mqtt]\n" + settings, Stations.SEAT)
            .config()
            .broker();
    hub = new Hub(folder, new BrokerAccess(config), Clock.systemUTC(), printed::add, news::add);
    hub.start(new Json());
    return this;
  }

  public void stopHub() throws IOException {
    if (hub != null) {
      hub.close();
    }
    hub = null;
  }

  /** It forgets its sessions and all that it retained. */
  public void restartBroker(String settings) throws IOException {
    replaceBroker("allow_anonymous true\n" + settings);
  }

  public void replaceBroker(String settings) throws IOException {
    broker.close();
    broker = new Mosquitto(dir, port, settings);
  }

  /** With hub = true. */
  public PlantStation station(String id) throws IOException {
    return station(id, "hub = true", Stations.SEAT);
  }

  public PlantStation station(String id, String settings, String plan) throws IOException {
    PlantStation station =
        new PlantStation(
            dir.resolve("station-" + stations.size()),
            id,
            "url = '" + url() + "'\n" + settings,
            plan);
    stations.add(station);
    return station;
  }

  /** The first column, as text. */
  public List<String> column(String sql, Object... values) throws IOException {
    return database.read(() -> database.query(sql, row -> row.getString(1), values));
  }

  /** Until the hub has each one's whole chain, and the station has vouched for it. */
  public void awaitCollected(PlantStation... each) {
    for (PlantStation station : each) {
      await()
          .atMost(PATIENCE)
          .pollDelay(Duration.ZERO)
          .pollInSameThread()
          .untilAsserted(
              () -> assertThat(column(CHAIN, station.folder.id())).isEqualTo(station.events()));
    }
  }

  @Override
  public void close() throws IOException {
    stations.forEach(PlantStation::close);
    stopHub();
    database.close();
    broker.close();
  }
}
