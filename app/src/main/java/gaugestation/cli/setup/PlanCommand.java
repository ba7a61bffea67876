package gaugestation.cli.setup;

import picocli.CommandLine.Command;

@Command(
    name = "plan",
    description = "Make plans, and show those that were used.",
    subcommands = {PlanImportCommand.class, PlanShowCommand.class})
public final class PlanCommand {}
