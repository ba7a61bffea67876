package gaugestation.hub.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.feed.Subscriber;
import gaugestation.hub.Backend;
import gaugestation.hub.Plant;
import gaugestation.hub.PlantStation;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlansGoOutIT {
  @TempDir Path dir;

  private static void until(ThrowingRunnable assertion) {
    await().atMost(Plant.PATIENCE).ignoreExceptions().untilAsserted(assertion);
  }

  @ParameterizedTest
  @EnumSource
  void theLastGoodVersionReachesAStationThatWasOfflineByteForByte(Backend backend)
      throws Exception {
    byte[] bytes =
        ("\uFEFF" + Stations.feature("Maß Ø", "25 ±0,1").replace("\n", "\r\n"))
            .getBytes(StandardCharsets.UTF_16LE);
    try (Plant plant = new Plant(dir, backend);
        Subscriber subscriber = new Subscriber(plant.port)) {
      Path file = Files.write(plant.folder.plans().resolve("shaft 2.toml"), bytes);
      Files.writeString(file.resolveSibling("seat.toml"), Stations.SEAT);
      PlantStation deaf = plant.station("deaf", "", Stations.SEAT).connect();
      plant.startHub();
      until(() -> assertThat(plant.column("SELECT name FROM plans")).hasSize(2));
      plant.stopHub();
      Files.writeString(file, "[[features]]\nname = 'Ma");
      plant.startHub();
      PlantStation late = plant.station("late").connect();

      until(() -> assertThat(late.folder.planFile("shaft 2")).hasBinaryContent(bytes));
      until(
          () ->
              assertThat(String.join("\n", plant.hub.notes().of("late")))
                  .contains(
                      "plan seat does not suit this station",
                      "seat.toml:4",
                      "The hub holds back shaft 2.toml:2"));
      String sha256 = late.folder.plan("shaft 2").file().sha256();
      until(
          () ->
              assertThat(subscriber.on("late", "events"))
                  .anyMatch(
                      event -> event.toString().matches(".*plan-received.*" + sha256 + ".*")));
      assertThat(deaf.folder.planNames()).containsExactly("p");
      assertThat(
              Ran.command("--dir", plant.folder.root(), "plan", "show", sha256.substring(0, 9))
                  .out())
          .contains("Maß Ø");
      Ran check = Ran.command("--dir", plant.folder.root(), "check");
      assertThat(check.status()).isEqualTo(2);
      assertThat(check.err()).contains("shaft 2.toml:2").doesNotContain("seat.toml");
    }
  }

  @Test
  void aNewStationGetsItsFirstPlanAndAJobKeepsItsLimitsOverACrash() throws Exception {
    try (Plant plant = new Plant(dir, Backend.SQLITE)) {
      Path file =
          Files.writeString(
              plant.folder.plans().resolve("p.toml"), Stations.feature("Seat", "25 ±0.1"));
      plant.startHub();
      Path station = Files.createDirectory(dir.resolve("new"));
      Files.writeString(
          station.resolve("station.toml"),
          "id = 'new'\n[mqtt]\nhub = true\nurl = '" + plant.url() + "'");
      try (Launched first = new Launched(station, "run", "--headless")) {
        first.next("ready");
        until(
            () -> assertThat(station.resolve("station.job")).content().contains("\"plan\":\"p\""));
        assertThat(verdict(first)).isEqualTo("no-go");
        Files.writeString(file, Stations.feature("Seat", "25 ±0.5"));
        Files.writeString(file.resolveSibling("q.toml"), Stations.feature("Pin", "5 h6"));
        until(
            () ->
                assertThat(first.errors()).contains("This job keeps the limits", "plan q is here"));
        assertThat(verdict(first)).isEqualTo("no-go");
        first.process.destroyForcibly().waitFor();
      }
      try (Launched resumed = new Launched(station, "run", "--headless")) {
        assertThat(verdict(resumed)).isEqualTo("no-go");
        until(() -> assertThat(resumed.errors()).contains("This job keeps the limits"));
        assertThat(resumed.send("quit").exitStatus()).isZero();
      }
      try (Launched next = new Launched(station, "run", "--headless")) {
        assertThat(verdict(next)).isEqualTo("go");
      }
    }
  }

  private static String verdict(Launched station) throws Exception {
    return Stations.at(station.send("value 25.3").send("press").until("result"), "verdict");
  }
}
