package gaugestation.inspection.mastering;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.inspection.Prompt;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.text.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MasterStacksTest {
  @TempDir Path dir;

  private static String feature(String name, String size, String instrument, String master) {
    return Stations.feature(name, size)
        + "instrument = '"
        + instrument
        + "'\nmaster = '"
        + master
        + "'\n";
  }

  private static List<String> lines(Prompt prompt, Language language) {
    return ((Prompt.SetMasters) prompt).stackLines(language);
  }

  private List<String> asked(String plan) throws IOException {
    try (Rig rig = new Rig(dir, plan)) {
      return lines(rig.view.prompt(), Language.EN);
    }
  }

  @Test
  void eachPressHasItsOwnStackInBothLanguages() throws IOException {
    try (Rig rig =
        new Rig(
            dir,
            feature("A", "58.4 ±0.1", "dial", "58.437")
                + feature("B", "50 h7", "dial", "50")
                + "step = 2\n")) {
      assertThat(lines(rig.view.prompt(), Language.EN))
          .containsExactly("Gauge blocks for dial: 50 + 6 + 1.43 + 1.007 = 58.437 mm");
      rig.show("dial", "0.000").press();
      assertThat(lines(rig.view.prompt(), Language.DE)).containsExactly("Endmaße für dial: 50 mm");
    }
  }

  @Test
  void mastersOfOnePressShareNoBlock() throws IOException {
    assertThat(
            asked(
                feature("A", "20 h7", "left", "20")
                    + feature("B", "20 h7", "right", "20")
                    + feature("C", "20 h6", "left", "20")
                    + "step = 2\n"))
        .containsExactly(
            "Gauge blocks for left: 20 mm", "Gauge blocks for right: 19.5 + 0.5 = 20.000 mm");
  }

  @Test
  void anInchSizeTakesInchBlocks() throws IOException {
    assertThat(asked(feature("A", "0.6 ±0.001 in", "dial", "0.6002 in")))
        .containsExactly("Gauge blocks for dial: 0.5 + 0.1002 = 0.6002 in");
  }

  @Test
  void aMasterInTheBookOrBeyondTheSetHasNone() throws IOException {
    assertThat(
            asked(
                feature("A", "25 k6", "a", "25")
                    + "master_id = 'M-25'\n"
                    + feature("B", "25 k6", "b", "25.0003")
                    + feature("C", "max 0.02", "c", "0")))
        .isEmpty();
  }

  @Test
  void theStationsOwnSetCounts() throws IOException {
    StationFolder folder =
        Stations.write(
            dir,
            "[blocks]\nset = 87\nmissing = [5]\n[instruments.dial]\ndriver = 'opto-rs232'\nport = 'p'\n",
            feature("A", "25 k6", "dial", "25"));
    Plan plan = folder.plan("p", folder.config(), GaugeAudit.NONE);
    assertThat(new MasterStacks(plan).of(plan.features()).get(0).blocks().show())
        .isEqualTo("20 + 4.5 + 0.5 = 25.000 mm");
  }
}
