package gaugestation.cli.setup;

import picocli.CommandLine.Command;

@Command(name = "plan", description = "Make plans.", subcommands = PlanImportCommand.class)
public final class PlanCommand {}
