package gaugestation.cli.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.board.Browser;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.cli.Tmux;
import gaugestation.demo.EmbeddedBroker;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.BrokerConnection;
import gaugestation.feed.Mosquitto;
import gaugestation.feed.Subscriber;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("try")
class WatchIT {
  private static final String PLAN =
      "part = \"<img src=x onerror=alert(1)>\"\n[spc]\nbaseline = 4\n"
          + Stations.feature("<i>D</i>", "10 ±0.1");

  @TempDir Path dir;
  private int port;
  private String url;

  @BeforeEach
  void makeAStation() throws IOException {
    port = Mosquitto.freePort();
    url = "tcp://127.0.0.1:" + port;
    Stations.write(dir, "[mqtt]\nurl = \"" + url + "\"\n", PLAN);
  }

  private static void parts(Launched station, String sizes) throws Exception {
    for (String size : sizes.split(" ")) {
      station.send("value " + size).send("press").next("result");
    }
  }

  private static void says(Launched program, String text) {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> assertThat(program.errors()).contains(text));
  }

  @Test
  void itOutlivesTheBrokerAndRubbishAndTellsLostFromStopped() throws Exception {
    try (Launched watch = new Launched(dir, "watch")) {
      says(watch, "away");
      try (Mosquitto broker = new Mosquitto(dir, port)) {
        says(watch, "online");
        try (Launched station = Launched.station(dir)) {
          assertThat(Stations.at(watch.next("status"), "state")).isEqualTo("online");
          parts(station, "10.01");
          watch.next("result");
          assertThat(station.send("quit").exitStatus()).isZero();
          assertThat(Stations.at(watch.next("status"), "state")).isEqualTo("stopped");
        }
      }
      try (Mosquitto broker = new Mosquitto(dir, port);
          Launched station = Launched.station(dir)) {
        watch.next("status");
        BrokerAccess access = new BrokerAccess(new StationFolder(dir).config().broker());
        try (BrokerConnection other = BrokerConnection.open(access, "other", null)) {
          other.publish(
              List.of(
                  new BrokerConnection.Message(
                      "gauge-station/x/results", " ".repeat(5 << 20), false),
                  new BrokerConnection.Message("gauge-station/x/status", "{", false)));
        }
        assertThat(Stations.at(watch.next("skipped"), "reason")).isEqualTo("larger than 1 MB");
        assertThat(Stations.at(watch.next("skipped"), "count")).isEqualTo("2");
        parts(station, "10.02");
        assertThat(Stations.at(watch.next("result"), "seq")).isEqualTo("2");
        station.close();
        assertThat(Stations.at(watch.next("status"), "state")).isEqualTo("lost");
      }
    }
  }

  @Test
  void theOperatorIsWarnedAndALateWatcherIsRightAtOnce() throws Exception {
    try (EmbeddedBroker broker = new EmbeddedBroker(port);
        Subscriber subscriber = new Subscriber(port);
        Tmux station = new Tmux(dir, Launched.LAUNCHER + " run --plan p --dir " + dir)) {
      station.sees("10 ±0.1");
      for (int part = 1; part <= 9; part++) {
        station.run("send-keys", "10.0" + (10 + 5 * part), "Enter");
        station.sees("10.0" + (10 + 5 * part));
        station.run("send-keys", "Space");
        int count = part;
        await().untilAsserted(() -> assertThat(subscriber.on("results")).hasSize(count));
      }
      station.sees(
          "beyond a control limit (no. 6)",
          "is rising: about 9 parts to the limit. Correct the size by -0.055");
      try (Tmux watch =
          new Tmux(
              Files.createDirectory(dir.resolve("w")), Launched.LAUNCHER + " watch --url " + url)) {
        watch.sees("st3     online", "9      0     100.0 % go", "1 stations");
        station.run("send-keys", "c");
        station.sees("1 tool");
        station.run("send-keys", "1");
        watch.sees("cause for <i>D</i>: tool");
        watch.run("send-keys", "q");
        watch.sees("ended 0");
      }
      await()
          .untilAsserted(
              () ->
                  assertThat(subscriber.on("events"))
                      .extracting(event -> Stations.at(event, "type"))
                      .containsExactly("spc-violation", "spc-drift", "spc-cause"));
    }
  }

  @Test
  void thePageIsLiveAndKeepsTextAsText() throws Exception {
    int web = Mosquitto.freePort();
    try (Browser browser = new Browser(dir);
        EmbeddedBroker broker = new EmbeddedBroker(port);
        Launched watch = new Launched(dir, "watch", "--web", "" + web);
        Launched station = Launched.station(dir)) {
      says(watch, "online");
      browser.open("http://127.0.0.1:" + web + "/");
      browser.sees("st3", "<img src=x onerror=alert(1)>", "0 parts");
      browser.value("document.querySelector('.tile').click()");
      parts(station, "10.00 10.01 10.00 10.01 10.20");
      browser.sees(
          "80.0 %",
          "REVIEW",
          "frozen limits",
          "Moving range",
          "Histogram of the last 5",
          "1 (100 % so far)",
          "<i>D</i>");
      assertThat(
              browser.value(
                  "['canvas', 'img, i'].map(tag => document.querySelectorAll(tag).length)"))
          .isEqualTo("3,0");
      assertThat(
              browser.value(
                  "performance.getEntriesByType('resource').every(r => r.name.startsWith(location.origin))"))
          .isEqualTo("true");
      assertThat(
              List.of(
                  ask(web, "POST / ", "localhost"),
                  ask(web, "GET / ", "shop.example"),
                  ask(web, "GET /station.db ", "localhost")))
          .containsExactly("405", "403", "404");
      Ran.command("watch", "--url", url, "--web", web).refused("--web");
      station.send("value 10.00").send("press");
      browser.sees("GO\n", "Tolerance limit", "Control limit");
      watch.close();
      browser.sees("These figures are old");
      assertThat(browser.value("document.querySelector('.tile').innerText"))
          .contains("unknown")
          .doesNotContain("GO", "online");
    }
  }

  private static String ask(int web, String request, String host) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", web)) {
      socket
          .getOutputStream()
          .write((request + "HTTP/1.1\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
    }
  }

  @Test
  void theDemoFeedsItWithSeveralStations() throws Exception {
    try (Launched demo =
        new Launched(
            dir,
            "demo",
            "--stations",
            "3",
            "--port",
            "" + port,
            "--dir",
            dir.resolve("demo").toString())) {
      demo.next("ready");
      try (Subscriber subscriber = new Subscriber(port)) {
        await()
            .atMost(Duration.ofMinutes(1))
            .untilAsserted(
                () ->
                    assertThat(subscriber.messages)
                        .extracting(Map.Entry::getKey)
                        .contains(
                            "gauge-station/demo/results",
                            "gauge-station/demo-2/results",
                            "gauge-station/demo-3/results"));
      }
      assertThat(demo.send("quit").exitStatus()).isZero();
    }
  }
}
