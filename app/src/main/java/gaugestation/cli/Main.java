package gaugestation.cli;

import gaugestation.cli.backup.BackupCommand;
import gaugestation.cli.backup.PutBackCommand;
import gaugestation.cli.backup.RestoreCommand;
import gaugestation.cli.backup.VerifyCommand;
import gaugestation.cli.benchmark.BenchmarkCommand;
import gaugestation.cli.benchmark.SoakCommand;
import gaugestation.cli.calc.CalcCommand;
import gaugestation.cli.common.Console;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.gauges.GaugesCommand;
import gaugestation.cli.instruments.ProbeCommand;
import gaugestation.cli.instruments.SimulateCommand;
import gaugestation.cli.plant.HubCommand;
import gaugestation.cli.plant.WatchCommand;
import gaugestation.cli.results.DispositionCommand;
import gaugestation.cli.results.ExportCommand;
import gaugestation.cli.results.JudgeCommand;
import gaugestation.cli.results.ReportCommand;
import gaugestation.cli.results.StatsCommand;
import gaugestation.cli.results.TraceCommand;
import gaugestation.cli.run.DemoCommand;
import gaugestation.cli.run.OutputsOffCommand;
import gaugestation.cli.run.RunCommand;
import gaugestation.cli.setup.CheckCommand;
import gaugestation.cli.setup.CompletionCommand;
import gaugestation.cli.setup.InitCommand;
import gaugestation.cli.setup.PlanCommand;
import gaugestation.cli.study.StudyCommand;
import gaugestation.drivers.NativeLibraries;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, and the list of all that the program does. */
@Command(
    name = "gauge-station",
    description = "A shop-floor gauging station. Start with: gauge-station demo",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  /** In the order of the help. Each family has a package of its own. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          // Setting a station up, and running it.
          DemoCommand.class,
          InitCommand.class,
          PlanCommand.class,
          CheckCommand.class,
          RunCommand.class,
          OutputsOffCommand.class,
          // The whole plant.
          WatchCommand.class,
          HubCommand.class,
          // Results.
          JudgeCommand.class,
          StatsCommand.class,
          ReportCommand.class,
          ExportCommand.class,
          TraceCommand.class,
          DispositionCommand.class,
          // Gauge studies, the gauge book, and workshop arithmetic.
          StudyCommand.class,
          GaugesCommand.class,
          CalcCommand.class,
          // Instruments and their stand-ins.
          ProbeCommand.class,
          SimulateCommand.class,
          // Backups, and the audit of the records.
          BackupCommand.class,
          RestoreCommand.class,
          PutBackCommand.class,
          VerifyCommand.class,
          // Trials of this computer.
          BenchmarkCommand.class,
          SoakCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    NativeLibraries.useUnpacked();
    System.exit(run(arguments, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Runs one command and returns its exit status. */
  public static int run(String[] arguments, OutputStream out, OutputStream err) {
    Console console = new Console(out, err);

    CommandLine line =
        commands(console, arguments.length == 0 ? "" : arguments[0])
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(new PrintWriter(console.out()))
            .setParameterExceptionHandler((e, ignored) -> FailureMessages.misused(e, console))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> FailureMessages.failed(e, console));
    int status;
    try {
      status = line.execute(arguments);
    } catch (OutOfMemoryError e) {
      console.tell(
          "There is not enough memory for this. Split the file if it is a large one, or allow more, as in GAUGE_STATION_JAVA_OPTS=-Xmx600m.");
      return ExitStatus.FAILED;
    }
    try {
      console.out().flush();
    } catch (IOException e) {
      return status == ExitStatus.DONE ? FailureMessages.failed(e, console) : status;
    }
    return status;
  }

  /** Only the named command, since picocli takes long to read them all. Completion needs all. */
  private static CommandLine commands(Console console, String named) {
    CommandLine line = new CommandLine(new Main()).addMixin("console", console);
    COMMANDS.stream()
        .filter(type -> type != CompletionCommand.class)
        .filter(type -> type.getAnnotation(Command.class).name().equals(named))
        .findFirst()
        .ifPresentOrElse(line::addSubcommand, () -> COMMANDS.forEach(line::addSubcommand));
    return line.setExecutionStrategy(
        parsed -> {
          for (CommandLine each : parsed.asCommandLineList()) {
            if (each.getCommand() instanceof Subcommand command) {
              command.console = console;
            }
          }
          if (console.folder().people().isBadgeIn(String.join(" ", parsed.originalArgs()))) {
            console.tell(
                "One of these words is a badge code, which would be stored or shown. Give a name instead.");
            return ExitStatus.BAD_INPUT;
          }
          return new CommandLine.RunLast().execute(parsed);
        });
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Gauge Station " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
