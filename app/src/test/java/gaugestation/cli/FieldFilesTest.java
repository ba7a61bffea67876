package gaugestation.cli;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as shops keep them. Their right results were worked out apart from the product. */
class FieldFilesTest {
  private static final Path FIELD = Path.of("src/test/resources/field");

  @TempDir Path dir;

  @BeforeEach
  void station() throws IOException {
    Files.createDirectory(dir.resolve("plans"));
    for (String name :
        List.of("station.toml", "plans/bush.toml", "plans/pin.toml", "plans/plate.toml")) {
      Files.copy(FIELD.resolve(name), dir.resolve(name));
    }
  }

  private Ran run(String command, Object... more) {
    return Ran.command(
        Stream.of(command.split(" "), more, new Object[] {"--json", "--dir", dir})
            .flatMap(Stream::of)
            .toArray());
  }

  private static double number(JsonObject json, String path) {
    return Double.parseDouble(at(json, path));
  }

  @Test
  void anInchPrintIsReadInInches() throws IOException {
    Path plan = dir.resolve("plans/pin.toml");
    Files.writeString(plan, "unit = \"in\"\n" + Files.readString(plan));
    Ran ran = run("judge --plan pin", FIELD.resolve("inch-pin.csv")).done();
    assertThat(ran.values("verdict")).containsExactly("go", "no-go");
    assertThat(ran.values("features.0.value_mm")).containsExactly("9.525", "9.5885");
    assertThat(ran.values("features.1.value_mm")).containsExactly("31.75", "31.8008");
    assertThat(ran.out())
        .contains("\"min_mm\":9.4742,\"max_mm\":9.5758", "\"min_mm\":31.623,\"max_mm\":31.877");
  }

  @Test
  void aCodeForNoValueGetsNoVerdictAndIsNotStored() {
    Ran ran = run("judge --plan bush --store", FIELD.resolve("no-value.csv")).done();
    assertThat(ran.values("verdict")).containsExactly("go");
    assertThat(ran.err().lines().filter(line -> line.contains("Not measured")))
        .zipSatisfy(
            List.of(".csv:3: ", ".csv:4: ", ".csv:5: "),
            (line, place) -> assertThat(line).contains(place, "Runout"));
    assertThat(run("export").values("features.2.value_mm")).containsExactly("0.011");
  }

  @Test
  void rowsOfLimitsAndMeansAreNoParts() {
    Ran ran = run("judge --plan bush", FIELD.resolve("limit-rows.csv")).done();
    assertThat(ran.values("verdict")).containsExactly("go", "no-go", "go");
    assertThat(ran.values("features.0.value_mm")).containsExactly("40.02", "40.14", "39.99");
    assertThat(ran.err()).contains(".csv:2: ", "\"Target\"", ".csv:8: ", "\"X-bar\"");
  }

  @Test
  void aColumnOfUnitsCounts() {
    Ran ran = run("judge --plan plate", FIELD.resolve("unit-column.csv")).done();
    assertThat(ran.values("features.0.value_mm")).containsExactly("0.02032", "0.05334");
    assertThat(ran.values("verdict")).containsExactly("go", "no-go");
  }

  @Test
  void dueDatesAreKept() {
    run("gauges import", FIELD.resolve("gauges-due.csv")).done();
    Ran list = run("gauges list").done();
    assertThat(list.values("id")).containsExactly("MIC-04", "CAL-11");
    assertThat(list.values("due_date")).containsExactly("2025-10-08", "2036-03-02");
    assertThat(list.values("status")).first().isEqualTo("overdue");
  }

  @Test
  void cyrillicTextIsRead() {
    run("gauges import", FIELD.resolve("gauges-cp1251.csv")).done();
    assertThat(run("gauges show MIC-31").out()).contains("\"Микрометр гладкий\"", "\"Цех 2\"");
    assertThat(run("gauges show IND-32").out())
        .contains("\"Индикатор часового типа\"", "\"Склад\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Standards", "Attribute"})
  void theReferenceCountsUnderAnotherName(String title) throws IOException {
    String text = Files.readString(FIELD.resolve("attribute-standards.csv"));
    Path file = Files.writeString(dir.resolve("s.csv"), text.replace("Standards", title));
    JsonObject study = run("study attribute", file).done().lines().get(0);
    assertThat(at(study, "verdict") + " " + at(study, "basis")).isEqualTo("unacceptable reference");
    for (String appraiser : List.of("appraisers.0.", "appraisers.1.")) {
      assertThat(
              Stream.of("effectiveness", "miss", "false_alarm")
                  .map(figure -> number(study, appraiser + figure + "_percent")))
          .containsExactly(90.0, 25.0, 0.0);
    }
  }

  @Test
  void techniciansAreAppraisers() {
    JsonObject study = run("study rr", FIELD.resolve("rr-technician.csv")).done().lines().get(0);
    assertThat(Stream.of("parts", "appraisers", "trials", "anova.ndc").map(key -> at(study, key)))
        .containsExactly("5", "[\"Ida\",\"Raj\",\"Lev\"]", "2", "3");
    assertThat(number(study, "anova.grr_percent")).isCloseTo(38.50, within(0.005));
  }

  @Test
  void eachFeatureIsAStudyOfItsOwn() {
    Ran ran = run("study rr", FIELD.resolve("rr-two-features.csv")).done();
    assertThat(ran.values("verdict")).containsExactly("acceptable", "acceptable");
    assertThat(ran.values("feature")).containsExactly("Hole 1", "Hole 2");
    assertThat(ran.values("anova.ndc")).containsExactly("24", "55");
    assertThat(number(ran.lines().get(0), "anova.grr_percent")).isCloseTo(5.73, within(0.005));
    assertThat(number(ran.lines().get(1), "anova.grr_percent")).isCloseTo(2.52, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "cmm-rows.txt, 40.021 40.137 39.988, go no-go no-go",
    "report-across.csv, 40.02 40.14 39.99, go no-go no-go",
    "readings.xlsx, 40.1 39.9 40.11, go go no-go"
  })
  void reportsAndWorkbooksAreJudged(String name, String lengths, String verdicts) {
    Ran ran = run("judge --plan bush", FIELD.resolve(name)).done();
    assertThat(ran.values("features.0.value_mm")).containsExactly(lengths.split(" "));
    assertThat(ran.values("verdict")).containsExactly(verdicts.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"rr-aiag-form.csv, 13.56, 10", "rr-two-row-header.csv, 22.33, 6"})
  void formsAreStudies(String name, double percent, String ndc) {
    JsonObject study = run("study rr", FIELD.resolve(name)).done().lines().get(0);
    assertThat(number(study, "anova.grr_percent")).isCloseTo(percent, within(0.005));
    assertThat(at(study, "anova.ndc")).isEqualTo(ndc);
  }

  @Test
  void datesAreReadAsPeopleWriteThem() {
    run("gauges import", FIELD.resolve("gauges-dates.csv")).done();
    assertThat(run("gauges list").values("last_check"))
        .containsExactly("2026-03-02", "2026-03-02", "2026-03-02", "2026-03-25");
  }

  @Test
  void aRegisterKeepsItsDatesAndLocks() {
    run("gauges import", FIELD.resolve("gauges-register.csv")).done();
    Ran list = run("gauges list");
    assertThat(list.values("status")).containsExactlyInAnyOrder("overdue", "ok", "worn");
    assertThat(list.values("due_date")).contains("2025-09-12", "2036-02-16");
  }
}
