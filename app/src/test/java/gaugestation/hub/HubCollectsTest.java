package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.feed.Subscriber;
import gaugestation.hub.store.HubFolder;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.store.Database;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HubCollectsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @EnumSource
  void aHubThatStartsLateGetsEveryEventOnceAndResultsKeepsItsOrder(Backend backend)
      throws Exception {
    try (Plant plant = new Plant(dir, backend);
        Subscriber subscriber = new Subscriber(plant.port)) {
      PlantStation first = plant.station("a").press(300).loseUnsent().connect().press(3);
      PlantStation second = plant.station("b").press(2).connect();
      second.rig.inspector.take(CycleInput.Action.UNDO);
      await()
          .until(
              () ->
                  subscriber.on("a", "results").size() + subscriber.on("b", "results").size() == 5);
      plant.startHub();
      first.press(2);
      plant.awaitCollected(first, second);
      assertThat(plant.column("SELECT json FROM events"))
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(first.events().stream(), second.events().stream()).toList());
      assertThat(plant.column("SELECT station || seq FROM results WHERE voided = 1"))
          .containsExactly("b2");
      assertThat(subscriber.on("a", "results"))
          .extracting(result -> Stations.at(result, "seq"))
          .containsExactly("301", "302", "303", "304", "305");
      assertThat(plant.printed)
          .extracting(event -> Stations.at(event, "type"))
          .containsExactly("ready");
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatAnAccessRuleOrACrashOfTheBrokerDropsIsFetched(Backend backend) throws Exception {
    try (Plant plant = new Plant(dir, backend).startHub()) {
      PlantStation station = plant.station("a").connect().press(2);
      plant.awaitCollected(station);
      Path rules =
          Files.writeString(
              dir.resolve("rules"), "topic deny gauge-station/+/results\ntopic readwrite #\n");
      plant.restartBroker("acl_file " + rules + "\n");
      plant.awaitCollected(station.press(3));
      plant.awaitCollected(station.press(1));
      assertThat(plant.column("SELECT count(*) FROM results")).containsExactly("6");
    }
  }

  @Test
  void theBrokerKeepsForAStoppedHubWhatAStationCannotSendAgain() throws Exception {
    try (Plant plant = new Plant(dir, Backend.SQLITE).startHub()) {
      await().until(() -> plant.hub.board().view().trouble() == null);
      PlantStation station = plant.station("a", "", Stations.SEAT).connect().press(2);
      plant.awaitCollected(station);
      plant.stopHub();
      station.press(3).disconnect();
      plant.startHub().awaitCollected(station);
    }
  }

  @Test
  void theHubOutlivesACrashOfPostgresql() throws Exception {
    try (Plant plant = new Plant(dir, Backend.POSTGRESQL).startHub()) {
      await().until(() -> plant.hub.board().view().trouble() == null);
      PlantStation listening = plant.station("a").connect().press(2);
      PlantStation plain = plant.station("b", "", Stations.SEAT).connect().press(2);
      plant.awaitCollected(listening, plain);
      plant.database.close();
      Postgres.server().stop();
      try {
        listening.press(3);
        plain.press(3);
        await().until(() -> plant.news.stream().anyMatch(line -> line.contains("cannot store")));
        await().until(listening.inbox::isHubAway);
      } finally {
        Postgres.server().start();
      }
      plant.awaitCollected(listening, plain);
      await()
          .until(
              () -> plant.news.contains("The hub stores again.") && !listening.inbox.isHubAway());
    }
  }

  @Test
  void aSecondHubOnTheSameDatabaseIsRefused() throws Exception {
    try (Plant plant = new Plant(dir, Backend.POSTGRESQL).startHub()) {
      Ran second =
          Ran.command(
              "hub",
              "--dir",
              dir.resolve("second"),
              "--url",
              plant.url(),
              "--database",
              plant.folder.url(),
              "--database-password-file",
              plant.folder.passwordFile());
      assertThat(second.status()).isEqualTo(1);
      assertThat(second.err()).contains("Another hub is running");
    }
  }

  @Test
  void aDatabaseThatCannotBeTheHubsIsRefusedWithTheRemedy() throws Exception {
    Path hub = dir.resolve("hub");
    String url = Postgres.server().freshUrl();
    Ran.command("hub", "--dir", hub, "--database", url + "&password=x")
        .refused("keep the password out");
    Ran.command("hub", "--dir", hub, "--database", "postgres://127.0.0.1/plant")
        .refused("jdbc:postgresql://");
    assertThat(Ran.command("hub", "--dir", hub, "--database", url).err())
        .contains("--database-password-file");
    assertThat(HubFolder.isHub(hub)).isFalse();
    Stations.write(dir.resolve("station"), "", Stations.SEAT);
    Ran.command("hub", "--dir", dir.resolve("station")).refused("a station's folder");
    Database.open(hub.resolve("hub.db")).close();
    Ran.command("hub", "--dir", hub).refused("not a hub's");
  }
}
