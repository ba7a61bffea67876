package gaugestation.cli.calc;

import picocli.CommandLine.Command;

@Command(
    name = "calc",
    description = "Work out sizes from callouts. Needs no station.",
    subcommands = {
      CalcLimitsCommand.class,
      CalcGaugeCommand.class,
      CalcWiresCommand.class,
      CalcPitchDiameterCommand.class,
      CalcFitCommand.class,
      CalcChainCommand.class,
      CalcBlocksCommand.class,
      CalcPinGaugeCommand.class,
      CalcStepGaugeCommand.class,
      CalcThreadCommand.class,
      CalcLeadScrewCommand.class,
      CalcRollerGaugeCommand.class,
      CalcBoltCommand.class,
      CalcFeedCommand.class
    })
public final class CalcCommand {}
