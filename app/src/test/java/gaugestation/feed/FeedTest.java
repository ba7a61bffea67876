package gaugestation.feed;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.demo.EmbeddedBroker;
import gaugestation.drivers.Threads;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.plan.BrokerConfig;
import gaugestation.records.Result;
import gaugestation.station.FeedObserver;
import gaugestation.store.Database;
import gaugestation.store.Outbox;
import gaugestation.store.ResultStore;
import gaugestation.text.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeedTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @TempDir Path dir;
  private Rig rig;
  private int port;
  private volatile FeedState state;

  @BeforeEach
  void start() throws IOException {
    rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008");
    port = Mosquitto.freePort();
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private AutoCloseable broker(String kind) throws IOException {
    return kind.equals("mosquitto") ? new Mosquitto(dir, port) : new EmbeddedBroker(port);
  }

  private Feed feed(String settings) throws IOException {
    BrokerConfig config =
        Stations.write(dir, "[mqtt]\n" + settings, Stations.SEAT).config().broker();
    Feed feed =
        new Feed(
            new BrokerAccess(config),
            "st3",
            new Outbox(rig.database),
            Clock.systemUTC(),
            next -> state = next);
    rig.recorder.observe(new FeedObserver(feed));
    feed.start();
    return feed;
  }

  private Feed feed(int to) throws IOException {
    return feed("url = 'tcp://127.0.0.1:" + to + "'");
  }

  private void press(int times) {
    IntStream.range(0, times).forEach(i -> rig.press());
  }

  private String outcome(String settings) throws IOException {
    try (Feed feed = feed(settings)) {
      feed.statusChanged(rig.view);
      await().atMost(PATIENCE).until(() -> state.online() || state.trouble() != null);
      return state.online() ? "online" : state.trouble();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moquette", "mosquitto"})
  void theBacklogFollowsInOrderAfterEachOutage(String kind) throws Exception {
    AutoCloseable broker = broker(kind);
    try (broker;
        Cable cable = new Cable(port);
        Subscriber subscriber = new Subscriber(port)) {
      Feed feed = feed(cable.port());
      try (feed) {
        press(250);
        await().until(() -> state.backlog() == 1 + 250 && state.trouble() != null);
        cable.plugIn();
        await()
            .atMost(PATIENCE)
            .until(() -> subscriber.on("results").size() >= 250 && state.backlog() == 0);

        cable.pull();
        await().until(() -> subscriber.latest("status", "state").equals("lost"));
        press(5);
        rig.inspector.take(Action.UNDO);
        cable.plugIn();
        await().atMost(PATIENCE).until(() -> subscriber.latest("events", "type").equals("void"));
        await().until(() -> subscriber.latest("status", "state").equals("online"));
      }
      await().until(() -> subscriber.latest("status", "state").equals("stopped"));
      assertThat(subscriber.on("results").stream().map(JsonObject::toString))
          .isEqualTo(
              rig.events.stream()
                  .filter(Result.class::isInstance)
                  .map(e -> e.json().toString())
                  .toList());
      assertThat(subscriber.messages).allMatch(message -> message.getValue().getQos() == 1);

      // What a subscriber has heard, without the repeats, gives the head of the status.
      String head = "0".repeat(64);
      List<String> heard =
          subscriber.messages.stream()
              .filter(message -> message.getKey().matches(".*/(results|events)"))
              .map(message -> new String(message.getValue().getPayload(), StandardCharsets.UTF_8))
              .distinct()
              .toList();
      for (String event : heard) {
        head = Sha256.of((head + event).getBytes(StandardCharsets.UTF_8));
      }
      assertThat(subscriber.latest("status", "events") + " " + subscriber.latest("status", "head"))
          .isEqualTo(heard.size() + " " + head);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moquette", "mosquitto"})
  void aRestartSendsOnlyWhatIsNewAndOnlyTheStatusIsRetained(String kind) throws Exception {
    AutoCloseable broker = broker(kind);
    try (broker) {
      Feed first = feed(port);
      press(3);
      first.close();
      try (Subscriber late = new Subscriber(port)) {
        await().until(() -> late.latest("status", "state").equals("stopped"));
        assertThat(
                late.latest("status", "counts.go")
                    + late.latest("status", "job.plan")
                    + late.latest("status", "backlog"))
            .isEqualTo("3p0");

        Feed second = feed(port);
        try (second;
            Database other = Database.open(dir.resolve("station.db"))) {
          new ResultStore(other)
              .add(Stations.result(rig.view.job().plan(), "by another command", "25.01"));
          await().until(() -> !late.on("results").isEmpty());
        }
        assertThat(late.on("results")).extracting(result -> at(result, "seq")).containsExactly("4");
      }
    }
  }

  @Test
  void logsInWithAPasswordFromAFileOrTheEnvironment() throws Exception {
    Path passwords = dir.resolve("passwords");
    Mosquitto.setPassword(passwords, "st3", "grün #1");
    Mosquitto.setPassword(passwords, "env", System.getenv("HOME"));
    Files.writeString(dir.resolve("right"), "\uFEFFgrün #1\r\n");
    Files.writeString(dir.resolve("wrong"), "blau\n");
    String url = "url = 'tcp://127.0.0.1:" + port + "'\n";
    Mosquitto broker = new Mosquitto(dir, port, "password_file " + passwords + "\n");
    try (broker) {
      assertThat(outcome(url + "username = 'st3'\npassword_file = 'right'")).isEqualTo("online");
      assertThat(outcome(url + "username = 'env'\npassword_env = 'HOME'")).isEqualTo("online");
      assertThat(outcome(url + "username = 'st3'\npassword_file = 'wrong'"))
          .contains("refuses the user name or password");
    }
  }

  @Test
  void tlsTrustsOnlyTheRightCertificateForTheRightHost() throws Exception {
    Mosquitto broker = new Mosquitto(dir, port, Mosquitto.tlsFor127(dir));
    try (broker) {
      assertThat(outcome("url = 'ssl://127.0.0.1:" + port + "'\nca_file = 'cert.pem'"))
          .isEqualTo("online");
      assertThat(outcome("url = 'ssl://localhost:" + port + "'\nca_file = 'cert.pem'"))
          .contains("TLS", "localhost");
      assertThat(outcome("url = 'ssl://127.0.0.1:" + port + "'"))
          .contains("TLS", "certification path");
    }
  }

  @ParameterizedTest
  @CsvSource({"hangs up, 8", "resets, 8", "stays silent, 1"})
  void aRudePeerLeaksNoThread(String manner, int attempts) throws Exception {
    List<Socket> held = new CopyOnWriteArrayList<>();
    try (ServerSocket peer = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      var access =
          new BrokerAccess(
              new BrokerConfig(
                  "127.0.0.1",
                  peer.getLocalPort(),
                  false,
                  "x",
                  null,
                  null,
                  null,
                  null,
                  null,
                  false));
      for (int attempt = 0; attempt < attempts; attempt++) {
        Threads.start("rude peer", () -> greet(peer, manner, held));
        assertThatThrownBy(
                () -> BrokerConnection.open(access, "rude", new FeedMessages("x", "y").will()))
            .isInstanceOf(IOException.class);
      }
      await()
          .untilAsserted(
              () ->
                  assertThat(Thread.getAllStackTraces().keySet())
                      .extracting(Thread::getName)
                      .noneMatch(name -> name.matches("MQTT .*: rude")));
    }
    for (Socket socket : held) {
      socket.close();
    }
  }

  private static void greet(ServerSocket peer, String manner, List<Socket> held) {
    try {
      Socket socket = peer.accept();
      held.add(socket);
      if (!manner.equals("stays silent")) {
        socket.setSoLinger(manner.equals("resets"), 0);
        socket.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
