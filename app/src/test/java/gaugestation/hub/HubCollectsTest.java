package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.feed.Subscriber;
import gaugestation.inspection.cycle.CycleInput;
import java.nio.file.Path;
import java.util.stream.Stream;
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
}
