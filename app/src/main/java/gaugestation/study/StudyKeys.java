package gaugestation.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Instruments;
import gaugestation.drivers.Threads;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.inspection.cycle.Inspector;
import gaugestation.records.GaugeEnd;
import gaugestation.screen.ShopTerminal;
import gaugestation.text.Printable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the lines on standard input do during a study, and when it ends. */
final class StudyKeys implements StationObserver {
  private final StudyVoice voice;
  private final CycleThread cycle;
  private final Inspector inspector;
  private final StudySheet sheet;
  private final StudyPrompts guide;
  private final Instruments bench;
  private final boolean handsFree;
  private @Nullable StationView view;
  private boolean inputEnded;

  /** Hands-free, readings can still come when standard input has ended. */
  StudyKeys(
      StudyVoice voice,
      CycleThread cycle,
      Inspector inspector,
      StudySheet sheet,
      StudyPrompts guide,
      Instruments bench,
      boolean handsFree) {
    this.voice = voice;
    this.cycle = cycle;
    this.inspector = inspector;
    this.sheet = sheet;
    this.guide = guide;
    this.bench = bench;
    this.handsFree = handsFree;
  }

  void start() {
    // A script's lines wait their turn. A person's Enter during a slow reading is not for the next
    // part.
    boolean wait = !ShopTerminal.isPresent();
    Threads.start(
        "keys",
        () -> {
          try {
            new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .forEach(
                    line -> {
                      long time = System.nanoTime();
                      cycle.runInTurn(() -> obey(line.replace("\uFEFF", "").strip(), time), wait);
                    });
          } catch (UncheckedIOException e) {
            // A terminal that has hung up is the end of the input too.
          }
          cycle.runInTurn(
              () -> {
                inputEnded = true;
                inspector.take(Action.SHOW);
              },
              false);
        });
  }

  @Override
  public void changed(StationView next) {
    view = next;
    boolean complete = sheet.next().isEmpty();
    if ((complete && next.outcome() == StationView.Outcome.MEASURING)
        || (inputEnded && (complete || !handsFree))) {
      cycle.stop();
    }
  }

  private void obey(String line, long time) {
    switch (line.toLowerCase(Locale.ROOT)) {
      case "", "press" -> press(time);
      case "n", "fail" -> inspector.take(new CycleInput.FailPress(time, GaugeEnd.EITHER));
      case "fail-go", "fail-no-go" -> inspector.take(new CycleInput.Mark(GaugeEnd.EITHER, null));
      case "u", "undo" -> undo();
      case "m", "master" -> inspector.take(Action.MASTER);
      case "q", "quit" -> cycle.stop();
      default -> type(line);
    }
  }

  private void press(long time) {
    if (sheet.next().isEmpty()) {
      cycle.stop();
    } else if (inspector.isSweeping()) {
      inspector.take(Action.RELEASE);
    } else {
      inspector.take(new CycleInput.Press(time));
    }
  }

  private void type(String line) {
    Prompt asked = requireNonNull(view).prompt();
    if (asked instanceof Prompt.Temperature) {
      inspector.take(new CycleInput.Value(line));
    } else if (asked instanceof Prompt.Measure step
        && step.toType().isPresent()
        && sheet.next().isPresent()) {
      inspector.take(new CycleInput.Value(line));
      if (requireNonNull(view).alarm() == null) {
        inspector.take(Action.PRESS);
      }
    } else {
      voice.say("unknown", line);
      guide.help();
      inspector.take(Action.SHOW);
    }
  }

  /** The cycle takes back only its last part; the sheet goes back as far as it is asked to. */
  private void undo() {
    StationView now = requireNonNull(view);
    boolean begun = !now.shown().isEmpty() && now.outcome() != StationView.Outcome.JUDGED;
    boolean entered =
        now.prompt() instanceof Prompt.Measure step
            && !(step.typed().isEmpty() && step.failed().isEmpty());
    if (now.undoVoids() || begun || entered || inspector.isSweeping() || sheet.taken() == 0) {
      inspector.take(Action.UNDO);
      return;
    }
    try {
      bench.discardBefore(System.nanoTime());
      sheet.takeBack().ifPresent(guide::takenBack);
    } catch (IOException e) {
      voice.say("not-back", Printable.reason(e));
    }
    inspector.take(Action.SHOW);
  }
}
