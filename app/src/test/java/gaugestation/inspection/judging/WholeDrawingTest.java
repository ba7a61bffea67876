package gaugestation.inspection.judging;

import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Reference;
import gaugestation.feed.FeedSchema;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.records.GaugeEnd;
import gaugestation.records.ResultJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kinds of callout beyond plain sizes, from the plan to the stored result. */
class WholeDrawingTest {
  private static final String BORE = feature("Bore", "Ø10 +0.2") + "side = 'inside'\n";

  @TempDir Path dir;

  private static JsonObject part(Rig rig, String... values) {
    for (String value : values) {
      rig.inspector.take(new CycleInput.Value(value));
    }
    return rig.press();
  }

  private static String keys(JsonObject result, int feature, String keys) {
    return Stream.of(keys.split(" "))
        .map(key -> at(result, "features." + feature + "." + key))
        .collect(Collectors.joining(" "));
  }

  private Ran judge(String plan, String csv) throws IOException {
    Stations.write(dir, "", plan);
    return Ran.command(
        "judge",
        "--plan",
        "p",
        Files.writeString(dir.resolve("r.csv"), csv.replace('~', '\n')),
        "--json",
        "--dir",
        dir);
  }

  @Test
  void theCalculatedPositionsMatchFromKeysAndFromAFile() throws IOException {
    List<Map<String, String>> rows = Reference.rows("quality/position_checks.tsv");
    assertThat(rows).hasSize(8);
    for (Map<String, String> row : rows) {
      String modifier = row.get("modifier");
      String plan =
          feature("Size", row.get("size_min") + ".." + row.get("size_max"))
              + (row.get("side").equals("hole") ? "side = 'inside'\n" : "side = 'outside'\n")
              + feature("P", "position Ø" + row.get("tolerance") + " " + modifier + " A")
              + (modifier.equals("RFS") ? "" : "bonus_from = 'Size'\n")
              + "x = 0\ny = 0\n";
      String values = row.get("size") + "," + row.get("dx") + "," + row.get("dy");
      try (Rig rig = new Rig(Files.createTempDirectory(dir, "s"), plan)) {
        for (JsonObject result :
            List.of(
                part(rig, values.split(",")),
                judge(plan, "Size,P x,P y~" + values).done().lines().get(0))) {
          assertThat(result.getAsJsonArray("features")).hasSize(2);
          assertThat(new BigDecimal(keys(result, 1, "value")))
              .isEqualByComparingTo(row.get("position"));
          assertThat(new BigDecimal(keys(result, 1, "max")))
              .isEqualByComparingTo(row.get("allowed"));
          assertThat(keys(result, 1, "disposition").equals("accept"))
              .isEqualTo(row.get("position_ok").equals("yes"));
          assertThat(keys(result, 0, "disposition").equals("accept"))
              .isEqualTo(row.get("size_ok").equals("yes"));
        }
      }
    }
  }

  @Test
  void eachPlaceEarnsItsOwnBonusEvenInALaterStep() throws IOException {
    String plan =
        feature("P", "2X ⌖ Ø0.1 Ⓜ A")
            + "bonus_from = 'Hole'\n"
            + feature("Hole", "2X Ø10 +0.2")
            + "side = 'inside'\nstep = 2\ninstrument = 'micrometer'\n";
    try (Rig rig = new Rig(dir, plan)) {
      assertThat(at(part(rig, "0.25", "0.25"), "steps")).isEqualTo("3");
      rig.show("micrometer", "10.150").press();
      JsonObject result = rig.show("micrometer", "10.149").press();
      assertThat(keys(result, 0, "name min max disposition")).isEqualTo("P.1 0 0.25 accept");
      assertThat(keys(result, 1, "name max disposition")).isEqualTo("P.2 0.249 review");
    }
  }

  @Test
  void aSizeThatWasNotMeasuredEarnsNothingAndAMaxCapsIt() throws IOException {
    String plan =
        BORE + "every = 2\n" + feature("P", "⌖ Ø0.1 Ⓜ Ø0.15 MAX A") + "bonus_from = 'Bore'\n";
    assertThat(judge(plan, "Bore,P~10.2,0.15~10.2,0.16~,0.11").done().values("verdict"))
        .containsExactly("go", "no-go", "no-go");
  }

  @Test
  void aFrameBehindOneSizeTakesItsBonusFromThat() throws IOException {
    String side = "side = 'inside'\n";
    assertThat(
            judge(feature("H", "Ø10 +0.2 ⌖ Ø0.1 Ⓜ A") + side, "H,H position~10.1,0.2")
                .done()
                .values("verdict"))
        .containsExactly("go");
    assertThat(
            judge(
                    feature("H", "Ø10 +0.2 ⌴ Ø15 +0.2 ⌖ Ø0.1 Ⓜ A") + side,
                    "H,H counterbore,H position~10.1,15.1,0.2")
                .done()
                .values("verdict"))
        .containsExactly("no-go");
  }

  @Test
  void allKindsAreStoredAndReadBackAsTheyWere() throws IOException {
    String plan =
        "unit = 'in'\n[title_block]\nxx = 0.01\nangle = 0.5\n[temperature]\npart_material = 'aluminium'\ngauge_material = 11.5\npart = 30\ngauge = 20\n"
            + feature("Chamfer", ".03 x 45°")
            + "balloon = '12.10'\ncritical = true\nnote = 'Deburr.'\ntemperature = false\n"
            + feature("Finish", "Ra 32")
            + feature("Hardness", "58-62 HRC")
            + feature("Coat", "max 8 µm")
            + "temperature = false\n"
            + feature("Flat", "flatness .002")
            + feature("Length", "(1.25)")
            + feature("Burrs", "visual")
            + feature("Port", "1/4-18 NPT")
            + "gauge = 'L1'\n";
    try (Rig rig = new Rig(dir, plan)) {
      JsonObject result = part(rig, ".035", "45°30'", "0.8 µm", "62", "7.5", ".002");
      assertThat(at(result, "verdict")).isEqualTo("go");
      String all = "name value min max display_unit value_mm max_mm";
      assertThat(IntStream.range(0, 8).mapToObj(i -> keys(result, i, all)))
          .containsExactly(
              "Chamfer 0.035 0.02 0.04 in 0.889 1.016",
              "Chamfer angle 45.5 44.5 45.5 deg null null",
              "Finish 31.496062992 null 32 uin null null",
              "Hardness 62 58 62 HRC null null",
              "Coat 7.5 null 8 um 0.0075 0.008",
              "Flat 0.002 0 0.002 in 0.0508 0.0508",
              "Burrs null null null in null null",
              "Port null null null in null null");
      assertThat(keys(result, 1, "balloon critical note")).isEqualTo("12.10 true Deburr.");
      assertThat(ResultJson.read(result.toString()).json()).isEqualTo(result);
      assertThat(FeedSchema.faults(result.toString())).isEmpty();

      rig.inspector.take(new CycleInput.Mark(GaugeEnd.GO, "Burrs"));
      assertThat(at(part(rig, ".03", "45", "20", "60", "5", "0"), "disposition"))
          .isEqualTo("review");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "flatness 0.05, -0.001, below-zero",
    "Ra 1.6, -0.1, below-zero",
    "max 0.8 µm, 0.002, unit-doubted",
    "58-62 HRC, 60 HV, bad-value",
    "58-62 HRC, 60 mm, bad-value",
    "max 500 g, 99999, no-value",
    "min 20000 N, 99999, no-value",
    "min 20000 N, 32767, no-value"
  })
  void aDoubtfulValueGetsNoVerdict(String size, String typed, String code) throws IOException {
    try (Rig rig = new Rig(dir, feature("F", size))) {
      rig.inspector.take(new CycleInput.Value(typed));
      assertThat(at(rig.last(), "code")).isEqualTo(code);
      assertThat(at(rig.press(), "code")).isEqualTo("value-missing");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "114 ±2 g, 114.2, g, 114.2",
    "114 ±2 g, 0.1142, KG, 114.2",
    "114 ±2 g, 4, oz, 113.3980925",
    "max 500 g, 114, pcs, instrument-error",
    "max 500 g, 114, N, instrument-error",
    "max 500 g, 114, , instrument-error",
    "max 500 g, -99.999, kg, no-value",
    "max 0.05, 0.02, g, instrument-error",
    "Ra 1.6, 0.0012, , 1.2"
  })
  void anInstrumentsUnitIsConvertedOrRefused(
      String size, BigDecimal number, String unit, String outcome) throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      Stations.write(
          dir,
          "[instruments.scale]\ndriver = 'serial-line'\nport = 'x'\npattern = '(.*)'\n",
          feature("F", size) + "instrument = 'scale'\n");
      Plan plan = new StationFolder(dir).plan("p");
      rig.inspector.take(new CycleInput.StartJob(new Job(plan, null, null)));
      rig.displays.put(
          "scale", new Reading.Value(number, number.ulp(), number.toPlainString(), unit));
      JsonObject event = rig.press();
      assertThat(event.has("code") ? at(event, "code") : keys(event, 0, "value"))
          .isEqualTo(outcome);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      max 500 g | F~480                      | 480 go
      min 20000 N | F~25000                  | 25000 go
      min 20000 N | F~15000                  | 15000 no-go
      max 500 g | F (kg)~0.6                 | 600 no-go
      max 500 g | n;F~;kg~1;0,6              | 600 no-go
      max 500 g | Name,Actual~F (kg),0.6     | 600 no-go
      max 500 g | Name,Actual,x~F,0.6,kg     | 600 no-go
      40 ±0.1   | F~40.100000000000001       | 40.1 go
      max 500 g | F~0.6 kg                   | 600 no-go
      30° ±10'  | F [deg]~30°10'             | 30.1666667 go
      Ra 1.6    | F (µin)~70                 | 1.778 no-go
      max 8 µm  | F~9                        | 9 no-go
      max 8 µm  | F (mm)~0.009               | 9 no-go
      visual    | F~fail                     | null no-go
      visual    | F~pass                     | null go
      """)
  void aFileGivesThemInAnyUnitThatItNames(String size, String csv, String outcome)
      throws IOException {
    JsonObject result =
        judge("[[features]]\nname = 'F'\nsize = \"" + size + "\"\n", csv).done().lines().get(0);
    assertThat(keys(result, 0, "value") + " " + at(result, "verdict")).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      max 500 g | n,F~Max,500~1,480~2,481    | or a limit
      max 500 g | F,Unit~0.6,kg              | also names the unit kg
      max 500 g | All weights in kg~F~0.6    | also names the unit kg
      58-62 HRC | F (HV)~60                  | No column is called
      58-62 HRC | n,F~,HRB~1,60              | cannot be turned into HRC
      max 8 µm  | F~0.009                    | could be millimetres
      visual    | F~1                        | is no decision
      """)
  void aFileInAnotherUnitIsRefused(String size, String csv, String reason) throws IOException {
    judge(feature("F", size), csv).refused(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ⌖ Ø0.1 A      | bonus_from = 'Bore'         | has no Ⓜ or Ⓛ
      ⌖ Ø0.1 Ⓜ A    | bonus_from = 'Boer'         | No feature is called
      ⌖ Ø0.1 Ⓜ A    | bonus_from = 'Pin'          | a hole or a pin
      2X ⌖ Ø0.1 Ⓜ A | bonus_from = 'Bore'         | the same count
      flatness 0.1  | x = 1~y = 2                 | for a position
      ⌖ Ø0.1 A      | x = 1                       | "y" is missing
      58-62 HRC     | instrument = 'micrometer'   | lengths only
      1/4-18 NPT    | side = 'inside'             | "gauge" is missing
      visual        | gauge = 'G'                 | does not suit
      """)
  void aPlanThatCannotBeHonouredIsRefused(String size, String keys, String reason)
      throws IOException {
    Stations.write(
        dir,
        Stations.micrometer(dir.resolve("mux")),
        BORE + feature("Pin", "8 ±0.1") + feature("F", size) + keys.replace('~', '\n'));
    Ran.command("check", "--dir", dir).refused(reason);
  }

  @ParameterizedTest
  @CsvSource({
    ".750 ±.002, looks like inches",
    "0.375 ±0.002, looks like inches",
    "4X Ø1.125 +0.002, looks like inches",
    "⌖ Ø0.1 Ⓜ A, gives no bonus",
    "⫽ 0.1 Ⓣ A, tangent plane",
    "Ra 125, the other unit",
    "25.125 ±0.005, all is valid.",
    "0.75 ±0.02, all is valid.",
    "2 ±0.125, all is valid."
  })
  void checkWarnsOfWhatMayBeMisread(String size, String words) throws IOException {
    Stations.write(dir, "", feature("F", size));
    Ran check = Ran.command("check", "--dir", dir).done();
    assertThat(check.err() + check.out()).contains(words);
  }

  @Test
  void oneL1GaugeCannotServeTwoSizes() throws IOException {
    Stations.write(
        dir,
        "",
        feature("A", "1/4-18 NPT") + "gauge = 'L1'\n" + feature("B", "3/8 NPT") + "gauge = 'L1'\n");
    Ran.command("check", "--dir", dir).refused("1/4-18 NPT", "3/8-18 NPT");
  }
}
