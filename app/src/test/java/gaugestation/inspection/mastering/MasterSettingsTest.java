package gaugestation.inspection.mastering;

import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.drivers.Reading;
import gaugestation.drivers.WireUnit;
import gaugestation.inspection.Job;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MasterSettingsTest {
  private static final String SEAT =
      feature("Seat", "25 k6") + "instrument = 'm'\nmaster = 25.000\n";

  @TempDir Path dir;
  private Rig rig;

  private void mastered(String plan) throws IOException {
    rig = new Rig(dir, plan);
    assertThat(press("0.003")).isEqualTo("mastered");
  }

  private String press(String reading) {
    JsonObject event = rig.show("m", reading).press();
    return at(
        event, event.has("code") ? "code" : event.has("features") ? "features.0.value_mm" : "type");
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void theSizeIsTheMasterPlusTheChangeOfTheReading() throws IOException {
    mastered(SEAT);
    assertThat(press("0.011")).isEqualTo("25.008");
    assertThat(
            at(rig.last(), "features.0.readings.0.raw")
                + " "
                + at(rig.last(), "features.0.corrections.1.value_mm"))
        .isEqualTo("0.011 -0.003");
  }

  @Test
  void aComputedSizeIsRoundedBeforeItIsJudged() throws IOException {
    mastered(SEAT.replace("25.000", "25.00004"));
    assertThat(press("0.018") + " " + at(rig.last(), "verdict")).isEqualTo("25.015 go");
  }

  @Test
  void anInchSizeOnItsLimitIsGood() throws IOException {
    rig = new Rig(dir, feature("Pin", "0.5 ±0.0002 in") + "instrument = 'm'\nmaster = '0.5 in'\n");
    rig.show("m", "0.0000", WireUnit.IN).press();
    JsonObject result = rig.show("m", "0.0002", WireUnit.IN).press();
    assertThat(at(result, "features.0.value_mm") + " " + at(result, "verdict"))
        .isEqualTo("12.70508 go");
  }

  @Test
  void isAskedForAgainAfterSoManyPartsAndOnAKey() throws IOException {
    mastered("remaster_parts = 2\n" + SEAT);
    assertThat(Stream.of("0.011", "0.011", "0.005", "0.004", "0.011").map(this::press))
        .as("the third is a part, pressed in rhythm")
        .containsExactly("25.008", "25.008", "master-due", "mastered", "25.007");
    rig.inspector.take(Action.MASTER);
    assertThat(Stream.of("0.005", "0.011", "0.011").map(this::press))
        .containsExactly("mastered", "25.006", "25.006");
    rig.pass(Duration.ofSeconds(10));
    assertThat(press("0.005")).isEqualTo("mastered");
  }

  @Test
  void isAskedForAgainAfterSoManyMinutes() throws IOException {
    mastered("remaster_minutes = 30\n" + SEAT);
    rig.pass(Duration.ofMinutes(29));
    assertThat(press("0.011")).isEqualTo("25.008");
    rig.pass(Duration.ofMinutes(1));
    rig.inspector.take(Action.TICK);
    assertThat(rig.view.prompt()).isInstanceOf(Prompt.SetMasters.class);
    rig.pass(Duration.ofSeconds(10));
    assertThat(press("0.003")).isEqualTo("mastered");
  }

  @Test
  void aPartIsNotTakenForAMasterThatHasJustComeDue() throws IOException {
    mastered("remaster_minutes = 30\n" + SEAT);
    rig.pass(Duration.ofMinutes(30));
    assertThat(Stream.of("0.005", "0.003", "0.011").map(this::press))
        .containsExactly("master-due", "mastered", "25.008");
  }

  @Test
  void aLargeShiftCountsOnlyWhenItIsConfirmedAndRepeated() throws IOException {
    mastered(SEAT);
    press("0.011");
    rig.inspector.take(Action.MASTER);
    assertThat(press("0.030")).isEqualTo("master-shift");
    assertThat(at(rig.last(), "message")).contains("0.027 mm", "last setting: 1");
    assertThat(press("0.030")).isEqualTo("master-shift");
    rig.inspector.take(Action.MASTER);
    assertThat(press("0.010")).as("another shift").isEqualTo("master-shift");
    rig.inspector.take(Action.MASTER);
    assertThat(Stream.of("0.010", "0.018").map(this::press)).containsExactly("mastered", "25.008");
  }

  @ParameterizedTest
  @CsvSource({"0.004, 25.008", "0.013, step"})
  void aLargeShiftStartsThePartInHandOver(String onMaster, String next) throws IOException {
    mastered(SEAT + feature("Bore", "12 H7") + "gauge = 'PG'\nstep = 2\n");
    assertThat(press("0.011")).isEqualTo("step");
    for (int again = 0; again < 2; again++) {
      rig.inspector.take(Action.MASTER);
      press(onMaster);
    }
    assertThat(press("0.011")).isEqualTo(next);
  }

  @Test
  void aFailedReadingSetsNothing() throws IOException {
    rig = new Rig(dir, SEAT);
    rig.displays.put("m", new Reading.Fault(Reading.Cause.GARBLED, "noise"));
    assertThat(at(rig.press(), "code")).isEqualTo("instrument-garbled");
    assertThat(press("0.003")).isEqualTo("mastered");
  }

  @Test
  void anInstrumentThatWasUnpluggedIsSetAgain() throws IOException {
    mastered(SEAT);
    rig.inspector.take(new CycleInput.InstrumentLink("m", "unplugged"));
    rig.pass(Duration.ofSeconds(10));
    rig.inspector.take(new CycleInput.InstrumentLink("m", null));
    assertThat(press("0.003")).isEqualTo("mastered");
  }

  @Test
  void anInstrumentSwitchedToInchesPassesNothing() throws IOException {
    mastered(SEAT);
    assertThat(press("0.01100")).isEqualTo("resolution-changed");
  }

  @Test
  void twoMastersOnOneInstrumentTakeTwoPresses() throws IOException {
    mastered(SEAT + feature("Neck", "20 ±0.1") + "instrument = 'm'\nmaster = 20\nstep = 2\n");
    assertThat(Stream.of("-4.990", "0.011", "-4.940").map(this::press))
        .containsExactly("mastered", "step", "25.008");
    assertThat(at(rig.last(), "features.1.value_mm")).isEqualTo("20.05");
  }

  /** The bore is 12.039. Set on a part of 12.030, it would pass as 12.009. */
  @Test
  void afterARestartTheFirstPartDoesNotBecomeTheMaster() throws IOException {
    String bore = feature("Bore", "12 H7") + "instrument = 'm'\nmaster = 12.000\n";
    mastered(bore);
    assertThat(Stream.of("0.012", "0.013").map(this::press)).containsExactly("12.009", "12.01");
    rig.close();

    rig = new Rig(dir, bore);
    assertThat(press("0.033")).isEqualTo("master-shift");
    assertThat(at(rig.last(), "message")).contains("0.030 mm", "last setting: 2");
    assertThat(Stream.of("0.042", "0.004").map(this::press))
        .containsExactly("master-shift", "mastered");
    assertThat(at(rig.last(), "masters.0.shift_mm")).isEqualTo("0.001");
    assertThat(press("0.043") + " " + at(rig.last(), "verdict")).isEqualTo("12.039 no-go");
  }

  @Test
  void norAfterAnotherPlanOrAnEditOfThisOne() throws IOException {
    mastered(SEAT);
    rig.inspector.take(
        new CycleInput.StartJob(new Job(Stations.plan(dir, SEAT.replace("25", "20")), null, null)));
    assertThat(press("0.500")).as("another master").isEqualTo("mastered");
    rig.inspector.take(
        new CycleInput.StartJob(
            new Job(Stations.plan(dir, SEAT.replace("Seat", "Neck")), null, null)));
    assertThat(press("0.011")).isEqualTo("master-shift");
    rig.inspector.take(Action.MASTER);
    assertThat(press("0.011")).as("the setter has moved it").isEqualTo("mastered");
  }

  @Test
  void aCancelledSettingLeavesTheOneBeforeItAsTheMeasure() throws IOException {
    mastered(SEAT);
    rig.inspector.take(Action.MASTER);
    press("0.006");
    rig.inspector.take(new CycleInput.Cancel("m"));
    assertThat(Stream.of("0.009", "0.001").map(this::press))
        .containsExactly("master-shift", "mastered");
  }

  @Test
  void aSwitchToInchesIsNotAcceptedByTheNextSettingAlone() throws IOException {
    mastered(SEAT);
    rig.close();
    rig = new Rig(dir, SEAT);
    assertThat(Stream.of("0.00010", "0.00010").map(this::press)).containsOnly("resolution-changed");
    rig.inspector.take(Action.MASTER);
    assertThat(press("0.00010")).isEqualTo("mastered");
  }

  @Test
  void theKeyAcceptsOtherDecimalsThatAPartWasRefusedFor() throws IOException {
    mastered(SEAT);
    assertThat(press("0.0110")).isEqualTo("resolution-changed");
    rig.inspector.take(Action.MASTER);
    assertThat(Stream.of("0.0030", "0.0110").map(this::press))
        .containsExactly("mastered", "25.008");
  }
}
