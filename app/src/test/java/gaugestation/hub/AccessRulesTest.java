package gaugestation.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.drivers.Reference;
import gaugestation.feed.Mosquitto;
import gaugestation.gauges.GaugeForm;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mosquitto on the files in deploy/mosquitto, with only their port and places changed. */
class AccessRulesTest {
  private static final Path EXAMPLES = Path.of("../deploy/mosquitto").toAbsolutePath();
  private static final List<String> HUB_TOPICS =
      List.of(
          "gauge-station-hub/status",
          "gauge-station-hub/alarms",
          "gauge-station-hub/a/plans",
          "gauge-station-hub/b/resend",
          "gauge-station-hub/b/gauges");

  @TempDir Path dir;
  private Plant plant;
  private final List<MqttClient> clients = new ArrayList<>();

  /** A plain client, and the topics that it has heard. */
  private record Client(MqttClient mqtt, List<String> heard) {
    void say(String topic) throws MqttException {
      mqtt.publish(topic, "{}".getBytes(UTF_8), 1, false);
    }
  }

  private void start(UnaryOperator<String> change) throws Exception {
    Path passwords =
        Files.writeString(
            dir.resolve("gauge-station.passwords"),
            Stream.of("a", "b", "hub", "status", "_hub", "supervisor")
                .map(user -> user + ":secret\n")
                .collect(Collectors.joining()));
    Mosquitto.run(Reference.tool("mosquitto_passwd"), "-U", passwords.toString());
    Files.writeString(dir.resolve("password"), "secret");
    Files.copy(EXAMPLES.resolve("gauge-station.acl"), dir.resolve("gauge-station.acl"));
    plant = new Plant(dir, Backend.SQLITE);
    plant.replaceBroker(
        change.apply(
                Files.readString(EXAMPLES.resolve("gauge-station.conf"))
                    .replace("listener 1883\n", "")
                    .replace("/etc/mosquitto", dir.toString()))
            + "log_type all\n");
  }

  private String login(String user) {
    return "username = '" + user + "'\npassword_file = '" + dir.resolve("password") + "'\n";
  }

  private void startHub() throws IOException {
    plant.startHub("url = '" + plant.url() + "'\n" + login("_hub"));
  }

  private Client client(String user, String id, String will) throws MqttException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setUserName(user);
    options.setPassword("secret".toCharArray());
    if (will != null) {
      options.setWill(will, "{}".getBytes(UTF_8), 1, true);
    }
    MqttClient mqtt = new MqttClient(plant.url(), id, new MemoryPersistence());
    clients.add(mqtt);
    mqtt.setTimeToWait(10_000);
    mqtt.connect(options);
    List<String> heard = new CopyOnWriteArrayList<>();
    mqtt.subscribe("#", 1, (topic, message) -> heard.add(topic));
    return new Client(mqtt, heard);
  }

  private String log() throws IOException {
    return Files.readString(dir.resolve("mosquitto.log"));
  }

  @AfterEach
  void close() throws Exception {
    for (MqttClient client : clients) {
      if (client.isConnected()) {
        client.disconnect(0);
      }
    }
    plant.close();
  }

  @Test
  void eachWritesAndReadsOnlyItsOwn() throws Exception {
    start(text -> text);
    Map<String, Client> all = new LinkedHashMap<>();
    for (String user : List.of("a", "b", "hub", "status", "supervisor", "_hub")) {
      all.put(user, client(user, user, null));
    }
    for (Client client : all.values()) {
      for (String station : List.of("a", "b", "hub", "supervisor")) {
        client.say("gauge-station/" + station + "/results");
      }
      for (String topic : HUB_TOPICS) {
        client.say(topic);
      }
    }
    // All may read this one, and it comes after all else.
    all.get("_hub").say("gauge-station-hub/status");
    await()
        .until(
            () ->
                all.values().stream()
                    .allMatch(
                        client -> Collections.frequency(client.heard, HUB_TOPICS.get(0)) >= 2));

    List<String> results =
        List.of("gauge-station/a/results", "gauge-station/b/results", "gauge-station/hub/results");
    Map<String, List<String>> heard = new HashMap<>();
    all.forEach(
        (user, client) ->
            heard.put(
                user,
                client.heard.stream().filter(topic -> !topic.equals(HUB_TOPICS.get(0))).toList()));
    assertThat(all.values())
        .allMatch(client -> Collections.frequency(client.heard, HUB_TOPICS.get(0)) == 2);
    assertThat(heard.get("_hub"))
        .isEqualTo(Stream.concat(results.stream(), HUB_TOPICS.stream().skip(1)).toList());
    assertThat(heard.get("supervisor"))
        .isEqualTo(Stream.concat(results.stream(), Stream.of("gauge-station-hub/alarms")).toList());
    assertThat(heard.get("a")).containsExactly("gauge-station-hub/a/plans");
    assertThat(heard.get("b"))
        .containsExactly("gauge-station-hub/b/resend", "gauge-station-hub/b/gauges");
    assertThat(heard.get("hub")).isEmpty();
    assertThat(heard.get("status")).isEmpty();
    assertThat(StationFolder.isStationId("_hub")).isFalse();
    assertThatThrownBy(() -> client("stranger", "x", null)).hasMessageContaining("Not authorized");
  }

  @Test
  void aWillSpeaksOnlyForItsOwner() throws Exception {
    start(text -> text);
    Client hub = client("_hub", "h", null);
    for (String will :
        List.of("gauge-station/b/status", "gauge-station-hub/status", "gauge-station/a/status")) {
      client("a", "a", will).mqtt.disconnectForcibly(0, 1, false);
    }
    await().until(() -> !hub.heard.isEmpty());
    assertThat(hub.heard).containsExactly("gauge-station/a/status");
  }

  @Test
  void anothersClientIdTakesNeitherItsConnectionNorTheHubsSession() throws Exception {
    start(text -> text);
    startHub();
    // It does not listen, so only the broker's session can bring the hub its results.
    PlantStation b = plant.station("b", login("b"), Stations.SEAT).connect().press(1);
    await().until(() -> plant.column("SELECT seq FROM results").size() == 1);
    plant.stopHub();
    Client supervisor = client("supervisor", "s", null);
    b.press(2);
    await().until(() -> Collections.frequency(supervisor.heard, "gauge-station/b/results") == 2);

    for (String id : List.of("gs-hub-" + plant.database.hubId(), "_hub", "gauge-station-b", "b")) {
      Client a = client("a", id, null);
      a.mqtt.publish(
          "gauge-station/a/results",
          b.events()
              .get(1)
              .replace("\"seq\":1", "\"seq\":9")
              .replaceFirst("\"id\":\"", "\"id\":\"x")
              .getBytes(UTF_8),
          1,
          false);
      a.mqtt.disconnect(0);
    }
    startHub();
    b.press(1);
    await()
        .until(
            () ->
                plant
                    .column("SELECT seq FROM results WHERE station = 'b' ORDER BY seq")
                    .equals(List.of("1", "2", "3", "4")));
    assertThat(log()).containsOnlyOnce(" as b (").doesNotContain("SUBSCRIBE from b");
  }

  @Test
  void allTheHubsTrafficPassesAndItsQueueIsBounded() throws Exception {
    start(text -> text.replaceFirst("(?m)^max_queued_bytes \\d+", "max_queued_bytes 20000"));
    Files.writeString(
        plant.folder.plans().resolve("shaft.toml"), Stations.feature("Seat", "25 k6"));
    startHub();
    await().until(() -> log().contains("SUBSCRIBE from _hub"));
    plant.stopHub();
    PlantStation a =
        plant.station("a", "hub = true\n" + login("a"), Stations.SEAT).press(100).connect();
    await().until(() -> log().contains("Outgoing messages are being dropped for client _hub"));
    startHub();
    PlantStation b = plant.station("b", "hub = true\n" + login("b"), Stations.SEAT).connect();
    a.rig.bookWriter.save(new GaugeForm(Map.of("for", "12 H7")).fill("PG-1", null));
    plant.awaitCollected(a);
    await()
        .atMost(Plant.PATIENCE)
        .pollInSameThread()
        .until(() -> b.rig.book.find("PG-1").isPresent());
    await().atMost(Plant.PATIENCE).until(() -> a.folder.planNames().contains("shaft"));
    assertThat(log())
        .contains("'gauge-station-hub/a/resend'", "'gauge-station/a/repeats'", "SUBSCRIBE from a")
        .doesNotContain("Denied");
    assertThat(a.inbox.isHubAway()).isFalse();
  }
}
