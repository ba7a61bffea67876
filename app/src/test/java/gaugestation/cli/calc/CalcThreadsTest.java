package gaugestation.cli.calc;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.cli.Ran;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcThreadsTest {
  private static Ran calc(String arguments) {
    return Ran.command((Object[]) ("calc " + arguments).split(" "));
  }

  private static List<String> json(String arguments, String... paths) {
    JsonObject answer = calc(arguments + " --json").done().lines().get(0);
    return Stream.of(paths).map(path -> at(answer, path)).toList();
  }

  @Test
  void limitsOfAThreadAreItsPitchDiameters() {
    assertThat(
            json(
                "limits M10x1.5-6g",
                "min_mm",
                "max_mm",
                "major_min_mm",
                "major_max_mm",
                "minor_min_mm"))
        .containsExactly("8.862", "8.994", "9.732", "9.968", "null");
    assertThat(json("limits M10 --internal", "minor_min_mm", "minor_max_mm", "notes.0"))
        .containsExactly("8.376", "8.676", "The callout has no class, so 6H is assumed.");
  }

  @Test
  void gaugeSizes() {
    assertThat(
            json(
                "gauge 25H7",
                "go.min_mm",
                "go.max_mm",
                "go.worn_mm",
                "no_go.min_mm",
                "no_go.worn_mm"))
        .containsExactly("25.001", "25.005", "24.997", "25.019", "null");
    assertThat(calc("gauge M10-6g --explain").done().out())
        .containsPattern("GO ring's wear check plug +9.0025 +9.0115")
        .contains("the middle lies at -0.008 and the wear limit at +0.013");
  }

  @Test
  void wiresAreTheInverse() {
    // 10.300 over these wires is 8.9122, and the size over them moves with the pitch diameter.
    List<Double> found =
        json("wires M10x1.5-6g", "best.wire_mm", "stock.wire_mm", "stock.min_mm", "stock.max_mm")
            .stream()
            .map(Double::valueOf)
            .toList();
    assertThat(found)
        .zipSatisfy(
            List.of(0.866, 0.895, 10.2498, 10.3818),
            (actual, expected) -> assertThat(actual).isCloseTo(expected, within(0.00011)));
    assertThat(json("wires 1/4-20", "stock.wire_mm")).as("0.029 in").containsExactly("0.7366");
    assertThat(json("wires M20-6g", "stock.wire_mm", "usual.wire_mm"))
        .containsExactly("1.35", "1.65");
    assertThat(calc("wires M10-6H").done().out()).contains("best ball");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M10-6g --probe 0.895 --over 10.300                                                           | 8.9122
      --external --pitch 6 --flanks 30,30 --probe 3.2030 --centres 61.3458                         | 60.1336
      --internal --pitch 6 --starts 3 --flanks 15,15 --probe 3.1058 --centres 17.6161              | 18.9749
      Tr22x18P6 --internal --probe 3.1058 --centres 17.6161 --method approximate                   | 19.012
      --external --pitch 2.309 --flanks 26:43,27:15 --probe 1.1549 --centres 32.0761               | 31.7977
      --external --pitch 2.309 --flanks 26.716667,27.25 --probe 1.1549 --over 33.2310              | 31.7977
      --internal --pitch 16 --flanks 3,30 --probe 8.0007 --centres 52.4013 --method exact          | 54.4939
      --internal --pitch 6 --flanks 20,30 --probe 3.0232 --centres 57.9998                         | 58.7551
      """)
  void publishedPitchDiameters(String arguments, double expected) {
    assertThat(Double.valueOf(json("pitch-diameter " + arguments, "pitch_diameter_mm").get(0)))
        .isCloseTo(expected, within(0.00010001));
  }

  @Test
  void everyKnownDiameterIsJudgedAndBallsAreNotWires() {
    assertThat(
            json(
                "pitch-diameter M10-6g --probe 0.895 --over 10.37 --measured-pitch 1.52", "status"))
        .containsExactly("over");
    assertThat(
            Double.valueOf(
                json(
                        "pitch-diameter M10-6g --ball 1 --material steel --over 10.6 --force 1",
                        "corrections.3.value_mm")
                    .get(0)))
        .isCloseTo(0.00183, within(0.000005));
  }

  @Test
  void theBudgetIsATable() {
    String ring =
        "pitch-diameter M36x4 --internal --ball 2.4822 --travel 18.361 --stylus-constant 16.02 --force 0.1 --angle-within 10m -u reading=0.4um,stylus-constant=0.3um,probe=0.3um,flattening=0.02um";
    assertThat(calc(ring + ",form=0.3um").done().out())
        .contains("Category 1a")
        .containsPattern("U = 2u +2.4 µm")
        .doesNotContain("leaves out");
    assertThat(Double.valueOf(json(ring, "pitch_diameter_mm").get(0)))
        .isCloseTo(33.4018, within(0.00015));
    assertThat(calc(ring).done().out()).contains("U leaves out what was not stated: form");

    String plug =
        "pitch-diameter M64x6 --wire 3.4641 --over 65.2993 --flattening 0.7um --measured-pitch 6.004 --measured-flanks 29.85,29.85 --pitch-error 4um -u reading=0.4um,probe=0.2um,pitch=1um,half-angle=1.3m,flattening=0.1um,form=0.2um";
    assertThat(
            json(plug, "simple_mm", "true_mm", "virtual_mm", "uncertainty_mm").stream()
                .map(Double::valueOf)
                .toList())
        .zipSatisfy(
            List.of(60.1013, 60.1048, 60.1278, 0.0071),
            (actual, expected) -> assertThat(actual).isCloseTo(expected, within(0.00015)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --external --pitch 1.5 --flanks 30,30 --probe 0.895 --over 1        | No thread has this geometry
      --internal --pitch 6 --starts 40 --flanks 15,15 --probe 3 --centres 8 | Check
      --external --pitch 1.5 --flanks 0,0 --probe 0.9 --over 10           | No probe can seat
      --external --pitch 0 --flanks 30,30 --probe 0.9 --over 10           | The pitch must be
      --external --pitch 1.5 --flanks 30,30 --probe 2 --over 13.7         | rides on the crests
      --pitch 1.5 --flanks 30,30 --probe 0.9 --over 10                    | --external or --internal
      M10 --probe 0.9 --over 10 --centres 9                               | Give one reading
      M10 --probe 0.9 --over 10.3 --force NaN                             | the force from 0 to 100
      M10 --probe 0.9 --over 10.3 -u pitch=1um                            | was not measured
      M10 --probe 0.9 --over 10.3 --pitch-error 4um                       | needs the measured pitch
      G1/2 --wire 1.1 --over 21.4                                         | wires are for a bolt
      M10-6g --internal --probe 0.9 --over 10.3                           | is a bolt's
      """)
  void whatIsImpossibleIsAClearError(String arguments, String message) {
    assertThat(calc("pitch-diameter " + arguments).refused(message).err())
        .doesNotContain("NaN")
        .hasLineCount(1);
  }
}
