package gaugestation.cli.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalcWorkshopTest {
  @TempDir Path dir;

  private Ran calc(String arguments) {
    return Ran.command(
        Stream.concat(Stream.of(("calc " + arguments).split(" ")), Stream.of("--dir", dir))
            .toArray());
  }

  private List<String> json(String arguments, String paths) {
    JsonObject answer = calc(arguments + " --json").done().lines().get(0);
    return Stream.of(paths.split(" ")).map(path -> Stations.at(answer, path)).toList();
  }

  private Path readings(String rows) throws IOException {
    return Files.writeString(dir.resolve("spindle.csv"), rows.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fit 25H7/g6                              | min_mm max_mm kind shaft.min_mm                   | 0.007 0.041 clearance 24.98
      fit 25H7 25s6                            | min_mm max_mm kind                                | -0.048 -0.014 interference
      chain 50±0.3 - 20±0.4                    | min_mm max_mm rss_max_mm links.1.sign             | 29.3 30.7 30.5 -1
      chain 50±0.3 - 20±0.4                    | links.0.share_percent links.0.rss_share_percent   | 42.9 36
      chain 50±0 - 20±0                        | min_mm rss_max_mm links.0.share_percent           | 30 30 null
      blocks 58,437                            | blocks_mm                                         | [50,6,1.43,1.007]
      blocks 0.5in                             | blocks_mm blocks_in_set                           | [12.7] 81
      blocks 75 --missing 75,50                | blocks_mm.0 blocks_in_set                         | 25 110
      blocks 2.43 --missing 1,43               | blocks_mm                                         | [1.42,1.01]
      pin-gauge 10±0.1 20±0.2 100±0.1          | pins_mm over_mm between_mm                        | [9.9,19.6] 114.75 85.25
      step-gauge 22.5±0.05 7.75±0.05           | min_mm max_mm step_mm                             | 14.65 14.85 0.2
      thread Tr30x6 --play 233.6um             | axial_play.max_mm chaser_drop_ratio               | 0.0626 0.1881
      thread M64x6 --pitch-error 4um           | pitch_error_cost_mm                               | 0.00693
      thread M64x6 --flank-error 9'/-9'        | flank_error_cost_mm                               | 0.01964
      thread Tr22x18P6 --face-friction 0       | self_locking lead_mm                              | false 18
      """)
  void answersInJson(String arguments, String paths, String values) {
    assertThat(json(arguments, paths)).containsExactly(values.split(" "));
  }

  @Test
  void aNarrowZoneStaysOnItsSideOfTheZeroLine() {
    assertThat(calc("fit 400A18/h1").done().out()).contains("█│");
    assertThat(calc("fit 400H1/a18").done().out()).contains("│░");
  }

  @Test
  void aThreadMicrometerOnAThreadThatIsOff() {
    // For a depth of 0.6 mm the error is 11 µm at this lead angle, and M10 bears over 0.812 mm.
    assertThat(
            Double.valueOf(
                json("thread M10 --anvil-angle 59:30 --thread-angle 60:20", "micrometer_error_mm")
                    .get(0)))
        .isCloseTo(0.011 * 0.812 / 0.6, within(0.0005));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1/4-20UNC-2A", "G1/2", "G1/2A", "Tr40x14(P7)-7H/7e", "W1/2-fine", "1/2BSW", "M1"})
  void everyKindOfThreadHasAnAnswer(String callout) {
    assertThat(calc("thread " + callout).done().out()).containsPattern("locks itself +yes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      blocks 10 --missing 1,5                  | could be one block or two
      blocks 10 --missing 26                   | no block of 26.000 mm
      blocks 5000                              | 933.7955 mm
      thread 25H7                              | is no thread
      thread M10 --play 5                      | flanks would not meet
      thread M10 --pitch-error 4               | 4um
      thread M10 --flank-error 9               | Minutes are written
      thread M10 --anvil-angle 30              | whole angle
      thread M10 --friction NaN                | from 0 to 1
      thread M10 --load Infinity               | newtons
      thread M10 --clearance 90                | 0° to 45°
      thread M10 --chaser 0                    | too small
      thread M10xPh60P1.5 --friction 0.9       | no force can turn
      lead-screw x.csv                         | --thread Tr30x6
      lead-screw x.csv --lead 0tpi             | from 0.01 to 5000
      lead-screw x.csv --lead 6 --step 0       | at least 0.1°
      lead-screw x.csv --lead 6 --tilt 0:20    | --thread-angle
      lead-screw x.csv --thread M10 --tilt 20  | up to 5°
      lead-screw x.csv --lead 6                | x.csv: Cannot be read
      """)
  void refusesWhatCannotBe(String arguments, String remedy) {
    calc(arguments).refused(remedy);
  }

  @Test
  void blocksComeFromTheStationsSet() throws IOException {
    Stations.write(dir, "[blocks]\nset = 87\nmissing = [50]\n", Stations.feature("A", "5±1"));
    assertThat(json("blocks 55", "blocks_mm.0 blocks_in_set")).containsExactly("40", "86");
    assertThat(json("blocks 55 --set 112", "blocks_mm")).containsExactly("[50,5]");
    Stations.write(dir, "[blocks]\nset = 87\nmissing = [25]\n", Stations.feature("A", "5±1"));
    Ran.command("check", "--dir", dir).refused("station.toml:4: The set has no block of 25.000 mm");
  }

  /** Each is 1 µm a quarter turn too long, with a sine of 2 µm on top. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "reading/0/1.003/2.002/3.001/4.004/5.007/6.006",
        "Spindle 7//Reading (mm)/50,000/48,997/47,998/46,999/45,996/44,993/43,994",
        "Angle (°);Error [µm]/0;0/90°;3/180;2/270;1/0;4/90;7/180;6",
        "turn,angle,error (um)/1,0,0/1,90,3/1,180,2/1,270,1/1,360,4/2,90,7/2,180,6",
        "angle,error/0,0/90,0.003/180,0.002/270,0.001/360,0.004/450,0.007/540,0.006",
        "turns\terror/0\t5 um/0,25\t8 um/0,5\t7 um/0,75\t6 um/1\t9 um/1,25\t12 um/1,5\t11 um",
        "Errors in µm/no,error/1,0/2,3/3,2/4,1/5,4/6,7/7,6/Sum,23",
        "position,reading/100,0/101,1.003/102,2.002/103,3.001/104,4.004/105,5.007/106,6.006"
      })
  void readsASpindleHoweverItWasWrittenDown(String rows) throws IOException {
    assertThat(
            json(
                "lead-screw " + readings(rows) + " --lead 4 --nut 2",
                "mean_lead_mm progressive_mm periodic_mm periodic_peak_deg worst_in_nut_mm worst_mm"))
        .containsExactly("4.004", "0.006", "0.004", "90", "0.006", "0.007");
  }

  @Test
  void correctsForATiltedAxis() throws IOException {
    Path file = readings("reading/0/5/10/15/20");
    assertThat(
            json(
                "lead-screw " + file + " --lead 5 --step 360 --thread-angle 60 --tilt 20'",
                "periodic_mm progressive_mm"))
        .satisfies(
            values -> {
              assertThat(values.get(0)).isEqualTo("null");
              assertThat(Double.valueOf(values.get(1))).isCloseTo(0.067, within(0.0005));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      value/0/1/2                            | :1: No column is called "reading"
      reading/0/1                            | :1: There are fewer than 3
      reading/0/1/3/4                        | :4: From the row above, the travel should be 1 mm but is 2 mm
      reading/0/1.25/2.5/3.75                | :5: Up to here the travel is wrong by 0.75 mm
      error/0/3/2/1                          | :3: From the row above
      reading/0/1/two                        | :4: reading: "two" is not a number
      reading/0/1/1e99                       | :4: reading: "1E99" stands for "no value"
      error (um)/0/1/-99.999/2               | :4: error: "-99.999" stands for "no value"
      angle,error/0,0/90,0/9999.999,0        | :4: "9999.999" is beyond any spindle
      angle,reading/0,0/90,/180,2            | :3: This row has nothing under "reading"
      angle,error/0,0/90,0/90,0              | :4: This stop is not beyond
      angle,error/0,0/270,0/180,0            | :4: The angle goes back
      angle;error/990;0/1.080;0/1.170;0      | :3: "1.080" may have a thousands separator
      angle;error/1,080;0/1,170;0/1,260;0    | :3: "1,170" may have a thousands separator
      no,error/1,0/2,0/3,0/Total,1           | :5: This row looks like a total
      """)
  void namesTheLineOfABadReading(String rows, String message) throws IOException {
    calc("lead-screw " + readings(rows) + " --lead 4").refused("spindle.csv" + message);
  }
}
