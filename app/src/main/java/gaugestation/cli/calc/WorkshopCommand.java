package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Option;

/** A calc command that gives one answer. */
abstract class WorkshopCommand extends Subcommand {
  @Option(names = "--explain", description = "Show the working.")
  private boolean explain;

  /** Adds the keys and remarks to the answer, and returns what is printed above the remarks. */
  abstract List<TextTable> answer(CommandAnswer answer);

  static ThreadCallout thread(String text) {
    return ThreadCallout.parse(text)
        .orElseThrow(() -> new BadInput("\"" + text + "\" is no thread. Write it like M10x1.5."));
  }

  @Override
  public Integer call() throws IOException {
    CommandAnswer answer = new CommandAnswer(explain);
    answer.print(console, answer(answer).toArray(TextTable[]::new));
    return ExitStatus.DONE;
  }
}
