package gaugestation.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.common.Console;
import gaugestation.text.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlessPromptTest {
  @Test
  void namesTheBlocksOnceAndBesideTheEvents(@TempDir Path dir) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    HeadlessConsole headless = new HeadlessConsole(new Console(out, err), Language.EN);
    try (Rig rig = new Rig(dir, Stations.SEAT + "master = 25.008\n")) {
      headless.changed(rig.view);
      headless.changed(rig.view);
    }
    assertThat(err.toString(UTF_8).lines())
        .containsExactly(
            "The next press sets the master. Gauge blocks for micrometer: 24 + 1.008 = 25.008 mm.");
    assertThat(out.size()).isZero();
  }

  @Test
  void speaksTheStationsLanguage(@TempDir Path dir) throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    HeadlessConsole headless =
        new HeadlessConsole(new Console(new ByteArrayOutputStream(), err), Language.DE);
    try (Rig rig = new Rig(dir, Stations.SEAT + "master = 25.008\n")) {
      headless.changed(rig.view);
    }
    assertThat(err.toString(UTF_8))
        .startsWith("Der nächste Pedaldruck stellt am Meister ein. Endmaße für micrometer");
  }
}
