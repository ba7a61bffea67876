package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.cli.Ran;
import gaugestation.hub.store.HubDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Real stations and a real collector with no broker between them, for tests of the hub's folder.
 */
public final class WiredPlant implements AutoCloseable {
  public final Path hub;
  private final Path dir;
  private final Wire wire;
  private final List<PlantStation> stations = new ArrayList<>();
  private final Map<PlantStation, String> runs = new HashMap<>();

  public WiredPlant(Path dir, Backend backend) throws IOException {
    this.dir = dir;
    wire = new Wire(dir, backend);
    wire.pageBytes = 100_000;
    hub = wire.database.folder().root();
  }

  public HubDatabase database() {
    return wire.database;
  }

  /** It has the plan "p". A second one with an id is that station on a new card. */
  public PlantStation station(String id, String plan) throws IOException {
    stations.add(
        new PlantStation(
            dir.resolve("s" + stations.size()), id, "url = 'tcp://b'\nhub = true", plan));
    return stations.get(stations.size() - 1);
  }

  /** Until the hub has each one's whole chain, and the station has vouched for it. */
  public void collect(PlantStation... each) throws IOException {
    for (PlantStation station : each) {
      wire.settle(station, runs.computeIfAbsent(station, any -> UUID.randomUUID().toString()));
      assertThat(wire.chain(station.folder.id())).isEqualTo(station.events());
    }
  }

  /** As they come live, with no status after them. */
  public void hear(String station, List<String> events) throws IOException {
    wire.live(station, events);
  }

  /** A status that the hub cannot follow up. */
  public void hearStatus(PlantStation station) throws IOException {
    wire.report(station, runs.computeIfAbsent(station, any -> UUID.randomUUID().toString()));
    wire.requests.clear();
  }

  /** Stops the station for the command, and starts it again with its clock where it was. */
  public Ran whileStopped(PlantStation station, Object... words) throws IOException {
    long nanos = station.rig.nanos.get();
    station.close();
    runs.remove(station);
    Ran ran = at(station, words);
    station.open().rig.nanos.set(nanos);
    wire.pass(600);
    return ran;
  }

  /** As when the hub is stopped for the command. */
  public Ran whileHubIsStopped(Object... words) {
    wire.close();
    Ran ran = atHub(words);
    wire.restart();
    return ran;
  }

  public static Ran at(PlantStation station, Object... words) {
    return in(station.folder.root(), words);
  }

  public Ran atHub(Object... words) {
    return in(hub, words);
  }

  public static Ran in(Path folder, Object... words) {
    return Ran.command(Stream.concat(Stream.of(words), Stream.of("--dir", folder)).toArray());
  }

  /** The first column, as text. */
  public List<String> column(String sql, Object... values) throws IOException {
    return wire.column(sql, values);
  }

  /** Behind the hub's back. */
  public void change(String sql, Object... values) throws IOException {
    wire.database.write(
        () -> {
          wire.database.update(sql, values);
          return true;
        });
  }

  @Override
  public void close() {
    stations.forEach(PlantStation::close);
    wire.close();
  }
}
