package gaugestation.simulation;

import gaugestation.cli.Ran;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeForm;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.plan.StationFolder;
import gaugestation.station.RunningJob;
import gaugestation.store.ChainCheck;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The world around one station: its time, wires, disk, files and maintenance. */
final class ShopFloor implements AutoCloseable {
  private static final List<String> GAUGES = List.of("PG-1", "PG-2", "M-25", "mini", "mic");
  static final List<String> INSTRUMENTS = List.of("mic", "mini", "probe", "radio");

  final SimulatedClock clock = new SimulatedClock();
  final Oracle oracle = new Oracle(new AuditOracle(clock));
  final Map<String, SimulatedWire> wires = new TreeMap<>();
  final PlantedFault fault;
  StationRun run;
  boolean pedalPlugged = true;
  boolean listsPeople;

  /** Happens once, in the middle of the next sweep. */
  Runnable duringSweep = () -> {};

  private final StationFolder folder;
  private final Map<String, Drawing> drawings = new HashMap<>();
  private Database office;
  private GaugeBookWriter maintenance;
  private RunningJob.Request job = StationRun.OPTIONS;
  private long busyUntil;
  private long roundsAt;

  ShopFloor(Path dir, PlantedFault fault) throws Exception {
    this.fault = fault;
    folder = new StationFolder(dir);
    Files.createDirectories(folder.plansFolder());
    for (String name : INSTRUMENTS) {
      wires.put(
          name,
          new SimulatedWire(
              name,
              clock,
              () -> oracle.piece.sizes().get(name) + (name.equals("mini") ? oracle.zero : 0)));
    }
    openDatabase();
    for (String plan : Drawing.PLANS) {
      editPlan(plan);
      maintenance.enter(folder.plan(plan));
    }
    maintenance.save(new GaugeForm(Map.of("for", "12 H7")).fill("PG-2", null));
    start(false);
  }

  private void openDatabase() throws Exception {
    office = Database.open(folder.database());
    maintenance =
        new GaugeBookWriter(new GaugeBook(new GaugeStore(office), clock.wallClock()), "st3");
    oracle.records = new StoredRecords(folder.database());
  }

  private void start(boolean resumed) throws IOException {
    Files.writeString(
        folder.configFile(), "id = 'st3'\n" + (listsPeople ? AuditOracle.PEOPLE : ""));
    oracle.audit.stationStarted(listsPeople, resumed);
    jobStarted(job, true);
    run = new StationRun(folder, clock, wires, oracle, fault);
    plugPedal(pedalPlugged);
    pass(0);
  }

  void jobStarted(RunningJob.Request next, boolean afresh) {
    job = next;
    oracle.jobStarted(drawings.get(job.plan()), job.lot(), job.operator(), afresh);
  }

  RunningJob.Request job() {
    return new RunningJob.Request(job.plan(), job.lot(), oracle.operator());
  }

  void editPlan(String plan) throws IOException {
    Drawing next =
        drawings.merge(
            plan, new Drawing(plan, 0), (old, first) -> new Drawing(plan, 1 - old.edition()));
    Files.writeString(folder.plansFolder().resolve(plan + ".toml"), next.toml());
  }

  void checkGauge(int which, boolean passed) {
    String id =
        passed && !oracle.locked.isEmpty()
            ? Collections.min(oracle.locked)
            : GAUGES.get(which % GAUGES.size());
    try {
      maintenance.record(
          id, new GaugeBookWriter.Finding(null, null, passed, null, null, null, null));
      if (passed) {
        oracle.locked.remove(id);
      } else {
        oracle.locked.add(id);
      }
    } catch (IOException e) {
      // The disk is full, and maintenance is told so.
    }
  }

  /** A minimeter may come back with another zero. */
  void plug(String instrument, boolean in, int zero) {
    wires.get(instrument).plug(in);
    if (instrument.equals("mini") && !in) {
      oracle.minimeterUnplugged();
      oracle.zero = zero;
    }
  }

  void plugPedal(boolean in) {
    pedalPlugged = in;
    run.station.submit(new CycleInput.PedalLink("footswitch", in ? null : "It was unplugged."));
  }

  /** The cycle's thread does nothing for so long, as when it waits for the disk. */
  /** The office decides on one of the last parts, beside the running station. */
  void decide(int which) {
    long seq = oracle.results() - which % 3;
    String open =
        oracle.records.ask(
            "SELECT count(*) FROM results WHERE seq = %s AND verdict = 'no-go' AND seq NOT IN (SELECT seq FROM voids)"
                .formatted(seq));
    Ran ran =
        Ran.command(
            "disposition",
            Math.max(0, seq),
            which % 2 == 0 ? "accept" : "rework",
            "--by=Q",
            "--reason=R",
            "--dir",
            folder.root());
    Oracle.require(ran.status() != 0 || open.equals("1"), "a decision on a good or a voided part");
    oracle.tally.merge("disposition", ran.status() == 0 ? 1 : 0, Integer::sum);
  }

  /** After all that has happened, the station's check and the oracle's own must find one head. */
  void verify() throws IOException {
    ChainCheck.Outcome outcome = ChainCheck.of(folder.database(), null);
    Oracle.require(outcome.isIntact(), "verify finds " + outcome.fault());
    Oracle.require(
        outcome.head().hash().equals(oracle.records.head()), "the chain has another head");
  }

  void keepBusy(long millis) {
    busyUntil = clock.now() + SimulatedClock.millis(millis);
  }

  boolean isBusy() {
    return clock.now() < busyUntil;
  }

  /** Waits until the station has caught up. */
  void settle() {
    pass(Math.max(0, busyUntil - clock.now()) / 1_000_000 + 100);
  }

  /** Lets time pass, and the station do what its threads would. */
  void pass(long millis) {
    long end = clock.now() + SimulatedClock.millis(millis);
    work();
    while (clock.now() < end) {
      long left = end - clock.now();
      clock.sleepToNextEvent(
          left > SimulatedClock.millis(10_000)
              ? left / 2
              : Math.min(left, SimulatedClock.millis(100)));
      work();
    }
  }

  private void work() {
    run.screen.tick(clock.now());
    boolean cautionCheck = clock.now() - roundsAt >= SimulatedClock.millis(500);
    if (cautionCheck) {
      roundsAt = clock.now();
      run.connect();
    }
    if (isBusy()) {
      return;
    }
    run.station.takeWaiting();
    while (run.inspector.isSweeping()) {
      sweep();
    }
    if (cautionCheck) {
      run.inspector.take(Action.TICK);
    }
    if (!run.screen.holdsKeysBack()) {
      oracle.stationIsIdle();
    }
  }

  /** The operator turns the part, and then lets the pedal go. */
  private void sweep() {
    Runnable meanwhile = duringSweep;
    duringSweep = () -> {};
    meanwhile.run();
    for (int i = 0; i < 6 && run.inspector.isSweeping(); i++) {
      run.inspector.take(Action.SAMPLE);
    }
    run.screen.pass(Action.RELEASE);
    run.station.takeWaiting();
  }

  /** After a crash the files are as they were at that moment, without the work of closing them. */
  void restart(boolean orderly) throws Exception {
    Map<Path, byte[]> files = new HashMap<>();
    for (Path file : orderly ? List.<Path>of() : databaseFiles()) {
      files.put(file, Files.readAllBytes(file));
    }
    if (run.unshown) {
      oracle.audit.lastVerdictWasNotShown();
    }
    stop(orderly);
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }
    job = orderly ? StationRun.OPTIONS : job();
    busyUntil = 0;
    clock.forgetEvents();
    clock.sleep(SimulatedClock.millis(5000));
    oracle.stationIsIdle();
    openDatabase();
    start(!orderly);
  }

  private List<Path> databaseFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder.root())) {
      return files.filter(file -> file.getFileName().toString().startsWith("station.db")).toList();
    }
  }

  private void stop(boolean orderly) throws SQLException {
    wires.values().forEach(SimulatedWire::hangUp);
    oracle.records.close();
    office.close();
    run.end(orderly);
  }

  @Override
  public void close() throws SQLException {
    stop(true);
  }
}
