package gaugestation.cli;

import gaugestation.drivers.Outputs;
import gaugestation.plan.StationFolder;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** A Raspberry Pi's pin keeps its level when the program that set it is killed. */
@Command(
    name = "outputs-off",
    description = "Switch the lamps, the buzzer and the gate off after a station was killed.",
    footer = {"", "The services run this whenever the station ends."})
final class OutputsOffCommand implements Callable<Integer> {
  private final Console console;

  OutputsOffCommand(Console console) {
    this.console = console;
  }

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
    return Main.DONE;
  }
}
