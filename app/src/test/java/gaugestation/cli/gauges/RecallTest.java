package gaugestation.cli.gauges;

import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts from the real cycle, and their recall by the command. 25 k6 is 25.002 to 25.015. */
class RecallTest {
  private static final String DIRECT = feature("Seat", "25 k6") + "instrument = 'm'\n";
  private static final String SEAT = DIRECT + "master = 25\n";

  @TempDir Path dir;
  private Rig rig;

  @AfterEach
  void stop() {
    rig.close();
  }

  private void press(String... readings) {
    Stream.of(readings).forEach(reading -> rig.show("m", reading).press());
  }

  private void remaster(String reading) {
    rig.inspector.take(Action.MASTER);
    press(reading);
  }

  private void change(String plan) throws IOException {
    rig.inspector.take(new CycleInput.StartJob(new Job(Stations.plan(dir, plan), null, null)));
  }

  private Ran gauges(String arguments) {
    return Ran.command((Object[]) ("gauges " + arguments + " --dir " + dir).split(" "));
  }

  /** Each part's number, with a mark if it is possibly outside. */
  private String recall(String arguments) {
    return gauges("recall --json " + arguments).done().lines().stream()
        .map(
            part ->
                at(part, "seq")
                    + (!part.has("doubts")
                        ? "-"
                        : at(part, "possibly_outside").equals("true") ? "!" : ""))
        .collect(Collectors.joining(" "));
  }

  private List<String> shifts() throws IOException {
    return rig.book.log().events("m").stream()
        .filter(event -> at(event, "type").equals("gauge-shifted"))
        .map(
            event ->
                at(event, "number") + " " + at(event, "state") + " " + event.get("recall_count"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"0.005, 2! 3 5 6", "-0.005, 2 3 5 6!"})
  void aShiftNamesThePartsSinceTheLastGoodSettingByItsSign(String shift, String expected)
      throws IOException {
    rig = new Rig(dir, SEAT);
    press("0.000", "0.008");
    remaster("0.000");
    press("0.006", "0.007", "0.020", "0.010", "0.011");
    remaster(shift);

    assertThat(at(rig.last(), "message")).contains("last setting: 4 (no. 2-6)");
    assertThat(recall("m")).isEqualTo(expected);

    remaster(shift);
    press("0.012");
    assertThat(shifts()).containsExactly("1 open 4", "1 accepted 4");
    assertThat(recall("m")).isEqualTo(expected);
  }

  @Test
  void dirtLeavesNoRecallEvenOverARestartButItsPartsCanBeListed() throws IOException {
    rig = new Rig(dir, SEAT);
    press("0.000", "0.008");
    remaster("0.030");
    rig.close();
    rig = new Rig(dir, SEAT);
    Result part = rig.store.recent("p", 1).get(0);
    assertThat(rig.book.recallsOf(part)).hasSize(1);

    press("0.001");
    assertThat(shifts()).containsExactly("1 open 1", "1 gone null");
    assertThat(rig.book.recallsOf(part)).isEmpty();
    assertThat(recall("m") + " " + recall("m --check 1")).isEqualTo("1- 1!");
  }

  @Test
  void aShiftWithoutPartsIsOnlyAnAlarm() throws IOException {
    rig = new Rig(dir, SEAT);
    press("0.000");
    remaster("0.030");
    assertThat(at(rig.last(), "message")).contains("0.030 mm").doesNotContainIgnoringCase("parts");
    assertThat(shifts()).isEmpty();
  }

  @Test
  void otherPlansPartsAreNamedAndAPlanThatAllowsMoreClearsNothing() throws IOException {
    rig = new Rig(dir, SEAT);
    press("0.000", "0.008");
    change(feature("Neck", "20 ±0.1") + "instrument = 'm'\n");
    press("19.903", "20.000");
    change(SEAT);
    press("0.005");
    assertThat(recall("m")).isEqualTo("1 2! 3");

    change(SEAT + "master_shift = 0.01\n");
    press("0.005");
    assertThat(shifts()).containsExactly("1 open 3", "1 open 3");
    remaster("0.005");
    assertThat(shifts()).endsWith("1 accepted 3");
  }

  @Test
  void theShiftsOfTwoProbesAddUpByTheirSignsInTheFormula() throws IOException {
    rig = new Rig(dir, feature("Seat", "25 k6") + "formula = 'm - n'\nmaster = 25\n");
    rig.show("n", "0.000");
    press("0.000", "0.009", "0.010", "0.015");
    rig.show("n", "-0.004");
    remaster("0.004");
    assertThat(recall("m")).isEqualTo("1! 2 3").isEqualTo(recall("n"));
  }

  @Test
  void aGuardBandAndEveryPlaneCount() throws IOException {
    rig = new Rig(dir, SEAT + "uncertainty = 0.001\nguard_band = true\nplanes = 2\n");
    press("0.000", "0.008", "0.008", "0.014", "0.007");
    remaster("0.005");
    assertThat(recall("m")).isEqualTo("1 2!");
  }

  @Test
  void aBonusThatTheErrorEarnedDoesNotCount() throws IOException {
    rig =
        new Rig(
            dir,
            feature("Bore", "12 H9")
                + "instrument = 'm'\n"
                + feature("Place", "position Ø0.1 (M) A")
                + "bonus_from = 'Bore'\n");
    for (String position : List.of("0.120", "0.121")) {
      rig.inspector.take(new CycleInput.Value(position));
      press("12.030");
    }
    gauges("calibrate m --max-error 4um --found 10=10.010 --found 20=20.008").done();
    assertThat(recall("m")).isEqualTo("1 2!");
  }

  @Test
  void outAsFoundAndGoodAsLeftUnlocksAndStillRecalls() throws IOException {
    rig = new Rig(dir, "serial = true\n" + DIRECT);
    String points = "calibrate m --max-error 0.004 --found 10=10.001 --found 25=";
    int serial = 0;
    for (String step : List.of("25.008", points + "25.004", "25.006", "25.007", "25.015")) {
      if (step.startsWith("calibrate")) {
        assertThat(gauges(step).done().out()).contains("good as found", "m is ok");
      } else {
        rig.inspector.take(new CycleInput.Serial("=S" + ++serial));
        press(step);
      }
    }
    assertThat(gauges(points + "25.005").done().out()).contains("+0.005 OUT", "m is worn");
    rig.inspector.take(new CycleInput.Serial("S5"));
    assertThat(at(rig.press(), "code")).isEqualTo("gauge-worn");
    gauges("void m 2 --reason again --by Ana").done();

    assertThat(gauges(points + "25.005 --left 25=25.001 --left 10=10 --blocks <i>").done().out())
        .contains("m is ok", "Parts to recall: 3");
    assertThat(at(rig.press(), "verdict")).isEqualTo("go");
    assertThat(recall("m") + ", " + recall("m --since-check")).isEqualTo("2! 3 4, 5-");
    assertThat(rig.book.log().events("m"))
        .last()
        .extracting(event -> at(event, "type") + at(event, "recall_count"))
        .isEqualTo("gauge-recalled3");
    assertThat(gauges("recall m").out())
        .contains(
            "=S2",
            "POSSIBLY Seat 25.006 mm (25.001..25.006 !)",
            "Possibly outside their limits: 1");
    assertThat(gauges("recall m --format csv").out()).contains("'=S2,true,", "'=S3,false,");
    assertThat(gauges("certificate m").out())
        .contains("out as found, good as left", "+0.005 OUT", "25.001", "&lt;i&gt;");
  }

  @Test
  void againstAMasterACalibrationsErrorMayGoEitherWay() throws IOException {
    rig = new Rig(dir, SEAT);
    press("0.000", "0.006", "0.008", "0.011");
    gauges("calibrate m --max-error 2um --found 0=0 --found 0.05=0.055").done();
    assertThat(recall("m")).isEqualTo("1! 2 3!");
  }

  @Test
  void aMasterThatWasSmallerMadeThePartsLookLargerAndAFailureWithoutASizeDoubtsAll()
      throws IOException {
    rig = new Rig(dir, SEAT + "master_id = 'M1'\n");
    press("0.000", "0.004", "0.005", "0.015");
    gauges("edit M1 --go-new 24.999..25.001").done();
    gauges("record M1 --size 24.997").done();
    assertThat(recall("M1")).isEqualTo("1! 2 3");
    gauges("record m --fail").done();
    assertThat(recall("m")).isEqualTo("1! 2! 3!");
  }

  @Test
  void aBackdatedCalibrationRecallsAllOfItsDay() throws IOException {
    rig = new Rig(dir, DIRECT);
    press("25.008");
    rig.pass(Duration.ofDays(3));
    press("25.008");
    LocalDate day =
        LocalDate.ofInstant(rig.store.recent("p", 2).get(0).stamp().time(), ZoneId.systemDefault());
    gauges(
            "calibrate m --max-error 2um --found 1=1 --found 9=9.003 --left 1=1 --left 9=9 --date "
                + day)
        .done();
    assertThat(recall("m")).isEqualTo("1");
  }

  @Test
  void aPartThatWasReleasedLaterIsRecalledToo() throws IOException {
    rig = new Rig(dir, DIRECT);
    press("25.016", "25.017");
    Ran.command("disposition", 2, "accept", "--by", "Ana", "--reason", "concession", "--dir", dir)
        .done();
    gauges("record m --fail").done();
    assertThat(recall("m")).isEqualTo("2!");
  }

  /** The pitch diameters are 8.8672 and 8.8752, and the limit is 8.862. */
  @Test
  void overOneWireTheErrorCountsTwice() throws IOException {
    rig =
        new Rig(
            dir,
            feature("T", "M10-6g")
                + "instrument = 'm'\nmethod = 'one-wire'\nwire = 0.895\nmajor = 9.951\n");
    press("10.103", "10.107");
    gauges("calibrate m --max-error 2um --found 5=5 --found 10=10.004").done();
    assertThat(recall("m")).isEqualTo("1! 2");
  }
}
