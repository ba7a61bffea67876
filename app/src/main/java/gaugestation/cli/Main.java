package gaugestation.cli;

import gaugestation.drivers.NativeLibraries;
import gaugestation.metrology.MetrologyException;
import gaugestation.text.BadInput;
import gaugestation.text.Printable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the one place where failures become messages and exit statuses. */
@Command(
    name = "gauge-station",
    description = "A shop-floor gauging station. Start with: gauge-station demo",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<String> COMMANDS =
      List.of(
          "demo",
          "init",
          "check",
          "run",
          "watch",
          "judge",
          "stats",
          "report",
          "export",
          "study",
          "gauges",
          "calc",
          "probe",
          "simulate",
          "outputs-off",
          "backup",
          "restore",
          "benchmark",
          "soak",
          "completion");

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
            .setParameterExceptionHandler((e, ignored) -> misused(e, console))
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, console));
    int status;
    try {
      status = line.execute(arguments);
    } catch (OutOfMemoryError e) {
      console.tell(
          "There is not enough memory for this. Split the file if it is a large one, or allow more, as in GAUGE_STATION_JAVA_OPTS=-Xmx600m.");
      return FAILED;
    }
    try {
      console.out().flush();
    } catch (IOException e) {
      return status == DONE ? failed(e, console) : status;
    }
    return status;
  }

  /** Only the named command if there is one, since picocli takes long to read them all. */
  private static CommandLine commands(Console console, String named) {
    CommandLine line = new CommandLine(new Main()).addMixin("console", console);
    for (String name : COMMANDS.contains(named) ? List.of(named) : COMMANDS) {
      line.addSubcommand(name, command(name, console));
    }
    return line;
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "demo" -> new DemoCommand(console);
      case "init" -> new InitCommand(console);
      case "check" -> new CheckCommand(console);
      case "run" -> new RunCommand(console);
      case "watch" -> new WatchCommand(console);
      case "judge" -> new JudgeCommand(console);
      case "stats" -> new StatsCommand(console);
      case "report" -> new ReportCommand(console);
      case "export" -> new ExportCommand(console);
      case "study" -> StudyCommand.tree(console);
      case "gauges" -> GaugesCommand.tree(console);
      case "calc" -> CalcCommand.tree(console);
      case "probe" -> new ProbeCommand(console);
      case "simulate" -> new SimulateCommand(console);
      case "outputs-off" -> new OutputsOffCommand(console);
      case "backup" -> new BackupCommand(console);
      case "restore" -> new RestoreCommand(console);
      case "benchmark" -> new BenchmarkCommand(console);
      case "soak" -> new SoakCommand(console);
      case "completion" -> new CompletionCommand(console, () -> commands(console, ""));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int misused(ParameterException e, Console console) {
    console.tell(String.valueOf(e.getMessage()));
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      console.tell("Did you mean " + unmatched.getSuggestions().get(0) + "?");
    }
    if (!e.getCommandLine().getSubcommands().isEmpty()) {
      console.tell("Commands: " + String.join(", ", e.getCommandLine().getSubcommands().keySet()));
    }
    console.tell("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  private static int failed(Exception e, Console console) {
    if (e instanceof BadInput || e instanceof MetrologyException) {
      String.valueOf(e.getMessage()).lines().forEach(console::tell);
      return BAD_INPUT;
    }
    Throwable cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
    if (cause instanceof FileSystemException file) {
      console.tell(file.getFile() + ": " + Printable.reason(file));
    } else if (cause instanceof IOException io) {
      // A reader such as "head" has seen enough.
      if (!"Broken pipe".equals(io.getMessage())) {
        console.tell(Printable.reason(io));
      }
    } else {
      console.tell("This is a fault in Gauge Station. Please report it, with these lines:");
      console.trace(e);
    }
    return FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Gauge Station " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
