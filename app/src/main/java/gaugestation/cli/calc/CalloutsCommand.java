package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.SideOptions;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A calc command that answers for each of several callouts, and goes on after a bad one. */
public abstract class CalloutsCommand extends Subcommand {
  /** As in "M 10 x 1.5 - 6g". */
  private static final int MAX_WORDS = 6;

  @Parameters(
      arity = "1..*",
      paramLabel = "CALLOUT",
      description = "Each in quotes. Put -- before one that starts with a minus.")
  private List<String> callouts = List.of();

  @Mixin private TitleBlockOptions titleBlock;

  @Option(names = "--explain", description = "Show the working.")
  private boolean explain;

  @Mixin private SideOptions sideOptions;

  private final TextTable table;

  CalloutsCommand(String... header) {
    this.table = new TextTable(header);
  }

  /** Adds the callout's keys to the answer and its rows to the table. */
  abstract void answer(
      String callout, Side side, TitleBlock block, CommandAnswer answer, TextTable rows);

  @Override
  public Integer call() throws IOException {
    TitleBlock block = titleBlock.read(console);
    List<String> remarks = new ArrayList<>();
    int status = ExitStatus.DONE;
    for (String text : callouts) {
      CommandAnswer answer = new CommandAnswer(explain);
      answer.json().put("callout", text);
      try {
        answer(text, sideOptions.side(), block, answer, table);
        answer
            .remarks()
            .forEach(remark -> remarks.add((callouts.size() > 1 ? text + ": " : "") + remark));
      } catch (MetrologyException e) {
        answer.json().put("error", e.getMessage());
        console.tell(String.valueOf(e.getMessage()));
        status = ExitStatus.BAD_INPUT;
      }
      if (console.json()) {
        console.print(answer.finished());
      }
    }
    if (status != ExitStatus.DONE && looksSplitByTheShell()) {
      console.tell(
          "If that was one callout, put it in quotes: '" + String.join(" ", callouts) + "'");
    }
    if (!console.json()) {
      table.print(console);
      CommandAnswer.print(remarks, console);
    }
    return status;
  }

  private boolean looksSplitByTheShell() {
    return callouts.size() > 1
        && callouts.size() <= MAX_WORDS
        && callouts.stream().noneMatch(text -> text.contains(" "));
  }

  public static String show(@Nullable BigDecimal mm, Unit unit) {
    return mm == null ? "-" : unit.show(mm);
  }
}
