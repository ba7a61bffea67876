package gaugestation.inspection.sizing;

import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.inspection.cycle.CycleInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadFeatureTest {
  private static final String WIRES =
      feature("Thread", "M10x1.5-6g") + "method = 'three-wire'\nwire = 0.895\n";
  private static final String READ = "instrument = 'm'\n";

  @TempDir Path dir;

  private JsonObject press(String plan, String... readings) throws IOException {
    try (Rig rig = new Rig(dir, plan)) {
      Stream.of(readings).forEach(reading -> rig.show("m", reading).press());
      if (rig.last().has("verdict")) {
        assertThat(rig.store.recent("p", 1).get(0).json().toString())
            .as("read back")
            .isEqualTo(rig.last().toString());
      }
      return rig.last();
    }
  }

  private static String summary(JsonObject result) {
    return at(result, "features.0.value_mm")
        + " "
        + at(result, "features.0.status")
        + " "
        + at(result, "disposition");
  }

  @Test
  void theResultKeepsTheReadingAndEachCorrection() throws IOException {
    JsonObject result = press(WIRES + READ, "10.300");
    assertThat(summary(result)).isEqualTo("8.9122 ok accept");
    assertThat(
            Stream.of(
                    "readings.0.value_mm",
                    "corrections.0.value_mm",
                    "corrections.1.value_mm",
                    "corrections.2.name",
                    "method",
                    "probe_mm",
                    "diameter")
                .map(path -> at(result, "features.0." + path)))
        .as("the flanks: 0.75 cot 30° - 2 x 0.895")
        .containsExactly("10.3", "-0.895", "-0.4909619", "lead", "three-wire", "0.895", "pitch");
  }

  @Test
  void aMinimeterOverWiresIsSetOnAMaster() throws IOException {
    assertThat(summary(press(WIRES + READ + "master = 10.32\n", "0.005", "-0.015")))
        .isEqualTo("8.9122 ok accept");
  }

  @Test
  void theForceIsAllowedFor() throws IOException {
    String m12 = feature("Thread", "M12-6g") + READ + "method = 'three-wire'\nwire = 1.1\n";
    double flattening =
        Double.parseDouble(at(press(m12 + "force_n = 10\n", "12.540"), "features.0.value_mm"))
            - Double.parseDouble(at(press(m12, "12.540"), "features.0.value_mm"));
    assertThat(flattening).isCloseTo(0.0037, within(0.00011));
  }

  @Test
  void twoBallsInANut() throws IOException {
    String nut =
        feature("Nut", "M36x4-6H")
            + READ
            + "method = 'two-ball'\nball = 2.4822\nstylus_constant = 16.02\nforce_n = 0.1\n";
    assertThat(Double.valueOf(at(press(nut, "18.361"), "features.0.value_mm")))
        .isCloseTo(33.4018, within(0.00015));
    assertThat(summary(press(nut, "18.300"))).endsWith("under rework");
  }

  @Test
  void anyOtherThreadIsGivenByItsForm() throws IOException {
    String buttress =
        feature("Nut", "54.4..54.9")
            + READ
            + "side = 'inside'\npitch = 16\nflanks = [3, '30°']\nmethod = 'two-ball'\nball = 8.0007\nstylus_constant = 20\n";
    assertThat(at(press(buttress, "40.4020"), "features.0.value_mm")).isEqualTo("54.4872");
    assertThat(at(press(buttress + "calculation = 'exact'\n", "40.4020"), "features.0.value_mm"))
        .isEqualTo("54.4939");
  }

  @ParameterizedTest
  @CsvSource({
    "M10-6g, method = 'thread-micrometer', 8.995, 8.995 over rework",
    "M10-6g, diameter = 'major', 9.731, 9.731 under scrap",
    "M10-6H, diameter = 'minor', 8.5, 8.5 ok accept"
  })
  void otherDiametersAreReadDirectly(String size, String setting, String reading, String expected)
      throws IOException {
    assertThat(summary(press(feature("T", size) + READ + setting, reading))).isEqualTo(expected);
  }

  @Test
  void aTypedValueIsTheSizeOverWires() throws IOException {
    try (Rig rig = new Rig(dir, WIRES)) {
      rig.inspector.take(new CycleInput.Value("10,3"));
      assertThat(summary(rig.press())).isEqualTo("8.9122 ok accept");
    }
  }

  @Test
  void aReadingThatNoThreadGivesOrThatCouldBeTheCrestsIsNoVerdict() throws IOException {
    assertThat(at(press(WIRES + READ, "0.000"), "code")).isEqualTo("impossible-reading");
    String root = feature("Root", "M10-6g") + READ + "diameter = 'minor'\n";
    assertThat(at(press(root, "0.000"), "code")).isEqualTo("impossible-reading");
    assertThat(summary(press(root, "8.1"))).isEqualTo("8.1 ok accept");
    assertThat(at(press(WIRES + READ, "9.900"), "code"))
        .as("wires forgotten")
        .isEqualTo("wires-hidden");
    assertThat(at(press(WIRES.replace("0.895", "0.77") + READ, "9.950"), "code"))
        .isEqualTo("wires-hidden");
  }

  @ParameterizedTest
  @CsvSource({
    "25.0130, ok accept",
    "25.0131, uncertain review",
    "25.015, uncertain review",
    "25.017, uncertain review",
    "25.0171, over rework",
    "25.004, ok accept",
    "25.0039, uncertain review",
    "25.000, uncertain review",
    "24.9999, under scrap"
  })
  void aGuardBandLiesOnBothSidesOfEachLimit(String reading, String expected) throws IOException {
    JsonObject result =
        press(
            feature("Seat", "25 k6") + READ + "uncertainty = '2 µm'\nguard_band = true\n", reading);
    assertThat(summary(result)).endsWith(expected);
    assertThat(
            at(result, "rule")
                + " "
                + at(result, "features.0.guard_band_mm")
                + " "
                + at(result, "verdict"))
        .isEqualTo("guard-band 0.002 " + (expected.startsWith("ok") ? "go" : "no-go"));
  }

  @Test
  void anUncertaintyAloneLeavesAcceptancePlain() throws IOException {
    JsonObject result = press(feature("Seat", "25 k6") + READ + "uncertainty = 0.002\n", "25.015");
    assertThat(
            at(result, "rule")
                + " "
                + at(result, "verdict")
                + " "
                + at(result, "features.0.uncertainty_mm"))
        .isEqualTo("simple-acceptance go 0.002");
    assertThat(
            at(
                press(
                    feature("Seat", "25 k6")
                        + READ
                        + "uncertainty = 0.002\nguard_band = '0.83 U'\n",
                    "25.01"),
                "features.0.guard_band_mm"))
        .isEqualTo("0.00166");
  }

  @ParameterizedTest
  @CsvSource({"9.950, '', 10.125", "9.940, flutes = 3, 10.060", "9.9422, flutes = 5, 10.1022"})
  void oneWireGivesTheSizeThatThreeGiveAt10300(String major, String flutes, String reading)
      throws IOException {
    String plan = WIRES.replace("three", "one") + READ + "major = " + major + "\n" + flutes;
    JsonObject result = press(plan, reading);
    assertThat(summary(result) + " " + at(result, "features.0.method"))
        .isEqualTo("8.9122 ok accept one-wire");
    assertThat(at(result, "features.0.fixture.major_mm")).isEqualTo(major.replaceFirst("0$", ""));
    assertThat(at(press(plan, major), "code")).isEqualTo("wires-hidden");
  }

  @Test
  void aTapIsGivenByItsPitchDiameterAndNeedsItsMajorOne() throws IOException {
    String tap =
        feature("Tap", "9.068..9.096")
            + READ
            + "pitch = 1.5\nflanks = [30, 30]\nmethod = 'one-wire'\nwire = 0.895\n";
    assertThat(at(press(tap + "major = 10.08\nflutes = 3", "10.210"), "verdict")).isEqualTo("go");
    assertThat(at(press(tap + "major = 10.08\nflutes = 3", "10.215"), "verdict"))
        .isEqualTo("no-go");
    assertThat(at(press(tap + "major = 10.08\nflutes = 3", "10.08"), "code"))
        .isEqualTo("wires-hidden");
    assertThatThrownBy(() -> Stations.plan(dir, tap)).hasMessageContaining("major");
    assertThatThrownBy(() -> Stations.plan(dir, tap + "major = 10.08\nflutes = 4"))
        .hasMessageContaining("3 or 5");
  }
}
