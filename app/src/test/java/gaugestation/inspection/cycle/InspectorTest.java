package gaugestation.inspection.cycle;

import static gaugestation.Stations.SEAT;
import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.drivers.Reading;
import gaugestation.inspection.Job;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.Alarm;
import gaugestation.records.Event;
import gaugestation.records.GaugeEnd;
import gaugestation.records.Result;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectorTest {
  private static final String BORE = feature("Bore", "12 H7") + "gauge = 'PG-1'\n";

  @TempDir Path dir;
  private Rig rig;

  private Rig start(String plan) throws IOException {
    rig = new Rig(dir, plan);
    return rig;
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private static String summary(JsonObject result) {
    return at(result, "verdict")
        + " "
        + at(result, "disposition")
        + " "
        + at(result, "features.0.status");
  }

  @ParameterizedTest
  @CsvSource({
    "25 k6, , 25.008, go accept ok",
    "25 k6, , 25.0137, go accept ok",
    "25 k6, , 25.0138, go accept near-limit",
    "25 k6, , 25.015, go accept near-limit",
    "25 k6, , 25.002, go accept near-limit",
    "25 k6, , 25.01501, no-go rework over",
    "25 k6, , 25.0019, no-go scrap under",
    "25 H7, , 25.022, no-go scrap over",
    "25 H7, , 24.999, no-go rework under",
    "10 ±0.1, , 10.2, no-go review over",
    "10 ±0.1, inside, 10.2, no-go scrap over",
    "10 ±0.1, outside, 10.2, no-go rework over",
    "max 0.02, , 0, go accept ok",
    "max 0.02, , 0.021, no-go review over",
    "min 5, outside, 4.9, no-go scrap under",
    "min 5, , 500, go accept ok"
  })
  void judgesByTheLimitsAndTheSideOfTheMaterial(
      String size, String side, String reading, String expected) throws IOException {
    start(
        feature("F", size)
            + "instrument = 'm'\n"
            + (side == null ? "" : "side = '" + side + "'\n"));
    assertThat(summary(rig.show("m", reading).press())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "12 H7, , go accept ok",
    "12 H7, GO, no-go rework under",
    "12 H7, NO_GO, no-go scrap over",
    "12 h7, GO, no-go rework over",
    "12 h7, NO_GO, no-go scrap under",
    "12 +0.1, GO, no-go rework uncertain"
  })
  void limitGaugesFollowTaylorsRule(String size, GaugeEnd failed, String expected)
      throws IOException {
    start(feature("F", size) + "gauge = 'G'\n");
    if (failed != null) {
      rig.inspector.take(new CycleInput.Mark(failed, null));
    }
    assertThat(summary(rig.press())).isEqualTo(expected);
    assertThat(at(rig.last(), "features.0.value_mm")).isEqualTo("null");
    assertThat(summary(rig.press())).as("the next part").isEqualTo("go accept ok");
  }

  @Test
  void aFailureThatNamesNoGaugeDoesNotPassThePart() throws IOException {
    start(BORE + feature("Pin", "8 h7") + "gauge = 'RG-1'\n")
        .inspector
        .take(new CycleInput.Mark(GaugeEnd.GO, null));
    assertThat(at(rig.press(), "code")).isEqualTo("which-gauge");

    rig.inspector.take(new CycleInput.Mark(GaugeEnd.GO, "pin"));
    assertThat(at(rig.press(), "features.1.failed")).isEqualTo("go");
  }

  @Test
  void aRefusedEntryDoesNotLetThePartPass() throws IOException {
    start(BORE + feature("L", "20 ±0.1")).inspector.take(new CycleInput.Value("20"));
    rig.inspector.take(new CycleInput.Value("L 20.5x"));
    assertThat(at(rig.press(), "code")).isEqualTo("value-missing");
    rig.inspector.take(new CycleInput.Value("20"));
    rig.inspector.take(new CycleInput.UnknownLine("fail-nogo"));
    assertThat(at(rig.press(), "code")).isEqualTo("which-gauge");
  }

  @Test
  void aGaugeSwitchedToInchesDoesNotPassABadRunOut() throws IOException {
    start(feature("Run-out", "max 0.02") + "instrument = 'm'\n").show("m", "0.050").press();
    assertThat(at(rig.show("m", "0.00195").press(), "code")).isEqualTo("resolution-changed");
    rig.inspector.take(Action.MASTER);
    assertThat(at(rig.press(), "verdict")).as("the change was meant").isEqualTo("go");
  }

  @Test
  void aMarkOutlastsAPressThatMeasuredNothing() throws IOException {
    start(BORE + SEAT).displays.put("micrometer", new Reading.Fault(Reading.Cause.SILENT, "off"));
    rig.inspector.take(new CycleInput.Mark(GaugeEnd.NO_GO, null));
    assertThat(at(rig.press(), "code")).isEqualTo("instrument-silent");
    assertThat(rig.view.outcome()).isEqualTo(StationView.Outcome.NOT_MEASURED);

    assertThat(summary(rig.show("micrometer", "25.016").press())).isEqualTo("no-go scrap over");
    assertThat(at(rig.last(), "seq")).isEqualTo("1");
  }

  @Test
  void stepsMakeOneResultAndCanBeUndone() throws IOException {
    start(BORE + "step = 2\n" + SEAT);
    assertThat(at(rig.show("micrometer", "24.000").press(), "type")).isEqualTo("step");
    rig.inspector.take(new CycleInput.Mark(GaugeEnd.GO, null));
    rig.inspector.take(Action.UNDO);
    rig.inspector.take(Action.UNDO);
    assertThat(rig.store.recent("p", 9)).isEmpty();

    rig.show("micrometer", "25.008").press();
    JsonObject result = rig.show("micrometer", "1.000").press();
    assertThat(summary(result)).isEqualTo("go accept ok");
    assertThat(at(result, "features.1.value_mm")).isEqualTo("25.008");
  }

  @Test
  void undoVoidsTheLastPartOnceAndNumbersGoOn() throws IOException {
    start(SEAT).show("micrometer", "25.008").press();
    String id = at(rig.show("micrometer", "24.000").press(), "id");
    rig.inspector.take(Action.UNDO);
    assertThat(at(rig.last(), "type") + at(rig.last(), "result_id")).isEqualTo("void" + id);
    assertThat(rig.view.counts().json().toString())
        .isEqualTo(rig.store.counts(rig.view.job().heading()).json().toString())
        .contains("\"parts\":1,\"go\":1,\"no_go\":0");

    rig.inspector.take(Action.UNDO);
    assertThat(at(rig.last(), "code")).isEqualTo("nothing-to-undo");
    assertThat(at(rig.press(), "seq")).isEqualTo("3");
  }

  @Test
  void typedValuesAreNeededForEachPartAndAreInTheCalloutsUnit() throws IOException {
    start(feature("Length 2", "1 ±0.01 in") + feature("Length", "5 ±0.1"));
    rig.inspector.take(new CycleInput.Value("length 5,05"));
    assertThat(at(rig.press(), "code")).isEqualTo("value-missing");
    rig.inspector.take(new CycleInput.Value("1..0"));
    assertThat(at(rig.last(), "code")).isEqualTo("bad-value");
    rig.inspector.take(new CycleInput.Value("Length 2 1.005"));

    JsonObject result = rig.press();
    assertThat(
            List.of(
                at(result, "features.0.value_mm"),
                at(result, "features.1.value_mm"),
                at(result, "features.0.source")))
        .containsExactly("25.527", "5.05", "manual");
    assertThat(at(rig.press(), "code")).isEqualTo("value-missing");
  }

  @Test
  void aPressMadeDuringASlowReadingIsNotAnotherPart() throws IOException {
    start(SEAT).show("micrometer", "25.008").readingTime = Duration.ofSeconds(1);
    rig.inspector.take(new CycleInput.Press(0));
    rig.inspector.take(new CycleInput.Press(500_000_000));
    assertThat(at(rig.last(), "code")).isEqualTo("press-ignored");
    assertThat(rig.view.outcome()).isEqualTo(StationView.Outcome.JUDGED);

    rig.inspector.take(new CycleInput.Press(rig.nanos.get()));
    assertThat(at(rig.last(), "seq")).isEqualTo("2");
  }

  @Test
  void aVerdictIsInTheDatabaseBeforeAnyoneHearsOfIt() throws IOException {
    List<Integer> storedWhenTold = new ArrayList<>();
    try (Database other = Database.open(dir.resolve("station.db"))) {
      start(SEAT)
          .recorder
          .observe(
              new StationObserver() {
                @Override
                public void happened(Event event) {
                  try {
                    storedWhenTold.add(new ResultStore(other).recent("p", 9).size());
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }
              });
      rig.show("micrometer", "25.008").press();
    }
    assertThat(storedWhenTold).containsExactly(1);
  }

  @Test
  void aLostInstrumentIsOneAlarmThatEndsWithItsReturn() throws IOException {
    start(SEAT).inspector.take(new CycleInput.InstrumentLink("micrometer", "was unplugged"));
    rig.inspector.take(new CycleInput.InstrumentLink("micrometer", "is not there"));
    assertThat(rig.view.alarm().code()).isEqualTo(Alarm.Code.INSTRUMENT_DISCONNECTED);
    rig.inspector.take(new CycleInput.InstrumentLink("micrometer", null));

    assertThat(rig.events).extracting(Event::type).containsExactly("alarm", "connected");
    assertThat(rig.view.alarm()).isNull();
  }

  @Test
  void countsGoByLotAndOutlastARestart() throws IOException {
    start(SEAT).show("micrometer", "25.008").press();
    rig.inspector.take(new CycleInput.StartJob(new Job(rig.view.job().plan(), "L2", "Ana")));
    assertThat(rig.view.counts().total()).isZero();
    assertThat(at(rig.press(), "lot") + at(rig.last(), "operator")).isEqualTo("L2Ana");
    rig.close();

    assertThat(start(SEAT).view.counts().total()).isOne();
    assertThat(rig.view.recent()).extracting(Result::seq).containsExactly(1L, 2L);
  }
}
