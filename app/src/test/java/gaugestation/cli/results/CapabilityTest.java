package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.drivers.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapabilityTest {
  @TempDir Path dir;

  private final Random random = new Random(16);

  private Spool store(String plan, int parts, IntFunction<Double> size) throws IOException {
    Spool spool = new Spool(dir).plan(plan);
    spool.judge(
        "L1",
        IntStream.range(0, parts)
            .mapToObj(i -> String.format(Locale.ROOT, "%.4f", size.apply(i)))
            .collect(Collectors.joining("\n", "F\n", "")));
    return spool;
  }

  private JsonObject stats() {
    return Ran.command("stats", "--plan", "p", "--json", "--dir", dir).done().lines().get(0);
  }

  private String text() {
    return Ran.command("stats", "--plan", "p", "--dir", dir).done().out().replaceAll(" +", " ");
  }

  /** With sigma 0.00425 the true Ppk is (0.0164 / 0.00425 - 0.6745) / (3.2051 - 0.6745) = 1.26. */
  @ParameterizedTest
  @ValueSource(strings = {"run-out 0.0164 A", "max 0.0164", "0 +0.0164/0"})
  void aRunOutGetsItsTrueIndexAndItsModelIsNamed(String size) throws IOException {
    store(Stations.feature("F", size), 1000, i -> Math.abs(0.00425 * random.nextGaussian()));
    JsonObject line = stats();
    assertThat(line.get("ppk").getAsDouble()).isCloseTo(1.26, within(0.1));
    assertThat(line.get("cpk").getAsDouble()).isCloseTo(1.26, within(0.1));
    assertThat(line.toString())
        .contains(
            "\"distribution\":\"folded-normal\"",
            "\"stable\":true",
            "\"pp\":null",
            "\"ppk_interval\":null",
            "\"cm\":null");
    assertThat(line.get("lcl_mm").getAsDouble()).isZero();
    assertThat(line.get("ucl_mm").getAsDouble()).isCloseTo(3.2051 * 0.00425, within(0.001));
    assertThat(text()).containsPattern("Ppk 1.\\d\\d, folded normal").doesNotContain("plainly");
    assertThat(Ran.command("report", "--dir", dir).done().out())
        .contains("class=\"model\"", ">folded normal</text>", " folded normal</td>")
        .doesNotContain("NaN");
  }

  /** An even ramp of 10 sigma reaches 6.8221 sigma each way, so Ppk is 0.02 / 0.0136. */
  @Test
  void aWearingToolLeadsWithPpk() throws IOException {
    Spool spool =
        store(
            Stations.feature("F", "25 ±0.02"),
            1000,
            i -> 24.99 + 0.0002 * (i % 100) + 0.002 * random.nextGaussian());
    JsonObject line = stats();
    assertThat(line.get("ppk").getAsDouble()).isCloseTo(1.466, within(0.1));
    assertThat(line.get("cpk").getAsDouble()).isGreaterThan(2.8);
    assertThat(line.toString())
        .contains("\"distribution\":\"trend\"", "\"stable\":false", "mean-moved");
    assertThat(text())
        .containsSubsequence(
            "Stable no: its mean moved",
            "Ppk 1.",
            ", trend",
            "Cpk ",
            ", normal",
            "Cpk flatters it");
    assertThat(spool.book("report --format ppap --plan p").text("Process study"))
        .contains("|Model|", "Ppk: trend/Cpk: normal", "not stable");
  }

  @Test
  void thePlanMayStateTheModel() throws IOException {
    String plan = Stations.feature("F", "run-out 0.0164 A");
    Spool spool =
        store(
            plan + "distribution = 'normal'", 500, i -> Math.abs(0.00425 * random.nextGaussian()));
    assertThat(stats().get("ppk").getAsDouble()).isCloseTo(1.69, within(0.15));
    assertThat(text()).contains("normal as the plan states", "plainly not normal", "Stable yes");
    spool.plan(plan + "distribution = 'rayleigh'");
    assertThat(text()).contains("Rayleigh as the plan states", "plainly not Rayleigh");
    assertThatThrownBy(() -> Stations.plan(dir, plan + "distribution = 'weibull'"))
        .hasMessageContaining("folded-normal");
    assertThatThrownBy(() -> Stations.plan(dir, Stations.SEAT + "distribution = 'rayleigh'"))
        .hasMessageContaining("run from zero");
    assertThatThrownBy(
            () -> Stations.plan(dir, Stations.feature("F", "visual") + "distribution = 'normal'"))
        .hasMessageContaining("no values to model");
  }

  /**
   * The first 50 piston rings have the mean 74.00198 and s 0.010308. The last of the 200 drift up.
   */
  @Test
  void thePistonRingsGiveCmAndKeepTheirModel() throws IOException {
    String plan = Stations.feature("diameter", "74 ±0.05");
    Spool spool = new Spool(dir).plan("[spc]\nrequired_cmk = 1.67\n" + plan);
    List<String> rings = Files.readAllLines(Reference.file("data/pistonrings.csv"));
    spool.judge("L1", String.join("\n", rings.subList(0, 50)));
    assertThat(stats().toString()).contains("\"cmk\":null", "\"machine_capable\":null");
    spool.judge("L1", rings.get(0) + "\n" + String.join("\n", rings.subList(50, 126)));
    JsonObject line = stats();
    assertThat(
            Stream.of("cm", "cmk", "cmk_interval.0", "cmk_interval.1")
                .mapToDouble(key -> Double.parseDouble(Stations.at(line, key)))
                .toArray())
        .containsExactly(new double[] {1.617, 1.553, 1.232, 1.874}, within(0.0006));
    assertThat(text()).contains("Stable yes", "not capable: Cmk is below 1.67");
    spool
        .plan("[spc]\nrequired_cmk = 1.33\n" + plan)
        .judge("L1", rings.get(0) + "\n" + String.join("\n", rings.subList(126, 201)));
    assertThat(stats().toString())
        .contains("\"distribution\":\"normal\"", "\"stable\":false", "\"machine_capable\":true");
  }

  @Test
  void flatReadingsGetLimitsFromTheirResolutionAndNoIndex() throws IOException {
    store(Stations.feature("F", "25 ±0.02"), 60, i -> 25.0);
    assertThat(stats().toString())
        .contains(
            "\"lcl_mm\":24.9985",
            "\"ucl_mm\":25.0015",
            "\"cpk\":null",
            "\"cmk\":null",
            "\"stable\":true");
  }
}
