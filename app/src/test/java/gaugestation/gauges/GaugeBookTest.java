package gaugestation.gauges;

import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.GaugeEnd;
import gaugestation.records.GaugeStatus;
import gaugestation.records.Result;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plug is for 25 H7: new 25.001 to 25.005, worn below 24.997; NO-GO 25.019 to 25.023. */
class GaugeBookTest {
  private static final String BORE = feature("Bore", "25 H7") + "gauge = 'PG'\n";

  @TempDir Path dir;
  private Rig rig;

  private void start(String plan) throws IOException {
    rig = new Rig(dir, plan);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private void enter(String id, String... fields) throws IOException {
    Map<String, String> form = new HashMap<>();
    Stream.of(fields).forEach(field -> form.put(field.split("=")[0], field.split("=")[1]));
    rig.bookWriter.save(
        new GaugeForm(form).fill(id, rig.book.find(id).map(GaugeState::gauge).orElse(null)));
  }

  private static GaugeCheck.Measured size(String mm) {
    return mm == null ? null : new GaugeCheck.Measured(new BigDecimal(mm), new JsonObject());
  }

  private GaugeStatus record(String id, String go, String noGo) throws IOException {
    return rig.bookWriter
        .record(id, new GaugeBookWriter.Finding(size(go), size(noGo), null, null, null, null, null))
        .status();
  }

  private String status() throws IOException {
    return Names.of(rig.book.get("pg").status());
  }

  private List<Long> recall(GaugeCheck upTo) throws IOException {
    List<Long> parts = new ArrayList<>();
    rig.book
        .log()
        .forEachAccepted(
            GaugeBook.recall(rig.book.get("PG").history(), upTo),
            stored -> parts.add(stored.seq()));
    return parts;
  }

  @Test
  void aGaugeThatAPlanNamesIsEnteredDueAndUsableAndEveryPartIsAUse() throws IOException {
    start(BORE);
    rig.press();
    rig.inspector.take(new CycleInput.Mark(GaugeEnd.GO, null));
    rig.press();
    rig.inspector.take(Action.UNDO);
    rig.pass(Duration.ofDays(900));
    assertThat(rig.book.get("PG").json().toString())
        .contains("\"status\":\"due\"", "\"uses\":2", "\"worn_mm\":24.997");
  }

  @ParameterizedTest
  @CsvSource({
    "25.003, , OK",
    "24.998, , OK",
    "24.997, , DUE",
    "24.9969, , WORN",
    "25.006, , OK",
    "25.003, 25.019, OK",
    "25.003, 25.0189, WORN",
    "25.003, 25.0231, WORN"
  })
  void aPlugWearsSmaller(String go, String noGo, GaugeStatus expected) throws IOException {
    start(BORE);
    assertThat(record("PG", go, noGo)).isEqualTo(expected);
  }

  @Test
  void aRingWearsLargerAndAnEndThatWasOutStaysOutUntilItIsCheckedAgain() throws IOException {
    start(feature("T", "M10-6g") + "gauge = 'PG'\n");
    assertThat(
            List.of(
                record("PG", "9.0071", null),
                record("PG", "8.986", "8.8681"),
                record("PG", "8.986", null),
                record("PG", "8.986", "8.85")))
        .containsExactly(GaugeStatus.WORN, GaugeStatus.WORN, GaugeStatus.WORN, GaugeStatus.OK);
  }

  @Test
  void intervalsByDaysAndByUses() throws IOException {
    start(BORE);
    enter("PG", "interval_days=100", "interval_uses=10");
    record("PG", "25.003", null);
    List<String> seen = new ArrayList<>();
    for (int days : new int[] {89, 1, 10, 1}) {
      rig.pass(Duration.ofDays(days));
      seen.add(status());
    }
    assertThat(seen).containsExactly("ok", "due", "due", "overdue");

    record("PG", "25.003", null);
    IntStream.range(0, 9).forEach(i -> rig.press());
    assertThat(status() + at(rig.press(), "seq") + status() + at(rig.press(), "code"))
        .isEqualTo("due10overduegauge-overdue");
  }

  @Test
  void recallHasExactlyTheAcceptedPartsSinceTheLastGoodCheck() throws IOException {
    start(BORE);
    rig.press();
    record("PG", "25.000", null);
    rig.press();
    rig.inspector.take(new CycleInput.Mark(GaugeEnd.GO, null));
    rig.press();
    rig.press();
    rig.inspector.take(Action.UNDO);
    rig.press();
    record("PG", "25.002", null);
    rig.bookWriter.voidLine("PG", 2, "another gauge's size", null);
    record("PG", "24.996", null);
    assertThat(recall(null)).containsExactly(2L, 5L);
    assertThat(rig.book.log().events("pg"))
        .last()
        .satisfies(
            event ->
                assertThat(at(event, "type") + at(event, "recall_count")).isEqualTo("gauge-worn2"));

    rig.bookWriter.override("PG", "Ana", "urgent", Duration.ofHours(1));
    rig.press();
    record("PG", "25.004", null);
    rig.press();
    assertThat(recall(null)).containsExactly(7L);
    assertThat(recall(rig.book.get("PG").history().checks().get(1))).containsExactly(2L, 5L, 6L);
  }

  @Test
  void aFailedNoGoEndRecallsBackToWhenItWasLastSeenGoodAndNoEditClearsIt() throws IOException {
    start(BORE);
    rig.press();
    record("PG", "25.003", "25.021");
    rig.press();
    record("PG", "25.003", null);
    rig.press();
    record("PG", "25.003", "25.010");
    enter("PG", "no_go_new=25.005..25.023");
    assertThat(status() + recall(null)).isEqualTo("worn[2, 3]");
    assertThatThrownBy(() -> enter("PG", "for=30 H7"))
        .hasMessageContaining("Void those checks first");
  }

  @Test
  void aPartInHandStartsOverWhenItsGaugeFailsAndAChangedCalloutStopsThePlan() throws IOException {
    start(BORE + feature("Pin", "8 h7") + "gauge = 'RG'\nstep = 2\n");
    rig.press();
    record("PG", "24.99", null);
    rig.press();
    record("PG", "25.003", null);
    assertThat(at(rig.press(), "type") + at(rig.last(), "step")).isEqualTo("step1");
    enter("RG", "for=9 h7");
    assertThat(at(rig.press(), "code")).isEqualTo("gauge-mismatch");
  }

  @Test
  void aBackdatedGoodCheckNeitherUnlocksNorShortensTheRecall() throws IOException {
    start(BORE);
    rig.press();
    rig.pass(Duration.ofDays(2));
    rig.press();
    rig.pass(Duration.ofDays(2));
    record("PG", "24.996", null);
    rig.bookWriter.record(
        "PG",
        new GaugeBookWriter.Finding(
            size("25.001"), null, null, null, null, LocalDate.of(2026, 3, 4), null));
    assertThat(status()).isEqualTo("worn");
    assertThat(recall(null)).containsExactly(2L);
  }

  @Test
  void anOverrideMarksResultsExpiresAndDoesNotCoverALaterFinding() throws IOException {
    start(BORE);
    record("PG", "24.996", null);
    rig.bookWriter.override("PG", "Ana", "lot must ship", Duration.ofHours(1));
    assertThat(at(rig.press(), "overridden") + at(rig.last(), "features.0.overrides.0.reason"))
        .isEqualTo("truelot must ship");
    assertThat(rig.store.recent("p", 1).get(0).json()).isEqualTo(rig.last());
    rig.pass(Duration.ofHours(1));
    assertThat(at(rig.press(), "code")).isEqualTo("gauge-worn");

    rig.bookWriter.override("PG", "Ana", "again", Duration.ofHours(1));
    record("PG", "24.990", null);
    assertThat(at(rig.press(), "code")).isEqualTo("gauge-worn");
  }

  @Test
  void theSpareIsOneForTheSameCalloutAndOutlastsARestart() throws IOException {
    start(BORE);
    enter("A-other", "for=25 H8");
    enter("B-worn", "for=25 H7");
    record("B-worn", "24.99", null);
    rig.bookWriter.retire("PG", "dropped", null);
    assertThat(at(rig.press(), "code") + at(rig.last(), "spare")).isEqualTo("gauge-retirednull");

    enter("C", "for=25 +0.021", "side=inside");
    assertThat(at(rig.press(), "spare")).isEqualTo("C");
    rig.inspector.take(Action.SPARE);
    rig.close();
    start(BORE);
    assertThat(at(rig.press(), "features.0.gauges")).isEqualTo("[\"C\"]");

    rig.bookWriter.voidLine("PG", 1, "found whole", "Ana");
    assertThat(at(rig.press(), "features.0.gauges.0"))
        .as("until the operator switches back")
        .isEqualTo("C");
    rig.inspector.take(Action.SPARE);
    assertThat(at(rig.press(), "features.0.gauges.0")).isEqualTo("PG");
  }

  @Test
  void calibratedSizesReplaceTheNominalOnesAndMasteringsShowTheDrift() throws IOException {
    start(
        feature("T", "M10-6g")
            + "instrument = 'm'\nmethod = 'three-wire'\nwire = 0.895\nwire_id = 'W'\nmaster = 10.3\nmaster_id = 'M1'\n");
    rig.show("m", "0.000").press();
    record("M1", "10.3005", null);
    record("W", "0.8960", null);
    // 8.9122, with 0.5 µm more on the master and three times 1 µm less for the wires.
    assertThat(at(rig.press(), "features.0.value_mm") + at(rig.last(), "features.0.gauges"))
        .isEqualTo("8.9097[\"m\",\"M1\",\"W\"]");
    assertThatThrownBy(() -> record("M1", "10.8", null)).hasMessageContaining("is far from");

    rig.inspector.take(Action.MASTER);
    rig.show("m", "0.002").press();
    assertThat(MasterDrift.of(rig.book.get("m").gauge(), rig.book.log()))
        .extracting(drift -> drift.reading() + "/" + drift.shift())
        .containsExactly("0/null", "0.002/0.002");
  }

  @Test
  void aGaugeThatIsLockedWhileItAnswersGivesNoVerdict() throws IOException {
    start(Stations.SEAT);
    rig.show("micrometer", "25.008").beforeReading =
        () ->
            assertThatCode(() -> rig.bookWriter.retire("micrometer", null, null))
                .doesNotThrowAnyException();
    assertThat(at(rig.press(), "code")).isEqualTo("gauge-retired");
    assertThat(rig.store.recent("p", 1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false, start-again", "true, master-due"})
  void aPartIsNotTakenForTheMasterThatTheBookHasJustCalledFor(boolean noticed, String code)
      throws IOException {
    start(feature("S", "25 k6") + "instrument = 'm'\nmaster = 25\nmaster_id = 'M1'\n");
    rig.show("m", "0.000").press();
    rig.bookWriter.record(
        "M1", new GaugeBookWriter.Finding(null, null, false, null, null, null, null));
    rig.bookWriter.override("M1", "QA", "until the new one comes", Duration.ofHours(1));
    if (noticed) {
      rig.inspector.take(Action.TICK);
    }
    assertThat(at(rig.show("m", "0.020").press(), "code")).isEqualTo(code);
    assertThat(at(rig.show("m", "0.000").press(), "type")).isEqualTo("mastered");
    assertThat(at(rig.show("m", "0.020").press(), "verdict")).isEqualTo("no-go");
  }

  @Test
  void theTwoEndsSwappedAreRefused() throws IOException {
    start(BORE);
    assertThatThrownBy(() -> record("PG", "25.021", "25.003")).hasMessageContaining("swapped");
    assertThat(record("PG", "25.003", "25.021")).isEqualTo(GaugeStatus.OK);
  }

  @Test
  void aSpareMasterIsSetBeforeItIsUsed() throws IOException {
    start(feature("S", "25 k6") + "instrument = 'm'\nmaster = 25\nmaster_id = 'M1'\n");
    enter("M2", "kind=master", "size=25.000");
    record("M2", "25.004", null);
    rig.show("m", "0.000").press();
    rig.bookWriter.retire("M1", null, null);
    rig.inspector.take(Action.TICK);
    assertThat(at(rig.press(), "spare")).isEqualTo("M2");
    rig.inspector.take(Action.SPARE);
    assertThat(at(rig.show("m", "0.004").press(), "masters.0.master_id")).isEqualTo("M2");
    assertThat(at(rig.show("m", "0.008").press(), "features.0.value_mm")).isEqualTo("25.008");
  }

  @Test
  void aPlanIsHeldAgainstTheBook() throws IOException {
    start(BORE + feature("T", "M10-6g") + "gauge = 'RG'\n");
    String plan =
        feature("A", "25 H8")
            + "gauge = 'pg'\n"
            + feature("B", "M10-6g-LH")
            + "gauge = 'RG'\n"
            + feature("C", "M 10 x 1,5 6g")
            + "gauge = 'RG'\n"
            + feature("D", "8 H7")
            + "gauge = 'N'\n"
            + feature("E", "9 H7")
            + "gauge = 'N'\n";
    assertThat(Stations.write(dir, "", plan).check(GaugeBook.audit(rig.book.all())))
        .extracting(finding -> finding.line() + " " + finding.message().substring(0, 44))
        .containsExactly(
            "4 The gauge book has PG as limit-gauge 25 H7, ",
            "8 The gauge book has RG as limit-gauge M10-6g,",
            "20 Another feature has N as limit-gauge 8 H7, b");
  }

  @Test
  void forecastsUsesAndDateOnlyFromThreeChecksOn() throws IOException {
    start(BORE);
    for (String size : List.of("25.003", "25.002", "25.001")) {
      assertThat(rig.book.get("PG").outlook(Language.EN))
          .startsWith("Too few checks")
          .doesNotContainPattern("\\d");
      IntStream.range(0, 10).forEach(i -> rig.press());
      rig.pass(Duration.ofDays(5));
      record("PG", size, null);
    }
    // 1 µm in 10 uses and 5 days, and 4 µm to go.
    JsonObject json = rig.book.get("PG").json().object();
    assertThat(at(json, "forecast.uses_left") + " " + at(json, "forecast.date"))
        .isEqualTo("40 2026-04-06");
  }

  @Test
  void aResultKeepsTheStateOfItsTimeAndLearnsOfALaterRecall() throws IOException {
    start(BORE);
    rig.press();
    record("PG", "25.003", null);
    rig.press();
    record("PG", "24.99", null);
    rig.bookWriter.override("PG", "Ana", "urgent", Duration.ofHours(1));
    rig.press();
    record("PG", "25.003", null);
    rig.press();
    enter("PG", "interval_days=30");
    rig.pass(Duration.ofDays(40));
    List<String> seen = new ArrayList<>();
    for (Result result : rig.store.recent("p", 4)) {
      GaugeState then = rig.book.stateAt("pg", result.seq(), result.stamp().time()).orElseThrow();
      seen.add(
          Names.of(then.status())
              + " "
              + then.uses()
              + " "
              + then.override().isPresent()
              + " "
              + rig.book.recallsOf(result).stream().map(GaugeRecall::line).toList());
    }
    assertThat(seen)
        .containsExactly("due 0 false []", "ok 1 false [2]", "worn 2 true [2]", "ok 3 false []");
  }
}
