package gaugestation.cli.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaugestation.cli.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One wire, taps, the roller gauge, the bolt and the feed, against their check values. */
class CalcClassicsTest {
  private static Ran calc(String arguments) {
    return Ran.command((Object[]) ("calc " + arguments).split(" "));
  }

  private static double figure(String arguments, String path) {
    return Double.parseDouble(calc(arguments + " --json").done().values(path).get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "10.150 --major 9.950, 10.350",
    "10.120 --major 10.000 --flutes 3, 10.360",
    "10.120 --major 10.000 --flutes 5, 10.2683"
  })
  void oneWireGivesWhatThreeWouldAt(String reading, String overThree) {
    String over = "pitch-diameter M10-6g --wire 0.895 --over ";
    assertThat(figure(over + reading + " --one-wire", "pitch_diameter_mm"))
        .isCloseTo(figure(over + overThree, "pitch_diameter_mm"), within(0.00011));
  }

  @Test
  void theReadingAndTheMajorDiameterCountSeveralTimesInTheBudget() {
    // Twice the root of (3 x 1)² + (2 x 2)².
    assertThat(
            figure(
                "pitch-diameter M10 --wire 0.895 --over 10.12 --one-wire --major 10 --flutes 3 -u reading=1um,major=2um",
                "uncertainty_mm"))
        .isEqualTo(0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "roller-gauge M10 --roller 16, lift_mm, 0.0134, 0.00005",
    "roller-gauge M30x1.5 --roller 16, lift_mm, 0.0022, 0.00005",
    "roller-gauge M10 --roller 16 --set-on M30x1.5, lift_mm, 0.011, 0.0005",
    "roller-gauge M10 --roller 16 --set-on M30x1.5, correction_mm, 0.022, 0.0005",
    "roller-gauge M30x1.5 --roller 16 --set-on M10, correction_mm, -0.022, 0.0005",
    // The cores are those of the standards' tables; that of M10 has 52.3 mm².
    "bolt M10 --tensile 400 --shear 240, core_mm, 8.160, 0.0005",
    "bolt G1/2A --tensile 400 --shear 240, core_mm, 18.631, 0.001",
    "bolt Tr40x7 --tensile 400 --shear 240, core_mm, 32, 0",
    "bolt M10 --tensile 400 --shear 240, core_load_n, 20920, 20",
    "bolt M10 --tensile 400 --shear 240 --nut 5, strip_load_n, 30762, 3",
    "bolt M10 --tensile 9430 --shear 1790, nut_height_mm, 10.77, 0.04",
    "bolt Tr40x7 --tensile 400 --shear 200, nut_height_mm, 32, 0",
    "bolt M10 --tensile 400 --shear 240 --slip-load 10000, bolts, 3, 0",
    "bolt M10 --tensile 400 --shear 240 --slip-load 10000 --nut 2, bolts, 6, 0",
    "feed --power 560 --speed 9 --depth 2.5 --kc 1961, force_n, 2613, 0",
    "feed --power 560 --speed 9 --depth 2.5 --kc 1961, feed_mm, 0.53, 0.005"
  })
  void gives(String arguments, String key, double expected, double slack) {
    assertThat(figure(arguments, key)).isCloseTo(expected, within(slack));
    assertThat(calc(arguments + " --explain").out())
        .hasSizeGreaterThan(calc(arguments).out().length());
  }

  /** The least distance of the axes at which no point of a rib is inside the helical flank. */
  @ParameterizedTest
  @CsvSource({
    "M3, 2.459, 0.5, 30, 16, 0.02",
    "M10, 8.376, 1.5, 30, 16, 0.02",
    "M30x1.5, 28.376, 1.5, 30, 16, 0.02",
    "M24, 20.752, 3, 30, 30, 0.02",
    "Tr20x4, 16, 4, 15, 30, 0.07"
  })
  void theRollersLiftIsNearThatOfTheTrueContact(
      String thread, double minor, double lead, double flank, double roller, double share) {
    double seated = (minor + roller) / 2;
    double lift = 0;
    for (double rib = roller / 2; rib > roller / 2 - lead / 2; rib -= lead / 20) {
      for (double turn = 0; turn < 0.3; turn += 0.0005) {
        double radius =
            seated - rib + lead * turn / (2 * Math.PI) / Math.tan(Math.toRadians(flank));
        double aside = radius * Math.sin(turn);
        lift =
            Math.max(lift, radius * Math.cos(turn) + Math.sqrt(rib * rib - aside * aside) - seated);
      }
    }
    assertThat(figure("roller-gauge " + thread + " --roller " + roller, "lift_mm") / lift)
        .isCloseTo(1, within(share));
    assertThat(calc("roller-gauge " + thread + " --roller " + roller).out().contains("too large"))
        .isEqualTo(share > 0.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      pitch-diameter M10 --wire 0.895 --over 10.15 --one-wire                       # --major
      pitch-diameter M10 --wire 0.895 --over 10.15 --major 10 --flutes 3            # --one-wire
      pitch-diameter M10-6H --probe 0.895 --over 10.15 --one-wire --major 10        # for a bolt
      pitch-diameter M10 --wire 0.895 --over 10.15 --one-wire --major 10 --flutes 4 # 3 or 5
      pitch-diameter M10 --wire 0.895 --over 9.95 --one-wire --major 9.95           # stands out
      pitch-diameter M10 --wire 0.895 --over 10.15 --one-wire --major 8.16          # not the major
      roller-gauge M10 --roller 16 --set-on M30                                     # same pitch
      roller-gauge M10-6H --roller 16                                               # outside thread
      roller-gauge 25h7 --roller 16                                                 # no thread
      roller-gauge M10 --roller 0                                                   # 1 to 500
      bolt M10 --tensile NaN --shear 240                                            # MPa
      bolt M10 --tensile 400 --shear 240 --nut 0                                    # one pitch
      bolt M10 --tensile 400 --shear 240 --slip-load 10 --friction 0                # friction
      feed --power 560 --speed 0 --depth 2.5 --kc 1961                              # m/min
      feed --power 560 --speed 9 --depth 2.5 --kc 1961 --efficiency 70              # give 0.7
      """)
  void refuses(String arguments, String message) {
    calc(arguments).refused(message);
  }
}
