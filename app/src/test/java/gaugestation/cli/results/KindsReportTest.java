package gaugestation.cli.results;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is not a plain size, in stats, the report, CSV, DFQ and judge's table. */
class KindsReportTest {
  @TempDir Path dir;
  private Spool spool;

  @BeforeEach
  void twoParts() throws IOException {
    spool = Spool.with(dir, Spool.GOOD, Spool.BAD);
  }

  private List<JsonObject> stats(String name) {
    return spool.run("stats --plan p --json").done().lines().stream()
        .filter(line -> at(line, "feature").equals(name))
        .toList();
  }

  /** Of 60 and 61, s is the root of 0.5: Pp is 4 / 6s, and Ppk is 1.5 / 3s. */
  @Test
  void aHardnessHasItsFiguresInItsOwnUnitAndNoneInMillimetres() {
    JsonObject hardness = stats("Hardness").get(0);
    assertThat(hardness.toString())
        .doesNotContainPattern("_mm\":(?!null)")
        .contains("\"mean\":60.5,", "\"max\":62,", "\"pp\":0.9428,", "\"ppk\":0.7071,");
    assertThat(at(hardness, "display_unit")).isEqualTo("HRC");
    assertThat(at(hardness, "tolerances.0.min")).isEqualTo("58");
    assertThat(at(stats("Bore").get(0), "mean_mm")).isEqualTo("12.7381");
  }

  /** The mean is .00925 and s is .0005 / √2, so against .008 Ppk is -.00125 / 3s. */
  @Test
  void aBonusIsNoChangeOfLimits() {
    JsonObject position = stats("Position").get(0);
    assertThat(position.getAsJsonArray("tolerances")).hasSize(1);
    assertThat(at(position, "max")).isEqualTo("0.008");
    assertThat(at(position, "ppk")).isEqualTo("-1.1785");
    assertThat(at(position, "pp")).isEqualTo("null");
    assertThat(at(position, "no_go")).isEqualTo("1");
    assertThat(at(position, "notes")).contains("without bonus").doesNotContain("changed");
  }

  @Test
  void aUnitThatChangesIsNotPooled() throws IOException {
    spool.plan(Spool.PLAN.replace("12.50 ±0.25 g", "12.50 ±0.25 oz")).store("L2", Spool.GOOD);
    List<JsonObject> weights = stats("Weight");
    assertThat(weights)
        .map(each -> at(each, "n") + " in " + at(each, "display_unit"))
        .containsExactly("2 in g", "1 in oz");
    assertThat(at(weights.get(0), "notes")).contains("The unit changed");
    assertThat(spool.book("export").rows("p").get(0)).contains("Weight (g)", "Weight (oz)");
  }

  @Test
  void thePageAndTheTerminalShowBalloonsAndNeverMillimetres() {
    assertThat(spool.run("report").done().out().replaceAll("(?s)<style.*</style>", ""))
        .contains("(1)* Bore", "=Deburr &lt;first&gt;", "hardness in HRC", "(7) Marking")
        .contains("max 0.0080 in + bonus", "with a bonus of 0.0010 in")
        .doesNotContainPattern("\\bmm\\b|changed");
    assertThat(spool.run("stats --plan p --chart").done().out())
        .contains("(1)* Bore", "=Deburr <first>", "angle in °", "(6) Port")
        .doesNotContainPattern("\\bmm\\b");
  }

  @Test
  void csvKeepsItsMillimetreColumnsForLengths() {
    List<String> rows = spool.run("export --format csv").done().out().lines().toList();
    assertThat(rows.get(1))
        .contains(",12.7508,12.7,12.8016,ok,")
        .contains(",0.502,0.5,0.504,in,,size,1,true,'=Deburr <first>,B3,,production,");
    assertThat(rows.get(2)).contains(",0.009,0,0.01,in,0.002,position,2,false,,,,production,");
    assertThat(rows.get(6))
        .contains("58-62 HRC,,,,ok,")
        .contains(",60,58,62,HRC,,hardness,4,false,,,,production,");
    assertThat(rows.get(9)).contains("false,,,,,,visual,7,false,,,,production,");
  }

  @Test
  void dfqNumbersItsCharacteristicsByTheirBalloons() {
    assertThat(spool.run("export --format dfq").done().out().lines())
        .contains("\uFEFFK0100 9", "K2005/1 4", "K2001/3 10-1", "K2001/4 10-2", "K2101/3 0.2570")
        .contains("K2111/2 0.0080", "K0009/2 bonus 0.0020", "K0009/2 bonus 0.0010")
        .contains("K2142/5 °", "K2101/5 30", "K2142/6 HRC", "K0001/6 61", "K2004/9 1", "K0021/9 1")
        .contains("K2900/1 Ø.500 +.004/-.000; critical; zone B3; =Deburr <first>")
        .noneMatch(line -> line.startsWith("K2110/2") || line.startsWith("K2142/9"));
  }

  @Test
  void judgesTableHasNoUnitForAnAttributeAndNoColumnForACoordinate() throws IOException {
    assertThat(spool.store("L1", Spool.BAD).out())
        .contains("(1)* Bore (in)", "(4) Hardness (HRC)", "0.0095 (bonus 0.0010) over", "fail")
        .doesNotContain("Marking (", "Port (", "uncertain");
    spool.plan(Stations.feature("Pin", "position Ø0.2 A") + "x = 10\ny = 20\n");
    assertThat(spool.judge("L1", "Pin x,Pin y\n10.03,20.04").out())
        .contains("Pin (mm)", "0.100")
        .doesNotContain("Pin x");
  }
}
