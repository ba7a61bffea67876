package gaugestation.cli;

import gaugestation.drivers.Bench;
import gaugestation.drivers.linux.Systemd;
import gaugestation.drivers.linux.TerminalFlow;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.Feed;
import gaugestation.gauges.GaugeKeeper;
import gaugestation.inspection.Inspector;
import gaugestation.inspection.Job;
import gaugestation.inspection.Lamps;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.Recorder;
import gaugestation.inspection.Station;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.Plan;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.screen.OperatorScreen;
import gaugestation.screen.PlanShelf;
import gaugestation.screen.ShopTerminal;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.Outbox;
import gaugestation.store.ResultStore;
import gaugestation.store.RunLock;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Wires a station up, runs it until it is stopped, and takes it down in the reverse order. */
final class LiveStation {
  /** What the operator sees of the station. The demo's further stations show nothing. */
  enum Front {
    SCREEN,
    LINES,
    NONE
  }

  private final StationFolder folder;
  private final StationConfig config;
  private final Headless lines;
  private final Clock clock = Clock.system(ZoneId.systemDefault());

  LiveStation(Console console, StationFolder folder) {
    this.folder = folder;
    this.config = folder.config();
    this.lines = new Headless(console);
  }

  Plan plan(String name) {
    return folder.plan(name, config, CheckCommand.audit(folder));
  }

  /**
   * Returns when the station has been stopped.
   *
   * @param job null to let the operator choose on the screen
   * @param extra makes one more observer for the station, just before it starts
   */
  @SuppressWarnings("try") // the lock is only held
  void run(@Nullable Job job, Front front, Function<Station, StationObserver> extra)
      throws IOException, InterruptedException {
    BrokerConfig broker = config.broker();
    BrokerAccess access = broker == null ? null : new BrokerAccess(broker);
    try (RunLock lock = RunLock.take(folder.root());
        Database database = Database.open(folder.database());
        Database forScreen = database.unsynced();
        Bench bench = new Bench(config.instruments(), config.thermometers())) {
      // A failed write closes its connection. Without one that stays, a full disk would stop reads
      // too.
      forScreen.attach();
      ResultStore store = new ResultStore(database);
      Recorder recorder = new Recorder(config.id(), Timekeeping.watch(config, store), store);
      Rounds rounds = new Rounds(folder, recorder);
      Inspector inspector =
          new Inspector(
              recorder,
              new GaugeKeeper(GaugeStore.book(database), config.id()),
              bench,
              System::nanoTime);
      Station station = new Station(inspector);
      if (front != Front.NONE) {
        Signals.onStop(station::stop);
      }
      Headless shown = front == Front.LINES ? lines : null;
      try (Inputs inputs = connect(station, bench);
          OperatorScreen screen =
              front != Front.SCREEN
                  ? null
                  : new OperatorScreen(
                      ShopTerminal.open(),
                      TerminalFlow::resume,
                      station,
                      shelf(),
                      GaugeStore.book(forScreen),
                      config.language(),
                      System::nanoTime);
          Feed feed =
              access == null
                  ? null
                  : new Feed(
                      access,
                      config.id(),
                      new Outbox(database),
                      clock,
                      screen != null
                          ? screen::feedChanged
                          : shown != null ? shown::feedChanged : state -> {});
          Lamps lamps = lamps(station)) {
        Stream.of(extra.apply(station), lamps, feed, screen, shown, rounds)
            .filter(Objects::nonNull)
            .forEach(recorder::observe);
        if (feed != null) {
          feed.start();
        }
        inspector.open(ready(job), job);
        if (shown != null) {
          Headless.takeCommands(station);
        } else if (screen != null) {
          screen.start();
          inputs.passThrough(screen);
          followProbes(station, bench, recorder);
        }
        Systemd.ready();
        station.run(
            () -> {
              feedWatchdog(screen);
              rounds.run();
            });
        if (screen == null || !screen.hasFailed()) {
          recorder.stopped();
        }
      }
    }
  }

  /**
   * A frozen screen may show an old verdict, so it must lead to a restart as a stuck cycle does.
   */
  private static void feedWatchdog(@Nullable OperatorScreen screen) {
    if (screen == null || !screen.isStuck()) {
      Systemd.alive();
    }
  }

  private Inputs connect(Station station, Bench bench) {
    Inputs inputs = new Inputs(config, folder, station);
    inputs.connect(bench);
    return inputs;
  }

  private @Nullable Lamps lamps(Station station) {
    StationConfig.Signals signals = config.signals();
    try {
      return signals == null
          ? null
          : new Lamps(signals, why -> station.submit(inspector -> inspector.outputFailed(why)));
    } catch (IOException e) {
      throw new BadInput(folder.configFile(), 0, "[outputs]: " + e.getMessage());
    }
  }

  /** Only for a screen: without one, the wires stay quiet between presses. */
  private static void followProbes(Station station, Bench bench, Recorder recorder) {
    recorder.observe(
        new StationObserver() {
          @Override
          public void changed(StationView view) {
            bench.follow(
                view.prompt() instanceof Prompt.Measure
                        && view.outcome() != StationView.Outcome.SWEEPING
                    ? view.prompt().instruments()
                    : List.of());
          }
        });
    bench.startGlancing(
        (name, reading) -> station.submit(inspector -> inspector.glanced(name, reading)));
  }

  private Json ready(@Nullable Job job) {
    BrokerConfig broker = config.broker();
    return new Json()
        .put("plan", job == null ? null : job.plan().name())
        .put("lot", job == null ? null : job.lot())
        .put("operator", job == null ? null : job.operator())
        .put("broker", broker == null ? null : broker.url())
        .put("dir", folder.root().toAbsolutePath().normalize());
  }

  private PlanShelf shelf() {
    return new PlanShelf() {
      @Override
      public List<String> names() {
        return folder.planNames();
      }

      @Override
      public Plan load(String name) {
        return plan(name);
      }
    };
  }
}
