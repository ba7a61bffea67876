package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.drivers.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** stats and report hold parts against the limits that were in force for them. */
class LimitChangesTest {
  private static final String RINGS = "[spc]\nsubgroup = 5\nbaseline = 125\n";

  @TempDir Path dir;

  private void plan(String head, String size) throws IOException {
    Stations.write(dir, "", head + Stations.feature("diameter", size));
  }

  private void store(String lot, Path file) {
    Ran.command("judge", "--plan", "p", file, "--store", "--lot", lot, "--dir", dir).done();
  }

  private void store(String lot, String sizes) throws IOException {
    store(lot, Files.writeString(dir.resolve("in.csv"), "diameter\n" + sizes.replace(' ', '\n')));
  }

  private String ask(String words) {
    return Ran.command((Object[]) (words + " --plan p --dir " + dir).split(" ")).done().out();
  }

  private static double number(JsonObject json, String path) {
    return Double.parseDouble(Stations.at(json, path));
  }

  /** Montgomery's piston rings: the limits of the first 25 samples, and three beyond them. */
  @Test
  void thePlansBaselineGivesThePublishedLimits() throws IOException {
    plan(RINGS, "74 ±0.05");
    store("L1", Reference.file("data/pistonrings.csv"));
    assertThat(ask("report")).contains("73.98805 to 74.01430", "37, 38, 39", "no. 1 to 125");
    JsonObject stats = Stations.json(ask("stats --json"));
    assertThat(number(stats, "ucl_mm")).isCloseTo(74.01430, within(0.000005));
    assertThat(stats.toString()).contains("\"beyond\":[37,38,39]", "\"baseline_n\":125");
    assertThat(ask("report")).doesNotContain("changed");
  }

  @Test
  void aLaterLotKeepsTheStationsLimitsAndHasItsOwnIndices() throws IOException {
    plan(RINGS, "74 ±0.05");
    store("L1", Reference.file("data/pistonrings.csv"));
    store("L2", "74.02 74.03 74.04 74.03 74.03");
    JsonObject stats = Stations.json(ask("stats --json --lot L2"));
    assertThat(number(stats, "lcl_mm")).isCloseTo(73.98805, within(0.000005));
    assertThat(Stations.at(stats, "beyond")).isEqualTo("[1]");
    // The mean is 74.03, and s is the root of 0.0002 / 4.
    assertThat(number(stats, "ppk")).isCloseTo(0.02 / 3 / Math.sqrt(0.00005), within(0.0001));
    assertThat(number(Stations.json(ask("stats --json --lot L2 --baseline 10")), "centre_mm"))
        .isEqualTo(74.03);
  }

  /** With a moving range of 0.01, the limits lie 3 × 0.01 / 1.128 from the centre. */
  @Test
  void aNewBaselineOrRevisionShowsAsNewControlLimits() throws IOException {
    plan("revision = 'A'\n", "10 ±0.5");
    store("L", "10.00 10.01 10.00 10.01 10.00 10.01 10.10 10.11 10.10 10.11 10.10 10.11");
    plan("revision = 'B'\n[spc]\nbaseline = 4\nbaseline_from = 7\n", "10 ±0.5");
    store("L", "10.20 10.21 10.20 10.21 10.30");
    JsonObject stats = Stations.json(ask("stats --json"));
    assertThat(stats.getAsJsonArray("control_limits"))
        .extracting(
            each ->
                Stations.at(each, "first_seq")
                    + " "
                    + Stations.at(each, "last_seq")
                    + " "
                    + Stations.at(each, "centre_mm"))
        .containsExactly("1 6 10.005", "7 12 10.105", "13 17 10.205");
    assertThat(number(stats, "ucl_mm")).isCloseTo(10.205 + 0.03 / 1.128, within(0.00002));
    assertThat(Stations.at(stats, "beyond")).isEqualTo("[17]");
    assertThat(ask("report")).contains("The control limits changed", "<td>7 to 12</td>");
  }

  @Test
  void changedTolerancesAreListedAndDrawnWhereTheyHeld() throws IOException {
    plan("", "10 ±0.1");
    store("L", "10.08 10.07 10.09");
    plan("", "10.00 ±0.10");
    store("L", "10.08");
    assertThat(ask("report")).doesNotContain("changed");
    plan("", "10 ±0.05");
    store("L", "10.08 10.01");
    assertThat(Stations.at(Stations.json(ask("stats --json")), "tolerances"))
        .isEqualTo(
            "[{\"first_seq\":1,\"last_seq\":4,\"n\":4,\"no_go\":0,\"min_mm\":9.9,\"max_mm\":10.1},"
                + "{\"first_seq\":5,\"last_seq\":6,\"n\":2,\"no_go\":1,\"min_mm\":9.95,\"max_mm\":10.05}]");
    assertThat(ask("stats")).contains("1 to 4", "9.900..10.100", "5 to 6");
    String report = ask("report");
    assertThat(report)
        .contains(
            "The tolerance limits changed within this report: diameter",
            "<td>1 to 4</td>",
            "9.900..10.100",
            "9.950..10.050",
            "Tolerance limit",
            "Control limit");
    // Two limits in each of two periods, on the chart of sizes and on a histogram each.
    assertThat(report.split("<path class=\"limit\"", -1)).hasSize(1 + 8);
    assertThat(report.split("<path class=\"control\"", -1)).hasSize(1 + 4);
  }
}
