package gaugestation.cli.run;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.drivers.Outputs;
import gaugestation.plan.StationFolder;
import gaugestation.text.BadInput;
import java.io.IOException;
import picocli.CommandLine.Command;

/** A Raspberry Pi's pin keeps its level when the program that set it is killed. */
@Command(
    name = "outputs-off",
    description = "Switch the lamps, the buzzer and the gate off after a station was killed.",
    footer = {"", "The services run this whenever the station ends."})
public final class OutputsOffCommand extends Subcommand {
  @Override
  public Integer call() {
    StationFolder folder = console.folder();
    try (Outputs outputs = folder.outputs().orElse(null)) {
      if (outputs != null) {
        outputs.open();
      }
    } catch (IOException e) {
      throw new BadInput(folder.configFile(), 0, "[outputs]: " + e.getMessage());
    }
    return ExitStatus.DONE;
  }
}
