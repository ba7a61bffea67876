package gaugestation.station;

import gaugestation.drivers.Bench;
import gaugestation.drivers.linux.Systemd;
import gaugestation.drivers.linux.TerminalFlow;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.Feed;
import gaugestation.feed.FeedState;
import gaugestation.feed.HubInbox;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.inspection.cycle.Inspector;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.Plan;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.screen.OperatorScreen;
import gaugestation.screen.ShopTerminal;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.Outbox;
import gaugestation.store.ResultStore;
import gaugestation.store.files.RunLock;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.TextOutput;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Wires a station up, runs it until it is stopped, and takes it down in the reverse order. */
public final class LiveStation {
  /** What the operator sees of the station. The demo's further stations show nothing. */
  public enum Front {
    SCREEN,
    LINES,
    NONE
  }

  private final StationFolder folder;
  private final StationConfig config;
  private final StationPlans plans;
  private final HeadlessConsole lines;
  private CycleInput.@Nullable Resume resume;
  private @Nullable Supplier<Optional<Job>> awaited;

  public LiveStation(TextOutput output, StationFolder folder) throws IOException {
    this.folder = folder;
    this.config = folder.config();
    this.plans = new StationPlans(folder, config);
    this.lines = new HeadlessConsole(output, config.language());
    // Here, since loading a plan already reads the gauge book.
    upgrade(output);
  }

  private void upgrade(TextOutput output) throws IOException {
    if (Database.isBegun(folder.database())) {
      Database.glance(
              folder.database(),
              line -> {
                Systemd.stillStarting();
                tellWhoWaits(output, line);
              })
          .close();
    }
  }

  /** The kiosk's standard error goes to the journal, while somebody waits at its screen. */
  private static void tellWhoWaits(TextOutput output, String line) {
    try {
      if (ShopTerminal.isPresent()) {
        output.print(line);
        output.out().flush();
        return;
      }
    } catch (IOException e) {
      // A terminal that is gone must not stop the upgrade.
    }
    output.tell(line);
  }

  public Plan plan(String name) {
    return plans.load(name);
  }

  public boolean listensToHub() {
    BrokerConfig broker = config.broker();
    return broker != null && broker.hub();
  }

  /** The hub changes files without anybody here knowing, so its station keeps a job's version. */
  public Plan planToResume(String name, @Nullable String sha256) throws IOException {
    Optional<Plan> kept =
        sha256 != null && listensToHub() ? plans.asUsed(name, sha256) : Optional.empty();
    return kept.orElseGet(() -> plan(name));
  }

  public List<String> usedPlans() throws IOException {
    return plans.used();
  }

  /**
   * For a run that starts without a job because its plan is yet to come from the hub. The supplier
   * throws {@link BadInput} until the job can be had, and gives none to let the operator choose.
   */
  public void await(Supplier<Optional<Job>> job) {
    awaited = job;
  }

  /** The job that is run next is one that a crash has cut off. */
  public void resume(boolean firstOffDue) {
    resume = new CycleInput.Resume(firstOffDue);
  }

  /**
   * Returns when the station has been stopped.
   *
   * @param job null to let the operator choose on the screen
   * @param extra makes one more observer for the station, just before it starts
   */
  @SuppressWarnings("try") // the lock is only held
  public void run(@Nullable Job job, Front front, Function<CycleThread, StationObserver> extra)
      throws IOException, InterruptedException {
    BrokerConfig broker = config.broker();
    BrokerAccess access = broker == null ? null : new BrokerAccess(broker);
    try (RunLock lock = RunLock.take(folder.root());
        Database database = Database.open(folder.database());
        Database forScreen = database.unsynced();
        HubInbox hub = HubLink.open(folder, config, database);
        OffsetFiles offsetFiles = new OffsetFiles(folder.root());
        Bench bench = new Bench(config.instruments(), config.thermometers())) {
      // A failed write closes its connection. Without one that stays, a full disk would stop reads
      // too.
      forScreen.attach();
      ResultStore store = new ResultStore(database);
      EventRecorder recorder =
          new EventRecorder(config.id(), ClockTrust.check(config, store), store);
      CautionCheck cautionCheck = new CautionCheck(folder, recorder, offsetFiles::trouble);
      Inspector inspector =
          new Inspector(
              recorder,
              new GaugeBookWriter(GaugeStore.book(database), config.id()),
              bench,
              System::nanoTime,
              config.people());
      CycleThread cycle = new CycleThread(inspector, recorder);
      if (front != Front.NONE) {
        StopSignals.onStop(cycle::stop);
      }
      HeadlessConsole shown = front == Front.LINES ? lines : null;
      watchHub(hub, cautionCheck, cycle, shown);
      try (PedalsAndButtons inputs = connect(cycle, bench);
          OperatorScreen screen = front == Front.SCREEN ? screen(cycle, forScreen) : null;
          Feed feed = access == null ? null : feed(access, database, hub, screen, shown);
          Lamps lamps = lamps(cycle)) {
        Stream.of(
                extra.apply(cycle),
                lamps,
                feed == null ? null : new FeedObserver(feed),
                screen,
                shown,
                offsetFiles,
                cautionCheck)
            .filter(Objects::nonNull)
            .forEach(recorder::observe);
        if (feed != null) {
          feed.start();
        }
        inspector.take(new CycleInput.Start(ready(job), job));
        Optional.ofNullable(resume).ifPresent(inspector::take);
        if (shown != null) {
          HeadlessConsole.takeCommands(cycle, config.people());
        } else if (screen != null) {
          screen.start();
          inputs.passThrough(screen);
          followProbes(cycle, bench, recorder);
        }
        Systemd.ready();
        cycle.run(
            () -> {
              feedWatchdog(screen);
              cautionCheck.run();
            });
        inspector.take(CycleInput.Action.STOP);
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

  private void watchHub(
      @Nullable HubInbox hub,
      CautionCheck cautionCheck,
      CycleThread cycle,
      @Nullable HeadlessConsole shown) {
    if (hub != null) {
      cautionCheck.watch(hub);
      cautionCheck.add(
          new HubPlanCheck(
              hub.handler(PlanReceiver.class),
              awaited,
              job -> cycle.submit(new CycleInput.StartJob(job)),
              shown == null ? line -> {} : shown::tell));
    }
  }

  private PedalsAndButtons connect(CycleThread cycle, Bench bench) {
    PedalsAndButtons inputs = new PedalsAndButtons(config, folder, cycle);
    inputs.connect(bench);
    return inputs;
  }

  private OperatorScreen screen(CycleThread cycle, Database database) throws IOException {
    return new OperatorScreen(
        ShopTerminal.open(config.language()),
        TerminalFlow::resume,
        cycle,
        plans,
        GaugeStore.book(database),
        config.language(),
        System::nanoTime);
  }

  private Feed feed(
      BrokerAccess access,
      Database database,
      @Nullable HubInbox hub,
      @Nullable OperatorScreen screen,
      @Nullable HeadlessConsole shown)
      throws IOException {
    Consumer<FeedState> listener =
        screen != null ? screen::feedChanged : shown != null ? shown::feedChanged : state -> {};
    Feed feed =
        new Feed(
            access,
            config.id(),
            new Outbox(database),
            Clock.system(ZoneId.systemDefault()),
            listener);
    if (hub != null) {
      feed.listenTo(hub);
    }
    return feed;
  }

  private @Nullable Lamps lamps(CycleThread cycle) {
    StationConfig.Signals signals = config.signals();
    try {
      return signals == null
          ? null
          : new Lamps(signals, why -> cycle.submit(new CycleInput.OutputFailure(why)));
    } catch (IOException e) {
      throw new BadInput(folder.configFile(), 0, "[outputs]: " + e.getMessage());
    }
  }

  /** Only for a screen: without one, the wires stay quiet between presses. */
  private static void followProbes(CycleThread cycle, Bench bench, EventRecorder recorder) {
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
    bench.startGlancing((name, reading) -> cycle.submit(new CycleInput.Glance(name, reading)));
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
}
