package gaugestation.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.feed.Mosquitto;
import gaugestation.feed.Subscriber;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process against Mosquitto with the example configuration, and against worse. */
class BrokerFaultsIT {
  private static final Duration PATIENCE = Duration.ofSeconds(40);

  @TempDir Path dir;
  private final List<JsonObject> shown = new ArrayList<>();
  private int port;
  private Launched station;

  private Mosquitto broker(String stationsPassword) throws Exception {
    Path passwords = dir.resolve("gauge-station.passwords");
    Mosquitto.setPassword(passwords, "st3", stationsPassword);
    Mosquitto.setPassword(passwords, "supervisor", "supervisor");
    Path example = Path.of("../deploy/mosquitto");
    Files.write(
        dir.resolve("gauge-station.acl"), Files.readAllBytes(example.resolve("gauge-station.acl")));
    String settings =
        Files.readString(example.resolve("gauge-station.conf"))
            .replace("listener 1883", "")
            .replace("/etc/mosquitto", dir.toString());
    return new Mosquitto(
        dir, port, settings + "persistence true\npersistence_location " + dir + "/\n");
  }

  private void writeStation(String id) throws IOException {
    Files.writeString(dir.resolve("password"), "right");
    Stations.write(
        dir,
        "[mqtt]\nurl = 'tcp://127.0.0.1:"
            + port
            + "'\nusername = 'st3'\npassword_file = 'password'\n",
        Stations.feature("L", "5 ±0.1"));
    Path config = dir.resolve("station.toml");
    Files.writeString(
        config, Files.readString(config).replace("id = \"st3\"", "id = '" + id + "'"));
  }

  private void press() throws Exception {
    shown.add(station.send("value 5\npress").next("result"));
  }

  @Test
  @SuppressWarnings("try")
  void everyVerdictArrivesAndNothingLeaks() throws Exception {
    port = Mosquitto.freePort();
    writeStation("st3");
    Subscriber subscriber;
    try (Mosquitto first = broker("right")) {
      subscriber = new Subscriber(port, "supervisor");
    }
    try (subscriber;
        Launched running = Launched.station(dir)) {
      station = running;
      press();
      List<Long> before = catchUp(subscriber, null);
      press();
      catchUp(subscriber, null);
      pressAgainstRudePeer(false, 5);
      pressAgainstRudePeer(true, 2);
      try (Mosquitto refusing = broker("other")) {
        press();
        await()
            .atMost(PATIENCE)
            .until(() -> station.errors().contains("refuses the user name or password"));
      }
      catchUp(subscriber, before);
    }
    assertThat(Ran.command("export", "--dir", dir).lines()).isEqualTo(shown).hasSize(10);
  }

  /** Returns the threads and the handles that the station has while it is connected. */
  @SuppressWarnings("try")
  private List<Long> catchUp(Subscriber subscriber, List<Long> most) throws Exception {
    try (Mosquitto back = broker("right")) {
      subscriber.connect();
      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () -> assertThat(subscriber.on("results").stream().distinct()).isEqualTo(shown));
      if (most != null) {
        await().untilAsserted(() -> assertThat(threads()).isLessThanOrEqualTo(most.get(0)));
        await().untilAsserted(() -> assertThat(handles()).isLessThanOrEqualTo(most.get(1)));
      }
      return List.of(threads(), handles());
    }
  }

  private void pressAgainstRudePeer(boolean silent, int attempts) throws Exception {
    try (ServerSocket peer = new ServerSocket()) {
      peer.setReuseAddress(true);
      peer.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
      for (int i = 0; i < attempts; i++) {
        try (Socket socket = peer.accept()) {
          if (silent) {
            press();
            // Until the station gives up by itself.
            socket.getInputStream().readAllBytes();
          }
        }
        if (!silent) {
          press();
        }
      }
    }
  }

  /** Java starts and ends its compilers by itself. */
  private long threads() throws IOException {
    long count = 0;
    for (Path task : list("task")) {
      try {
        count += Files.readString(task.resolve("comm")).contains("Compiler") ? 0 : 1;
      } catch (IOException e) {
        // The thread has ended since it was listed.
      }
    }
    return count;
  }

  /** Java opens each jar when it is first needed. */
  private long handles() throws IOException {
    long count = 0;
    for (Path handle : list("fd")) {
      count += handle.toFile().getCanonicalPath().endsWith(".jar") ? 0 : 1;
    }
    return count;
  }

  private List<Path> list(String folder) throws IOException {
    try (Stream<Path> entries = Files.list(Path.of("/proc/" + station.process.pid(), folder))) {
      return entries.toList();
    }
  }

  @Test
  @SuppressWarnings("try")
  void theExampleRulesKeepAStationOutOfAnothersTopics() throws Exception {
    port = Mosquitto.freePort();
    try (Mosquitto broker = broker("right");
        Subscriber subscriber = new Subscriber(port, "supervisor")) {
      for (String id : List.of("other", "st3")) {
        writeStation(id);
        try (Launched running = Launched.station(dir)) {
          await().atMost(PATIENCE).until(() -> running.errors().contains("online"));
          assertThat(running.send("value 5\npress\nquit").exitStatus()).isZero();
        }
      }
      await().until(() -> subscriber.latest("status", "state").equals("stopped"));
      assertThat(subscriber.messages).allMatch(m -> m.getKey().startsWith("gauge-station/st3/"));
    }
  }

  @Test
  @SuppressWarnings("try")
  void aCertificateForAnotherHostIsRefusedAndNothingIsLost() throws Exception {
    port = Mosquitto.freePort();
    int secure = Mosquitto.freePort();
    String tls = "listener " + secure + " 127.0.0.1\n" + Mosquitto.tlsFor127(dir);
    try (Mosquitto broker = new Mosquitto(dir, port, tls);
        Subscriber subscriber = new Subscriber(port)) {
      for (String host : List.of("localhost", "127.0.0.1")) {
        assertThat(subscriber.messages).isEmpty();
        Stations.write(
            dir,
            "[mqtt]\nurl = 'ssl://" + host + ":" + secure + "'\nca_file = 'cert.pem'\n",
            Stations.feature("L", "5 ±0.1"));
        try (Launched running = Launched.station(dir)) {
          station = running;
          press();
          String news = host.equals("localhost") ? "away (TLS" : "online";
          await().atMost(PATIENCE).until(() -> running.errors().contains(news));
          assertThat(running.send("quit").exitStatus()).isZero();
        }
      }
      await().untilAsserted(() -> assertThat(subscriber.on("results")).isEqualTo(shown));
    }
  }
}
