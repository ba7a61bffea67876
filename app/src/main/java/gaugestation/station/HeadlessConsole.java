package gaugestation.station;

import gaugestation.drivers.Threads;
import gaugestation.feed.FeedState;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.plan.People;
import gaugestation.records.Caution;
import gaugestation.records.Event;
import gaugestation.text.Language;
import gaugestation.text.TextOutput;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;

/** The station without a screen: events on standard output, commands on standard input. */
final class HeadlessConsole implements StationObserver {
  private final TextOutput output;
  private final Language language;
  private String feedNews = "";
  private String asked = "";
  private Set<Caution> cautions = Set.of();

  HeadlessConsole(TextOutput output, Language language) {
    this.language = language;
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
            ? language.say("headless.master")
                + masters.stackLines(language).stream()
                    .map(line -> " " + line + ".")
                    .collect(Collectors.joining())
            : view.prompt() instanceof Prompt.Temperature wanted
                ? language.say("headless.temperature-" + wanted.of())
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
        .forEach(caution -> output.tell(caution.message(language)));
    cautions = next;
  }

  void tell(String line) {
    output.tell(line);
  }

  void feedChanged(FeedState state) {
    String news =
        state.online()
            ? language.say("label.broker-online")
            : state.trouble() == null ? "" : language.say("headless.broker-away", state.trouble());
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
      cycle.submitAndWait(HeadlessLines.input(line));
    }
  }
}
