package gaugestation.screen;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys and scans of a shift, at 80x24. */
class ShiftScreenTest {
  private static final String PLAN =
      "serial = true\nfirst_off = true\ncheck_minutes = 30\ntags = ['machine', 'spindle']\n"
          + Stations.feature("Length", "40 ±0.1");

  @TempDir Path dir;
  private Rig rig;
  private CycleThread cycle;
  private ScreenProbe screen;

  @BeforeEach
  void open() throws IOException {
    rig = new Rig(dir, "[[people]]\nname = 'Ana'\nbadge = '48213007'\nrole = 'quality'\n", PLAN);
    cycle = new CycleThread(rig.inspector, rig.recorder);
    StationFolder folder = new StationFolder(dir);
    screen =
        new ScreenProbe(
            cycle, folder, rig.book, folder::plan, folder.config().people(), () -> false);
    rig.recorder.observe(screen);
    rig.inspector.take(CycleInput.Action.SHOW);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private String pass(int millis) {
    rig.pass(Duration.ofMillis(millis));
    screen.tick(rig.nanos.get());
    cycle.takeWaiting();
    return String.join("\n", screen.lines());
  }

  /** No picture between a scanner's keys may show even the start of a badge. */
  private String scan(String code) {
    for (char key : (code + "\n").toCharArray()) {
      screen.key(key, rig.nanos.get());
      assertThat(pass(10)).doesNotContain("482");
    }
    return pass(1200);
  }

  private String type(String keys) {
    for (char key : keys.toCharArray()) {
      screen.key(key, rig.nanos.get());
      pass(100);
      pass(1100);
    }
    return pass(0);
  }

  @Test
  void aScanIsABadgeATagASerialNumberOrAValue() {
    assertThat(pass(0))
        .contains(
            "Scan the next part's serial",
            "FIRST-OFF",
            "next check in 30:00",
            "machine ? │ spindle ?");
    assertThat(scan("48213007")).contains("Name Ana");
    assertThat(scan("spindle=2")).contains("spindle 2");
    assertThat(scan("cavity=3")).contains("no tag \"cavity\"");
    assertThat(scan("2612.001")).contains("FIRST-OFF │ 2612.001 │");
    assertThat(scan("S12")).contains("FIRST-OFF │ S12 │", "Type Length");
    scan("40");
    assertThat(type(" ")).contains("GO · No. 1 · S12 · first-off").doesNotContain("FIRST-OFF");
    // A typing cable's value is no serial number.
    scan("40.05");
    assertThat(type(" ")).contains("no serial number yet");
    assertThat(type("iSN 7\n ")).contains("GO · No. 2 · SN 7");
    assertThat(type("x")).contains("FIRST-OFF │ new tool").doesNotContain("GO · No.");
  }

  @Test
  void aQuickAngleOrALongNumberWithinAPartIsAValueAndNoLot() throws IOException {
    String plan = Stations.feature("Cone", "45° ±0.5°") + Stations.feature("Force", "min 20000 N");
    rig.inspector.take(new CycleInput.StartJob(new Job(Stations.plan(dir, plan), "L1", null)));
    scan("45:10");
    scan("25000");
    assertThat(type(" ")).contains("GO · No. 1", "Lot L1");
  }

  @Test
  void aBadgeInAFormLogsInAndIsNotShown() {
    type("j\nL7");
    assertThat(scan("48213007")).contains("Name Ana").doesNotContain("L7");
    assertThat(type("L8\nM7\n1\n")).contains("Lot L8", "Name Ana", "machine M7 │ spindle 1");
    assertThat(type("a↓2\n")).contains("machine M7 │ spindle 2");
    assertThat(type("a1\n")).contains("machine M7 │ spindle 1");
  }

  @Test
  void aVoidTakesOneKeyForItsReasonAndAnyOtherKeepsThePart() {
    scan("A-1");
    type("40\n ");
    assertThat(type("u")).contains("Void no. 1?", "6 other");
    assertThat(type("k")).contains("GO · No. 1");
    assertThat(type("u2")).contains("Scan your badge");
    assertThat(scan("48213007")).contains("The last part is voided");
    assertThat(rig.all("void", "reason")).containsExactly("not seated");
    assertThat(rig.all("void", "by")).containsExactly("Ana");
  }

  @ParameterizedTest
  @CsvSource({"'', quit", "l, Ende"})
  void theMenuIsWholeInBothLanguages(String language, String last) {
    assertThat(type(language + "?")).contains("Q  " + last).doesNotContain("…");
    assertThat(type("r")).containsPattern("RECHECK|NACHPRÜFUNG").doesNotContain("…", "Q  " + last);
  }
}
