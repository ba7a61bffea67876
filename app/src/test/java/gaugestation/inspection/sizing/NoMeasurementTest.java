package gaugestation.inspection.sizing;

import static gaugestation.Stations.at;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.drivers.WireUnit;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number that is no measurement gets no verdict, neither go nor no-go. */
class NoMeasurementTest {
  @TempDir Path dir;

  private static String answer(JsonObject event) {
    return at(event, event.has("code") ? "code" : event.has("verdict") ? "verdict" : "type");
  }

  @ParameterizedTest
  @CsvSource({
    "max 0.05, -9999.999, no-value",
    "max 0.05, -99999.9999, no-value",
    "max 0.05, -99.999, no-value",
    "max 0.05, -99.998, no-value",
    "max 0.05, 9.9E37, no-value",
    "max 0.05, -9.9E37, no-value",
    "min 5, 99.999, no-value",
    "min 5, 9999, no-value",
    "min 5, 999.9, no-value",
    "min 5, 32767, no-value",
    "min 5, 9.9E37, no-value",
    "25 k6, -99.999, no-value",
    "25 k6, 9999.999, no-value",
    "100 h6, 99.999, go",
    "100 k6, 99.999, no-go",
    "10 h6, 9.9999, go",
    "min 5, 9.999, go",
    "max 0.03, -0.07, below-zero",
    "max 0.03, -0.007, below-zero",
    "max 0.03, -0.002, go",
    "max 0.05, -0.01, go",
    "max 25, -0.5, below-zero",
    "0 ±0.1, -0.07, go"
  })
  void fromAnInstrumentOrTheKeys(String size, String number, String expected) throws IOException {
    try (Rig rig = new Rig(dir, feature("F", size) + "instrument = 'm'\n")) {
      assertThat(answer(rig.show("m", number).press())).isEqualTo(expected);
    }
    try (Rig rig = new Rig(dir, feature("F", size))) {
      rig.inspector.take(new CycleInput.Value(number));
      if (expected.endsWith("go")) {
        assertThat(answer(rig.press())).isEqualTo(expected);
      } else {
        assertThat(answer(rig.last())).isEqualTo(number.contains("E") ? "bad-value" : expected);
        assertThat(answer(rig.press())).isEqualTo("value-missing");
      }
    }
  }

  @Test
  void aCodeIsKnownInInchesToo() throws IOException {
    try (Rig rig = new Rig(dir, feature("F", "min 0.2 in") + "instrument = 'm'\n")) {
      assertThat(answer(rig.show("m", "9.9999", WireUnit.IN).press())).isEqualTo("no-value");
    }
    try (Rig rig = new Rig(dir, feature("F", "min 0.2 in"))) {
      rig.inspector.take(new CycleInput.Value("99.999"));
      assertThat(answer(rig.last())).isEqualTo("no-value");
    }
  }

  @Test
  void aCodeIsNoMasterThoughTheNextOneWouldMatchIt() throws IOException {
    try (Rig rig = new Rig(dir, feature("F", "25 ±0.01") + "instrument = 'm'\nmaster = 25\n")) {
      assertThat(answer(rig.show("m", "-99.999").press())).isEqualTo("no-value");
      assertThat(answer(rig.show("m", "0.001").press())).isEqualTo("mastered");
      assertThat(answer(rig.show("m", "-99.999").press())).isEqualTo("no-value");
    }
  }

  @Test
  void aMicrometerMayShowNinesOnAMasterOfThatSize() throws IOException {
    try (Rig rig = new Rig(dir, feature("F", "100 h6") + "instrument = 'm'\nmaster = 100\n")) {
      assertThat(answer(rig.show("m", "99.999").press())).isEqualTo("mastered");
      assertThat(answer(rig.show("m", "99.998").press())).isEqualTo("go");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "abs(a - b), -99.999, -99.999, no-value",
    "'min(a, b)', 99.999, 0.010, no-value",
    "a - b, 0.010, 0.080, below-zero"
  })
  void aFormulaHidesNone(String formula, String a, String b, String expected) throws IOException {
    try (Rig rig = new Rig(dir, feature("F", "max 0.05") + "formula = '" + formula + "'\n")) {
      assertThat(answer(rig.show("a", a).show("b", b).press())).isEqualTo(expected);
    }
  }

  @Test
  void aSweepOfCodesHasNoRunOutOfZero() throws IOException {
    String plan = feature("F", "max 0.05") + "instrument = 'm'\nsweep = 'run-out'\n";
    try (Rig rig = new Rig(dir, plan).show("m", "99.999")) {
      rig.inspector.take(Action.PRESS);
      IntStream.range(0, 6).forEach(i -> rig.inspector.take(Action.SAMPLE));
      assertThat(answer(rig.press())).isEqualTo("no-value");
    }
  }

  @Test
  void aSwitchToInchesIsNoticedAfterARestartToo() throws IOException {
    String plan = feature("Run-out", "max 0.02") + "instrument = 'm'\n";
    try (Rig rig = new Rig(dir, plan)) {
      assertThat(answer(rig.show("m", "0.010").press())).isEqualTo("go");
    }
    try (Rig rig = new Rig(dir, plan)) {
      // 0.00195 in is 0.0495 mm.
      assertThat(answer(rig.show("m", "0.00195").press())).isEqualTo("resolution-changed");
    }
  }
}
