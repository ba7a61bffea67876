package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the collector must not take on trust: another station's word, and its own memory. */
class CollectorTrustTest {
  @TempDir Path dir;

  private PlantStation station(String folder, String id) throws IOException {
    return new PlantStation(dir.resolve(folder), id, "url = 'tcp://b'\nhub = true", Stations.SEAT);
  }

  @ParameterizedTest
  @EnumSource
  void aStationCannotVoidAnothersResultUnlessItIsTheSameStationRenamed(Backend backend)
      throws IOException {
    try (Wire wire = new Wire(dir, backend);
        PlantStation a = station("a", "a").press(2)) {
      wire.settle(a, "a");
      String voiding = a.rig.lines("undo").toString();
      wire.live(
          "d", List.of(voiding.replace("\"id\":\"", "\"id\":\"d-").replace("\"a\"", "\"d\"")));
      assertThat(wire.column("SELECT seq FROM results WHERE voided = 1")).isEmpty();
      assertThat(wire.alarms)
          .extracting(alarm -> alarm.station() + " " + alarm.code())
          .containsExactly("d other-id");
      Ran.command(
              "hub", "clear", "d", "--by", "QA", "--reason", "seen", "--dir", dir.resolve("hub"))
          .done();
      Ran.command("verify", "--dir", dir.resolve("hub")).done();

      Files.writeString(
          a.folder.configFile(), Files.readString(a.folder.configFile()).replace("'a'", "'b'"));
      wire.report(a, "b");
      wire.live("b", List.of(voiding));
      wire.settle(a, "b");
      assertThat(wire.column("SELECT seq FROM results WHERE voided = 1")).containsExactly("2");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDatabaseThatHasGoneBackInTimeIsFilledAgainWithoutAnAlarm(Backend backend)
      throws IOException {
    try (Wire wire = new Wire(dir, backend);
        PlantStation a = station("a", "a").press(5)) {
      wire.settle(a, "a");
      wire.database.write(
          () -> {
            for (String table :
                List.of(
                    "events",
                    "links",
                    "results",
                    "stations",
                    "gauge_uses",
                    "gauge_events",
                    "gauge_lines",
                    "gauge_counts")) {
              wire.database.update("DELETE FROM " + table);
            }
            return true;
          });
      wire.settle(a.press(1), "a");
      assertThat(wire.chain("a")).isEqualTo(a.events());
      assertThat(wire.serviceStarts).isEqualTo(2);
      assertThat(wire.alarms).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatAnOlderHubCouldNotReadCountsAfterTheUpgrade(Backend backend) throws IOException {
    try (Wire wire = new Wire(dir, backend);
        PlantStation a = station("a", "a").press(1)) {
      wire.database.write(
          () ->
              new EventTable(wire.database, List.of())
                  .keep(HubEvent.unreadable("a", a.rig.last().toString()), true));
      wire.pass(0);
      assertThat(wire.column("SELECT seq FROM results")).containsExactly("1");
      wire.settle(a, "a");
      assertThat(wire.column("SELECT json FROM events"))
          .containsExactlyInAnyOrderElementsOf(a.events());
    }
  }
}
