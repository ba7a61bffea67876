package gaugestation.cli.calc;

import gaugestation.cli.common.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "calc", description = "Work out sizes from callouts. Needs no station.")
public final class CalcCommand {
  public static CommandLine tree(Console console) {
    return new CommandLine(new CalcCommand())
        .addSubcommand(new CalcLimitsCommand(console))
        .addSubcommand(new CalcGaugeCommand(console))
        .addSubcommand(new CalcWiresCommand(console))
        .addSubcommand(new CalcPitchDiameterCommand(console))
        .addSubcommand(new CalcFitCommand(console))
        .addSubcommand(new CalcChainCommand(console))
        .addSubcommand(new CalcBlocksCommand(console))
        .addSubcommand(new CalcPinGaugeCommand(console))
        .addSubcommand(new CalcStepGaugeCommand(console))
        .addSubcommand(new CalcThreadCommand(console))
        .addSubcommand(new CalcLeadScrewCommand(console));
  }
}
