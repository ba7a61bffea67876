package gaugestation.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gaugestation.cli.Ran;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the pins then do is shown by the rig's scenario killed_outputs. */
class OutputsOffTest {
  private static final String MISTAKE = "id = 'a'\n[instruments.x]\ndriver = 'none-such'\n";

  @TempDir Path dir;

  private Ran outputsOff(String station) throws Exception {
    Files.writeString(dir.resolve("station.toml"), station);
    return Ran.command("outputs-off", "--dir", dir);
  }

  @Test
  void saysNothingAtAStationWithoutOutputs() throws Exception {
    Ran ran = outputsOff(MISTAKE).done();
    assertThat(ran.out() + ran.err()).isEmpty();
  }

  @Test
  void goesForThePinsDespiteAMistakeElsewhere() throws Exception {
    assumeTrue(!Files.exists(Path.of("/dev/gpiochip0")), "Skipped where there is GPIO");
    outputsOff(MISTAKE + "[outputs]\ngate = 26\n").refused("[outputs]: GPIO needs a Raspberry Pi");
  }

  /** With the wrong level, it would open the gate. */
  @Test
  void touchesNoPinIfItsOwnTableHasAMistake() throws Exception {
    outputsOff("[outputs]\ngate = 26\nactive_lo = true\n").refused("active_lo");
  }
}
