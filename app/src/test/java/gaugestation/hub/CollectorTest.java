package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.cli.backup.Auditor;
import gaugestation.hub.store.AlarmTable;
import gaugestation.store.Database;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CollectorTest {
  @TempDir Path dir;
  private final List<PlantStation> stations = new ArrayList<>();
  private Wire wire;

  @AfterEach
  void stop() {
    stations.forEach(PlantStation::close);
    wire.close();
  }

  private PlantStation station(String id, boolean listens) throws IOException {
    stations.add(
        new PlantStation(
            dir.resolve("s" + stations.size()),
            id,
            "url = 'tcp://b'\nhub = " + listens,
            Stations.SEAT));
    return stations.get(stations.size() - 1);
  }

  /** Station a with ten parts, all of which the hub has. */
  private PlantStation collected(Backend backend) throws IOException {
    wire = new Wire(dir, backend);
    PlantStation station = station("a", true).press(10);
    wire.settle(station, "first");
    assertThat(wire.chain("a")).isEqualTo(station.events());
    return station;
  }

  private Path backup(PlantStation station) {
    Path file = dir.resolve(UUID.randomUUID() + ".db");
    Ran.command("backup", "--dir", station.folder.root(), "--out", file).done();
    return file;
  }

  private static void command(PlantStation station, Object... words) throws IOException {
    station.close();
    Ran.command(
            Stream.concat(Stream.of(words), Stream.of("--dir", station.folder.root())).toArray())
        .done();
    station.open();
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsAskedForWhileAllArrivesEvenWithABacklog(Backend backend) throws IOException {
    PlantStation station = collected(backend).press(5);
    wire.pass(0);
    wire.answer(station);
    List<String> events = station.events();
    wire.deliver("a/status", wire.status(station, "first", 5).toString());
    wire.live("a", events.subList(events.size() - 7, events.size()));
    assertThat(wire.requests).isEmpty();
    assertThat(wire.chain("a")).isEqualTo(events);
  }

  @ParameterizedTest
  @EnumSource
  void aVoidThatComesBeforeItsResultCounts(Backend backend) throws IOException {
    PlantStation station = collected(backend).press(1);
    station.rig.lines("undo");
    wire.live("a", List.of(station.rig.last().toString()));
    wire.settle(station, "first");
    assertThat(wire.column("SELECT seq FROM results WHERE voided = 1")).containsExactly("11");
    assertThat(wire.chain("a")).isEqualTo(station.events());
    assertThat(wire.alarms).isEmpty();
  }

  /** Messages are lost, repeated and late, and hub and station start again, some from a backup. */
  @ParameterizedTest
  @CsvSource({"SQLITE, 1", "SQLITE, 2", "POSTGRESQL, 3"})
  void whateverTheBrokerDoesTheHubEndsWithTheStationsChain(Backend backend, long seed)
      throws IOException {
    for (int trial = 0; trial < Integer.getInteger("fuzz.times", 1); trial++) {
      if (wire != null) {
        stop();
        stations.clear();
      }
      dir = Files.createDirectory(dir.resolve("t"));
      wire = new Wire(dir, backend);
      mishandle(station("a", true), new Random(seed + 10L * trial));
    }
  }

  private void mishandle(PlantStation station, Random random) throws IOException {
    List<String[]> broker = new ArrayList<>();
    Set<String> heard = new HashSet<>();
    Path backup = backup(station);
    int sent = 0;
    int run = 0;
    for (int step = 0; step < 300; step++) {
      int dice = random.nextInt(100);
      if (dice < 25) {
        List<String> events = station.press(1).events();
        for (; sent < events.size() && random.nextInt(8) > 0; sent++) {
          broker.add(new String[] {"a/events", events.get(sent)});
        }
      } else if (dice < 38) {
        broker.add(
            new String[] {
              "a/status", wire.status(station, "r" + run, station.events().size() - sent).toString()
            });
      } else if (dice < 50) {
        wire.answerOf(station).ifPresent(page -> broker.add(new String[] {"a/repeats", page}));
      } else if (dice < 88) {
        for (int i = 0; i < 3 && !broker.isEmpty(); i++) {
          int at = random.nextInt(10) == 0 ? random.nextInt(broker.size()) : 0;
          String[] message = random.nextInt(10) == 0 ? broker.get(at) : broker.remove(at);
          if (random.nextInt(8) > 0) {
            wire.deliver(message[0], message[1]);
            heard.addAll(wire.column("SELECT id FROM events"));
          }
        }
      } else if (dice < 95) {
        wire.pass(random.nextInt(20));
      } else if (dice < 97) {
        wire.restart();
      } else if (dice < 98) {
        backup = backup(station);
      } else if (dice < 99) {
        command(station, "restore", backup);
        sent = Math.min(sent, station.events().size() - 1);
        run++;
      }
    }
    wire.settle(station, "r" + run);
    assertThat(wire.chain("a")).isEqualTo(station.events());
    assertThat(wire.column("SELECT id FROM events")).containsAll(heard);
    assertThat(wire.column("SELECT event FROM results"))
        .containsExactlyInAnyOrderElementsOf(
            wire.column("SELECT number FROM events WHERE type = 'result'"));
    assertThat(wire.alarms).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aRestoredStationIsFollowedAndItsLostResultsAreKeptUntilTheyArePutBack(Backend backend)
      throws IOException {
    PlantStation station = collected(backend);
    Path early = backup(station);
    wire.settle(station.press(4), "first");
    Path late = backup(station);
    command(station, "restore", early);
    wire.settle(station.press(2), "second");
    assertThat(wire.chain("a")).isEqualTo(station.events());
    assertThat(wire.column("SELECT seq FROM results WHERE seq > 10 ORDER BY seq"))
        .containsExactly("11", "11", "12", "12", "13", "14");
    wire.restart();
    wire.settle(station, "second");
    assertThat(wire.notes.of("a")).singleElement().asString().contains("lost 4 results");

    command(station, "put-back", late);
    List<String> events = station.events();
    wire.live("a", events.subList(events.size() - 5, events.size()));
    wire.settle(station, "third");
    assertThat(wire.chain("a")).isEqualTo(events);
    assertThat(wire.column("SELECT seq FROM results WHERE seq > 10 ORDER BY seq"))
        .containsExactly("11", "12", "13", "14", "15", "16");
    assertThat(wire.notes.of("a")).isEmpty();
    assertThat(wire.alarms).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "SQLITE | UPDATE events SET json = replace(json, '25.008', '25.009') WHERE position = 9 | event 9 does not fit its hash",
        "POSTGRESQL | UPDATE events SET json = 'x' WHERE position = 2 | event 2 does not fit its hash",
        "SQLITE | DELETE FROM events WHERE position = 5 | lacks its event 5",
        "POSTGRESQL | DELETE FROM events WHERE position > 8 | From event 9 on",
        "SQLITE | DELETE FROM events WHERE position > 8 | From event 9 on"
      })
  void aChangeAtTheStationRaisesOneAlarmAndTheHubKeepsWhatItHad(
      Backend backend, String sql, String finding) throws Exception {
    PlantStation station = collected(backend);
    List<String> before = station.events();
    new Auditor(station.folder.database()).tamper(sql);
    for (int minutes = 0; minutes < 3; minutes++) {
      wire.settle(station, "second");
    }
    assertThat(wire.alarms)
        .singleElement()
        .satisfies(
            alarm ->
                assertThat(alarm.code() + alarm.message()).contains("history-changed", finding));
    assertThat(wire.column("SELECT json FROM events ORDER BY number")).isEqualTo(before);
    assertThat(wire.notes.of("a")).contains(wire.alarms.get(0).message());

    Ran.command("hub", "clear", "a", "--by", "QA", "--reason", "seen", "--dir", dir.resolve("hub"))
        .done();
    wire.restart();
    wire.settle(station, "second");
    wire.settle(station, "second");
    assertThat(wire.notes.of("a")).noneMatch(note -> note.contains("history"));
    assertThat(wire.column("SELECT cleared_by FROM alarms")).containsExactly("QA");
  }

  /** The station's own verify cannot see this. */
  @ParameterizedTest
  @CsvSource({"SQLITE, true", "POSTGRESQL, true", "SQLITE, false"})
  void aChainThatWasRewrittenWholeRaisesAnAlarm(Backend backend, boolean listens) throws Exception {
    wire = new Wire(dir, backend);
    PlantStation station = station("a", listens).press(10);
    List<String> before = station.events();
    wire.live("a", before);
    wire.report(station, "first");
    Auditor forger = new Auditor(station.folder.database());
    forger.tamper("UPDATE events SET json = replace(json, '25.008', '25.009') WHERE position = 5");
    forger.rehash();
    wire.settle(station, "second");
    assertThat(wire.alarms).extracting(AlarmTable.Entry::code).containsExactly("history-changed");
    assertThat(wire.column("SELECT json FROM events ORDER BY number")).isEqualTo(before);
    assertThat(wire.column("SELECT json FROM other_texts")).hasSize(listens ? 1 : 0);
  }

  @ParameterizedTest
  @EnumSource
  void twoStationsUnderOneIdRaiseAnAlarmAndTheFirstOnesChainStays(Backend backend)
      throws IOException {
    PlantStation first = collected(backend);
    PlantStation twin = station("a", true).press(3);
    for (int turn = 0; turn < 20; turn++) {
      PlantStation speaker = turn % 2 == 0 ? twin : first;
      wire.report(speaker, turn % 2 == 0 ? "twin" : "first");
      wire.live("a", List.of(speaker.press(1).rig.last().toString()));
      wire.answer(speaker);
      wire.pass(1);
    }
    assertThat(wire.alarms).extracting(AlarmTable.Entry::code).containsExactly("id-shared");
    wire.settle(first, "first");
    assertThat(wire.chain("a")).isEqualTo(first.events());
    assertThat(wire.column("SELECT count(*) FROM results")).containsExactly("30");
  }

  @ParameterizedTest
  @EnumSource
  void aClonedCardsOldResultsCountOnceAndForTheStationThatMadeThem(Backend backend)
      throws IOException {
    wire = new Wire(dir, backend);
    PlantStation original = station("a", true).press(4);
    PlantStation clone = station("b", true);
    command(clone, "restore", backup(original), "--other-station");
    wire.settle(clone.press(2), "b");
    wire.settle(original.press(1), "a");
    assertThat(wire.column("SELECT station || count(*) FROM results GROUP BY station"))
        .containsExactlyInAnyOrder("a5", "b2");
    assertThat(wire.chain("b")).isEqualTo(clone.events());
    assertThat(wire.alarms)
        .extracting(alarm -> alarm.station() + " " + alarm.code())
        .containsExactly("b other-id");
  }

  @ParameterizedTest
  @EnumSource
  void theFirstReleasesResultsAreKeptAndTheMissingOnesAreCounted(Backend backend)
      throws IOException {
    wire = new Wire(dir, backend);
    Path copy =
        Files.copy(
            Path.of("src/test/resources/releases/0.1.0/station/station.db"), dir.resolve("old.db"));
    List<String> events;
    try (Database old = Database.asItIs(copy, false)) {
      events =
          new ArrayList<>(
              old.read(
                  () ->
                      old.query(
                          "SELECT json FROM events ORDER BY position", row -> row.getString(1))));
    }
    String id = Stations.at(Stations.json(events.get(0)), "station");
    events.removeIf(event -> !Stations.at(Stations.json(event), "station").equals(id));
    String third =
        events.stream().filter(event -> event.contains("\"seq\":3,")).findFirst().orElseThrow();
    events.remove(third);
    wire.deliver(
        id + "/status",
        "{\"state\":\"online\",\"time\":\"2026-12-01T06:00:00.000Z\",\"backlog\":0}");
    wire.live(id, events);
    wire.live(id, events);
    wire.pass(100);
    assertThat(wire.column("SELECT json FROM events ORDER BY number")).isEqualTo(events);
    assertThat(wire.requests).isEmpty();
    assertThat(wire.notes.of(id)).singleElement().asString().contains("lacks 1 record.", "Upgrade");

    wire.live(id, List.of(third));
    assertThat(wire.notes.of(id)).isEmpty();
    assertThat(wire.alarms).isEmpty();
    wire.live(id, List.of(third.replace("\"id\":\"", "\"id\":\"twin-")));
    assertThat(wire.alarms).extracting(AlarmTable.Entry::code).containsExactly("id-shared");
  }

  @ParameterizedTest
  @EnumSource
  void whatNoStationWouldSendHoldsNothingUp(Backend backend) throws IOException {
    PlantStation station = collected(backend);
    String result = station.rig.last().toString().replace("\"id\":\"", "\"id\":\"other-");
    for (String leaf : List.of("results", "status", "repeats", "gauges/x")) {
      for (String junk :
          List.of(
              "",
              "null",
              "[1]",
              "\0",
              "[".repeat(100_000),
              "{\"state\":7,\"time\":{},\"head\":[],\"events\":1e999}",
              "{\"after\":0,\"events\":2,\"page\":[{\"position\":-1}]}",
              result.replace("\"features\":[", "\"features\":[7,"))) {
        wire.deliver("a/" + leaf, junk);
      }
    }
    wire.deliver("../results", result);
    assertThat(wire.column("SELECT count(*) FROM results")).containsExactly("10");

    String odd =
        result.replace("\"lot\":null", "\"lot\":\"\\u0000'; --" + "😀".repeat(5000) + "\"");
    wire.deliver("a/results", odd);
    wire.settle(station.press(1), "first");
    assertThat(wire.column("SELECT json FROM events")).contains(odd).containsAll(station.events());
    assertThat(wire.chain("a")).isEqualTo(station.events());

    wire.deliver("b/results", result.replace("other-", "forged-"));
    assertThat(wire.column("SELECT station FROM events WHERE id LIKE 'forged-%'"))
        .containsExactly("b");
    assertThat(wire.alarms).extracting(AlarmTable.Entry::code).containsExactly("other-id");
  }

  @Test
  void aServiceThatFailsDoesNotStopTheCollecting() throws IOException {
    PlantStation station = collected(Backend.SQLITE);
    wire.services.add(
        (id, status) -> {
          throw new IllegalStateException("broken");
        });
    wire.settle(station.press(2), "first");
    assertThat(wire.chain("a")).isEqualTo(station.events());
    assertThat(wire.failures).contains("broken");
  }

  @Test
  void manyStationsTakeTurnsAndSilentOnesKeepNoneWaiting() throws IOException {
    wire = new Wire(dir, Backend.SQLITE);
    Json status = wire.status(station("a", true).press(1), "first", 0);
    for (int i = 0; i < 20; i++) {
      wire.deliver("s" + i + "/status", status.toString());
    }
    assertThat(wire.requests).hasSize(8);
    wire.pass(3);
    wire.pass(3);
    assertThat(wire.requests).hasSize(20);
  }

  @ParameterizedTest
  @EnumSource
  void aRecordThatCannotBeReadIsKeptInTheChainAndReported(Backend backend) throws Exception {
    wire = new Wire(dir, backend);
    PlantStation station = station("a", true).press(3);
    Auditor newer = new Auditor(station.folder.database());
    newer.tamper(
        "UPDATE events SET json = replace(json, '\"ok\"', '\"splendid\"') WHERE position = 3");
    newer.rehash();
    wire.settle(station, "first");
    assertThat(wire.chain("a")).isEqualTo(station.events());
    assertThat(wire.alarms).extracting(AlarmTable.Entry::code).containsExactly("unreadable");
  }
}
