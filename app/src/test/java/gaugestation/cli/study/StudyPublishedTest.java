package gaugestation.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.drivers.Reference;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studies against published results. */
class StudyPublishedTest {
  @TempDir Path dir;

  /** Each expectation is a path and a figure, which must agree to its last decimal. */
  private static void agrees(Ran ran, String... expectations) {
    JsonObject json = ran.done().lines().get(0);
    for (String expectation : expectations) {
      String[] words = expectation.split(" ");
      BigDecimal expected = new BigDecimal(words[1]);
      assertThat(
              new BigDecimal(Stations.at(json, words[0]))
                  .setScale(expected.scale(), RoundingMode.HALF_UP))
          .as(words[0])
          .isEqualTo(expected);
    }
  }

  @Test
  void theManualsGaugeStudy() {
    Path file = Reference.file("data/aiag_grr.csv");
    Ran ran = Ran.command("study", "rr", file, "--json");
    agrees(
        ran,
        "anova.interaction_p 0.974",
        "anova.grr_percent 27.86",
        "anova.ndc 4",
        "range.k1 0.5908",
        "range.k2 0.5231",
        "range.k3 0.3146",
        "range.ev_mm 0.2019",
        "range.grr_percent 26.68",
        "range.ndc 5");
    // The published 0.2296 follows from a difference of 0.4446 between the appraisers; it is
    // 0.44467.
    assertThat(Double.parseDouble(ran.values("range.av_mm").get(0)))
        .isCloseTo(0.2296, within(0.0001));
    assertThat(ran.out()).contains("\"pooled\":true", "\"verdict\":\"marginal\"");
    assertThat(Ran.command("study", "rr", file).done().out())
        .contains(
            "interaction pooled",
            "part 4 by B",
            "Verdict: marginal. By ANOVA, GRR is 27.86 % of the total variation");
  }

  @Test
  void aToleranceDecidesTheVerdictAndLeavesGrrPercent() {
    Ran ran =
        Ran.command(
            "study", "rr", Reference.file("data/aiag_grr.csv"), "--tolerance", "60", "--json");
    // Six standard deviations of 0.3024.
    agrees(ran, "anova.grr_percent 27.86", "anova.tolerance_percent 3.024");
    assertThat(ran.values("verdict")).containsExactly("acceptable");
  }

  @Test
  void theManualsAttributeStudy() {
    Path file = Reference.file("data/aiag_attribute.csv");
    Ran ran = Ran.command("study", "attribute", file, "--json");
    agrees(ran, "pairs.0.kappa 0.86", "pairs.1.kappa 0.78", "pairs.2.kappa 0.79");
    Map.of(
            "kappa_reference",
            "0.88 0.92 0.77",
            "effectiveness_percent",
            "84.0 90.0 80.0",
            "miss_percent",
            "6.3 6.3 12.5",
            "false_alarm_percent",
            "4.9 2.0 8.8",
            // This, and the interval below, were worked out with NumPy and SciPy.
            "kappa_within",
            "0.7600 0.8451 0.7029")
        .forEach(
            (key, figures) ->
                IntStream.range(0, 3)
                    .forEach(
                        i ->
                            agrees(
                                ran,
                                "appraisers." + i + "." + key + " " + figures.split(" ", -1)[i])));
    agrees(
        ran,
        "appraisers.0.effectiveness_interval.0 70.89",
        "appraisers.0.effectiveness_interval.1 92.83");
    assertThat(Ran.command("study", "attribute", file).done().out())
        .contains("Cohen's kappa", "6.25 (3/48)", "Verdict: unacceptable");
  }

  @Test
  void jaspsType1Study() {
    Path file = Reference.file("data/jasp_type1.csv");
    Ran ran =
        Ran.command("study", "type1", file, "--reference", "-4", "--tolerance", "15", "--json");
    agrees(ran, "s_mm 0.42001", "cg 1.19", "cgk 1.15");
    // From SciPy's ttest_1samp.
    agrees(
        ran,
        "bias_mm 0.054",
        "t 0.9091",
        "p 0.3677",
        "bias_interval_mm.0 -0.0654",
        "bias_interval_mm.1 0.1734");
    assertThat(
            Ran.command(
                    "study",
                    "type1",
                    file,
                    "--reference",
                    "-4",
                    "--tolerance",
                    "15",
                    "--spread",
                    "4")
                .done()
                .out())
        .contains("20 % of the tolerance over 4 s", "Cg      1.79", "Verdict: acceptable");
  }

  @Test
  void nistsOneWayAnovaIsAStudyWithOneAppraiser() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("sirstv.csv"),
            Files.readString(Reference.file("data/nist_sirstv.csv")).replace("instrument", "part"));
    agrees(
        Ran.command("study", "rr", file, "--column", "resistance", "--json"),
        "anova.table.0.ss 0.0511462616",
        "anova.table.1.ss 0.21663656",
        "anova.table.0.f 1.180462374",
        "anova.av_mm 0.000000",
        "range.av_mm 0.000000");
  }

  @Test
  void nistsLargeNumbersKeepTheirSmallScatter() throws IOException {
    Path file = Reference.file("data/nist_numacc4.csv");
    agrees(
        Ran.command(
            "study",
            "type1",
            file,
            "--column",
            Files.readAllLines(file).get(0),
            "--reference",
            "10000000.2",
            "--tolerance",
            "6",
            "--json"),
        "mean_mm 10000000.2000",
        "s_mm 0.1000000",
        "cg 2.00000");
  }

  @Test
  void theManualsLinearityStudy() {
    Ran ran =
        Ran.command("study", "linearity", Reference.file("data/aiag_linearity.csv"), "--json");
    agrees(
        ran,
        "slope -0.131667",
        "intercept 0.736667",
        "t_slope -12.043",
        "t_intercept 10.158",
        "s_mm 0.23954",
        "r_squared 0.7143",
        "t_critical 2.0017",
        "masters.0.bias_mm 0.4917",
        "masters.1.bias_mm 0.1250",
        "masters.2.bias_mm 0.0250",
        "masters.3.bias_mm -0.2917",
        "masters.4.bias_mm -0.6167",
        "masters.0.band_mm.0 0.3661",
        "masters.0.band_mm.1 0.5806");
    assertThat(ran.values("acceptable")).containsExactly("false");
  }

  @Test
  void theManualsBiasStudy() {
    Ran ran = Ran.command("study", "linearity", Reference.file("data/aiag_bias.csv"), "--json");
    agrees(
        ran,
        "masters.0.bias_mm 0.0067",
        "s_mm 0.2120",
        "masters.0.t 0.122",
        "masters.0.bias_interval_mm.0 -0.1107",
        "masters.0.bias_interval_mm.1 0.1241");
    assertThat(ran.out()).contains("\"acceptable\":true", "\"slope\":null");
  }
}
