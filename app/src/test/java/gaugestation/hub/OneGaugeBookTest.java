package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.hub.gauges.PlantGauges;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.StationFolder;
import gaugestation.records.GaugeStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a gauge's status is in the plant. A test that only concerns the stations takes SQLite. */
class OneGaugeBookTest {
  @TempDir Path dir;
  private GaugePlant plant;
  private GaugePlant.Bench a;
  private GaugePlant.Bench b;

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
  void usesAddUpAndRunOutEverywhere(Backend backend) throws IOException {
    start(backend);
    GaugePlant.Bench idle = plant.bench("idle", "hub = true", Stations.SEAT);
    a.gauges("edit PG --interval-uses 10").done();
    a.press(2);
    b.press(1);
    plant.settle();
    a.check(true);
    plant.settle();
    b.press(6);
    b.station.rig.inspector.take(CycleInput.Action.UNDO);
    plant.settle();
    a.press(3);
    assertThat(a.status()).isEqualTo("due");
    a.press(1);

    assertThat(a.tryPress()).isEqualTo("gauge-overdue");
    plant.settle();
    assertThat(b.tryPress()).isEqualTo("gauge-overdue");
    assertThat(idle.status()).isEqualTo("overdue");
    assertThat(List.of(a.state(), b.state(), idle.state(), plant.state()))
        .extracting(GaugeState::uses)
        .containsOnly(13L);
    assertThat(plant.gauges("list --json").done().values("stations"))
        .containsExactly("[\"a\",\"b\"]", "[\"idle\"]");
    assertThat(plant.gauges("list --json --station idle").done().values("id"))
        .containsExactly("micrometer");
    assertThat(plant.gauges("show pg").done().out()).contains("PG is overdue", "13 (at a, b)");
    assertThat(idle.station.rig.book.here())
        .extracting(state -> state.gauge().id())
        .containsExactly("micrometer");
  }

  @Test
  void aLockOutlastsARestartWithoutTheHubAndTraceSaysWhatWasKnown() throws IOException {
    start(Backend.SQLITE);
    b.press(1);
    a.check(true);
    plant.settle();
    b.press(1);
    a.check(false);
    plant.settle();
    b.whileStopped("verify");

    assertThat(b.tryPress()).isEqualTo("gauge-worn");
    Instant now = b.station.rig.clock.instant();
    for (GaugeBook book :
        List.of(
            b.station.rig.book,
            new PlantGauges(plant.wire.database, Clock.systemUTC()).bookOf("b"))) {
      assertThat(book.stateAt("PG", 1, now).orElseThrow().cause())
          .isEqualTo(GaugeState.Cause.NEVER_CHECKED);
      assertThat(book.stateAt("PG", 2, now).orElseThrow().cause())
          .isEqualTo(GaugeState.Cause.IN_ORDER);
    }
  }

  @Test
  void countsGoOnRecordOnlyWhenTheyChangeTheStatus() throws IOException {
    start(Backend.SQLITE);
    a.gauges("edit PG --interval-uses 20").done();
    a.check(true);
    plant.settle();
    int stored = b.station.events().size();
    for (int i = 0; i < 3; i++) {
      a.press(5);
      plant.settle();
    }
    assertThat(b.state().uses()).isEqualTo(15);
    assertThat(b.station.events()).hasSize(stored);

    b.press(3);
    b.listener.look();
    b.press(1);
    assertThat(
            b.station
                .rig
                .book
                .stateAt("PG", 4, b.station.rig.clock.instant())
                .orElseThrow()
                .cause())
        .isEqualTo(GaugeState.Cause.USES_NEAR);
  }

  @ParameterizedTest
  @ValueSource(ints = {-400, 0, 400})
  void aGoodCheckThatDidNotKnowOfTheFailureLiftsNoLock(int daysAhead) throws IOException {
    start(Backend.SQLITE);
    plant.settle();
    b.online = false;
    b.station.rig.pass(Duration.ofDays(daysAhead));
    b.check(true);
    a.check(false);
    plant.settle();
    b.online = true;
    plant.settle();

    assertThat(List.of(a.tryPress(), b.tryPress())).containsOnly("gauge-worn");
    assertThat(plant.state().status()).isEqualTo(GaugeStatus.WORN);
    assertThat(plant.notes("b")).contains("PG failed a check at a and passed one at b");
    b.check(true);
    plant.settle();
    assertThat(List.of(a.tryPress(), b.tryPress())).containsOnly("result");
    assertThat(plant.notes("a")).isEmpty();
  }

  @Test
  void aNoGoEndThatIsOutStaysOutUntilACheckThatKnewCoversIt() throws IOException {
    start(Backend.SQLITE);
    plant.settle();
    a.gauges("record PG --go 25.003 --no-go 25.017").done();
    a.gauges("record PG --go 25.003").done();
    b.gauges("record PG --go 24.990 --no-go 25.021").done();
    plant.settle();
    b.gauges("record PG --go 25.003").done();
    plant.settle();
    assertThat(List.of(a.status(), b.status())).containsOnly("worn");

    b.gauges("record PG --go 25.003 --no-go 25.021").done();
    plant.settle();
    assertThat(List.of(a.status(), b.status())).containsOnly("ok");
  }

  @Test
  void aVoidHitsTheSameLineUnderAnotherNumber() throws IOException {
    start(Backend.SQLITE);
    plant.settle();
    a.check(false);
    b.check(true);
    plant.settle();
    assertThat(b.gauges("void PG 2 --reason wrong_gauge").err()).contains("would unlock");
    b.gauges("void PG 2 --reason wrong_gauge --by Ana").done();
    plant.settle();

    assertThat(a.state().history().lines())
        .extracting(GaugeHistory.Line::voidReason)
        .containsExactly("wrong gauge", null);
    assertThat(a.status()).isEqualTo("ok");
  }

  @Test
  void anOverrideAndASwapHoldOnlyWhereTheyWereMade() throws IOException {
    start(Backend.SQLITE);
    a.gauges("add PG2 --for 25_H7").done();
    a.check(false);
    plant.settle();
    a.station.rig.bookWriter.override("PG", "Ana", "last ten", Duration.ofHours(1));
    plant.settle();
    assertThat(List.of(a.tryPress(), b.tryPress())).containsExactly("result", "gauge-worn");

    b.station.rig.inspector.take(CycleInput.Action.SPARE);
    plant.settle();
    a.press(1);
    b.press(1);
    assertThat(a.station.rig.all("result", "features.0.gauges.0")).containsOnly("PG");
    assertThat(b.station.rig.all("result", "features.0.gauges.0")).containsExactly("PG2");
  }

  @Test
  void anAutomaticEntryReplacesNoRealOneAndOfTwoEditsTheStrictestCounts() throws IOException {
    start(Backend.SQLITE);
    a.gauges("edit PG --interval-days 30 --go-worn 24.999").done();
    b.gauges("edit PG --interval-days 90 --interval-uses 500").done();
    GaugePlant.Bench late = plant.bench("late");
    plant.settle();

    for (GaugeState state : List.of(a.state(), b.state(), late.state(), plant.state())) {
      assertThat(List.of(state.gauge().care().intervalDays(), state.gauge().care().intervalUses()))
          .containsExactly(30, 500);
      assertThat(state.wearLimit().orElseThrow()).isEqualByComparingTo("24.999");
    }
    assertThat(plant.notes("a")).contains("different intervals or limits at a and b");
    late.gauges("edit PG --interval-days 60").done();
    plant.settle();
    assertThat(a.state().gauge().care().intervalDays()).isEqualTo(60);
    assertThat(plant.notes("a")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void twoGaugesUnderOneIdAreKeptApartAndAPlansGuessIsLocked(Backend backend) throws IOException {
    start(backend);
    GaugePlant.Bench other =
        plant.bench("other", "hub = true", GaugePlant.BORE.replace("25 H7", "40 H7"));
    GaugePlant.Bench guess =
        plant.bench("guess", "hub = true", GaugePlant.BORE.replace("25 H7", "26 H7"));
    List<String> parts = a.press(1);
    a.check(false);
    other.station.rig.pass(Duration.ofHours(1));
    other.check(true).press(1);
    plant.settle();
    other.check(true);
    plant.settle();

    assertThat(List.of(a.tryPress(), b.tryPress(), other.tryPress(), guess.tryPress()))
        .containsExactly("gauge-worn", "gauge-worn", "result", "gauge-mismatch");
    assertThat(plant.notes("other"))
        .contains("limit-gauge 25 H7 at a, b", "limit-gauge 40 H7 at other", "kept apart");
    plant.gauges("recall PG").refused("not one gauge", "--station");
    assertThat(plant.recall("PG --station a")).isEqualTo(parts);
    other.gauges("retire PG").done();
    plant.settle();
    assertThat(a.status()).isEqualTo("worn");
    assertThat(plant.notes("other")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anInstrumentIsSharedOnlyByAnIdOfItsOwn(Backend backend) throws IOException {
    plant = new GaugePlant(dir, backend);
    String numbered = "hub = true\n[instruments.micrometer]\ndriver = 'manual'\nid = 'MIC-04'\n";
    a = plant.bench("a", "hub = true", Stations.SEAT);
    b = plant.bench("b", "hub = true", Stations.SEAT);
    GaugePlant.Bench c = plant.bench("c", numbered, Stations.feature("Length", "80 h11"));
    StationFolder folder = c.station.folder;
    Files.writeString(folder.root().resolve("plans/p.toml"), Stations.SEAT);
    c.station.rig.inspector.take(
        new CycleInput.StartJob(
            new Job(folder.plan("p", folder.config(), GaugeAudit.NONE), null, null)));
    a.press(2);
    b.press(1);
    plant.settle();
    a.gauges("record micrometer --fail").done();
    a.gauges("calibrate MIC-04 --max-error 4um --found 5=5.001 --found 25=25.009").done();
    plant.settle();

    c.station.rig.lines("value 25.008");
    assertThat(List.of(a.tryPress(), b.tryPress(), c.tryPress()))
        .containsExactly("gauge-worn", "result", "gauge-worn");
    assertThat(c.station.rig.book.find("micrometer")).isEmpty();
    assertThat(plant.gauges("list --json").done().lines())
        .extracting(
            line ->
                Stream.of("id", "status", "uses", "local")
                    .map(key -> Stations.at(line, key))
                    .collect(Collectors.joining(" ")))
        .containsExactly("MIC-04 worn 0 false", "micrometer worn 2 true", "micrometer due 1 true");
    plant.gauges("show micrometer").refused("--station: a, b");
    assertThat(plant.recall("micrometer --station a")).hasSize(2);
    plant.gauges("list --station d").refused("no station \"d\"");
    plant.gauges("retire MIC-04").refused("hub's folder", "at any station");
  }

  @Test
  void theBoardSaysWhichStationALockDoesNotReach() throws IOException {
    start(Backend.SQLITE);
    GaugePlant.Bench deaf = plant.bench("deaf", "", GaugePlant.BORE);
    deaf.press(1);
    plant.settle();
    b.online = false;
    a.check(false);
    plant.settle();

    assertThat(plant.notes("deaf")).contains("PG is worn, and no lock reaches this station");
    assertThat(plant.notes("b")).contains("does not take the gauge book");
    assertThat(deaf.station.events()).noneMatch(event -> event.contains("gauge-learned"));
  }

  @Test
  void aNewHubGetsTheLockFromTheStationsThatLearnedIt() throws IOException {
    start(Backend.SQLITE);
    a.check(false);
    plant.settle();
    try (GaugePlant second = new GaugePlant(dir.resolve("second"), Backend.SQLITE)) {
      GaugePlant.Bench fresh = second.bench("fresh");
      second.wire.live("b", b.station.events());
      second.settle();

      assertThat(fresh.tryPress()).isEqualTo("gauge-worn");
    }
  }

  @Test
  void aMasterOfWhichTwoStationsHaveDifferentSizesIsLockedUntilItIsMeasuredAgain()
      throws IOException {
    start(Backend.SQLITE);
    for (GaugePlant.Bench bench : List.of(a, b)) {
      bench.gauges("add M1 --kind master --size 25").done();
      bench.gauges("record M1 --size " + (bench == a ? "25.002" : "24.997")).done();
    }
    plant.settle();
    assertThat(b.station.rig.book.get("M1").status().locks()).isTrue();
    assertThat(plant.notes("b")).contains("M1 has different sizes from a and b");

    a.gauges("record M1 --size 25.001").done();
    plant.settle();
    assertThat(b.station.rig.book.get("M1").status()).isEqualTo(GaugeStatus.OK);
    assertThat(b.station.rig.book.get("M1").history().lastSize().orElseThrow())
        .isEqualByComparingTo("25.001");
  }

  @Test
  void theEventsOfTheFirstReleaseArePlacedByItsClockUnlessTheirNumbersGainsayIt()
      throws IOException {
    start(Backend.SQLITE);
    GaugePlant.Bench old = plant.bench("old", "", GaugePlant.BORE);
    old.online = false;
    Step minute = () -> old.station.rig.pass(Duration.ofMinutes(1));
    Step send =
        () -> {
          List<String> unsent = old.unsent();
          old.sent.addAll(unsent);
          plant.wire.live(
              "old",
              unsent.stream()
                  .map(
                      text -> text.replaceAll(",\"follows\":\\[[^]]*]|,\"line_id\":\"[^\"]*\"", ""))
                  .toList());
          plant.settle();
        };
    for (boolean passed : List.of(false, true)) {
      minute.run();
      old.check(passed);
    }
    minute.run();
    old.station.rig.bookWriter.retire("PG", null, null);
    send.run();
    assertThat(a.status()).isEqualTo("retired");
    minute.run();
    old.station.rig.bookWriter.voidLine("PG", 3, "found again", "Ana");
    send.run();
    assertThat(a.status()).isEqualTo("ok");

    old.station.rig.pass(Duration.ofDays(-1));
    old.check(false);
    send.run();
    assertThat(a.status()).isEqualTo("worn");
    a.check(true);
    assertThat(a.status()).isEqualTo("ok");
  }

  private interface Step {
    void run() throws IOException;
  }
}
