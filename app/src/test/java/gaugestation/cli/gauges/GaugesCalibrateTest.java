package gaugestation.cli.gauges;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugesCalibrateTest {
  @TempDir Path dir;

  @BeforeEach
  void station() throws IOException {
    Stations.write(dir, "", Stations.SEAT);
    gauges("add MIC --kind instrument").done();
  }

  private Ran gauges(String arguments) {
    return Ran.command((Object[]) ("gauges " + arguments + " --dir " + dir).split(" "));
  }

  private Ran calibrate(String sheet, String options) throws IOException {
    String file =
        sheet.isEmpty()
            ? ""
            : " " + Files.writeString(dir.resolve("c.csv"), sheet.replace("|", "\n"));
    return gauges("calibrate MIC --json" + file + (options == null ? "" : " " + options));
  }

  /** Each is 0.5 and 1 inch, read 0.0001 and 0.0003 too large, with 0.0002 permitted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      '' # --found 0.5in=0.5001 --found 1=1.0003in --max-error ±0.0002in
      reference,found|12.7,12.70254|25.4,25.40762 # --max-error 5.08um
      Micrometer||Block (in);As found (in);As left (in)|0,5;0,5001;|1;1,0003; # --max-error 0.0002in
      reference,reading,MPE (um)|0.5,0.5001,5.08|1,1.0003,5.08 # --unit in
      """)
  void takesPointsInAnyUnit(String sheet, String options) throws IOException {
    assertThat(calibrate(sheet, options).done().values("status")).containsExactly("worn");
    assertThat(gauges("show MIC --json").values("checks.0.calibration.points.1"))
        .containsExactly(
            "{\"reference_mm\":25.4,\"found_mm\":25.40762,\"left_mm\":null,\"max_error_mm\":0.00508}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      '' # --found 5=5 --found 9=9                          # Give the permitted error
      '' # --found 5=5 --found 9=9 --max-error 4            # like 4um
      '' # --found 5=5 --found 5.0=5 --max-error 4um        # two sizes
      '' # --found 5=5 --found 9=0.002 --max-error 4um      # not its error
      '' # --found 5 --max-error 4um                        # is no point
      '' # --found 5=5 --found 9=9 --left 9=9 --max-error 4um # same blocks
      '' # --found 1in=1 --found 2in=2 --max-error 0.004    # with its unit
      '' # --found 1=1 --found 2=2 --max-error 4um --unit in # for a FILE
      '' # --found 1in=1 --found 2=2.003 --max-error 4um    # Only some
      '' # --found 1=1 --found 2=2.003 --max-error 0.0002in # the points are not
      reference,found,max_error|1,1,.0002in|2,2.003,.0002in # # the block is not
      reference,found|5,5|9,9 # --found 5=5                 # in a FILE, or else
      reference,found|5,5|9,9 #                             # c.csv:1: Give the permitted error once
      reference,found|5,5|9,|12,12 # --max-error 4um        # c.csv:3: This row has nothing under "found"
      reference,found|5,5|9,9999.999 # --max-error 4um      # c.csv:3: The reading
      reference,found,left|5,5,|9,9.01,9 # --max-error 4um  # c.csv:2: This row has nothing under "left"
      """)
  void refusesAndStoresNothing(String sheet, String options, String message) throws IOException {
    calibrate(sheet, options).refused(message);
    assertThat(gauges("show MIC --json").values("checks")).containsExactly("[]");
  }

  @Test
  void anAdjustmentThatSpoilsItLocksIt() throws IOException {
    Ran ran = calibrate("reference,found,left|5,5.004,5|9,8.996,8.995", "--max-error 4um").done();
    assertThat(ran.values("passed_as_found")).containsExactly("true");
    assertThat(ran.values("status")).containsExactly("worn");
  }

  @Test
  void aLargerPermittedErrorUnlocksOnlyWithANameAndANote() throws IOException {
    String sheet = "reference,found|5,5.009|9,9.001";
    calibrate(sheet, "--max-error 4um").done();
    calibrate(sheet, "--max-error 40um").refused("--by", "--note");
    assertThat(calibrate(sheet, "--max-error 40um --by Ana --note rough").done().values("status"))
        .doesNotContain("worn");
  }
}
