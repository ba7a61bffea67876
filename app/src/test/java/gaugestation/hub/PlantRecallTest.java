package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.cli.Ran;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.MasterShift;
import gaugestation.inspection.cycle.CycleInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantRecallTest {
  @TempDir Path dir;
  private GaugePlant plant;
  private GaugePlant.Bench a;
  private GaugePlant.Bench b;
  private final List<String> doubted = new ArrayList<>();

  private void start(Backend backend) throws IOException {
    plant = new GaugePlant(dir, backend);
    a = plant.bench("a");
    b = plant.bench("b");
  }

  @AfterEach
  void stop() {
    plant.close();
  }

  @ParameterizedTest
  @EnumSource
  void aRecallSpansTheStationsWhateverTheirClocksSay(Backend backend) throws IOException {
    start(backend);
    GaugePlant.Bench deaf = plant.bench("deaf", "", GaugePlant.BORE);
    plant.benches.forEach(bench -> bench.press(2));
    plant.settle();
    a.check(true);
    b.station.rig.pass(Duration.ofDays(-30));
    deaf.station.rig.pass(Duration.ofDays(-30));
    plant.benches.forEach(bench -> doubted.addAll(bench.press(1)));
    b.press(1);
    b.station.rig.inspector.take(CycleInput.Action.UNDO);
    b.station.rig.lines("fail-no-go");
    b.station.press(1);
    String released = b.station.rig.all("result", "id").get(4);
    Ran.command(
            "disposition",
            "5",
            "accept",
            "--by",
            "Ana",
            "--reason",
            "burr",
            "--dir",
            b.station.folder.root())
        .done();
    doubted.add(released);
    plant.settle();
    b.check(false);
    plant.settle();

    assertThat(plant.recall("PG")).containsExactlyInAnyOrderElementsOf(doubted);
    assertThat(plant.gauges("recall PG --format table").done().out())
        .contains("Station", "station b: 2", "station deaf: 1");
    assertThat(plant.gauges("show PG").done().out()).contains("since its last good check: 4");
    Ran atB = b.gauges("recall PG --json").done();
    assertThat(atB.values("seq")).containsExactly("3", "5");
    assertThat(atB.err()).contains("also used at a, deaf", "on the hub's folder");

    a.check(true);
    plant.settle();
    a.press(1);
    b.press(1);
    plant.settle();
    assertThat(plant.recall("PG --check 2")).containsExactlyInAnyOrderElementsOf(doubted);
  }

  @ParameterizedTest
  @EnumSource
  void aCheckFromBeforeTheHubClearsOtherStationsPartsOnlyIfTheClocksAreTrusted(Backend backend)
      throws IOException {
    start(backend);
    List<String> early = b.press(2);
    a.station.rig.pass(Duration.ofHours(1));
    a.check(true);
    b.station.rig.pass(Duration.ofHours(2));
    doubted.addAll(b.press(1));
    a.check(false);
    plant.settle();

    assertThat(plant.recall("PG --trust-clocks")).isEqualTo(doubted);
    doubted.addAll(0, early);
    assertThat(plant.recall("PG")).isEqualTo(doubted);
    assertThat(plant.gauges("recall PG").err()).contains("Some parts of b", "--trust-clocks");
  }

  @Test
  void aGoodCheckThatMayHaveComeAfterTheFailureClearsNoPart() throws IOException {
    start(Backend.SQLITE);
    plant.settle();
    doubted.addAll(b.press(2));
    b.check(true);
    a.station.rig.pass(Duration.ofHours(1));
    a.check(false);
    plant.settle();

    assertThat(plant.recall("PG")).isEqualTo(doubted);
    assertThat(b.gauges("recall PG --json").done().values("id")).isEqualTo(doubted);
  }

  @ParameterizedTest
  @EnumSource
  void aRestoreLosesNeitherTheLockNorTheUsesNorThePartsOfARecall(Backend backend)
      throws IOException {
    start(backend);
    b.press(1);
    plant.settle();
    Path backup = dir.resolve("backup.db");
    b.whileStopped("backup", "--out", backup);
    b.press(3);
    plant.settle();
    a.check(true);
    plant.settle();
    doubted.addAll(b.press(1));
    b.check(false);
    plant.settle();
    String replaced = b.whileStopped("restore", backup, "--json").values("replaced").get(0);
    // These get the numbers 2 and 3, which the good check knew as earlier parts.
    List<String> afterwards = b.press(2);
    doubted.addAll(afterwards);
    plant.settle();

    assertThat(b.tryPress()).isEqualTo("gauge-worn");
    assertThat(List.of(a.state(), b.state(), plant.state()))
        .extracting(GaugeState::uses)
        .containsOnly(7L);
    assertThat(plant.recall("PG")).containsAll(doubted).hasSize(6);
    Ran atB = b.gauges("recall PG --json").done();
    assertThat(atB.values("id")).containsAll(afterwards);
    assertThat(atB.err()).contains("that this station has lost");

    b.whileStopped("put-back", replaced);
    b.whileStopped("verify");
    plant.settle();
    assertThat(b.state().uses()).isEqualTo(7);
    assertThat(b.state().history().lines()).hasSize(2);
    assertThat(plant.recall("PG")).containsAll(doubted).doesNotHaveDuplicates();
    assertThat(b.gauges("recall PG --json").done().values("id")).containsAll(doubted);
  }

  @Test
  void aNewDatabaseUnderAnOldIdShrinksNoRecall() throws IOException {
    start(Backend.SQLITE);
    b.press(3);
    plant.settle();
    a.check(true);
    plant.settle();
    b.stop();
    try (Stream<Path> files = Files.list(b.station.folder.root())) {
      for (Path file :
          files.filter(each -> each.getFileName().toString().startsWith("station.db")).toList()) {
        Files.delete(file);
      }
    }
    b.start();
    doubted.addAll(b.press(2));
    a.check(false);
    plant.settle();

    assertThat(plant.recall("PG")).containsAll(doubted);
    assertThat(b.gauges("recall PG --json").done().values("id")).isEqualTo(doubted);
  }

  @Test
  void aShiftRecallsOnlyItsOwnStationsParts() throws IOException {
    start(Backend.SQLITE);
    plant.settle();
    doubted.addAll(a.press(2));
    b.press(2);
    BigDecimal size = new BigDecimal("25");
    for (MasterShift.State state : List.of(MasterShift.State.OPEN, MasterShift.State.ACCEPTED)) {
      a.station
          .rig
          .bookWriter
          .shifts()
          .note(
              "PG",
              new MasterShift(
                  "m", null, size, new BigDecimal("0.005"), new BigDecimal("0.002"), 0, 2, state));
      plant.settle();
    }

    assertThat(plant.recall("PG")).isEqualTo(doubted);
    assertThat(b.state().history().lines())
        .singleElement()
        .satisfies(
            line ->
                assertThat(line.shift().orElseThrow().state())
                    .isEqualTo(MasterShift.State.ACCEPTED));
    assertThat(GaugeRecall.all(b.state().history())).isEmpty();
  }
}
