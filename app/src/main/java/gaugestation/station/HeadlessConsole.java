package gaugestation.station;

import gaugestation.drivers.Threads;
import gaugestation.feed.FeedState;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.plan.People;
import gaugestation.records.Caution;
import gaugestation.records.Event;
import gaugestation.records.GaugeEnd;
import gaugestation.records.PartKind;
import gaugestation.text.Language;
import gaugestation.text.TextOutput;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The station without a screen: events on standard output, commands on standard input. */
final class HeadlessConsole implements StationObserver {
  private final TextOutput output;
  private String feedNews = "";
  private String asked = "";
  private Set<Caution> cautions = Set.of();

  HeadlessConsole(TextOutput output) {
    this.output = output;
  }

  @Override
  public void happened(Event event) {
    try {
      output.print(event.json());
      output.out().flush();
    } catch (IOException e) {
      // Gauging goes on without a reader: the store and the feed have the records.
    }
  }

  @Override
  public void changed(StationView view) {
    String next =
        view.prompt() instanceof Prompt.SetMasters masters
            ? "The next press sets the master."
                + masters.stackLines(Language.EN).stream()
                    .map(line -> " " + line + ".")
                    .collect(Collectors.joining())
            : view.prompt() instanceof Prompt.Temperature wanted
                ? "Give the " + wanted.of() + "'s temperature in °C with: value"
                : "";
    if (!next.isEmpty() && !next.equals(asked)) {
      output.tell(next);
    }
    asked = next;
  }

  @Override
  public void cautioned(Set<Caution> next) {
    next.stream()
        .filter(caution -> !cautions.contains(caution))
        .forEach(caution -> output.tell(caution.message(Language.EN)));
    cautions = next;
  }

  void feedChanged(FeedState state) {
    String news =
        state.online()
            ? "online"
            : state.trouble() == null
                ? ""
                : "away (" + state.trouble() + "); results are kept and will follow";
    if (!news.equals(feedNews)) {
      feedNews = news;
      output.tell("Broker " + state.url() + ": " + news);
    }
  }

  /** Each line is finished before the next is read. The end of the input stops nothing. */
  static void takeCommands(CycleThread cycle, People people) {
    Threads.start(
        "commands",
        () ->
            InputLines.forEach(
                System.in,
                line -> obey(people.withBadge(line).isPresent() ? "badge " + line : line, cycle)));
  }

  private static void obey(String line, CycleThread cycle) {
    if (line.equalsIgnoreCase("quit")) {
      cycle.runInTurn(cycle::stop, true);
    } else {
      cycle.submitAndWait(input(line));
    }
  }

  private static CycleInput tag(String text) {
    String[] words = text.split("\\s*=\\s*|\\s+", 2);
    return new CycleInput.Tag(words[0], words.length > 1 ? words[1] : "");
  }

  private static CycleInput input(String line) {
    String[] words = line.split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : null;
    String command = words[0].toLowerCase(Locale.ROOT);
    return switch (rest == null
            || command.matches("fail(-.*)?|value|cause|serial|tag|tool-change|undo|badge")
        ? command
        : line) {
      case "press" -> Action.PRESS;
      case "fail" -> new CycleInput.Mark(GaugeEnd.EITHER, rest);
      case "fail-go" -> new CycleInput.Mark(GaugeEnd.GO, rest);
      case "fail-no-go" -> new CycleInput.Mark(GaugeEnd.NO_GO, rest);
      case "value" -> new CycleInput.Value(rest == null ? "" : rest);
      case "cause" -> new CycleInput.Cause(rest == null ? "" : rest);
      case "release" -> Action.RELEASE;
      case "temperature" -> Action.TEMPERATURE;
      case "undo" -> rest == null ? Action.UNDO : new CycleInput.Undo(rest, null);
      case "serial" -> new CycleInput.Serial(rest == null ? "" : rest);
      case "tag" -> tag(rest == null ? "" : rest);
      case "first-off" -> new CycleInput.Kind(PartKind.FIRST_OFF);
      case "recheck" -> new CycleInput.Kind(PartKind.RECHECK);
      case "tool-change" -> new CycleInput.ToolChange(rest);
      case "badge" -> new CycleInput.Badge(rest == null ? "" : rest);
      case "logout" -> Action.LOG_OUT;
      case "master" -> Action.MASTER;
      case "spare" -> Action.SPARE;
      default -> new CycleInput.UnknownLine(line);
    };
  }
}
