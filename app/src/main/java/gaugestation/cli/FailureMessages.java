package gaugestation.cli;

import gaugestation.cli.common.Console;
import gaugestation.cli.common.ExitStatus;
import gaugestation.metrology.MetrologyException;
import gaugestation.text.BadInput;
import gaugestation.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where failures become messages and exit statuses. */
final class FailureMessages {
  private FailureMessages() {}

  static int misused(ParameterException e, Console console) {
    console.tell(String.valueOf(e.getMessage()));
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      console.tell("Did you mean " + unmatched.getSuggestions().get(0) + "?");
    }
    if (!e.getCommandLine().getSubcommands().isEmpty()) {
      console.tell("Commands: " + String.join(", ", e.getCommandLine().getSubcommands().keySet()));
    }
    console.tell("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return ExitStatus.BAD_INPUT;
  }

  static int failed(Exception e, Console console) {
    if (e instanceof BadInput || e instanceof MetrologyException) {
      String.valueOf(e.getMessage()).lines().forEach(console::tell);
      return ExitStatus.BAD_INPUT;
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
    return ExitStatus.FAILED;
  }
}
