package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.drivers.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PpapTest {
  private static final String REPORT = "report --format ppap --plan p";
  private static final String RESULTS = "Dimensional results";
  private static final String STUDY = "Process study";

  @TempDir Path dir;

  @Test
  void eachPartHasItsColumnAndItsBonus() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD, Spool.GOOD, Spool.BAD);
    spool.voidResult(2);
    assertThat(spool.book(REPORT + " --organization Acme").text(RESULTS))
        .contains("\nAcme\n", "Min|Max|Unit|No. 1|No. 3\n", "|#2|#0.5020|#0.5010|X\n")
        .contains("Bore (critical), zone B3/Ø.500 +.004/-.000/=Deburr <first>|#0.5000|#0.5040|in")
        .contains("Bonus|#0.0020|#0.0010\nTotal allowed|#0.0100|#0.0090\n")
        .contains("Marking/visual/Not accepted: 1 of 2.", "|#2|Pass|Fail|X", "|#0.26201|X");
  }

  @Test
  void aFailureBeyondTheListedPartsStillShows() throws IOException {
    Spool spool = Spool.with(dir, (Spool.GOOD + "\n").repeat(7) + Spool.BAD);
    assertThat(spool.book(REPORT).text(RESULTS))
        .contains("No. 6|Least|Greatest", "Not accepted: 1 of 8.", "|#0.2580|#0.26201|X");
    assertThat(spool.book(REPORT + " --parts 3 --seq 5").text(RESULTS))
        .contains("Unit|No. 5|No. 1|No. 2\n", "Parts tested: 3")
        .doesNotContain("Not accepted");
  }

  private Spool rings(String size, int parts) throws IOException {
    Spool spool = new Spool(dir).plan("[spc]\nsubgroup = 5\n" + Stations.feature("diameter", size));
    spool.judge(
        "L1",
        String.join(
            "\n",
            Files.readAllLines(Reference.file("data/pistonrings.csv")).subList(0, parts + 1)));
    return spool;
  }

  /** Montgomery's first 25 samples of piston rings, for which R's qcc gives Cp 1.703, Cpk 1.663. */
  @Test
  void theStudyHasThePublishedIndicesAndItsCharts() throws IOException {
    WrittenBook book = rings("74 ±0.05", 125).book(REPORT + " --index cpk");
    assertThat(book.text(STUDY))
        .contains("Verdict by Cpk", "|mm|#125|#74.00118|#0.00979|#0.01007|#1.703|#1.663|")
        .contains("May be acceptable; the customer decides.");
    assertThat(book.text("1 diameter")).contains("73.98805 to 74.01430", "Histogram (mm)");
    try (ZipFile zip = new ZipFile(dir.resolve("out.xlsx").toFile())) {
      assertThat(zip.stream().filter(entry -> entry.getName().endsWith(".png"))).hasSize(3);
    }
  }

  /** Samples 37 to 39 are beyond the limits of the first 25, and 38 and 39 beyond those of all. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "74 ±0.06|125|Meets the criteria.",
        "74 ±0.03|125|Does not meet the criteria.",
        "74 ±0.06|120|No verdict: it takes 100 readings in 25 subgroups, and there are 120 in 24.",
        "74 ±0.06|200|No verdict: the process is not stable",
        "max 74.06|125|No verdict: there is only one limit."
      })
  void aVerdictIsGivenOnlyWhereTheCriteriaApply(String size, int parts, String verdict)
      throws IOException {
    assertThat(rings(size, parts).book(REPORT).text(STUDY)).contains("|" + verdict);
  }

  @Test
  void theStudyCoversTheCriticalFeaturesOrElseAll() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD, Spool.BAD);
    assertThat(spool.book(REPORT).sheets()).containsOnlyKeys(RESULTS, STUDY, "1 Bore");
    spool.plan(Spool.PLAN.replace("critical = true, ", ""));
    assertThat(spool.book(REPORT).text(STUDY))
        .contains("Hardness", "tolerance without bonus", "has no index. 1 of 2 parts failed.")
        .doesNotContain("Overall/");
  }
}
