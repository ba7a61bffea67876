package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.feed.GaugeListener;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeState;
import gaugestation.hub.gauges.GaugeSender;
import gaugestation.hub.gauges.PlantGauges;
import gaugestation.plan.StationConfig;
import gaugestation.records.EventStamp;
import gaugestation.store.LearnedGauges;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Real stations and a real collector with its gauge service, where the test is the network. */
final class GaugePlant implements AutoCloseable {
  /** The plug is new from 25.001 to 25.005 and worn below 24.997; NO-GO 25.019 to 25.023. */
  static final String BORE = Stations.feature("Bore", "25 H7") + "gauge = 'PG'\n";

  final Wire wire;
  final List<Bench> benches = new ArrayList<>();
  private final Path dir;
  private long nanos;

  /** One station. The commands take this computer's clock, and the rig has its own. */
  final class Bench {
    final String id;
    final PlantStation station;
    final List<JsonObject> inbox = new ArrayList<>();
    final Set<String> sent = new HashSet<>();
    GaugeListener listener;
    boolean online = true;

    private Bench(String id, PlantStation station) {
      this.id = id;
      this.station = station;
      listen();
    }

    private void listen() {
      StationConfig config = station.folder.config();
      listener =
          !config.broker().hub()
              ? null
              : new GaugeListener(
                  new LearnedGauges(
                      station.rig.database, id, config.unnumberedInstruments(), station.rig.clock));
    }

    void stop() {
      if (listener != null) {
        listener.close();
      }
      station.close();
    }

    void start() throws IOException {
      station.open();
      listen();
    }

    /** Runs a command on its folder while it is stopped. */
    Ran whileStopped(Object... command) throws IOException {
      stop();
      Ran ran =
          Ran.command(
                  Stream.concat(Stream.of(command), Stream.of("--dir", station.folder.root()))
                      .toArray())
              .done();
      start();
      return ran;
    }

    /** Gives the ids of the results. */
    List<String> press(int times) {
      List<String> ids = new ArrayList<>();
      for (int i = 0; i < times; i++) {
        int before = station.rig.all("result", "id").size();
        station.press(1);
        ids.add(station.rig.all("result", "id").get(before));
      }
      return ids;
    }

    /** The alarm's code, or the type of whatever else a press brings. */
    String tryPress() {
      JsonObject event = station.press(1).rig.last();
      return Stations.at(event, event.has("code") ? "code" : "type");
    }

    Bench check(boolean passed) throws IOException {
      station.rig.bookWriter.record(
          "PG", new GaugeBookWriter.Finding(null, null, passed, null, null, null, null));
      return this;
    }

    Ran gauges(String arguments) {
      return GaugePlant.gauges(station.folder.root(), arguments);
    }

    GaugeState state() throws IOException {
      return station.rig.book.get("PG");
    }

    String status() throws IOException {
      return Names.of(state().status());
    }

    List<String> unsent() throws IOException {
      return station.events().stream().filter(event -> !sent.contains(event)).toList();
    }

    void send(List<String> events) throws IOException {
      sent.addAll(events);
      wire.live(id, events);
    }

    void report() throws IOException {
      Json status =
          new Json()
              .put("state", "online")
              .put("time", EventStamp.utc(Instant.now()))
              .put("run", "r");
      if (listener != null) {
        listener.look();
        status.put("hub", listener.status());
      }
      wire.deliver(id + "/status", status.toString());
    }

    void receive() throws IOException {
      for (JsonObject message : List.copyOf(inbox)) {
        listener.take(message);
      }
      inbox.clear();
    }
  }

  GaugePlant(Path dir, Backend backend) throws IOException {
    this.dir = dir;
    wire = new Wire(dir, backend);
    restartHub();
  }

  void restartHub() {
    wire.services.clear();
    wire.services.add(
        new GaugeSender(wire.database, this::send, wire.notes, Clock.systemUTC(), () -> nanos));
    wire.restart();
  }

  private void send(String station, String leaf, Json message) {
    benches.stream()
        .filter(bench -> bench.id.equals(station) && bench.online)
        .forEach(bench -> bench.inbox.add(Stations.json(message.toString())));
  }

  Bench bench(String id) throws IOException {
    return bench(id, "hub = true", BORE);
  }

  /** The settings go under [mqtt], and further tables may follow them. */
  Bench bench(String id, String settings, String plan) throws IOException {
    Bench bench =
        new Bench(
            id,
            new PlantStation(dir.resolve(id), id, "url = 'tcp://127.0.0.1:1'\n" + settings, plan));
    benches.add(bench);
    return bench;
  }

  void pass(Duration time) throws IOException {
    nanos += time.toNanos();
    wire.pass(0);
  }

  /** Until nobody who is online has anything to say, which an echo would never let happen. */
  void settle() throws IOException {
    for (int round = 0, quiet = 0; quiet < 2; round++) {
      assertThat(round).as("rounds until the plant is quiet").isLessThan(12);
      quiet++;
      for (Bench bench : benches) {
        if (bench.online) {
          quiet = bench.inbox.isEmpty() && bench.unsent().isEmpty() ? quiet : 0;
          bench.receive();
          bench.send(bench.unsent());
          bench.report();
        }
      }
      pass(Duration.ofSeconds(16));
    }
    assertThat(wire.failures).isEmpty();
  }

  Ran gauges(String arguments) {
    return gauges(dir.resolve("hub"), arguments);
  }

  private static Ran gauges(Path folder, String arguments) {
    return Ran.command(
        Stream.concat(
                Stream.of(("gauges " + arguments).split(" ")).map(word -> word.replace('_', ' ')),
                Stream.of("--dir", folder))
            .toArray());
  }

  /** The ids of the parts that the hub recalls. */
  List<String> recall(String arguments) {
    return gauges("recall --json " + arguments).done().values("id");
  }

  GaugeState state() throws IOException {
    return new PlantGauges(wire.database, benches.get(0).station.rig.clock)
        .named("PG", null)
        .get(0)
        .state();
  }

  String notes(String station) {
    return String.join("\n", wire.notes.of(station));
  }

  @Override
  public void close() {
    benches.forEach(Bench::stop);
    wire.close();
  }
}
