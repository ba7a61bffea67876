package gaugestation.cli.setup;

import gaugestation.cli.common.Console;
import gaugestation.cli.common.ExitStatus;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print the script that completes commands and options in bash and zsh.",
    footer = {"", "Example: source <(gauge-station completion)"})
public final class CompletionCommand implements Callable<Integer> {
  private final Console console;
  private final Supplier<CommandLine> everything;

  public CompletionCommand(Console console, Supplier<CommandLine> everything) {
    this.console = console;
    this.everything = everything;
  }

  @Override
  public Integer call() throws IOException {
    String script = AutoComplete.bash("gauge-station", everything.get());
    if (console.json()) {
      console.print(new Json().put("script", script).object());
    } else {
      console.out().write(script);
    }
    return ExitStatus.DONE;
  }
}
