package gaugestation.hub.records;

import static gaugestation.hub.WiredPlant.at;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.hub.Backend;
import gaugestation.hub.PlantStation;
import gaugestation.hub.WiredPlant;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.TableCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HubVerifyTest {
  private static final String THIRD = "(SELECT event FROM results WHERE station = 'a' AND seq = 3)";

  /** What another program does, and what verify must then say. */
  private static final String[][] CHANGES = {
    {
      "UPDATE events SET json = replace(json, '25.008', '25.009') WHERE number = " + THIRD,
      "(result 3) was changed"
    },
    {
      "INSERT INTO other_texts SELECT number, 'x', json FROM events WHERE number = "
          + THIRD
          + "; UPDATE events SET json = replace(json, '25.008', '25.009') WHERE number = "
          + THIRD,
      "(result 3) was changed"
    },
    {"DELETE FROM events WHERE number = " + THIRD, "is lost"},
    {"DELETE FROM links WHERE station = 'a' AND position > 4", "Event 5 is lost"},
    {"UPDATE events SET time = 5 WHERE number = " + THIRD, "another id, type or time"},
    {
      "UPDATE events SET station = 'b' WHERE number = "
          + THIRD
          + "; UPDATE results SET station = 'b' WHERE event = "
          + THIRD,
      "under another station"
    },
    {"DELETE FROM results WHERE event = " + THIRD, "missing from the table results"},
    {"UPDATE results SET disposition = 'scrap' WHERE event = " + THIRD, "wrong \"disposition\""},
    {"UPDATE results SET voided = 1 WHERE event = " + THIRD, "wrong \"voided\""},
    {
      "UPDATE results SET voided = 1 WHERE event = "
          + THIRD
          + "; INSERT INTO voids SELECT id, 1 FROM events WHERE number = "
          + THIRD,
      "no event has voided it"
    },
    {"DELETE FROM decisions", "missing from the table decisions"},
    {"DELETE FROM voids; UPDATE results SET voided = 0", "missing from the table voids"},
    {
      "INSERT INTO results SELECT 999, station, 77, time, plan, part, revision, lot, serial, tags, kind, disposition, 0 FROM results WHERE event = "
          + THIRD,
      "has no event"
    },
    {
      "DELETE FROM events WHERE station = 'b'; DELETE FROM results WHERE station = 'b'; DELETE FROM stations WHERE station = 'b'",
      "had stored"
    }
  };

  @TempDir Path dir;

  @ParameterizedTest
  @EnumSource
  void whatIsChangedAtTheHubIsFound(Backend backend) throws IOException {
    try (WiredPlant plant = new WiredPlant(dir, backend)) {
      PlantStation station = plant.station("a", Stations.SEAT).press(5);
      station.rig.lines("undo");
      station.rig.show("micrometer", "25.02").press();
      at(station, "disposition", 6, "scrap", "--by", "Quinn", "--reason", "burr").done();
      plant.collect(plant.station("b", Stations.SEAT).press(2), station);
      try (HubDatabase sound = HubDatabase.openFile(dir.resolve("sound.db"))) {
        TableCopy.copy(plant.database(), sound);
        for (String[] change : CHANGES) {
          for (String sql : change[0].split("; ")) {
            plant.change(sql);
          }
          Ran ran = plant.atHub("verify");
          assertThat(ran.out()).as(change[0]).contains("Not intact", change[1]);
          assertThat(ran.status()).isEqualTo(1);
          TableCopy.copy(sound, plant.database());
        }
      }
      plant.atHub("verify").done();

      plant.change(CHANGES[0][0]);
      plant.atHub("report", "--station", "b").done();
      for (Ran ran : List.of(plant.atHub("report"), plant.atHub("trace", "--seq", 3))) {
        assertThat(ran.err()).contains("NOT INTACT", "a: Event");
        assertThat(ran.status()).isEqualTo(1);
      }
      assertThat(plant.atHub("backup", "--station", "a").err()).contains("no backup was written");
      assertThat(plant.atHub("backup").err()).contains("were copied, but are not intact");
    }
  }

  @ParameterizedTest
  @EnumSource
  void itTellsWhatTheHeadDoesNotVouchFor(Backend backend) throws IOException {
    try (WiredPlant plant = new WiredPlant(dir, backend)) {
      PlantStation station = plant.station("a", Stations.SEAT).press(2);
      at(station, "backup", "--out", dir.resolve("old.db")).done();
      plant.collect(station.press(3));
      String head = at(station, "verify", "--json").values("head").get(0);
      plant.whileStopped(station, "restore", dir.resolve("old.db")).done();
      plant.collect(station.press(1));
      List<String> old =
          Files.readAllLines(Path.of("src/test/resources/releases/0.1.0/results.jsonl"));
      plant.hear("demo", List.of(old.get(0), old.get(3)));

      Ran ran = plant.atHub("verify", "--json", "--head", head).done();
      assertThat(ran.values("lost_results")).containsExactly("3", "0");
      assertThat(ran.values("unconfirmed")).containsExactly("0", "2");
      assertThat(ran.values("missing")).containsExactly("0", "2");
      assertThat(ran.values("head_at").get(0)).isNotEqualTo("null");
      assertThat(plant.atHub("verify").out())
          .contains("backup --station a", "no chain that the station has confirmed: 2");
      assertThat(plant.atHub("verify", "--head", "0123456789abcdef").status()).isEqualTo(1);
      assertThat(plant.atHub("export", "--station", "a").values("seq"))
          .containsExactly("1", "2", "3", "4", "5", "3");
      assertThat(plant.atHub("trace", "--seq", 3, "--station", "a", "--json").done().lines())
          .hasSize(2);

      plant.hear("demo", List.of(old.get(0).replace("\"lot\":", "\"x\":1,\"lot\":")));
      assertThat(plant.atHub("verify").status()).isEqualTo(1);
      plant.atHub("hub", "clear", "demo", "--by", "Quinn", "--reason", "a trial").done();
      plant.atHub("verify").done();

      plant.change(
          "UPDATE events SET json = replace(json, '25.008', '25.009') WHERE number IN (SELECT event FROM former_links)");
      assertThat(plant.atHub("verify").out()).contains("before a restore was changed");
    }
  }
}
