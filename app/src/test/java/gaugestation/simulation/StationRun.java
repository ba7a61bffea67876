package gaugestation.simulation;

import gaugestation.drivers.Instrument;
import gaugestation.drivers.Outputs;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.inspection.ClockCheck;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.inspection.cycle.Inspector;
import gaugestation.plan.InstrumentCard;
import gaugestation.plan.People;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.records.Event;
import gaugestation.records.EventJournal;
import gaugestation.records.Result;
import gaugestation.screen.ScreenProbe;
import gaugestation.station.Lamps;
import gaugestation.station.RunningJob;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.ResultStore;
import gaugestation.text.Json;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One life of the station's process: the real cycle, store, keys and lamps, without threads. */
final class StationRun implements StationObserver, Outputs {
  static final RunningJob.Request OPTIONS = new RunningJob.Request("shaft", null, null);
  private static final InstrumentCard BUTTON =
      new InstrumentCard(
          "radio", null, InstrumentCard.Manner.PUSHED, InstrumentCard.Trigger.BUTTON);

  /** Ends the process wherever it is. */
  static final class PowerCut extends Error {
    private static final long serialVersionUID = 1;
  }

  final CycleThread station;
  final Inspector inspector;
  final ScreenProbe screen;
  StationView view;
  Set<Outputs.Output> lamps = Set.of();
  boolean frozen;
  boolean cutAfterCommit;
  boolean unshown;

  private final SimulatedBench bench;
  private final Database database;
  private final EventRecorder recorder;
  private final Lamps signals;

  StationRun(
      StationFolder folder,
      SimulatedClock clock,
      Map<String, SimulatedWire> wires,
      Oracle oracle,
      PlantedFault fault)
      throws IOException {
    People people = folder.config().people();
    database = Database.open(folder.database());
    bench = new SimulatedBench(wires, clock);
    GaugeBook book = new GaugeBook(new GaugeStore(database), clock.wallClock());
    recorder = new EventRecorder("st3", ClockCheck.trusting(clock.wallClock()), journal(fault));
    inspector =
        new Inspector(recorder, new GaugeBookWriter(book, "st3"), bench, clock::now, people);
    station = new CycleThread(inspector, recorder);
    screen = new ScreenProbe(station, folder, book, folder::plan, people, () -> frozen);
    signals =
        new Lamps(
            new StationConfig.Signals(this, Duration.ofDays(1), Duration.ofDays(1)), why -> {});
    RunningJob running = new RunningJob(folder.root(), OPTIONS);
    Optional<RunningJob.Interrupted> cut =
        running.interrupted().filter(any -> fault != PlantedFault.FORGOTTEN_JOB);
    RunningJob.Request job = cut.map(RunningJob.Interrupted::job).orElse(OPTIONS);
    Stream.of(oracle, this, running, signals, screen).forEach(recorder::observe);
    bench
        .instrument("radio")
        .observe(
            new Instrument.Observer() {
              @Override
              public void button() {
                long now = clock.now();
                screen.pass(new CycleInput.DataButton(now, "radio", BUTTON));
              }

              @Override
              public void garbled() {
                long now = clock.now();
                screen.pass(new CycleInput.GarbledButton(now));
              }

              @Override
              public void cancelled() {
                screen.pass(new CycleInput.Cancel("radio"));
              }
            });
    connect();
    inspector.take(
        new CycleInput.Start(
            new Json(), new Job(folder.plan(job.plan()), job.lot(), job.operator(), job.tags())));
    cut.ifPresent(was -> inspector.take(new CycleInput.Resume(was.firstOffDue())));
  }

  private EventJournal journal(PlantedFault fault) {
    ResultStore store = new ResultStore(database);
    return fault.emptyAnswer == null
        ? store
        : (EventJournal)
            Proxy.newProxyInstance(
                EventJournal.class.getClassLoader(),
                new Class<?>[] {EventJournal.class},
                (proxy, method, arguments) -> {
                  try {
                    return method.getName().equals(fault.emptyAnswer)
                        ? Optional.empty()
                        : method.invoke(store, arguments);
                  } catch (InvocationTargetException e) {
                    throw e.getCause();
                  }
                });
  }

  void connect() {
    bench.connect((name, trouble) -> station.submit(new CycleInput.InstrumentLink(name, trouble)));
  }

  void pedal(CycleInput input) {
    station.pedalWentDown();
    screen.pass(input);
  }

  @Override
  public void happened(Event event) {
    if (cutAfterCommit && event instanceof Result) {
      unshown = true;
      throw new PowerCut();
    }
  }

  @Override
  public void changed(StationView next) {
    view = next;
  }

  @Override
  public void open() {}

  @Override
  public void set(Set<Outputs.Output> on) {
    lamps = on;
  }

  @Override
  public void close() {}

  void end(boolean orderly) {
    if (orderly) {
      inspector.take(CycleInput.Action.STOP);
      recorder.stopped();
    }
    signals.close();
    database.close();
  }
}
