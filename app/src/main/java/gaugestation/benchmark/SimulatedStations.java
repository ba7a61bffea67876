package gaugestation.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.drivers.Threads;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.BrokerConnection;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.StationFolder;
import gaugestation.records.Disposition;
import gaugestation.records.EventStamp;
import gaugestation.records.PartCounts;
import gaugestation.records.Result;
import gaugestation.store.ChainHead;
import gaugestation.store.ChainLink;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * 200 stations, each on its own connection, which send five results a second. As a station does,
 * each follows a result with its status, up to four times a second. They send nothing again.
 */
final class SimulatedStations implements AutoCloseable {
  /** The charts' windows are full after 100 s, well before halfway. */
  static final int SECONDS = 300;

  private static final int STATIONS = 200;
  private static final int PER_SECOND = 5;
  static final int PARTS = STATIONS * PER_SECOND * SECONDS;

  /** Divides STATIONS, so that each station has one sender. */
  private static final int SENDERS = 8;

  private final JsonObject result;
  private final List<String> gauges;
  private final List<BrokerConnection> connections = new ArrayList<>();
  private final String[] heads = new String[STATIONS];

  /** Each sends the result under its own name, and these gauges' states every 10 s. */
  SimulatedStations(BrokerConfig broker, JsonObject result, List<String> gauges)
      throws IOException, InterruptedException {
    this.gauges = gauges;
    this.result = result;
    Arrays.fill(heads, ChainLink.START);
    // Paho takes a third of a second over each connection.
    ExecutorService threads = Executors.newFixedThreadPool(20);
    try {
      List<Callable<BrokerConnection>> openings =
          IntStream.range(0, STATIONS)
              .<Callable<BrokerConnection>>mapToObj(
                  i -> () -> BrokerConnection.open(new BrokerAccess(broker), "station-" + i, null))
              .toList();
      for (Future<BrokerConnection> opened : threads.invokeAll(openings)) {
        connections.add(opened.get());
      }
    } catch (ExecutionException e) {
      throw new IOException("A simulated station did not reach the broker.", e);
    } finally {
      threads.shutdown();
    }
  }

  /** A real result of the demo's four features. */
  static JsonObject demoResult(Path dir) throws IOException {
    CompletableFuture<String> sample = new CompletableFuture<>();
    Consumer<String> reader =
        line -> {
          if (line.contains("\"type\":\"result\"")) {
            sample.complete(line);
          }
        };
    StationProcess demo =
        StationProcess.of(reader, "demo", "--parts", "1", "--dir", dir.resolve("demo").toString());
    try (demo) {
      return JsonParser.parseString(sample.orTimeout(1, TimeUnit.MINUTES).join()).getAsJsonObject();
    }
  }

  /** The states of the gauges that this result of the demo used, which change with each part. */
  static List<String> demoGauges(Path dir, JsonObject result) throws IOException {
    try (Database database = Database.open(new StationFolder(dir.resolve("demo")).database())) {
      return GaugeStore.book(database).all().stream()
          .filter(state -> result.toString().contains("\"" + state.gauge().id() + "\""))
          .map(state -> state.json().toString())
          .toList();
    }
  }

  /** Returns the time. */
  long start() {
    long start = System.nanoTime();
    for (int i = 0; i < SENDERS; i++) {
      int sender = i;
      Threads.start("sender", () -> send(sender, start));
    }
    return start;
  }

  private void send(int sender, long start) {
    JsonObject own = result.deepCopy();
    try {
      for (int part = sender; part < PARTS; part += SENDERS) {
        TimeUnit.NANOSECONDS.sleep(
            start + part * (1_000_000_000L / STATIONS / PER_SECOND) - System.nanoTime());
        int station = part % STATIONS;
        long seq = part / STATIONS + 1L;
        EventStamp stamp = EventStamp.now("station-" + station, Clock.systemUTC());
        stamp.json(Result.TYPE).put("seq", seq).object().asMap().forEach(own::add);
        String text = own.toString();
        heads[station] = ChainLink.after(heads[station], text.getBytes(UTF_8)).hash();
        String topic = BrokerConfig.DEFAULT_PREFIX + "/" + stamp.station();
        Json status =
            stamp
                .json("status")
                .put("state", "online")
                .put("backlog", 0)
                .putAll(new ChainHead(seq, heads[station]).json())
                .put("run", stamp.station())
                .put("hub", new Json())
                .put("counts", PartCounts.NONE.plus(Disposition.ACCEPT, seq).json());
        List<BrokerConnection.Message> messages = new ArrayList<>();
        messages.add(new BrokerConnection.Message(topic + "/results", text, false));
        if (seq % PER_SECOND != 1) {
          messages.add(new BrokerConnection.Message(topic + "/status", status.toString(), true));
        }
        if ((seq + station) % (10 * PER_SECOND) == 0) {
          for (int i = 0; i < gauges.size(); i++) {
            messages.add(new BrokerConnection.Message(topic + "/gauges/" + i, gauges.get(i), true));
          }
        }
        connections.get(station).publish(messages);
      }
    } catch (IOException | InterruptedException e) {
      // What was not sent does not arrive, and the figures say so.
    }
  }

  @Override
  public void close() {
    connections.forEach(BrokerConnection::close);
  }
}
