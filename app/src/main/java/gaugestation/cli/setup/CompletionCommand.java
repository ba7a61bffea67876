package gaugestation.cli.setup;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.text.Json;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print the script that completes commands and options in bash and zsh.",
    footer = {"", "Example: source <(gauge-station completion)"})
public final class CompletionCommand extends Subcommand {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    String script = AutoComplete.bash("gauge-station", requireNonNull(spec).root().commandLine());
    if (console.json()) {
      console.print(new Json().put("script", script).object());
    } else {
      console.out().write(script);
    }
    return ExitStatus.DONE;
  }
}
