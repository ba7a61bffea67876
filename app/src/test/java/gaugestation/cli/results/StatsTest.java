package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.drivers.Reference;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.GaugeEnd;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatsTest {
  @TempDir Path dir;

  @BeforeEach
  void storeThePistonRings() throws IOException {
    Stations.write(
        dir,
        "",
        "part = \"<b>Ring</b>\"\nrevision = \"A\"\n" + Stations.feature("diameter", "74 ±0.05"));
    Ran.command(
            "judge",
            "--plan",
            "p",
            Reference.file("data/pistonrings.csv"),
            "--store",
            "--lot",
            "L1",
            "--dir",
            dir)
        .done();
  }

  private Ran stats(String options) {
    return Ran.command(
        Stream.concat(
                Stream.of("stats", "--plan", "p", "--dir", dir), Stream.of(options.split(" ")))
            .toArray());
  }

  @Test
  void thePistonRingsGiveThePublishedFigures() {
    JsonObject line = stats("--subgroup 5 --baseline 125 --json").done().lines().get(0);
    Map.of(
            "mean_mm",
            "74.00118",
            "sigma_within_mm",
            "0.009785",
            "lcl_mm",
            "73.98805",
            "ucl_mm",
            "74.01430",
            "spread_centre_mm",
            "0.02276",
            "spread_ucl_mm",
            "0.04813",
            "cp",
            "1.703",
            "cpk",
            "1.663")
        .forEach(
            (key, expected) ->
                assertThat(
                        line.get(key)
                            .getAsBigDecimal()
                            .setScale(new BigDecimal(expected).scale(), RoundingMode.HALF_UP))
                    .as(key)
                    .isEqualTo(expected));
    assertThat(line.get("spread_ucl_mm").getAsDouble()).isCloseTo(0.048125, within(0.000001));
    assertThat(line.get("beyond")).hasToString("[37,38,39]");
    assertThat(Stations.at(line, "no_go")).isEqualTo("0");
    assertThat(stats("--subgroup 5 --baseline 125 --chart").done().out())
        .contains("1.70 (95 %:", "37, 38, 39", "UCL");
  }

  @Test
  void filtersChooseThePartsAndFewAreNoted() throws IOException {
    Path few = Files.writeString(dir.resolve("few.csv"), "diameter\n74.001\n74.001\n74.001\n");
    Ran.command("judge", "--plan", "p", few, "--store", "--lot", "L2", "--dir", dir).done();
    JsonObject line = stats("--lot L2 --json").done().lines().get(0);
    assertThat(line.toString()).contains("\"n\":3", "\"cp\":null", "Too few data", "do not vary");
    assertThat(
            stats(
                    "--revision A --from 2000-01-01T06:00 --to "
                        + LocalDate.now().plusDays(1)
                        + " --json")
                .values("n"))
        .containsExactly("203");
    for (String none : List.of("--revision B", "--to 2000-01-01", "--from 2999-01-01T00:00Z")) {
      assertThat(stats(none).done().err()).contains("No stored result matches");
    }
    stats("--from 20.12.2026").refused("2026-12-20");
    stats("--subgroup 26").refused("1 to 25");
    stats("--rules 9").refused("1 to 8");
  }

  @Test
  void voidedPartsStayOutAndALimitGaugeGetsAPChart(@TempDir Path other) throws IOException {
    try (Rig rig = new Rig(other, Stations.feature("Bore", "12 H7") + "gauge = \"PG\"\n")) {
      for (int part = 0; part < 11; part++) {
        if (part % 5 == 0) {
          rig.inspector.take(new CycleInput.Mark(GaugeEnd.GO, null));
        }
        rig.press();
      }
      rig.inspector.take(Action.UNDO);
    }
    assertThat(
            Ran.command("stats", "--plan", "p", "--gauge-subgroup", 5, "--json", "--dir", other)
                .done()
                .out())
        .contains("\"n\":10", "\"chart\":\"p\"", "\"centre\":0.2,", "\"mean_mm\":null");
    assertThat(Ran.command("report", "--dir", other).done().out())
        .contains(
            "10 parts: 8 accepted, 2 rework",
            "<td>PG</td>",
            "Bore under",
            "Voided, left out</dt>\n<dd>1");
  }

  @Test
  void theReportIsSelfContainedAndKeepsTextAsText() {
    assertThat(
            Ran.command("report", "--lot", "L1", "--subgroup", 5, "--baseline", 125, "--dir", dir)
                .done()
                .out())
        .contains(
            "&lt;b&gt;Ring",
            "200 parts: 200 accepted",
            "73.98805 to 74.01430",
            "aria-label=\"histogram\"")
        .doesNotContain("<b>", "<script", "http:", "https:", "NaN");
    Ran.command("report", "--lot", "none", "--dir", dir).refused("lot none");
  }
}
