package gaugestation.simulation;

import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.Alarm;
import gaugestation.records.GaugeEnd;
import gaugestation.screen.ScreenProbe;
import gaugestation.station.RunningJob;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The operator's hands and feet. Each act is told to the oracle as it happens. */
final class Operator {
  /** Nobody changes a part in less time. */
  private static final long CHANGE_MS = 1000;

  private static final Pattern ASKED = Pattern.compile("Type (\\w+) in mm");

  private final ShopFloor floor;
  private final Oracle oracle;
  private int pieces;

  Operator(ShopFloor floor) {
    this.floor = floor;
    this.oracle = floor.oracle;
  }

  void putPartIn(long seed) {
    putIn(Piece.part(++pieces, seed));
  }

  void putMasterIn() {
    putIn(Piece.master(++pieces));
  }

  private void putIn(Piece piece) {
    floor.pass(CHANGE_MS);
    oracle.piece = piece;
  }

  void pedal() {
    long now = floor.clock.now();
    if (floor.pedalPlugged) {
      oracle.pressed();
      floor.run.pedal(
          floor.fault == PlantedFault.QUEUED_PRESS ? Action.PRESS : new CycleInput.Press(now));
    }
  }

  void failPedal() {
    floor.settle();
    long now = floor.clock.now();
    if (asksFor(step -> !step.gauged().isEmpty())) {
      oracle.marked();
    }
    oracle.pressed();
    floor.run.pedal(new CycleInput.FailPress(now, GaugeEnd.EITHER));
  }

  /** One press, with the repeats that a terminal sends while the key is down. */
  void space(int delay, int repeats) {
    oracle.pressed();
    hold(' ', delay, repeats);
  }

  private void hold(char key, int delay, int repeats) {
    ScreenProbe screen = floor.run.screen;
    screen.key(key, floor.clock.now());
    for (int i = 0; i < repeats; i++) {
      floor.clock.after(delay + 33L * i, () -> screen.key(key, floor.clock.now()));
    }
    floor.pass(120 + (repeats == 0 ? 0 : delay + 33L * repeats));
  }

  private void keys(String keys) {
    keys.chars().forEach(key -> hold((char) key, 0, 0));
  }

  void dataButton(boolean garbled) {
    floor.settle();
    if (floor.wires.get("radio").push(garbled)) {
      oracle.pushed(garbled);
      if (floor.run.view.prompt().instruments().contains("radio")) {
        oracle.pressed();
      }
    }
  }

  void cancelAtGauge() {
    floor.settle();
    if (floor.wires.get("radio").cancel()) {
      oracle.cancelledAtGauge();
    }
  }

  private boolean asksFor(Predicate<Prompt.Measure> what) {
    return floor.run.view.prompt() instanceof Prompt.Measure step && what.test(step);
  }

  /** The foot may follow at once. */
  void mark(char key, boolean thenPedal) {
    floor.settle();
    if (asksFor(step -> !step.gauged().isEmpty())) {
      oracle.marked();
      floor.run.screen.key(key, floor.clock.now());
      if (thenPedal) {
        pedal();
      }
      floor.pass(120);
    }
  }

  /** Types what the screen asks for. A slip has its point one place too far right. */
  boolean typeAsked(boolean slip, boolean keep) {
    floor.settle();
    Matcher asked =
        ASKED.matcher(
            asksFor(step -> !step.typeable().isEmpty())
                ? String.join("", floor.run.screen.lines())
                : "");
    if (!asked.find()) {
      return false;
    }
    int size = oracle.piece.sizes().get(asked.group(1)) * (slip ? 10 : 1);
    oracle.typed(asked.group(1), slip && !keep ? null : size);
    keys(Drawing.mm(size) + "\n");
    if (slip && keep) {
      floor.pass(1000);
      keys("\n");
    }
    return true;
  }

  /** Moves the marker to the feature, and types its size. */
  void correct(String feature) {
    floor.settle();
    for (int i = 0; i < 6 && asksFor(step -> !step.typeable().isEmpty()); i++) {
      keys("↓");
      if (floor.run.screen.lines().stream().anyMatch(line -> line.startsWith("► " + feature))
          && asksFor(step -> !step.typeable().isEmpty())) {
        oracle.typed(feature, oracle.piece.sizes().get(feature));
        keys(Drawing.mm(oracle.piece.sizes().get(feature)) + "\n");
        return;
      }
    }
  }

  /** One U, even a held one, never voids. */
  void undo(boolean twice, int repeats) {
    floor.settle();
    floor.pass(1000);
    hold('u', 250, repeats);
    if (twice) {
      floor.pass(1000);
      oracle.undoKey();
      if (String.join("", floor.run.screen.lines()).contains("Void no.")) {
        keys(floor.job().operator() == null && !floor.listsPeople ? "3Bo\n" : "3");
      }
    }
    if (twice && floor.listsPeople && repeats > 0) {
      badge(repeats);
    }
    // Another key, so that no question is left open.
    keys("k");
  }

  void masterKey() {
    floor.settle();
    oracle.masterKey();
    keys("m");
  }

  private void scan(String code) {
    floor.settle();
    (code + "\n").chars().forEach(key -> floor.run.screen.key((char) key, floor.clock.now()));
    floor.pass(120);
  }

  /** Scanned where the plan asks for it, and else typed. */
  void serial(String serial) {
    floor.settle();
    oracle.audit.scanned(serial);
    if (oracle.audit.drawing().needsSerial()) {
      scan(serial);
    } else {
      floor.pass(1000);
      keys("i" + serial + "\n");
    }
  }

  void tag(String value) {
    if (oracle.audit.drawing().isTracked()) {
      floor.settle();
      oracle.audit.tagged(value);
      scan("spindle=" + value);
    }
  }

  void kindKey(boolean recheck) {
    floor.settle();
    oracle.audit.marked(recheck ? "recheck" : "first-off");
    keys(recheck ? "r" : "o");
  }

  void toolChange() {
    floor.settle();
    keys("x");
  }

  /** The operator's, the setter's or quality's; the fourth stands for logging out. */
  void badge(int whose) {
    if (floor.listsPeople && whose == 3) {
      floor.settle();
      keys("z");
    } else if (floor.listsPeople) {
      floor.settle();
      oracle.audit.badgeShown(whose);
      scan(AuditOracle.BADGE + whose);
    }
  }

  void spareKey() {
    floor.settle();
    keys("s");
  }

  /** Fills the job form in. The foot may slip while it is open, and the form may be left. */
  void job(RunningJob.Request job, boolean press, boolean leave) {
    floor.settle();
    floor.pass(1000);
    keys("j" + job.plan() + "\n" + job.lot() + (floor.listsPeople ? "" : "\n" + job.operator()));
    if (new Drawing(job.plan(), 0).isTracked()) {
      keys("\n");
    }
    if (press) {
      pedal();
      oracle.stationIsIdle();
      dataButton(false);
      oracle.stationIsIdle();
    }
    floor.settle();
    if (!leave) {
      floor.jobStarted(
          floor.listsPeople
              ? new RunningJob.Request(job.plan(), job.lot(), oracle.operator())
              : job,
          false);
    }
    keys(leave ? "\u001b" : "\n");
  }

  /** Does what a careful operator would do next. */
  void followPrompt(long seed) {
    floor.settle();
    StationView view = floor.run.view;
    if (view.prompt() instanceof Prompt.SetMasters) {
      putMasterIn();
      if (view.alarm() != null && view.alarm().code() == Alarm.Code.MASTER_SHIFT) {
        masterKey();
        badge(1);
      }
    } else if (view.outcome() != StationView.Outcome.NOT_MEASURED
        && asksFor(step -> step.step() == 1)) {
      putPartIn(seed);
    }
    if (floor.run.view.shift().serialWanted()) {
      serial("S" + oracle.piece.number());
    }
    if (asksFor(step -> step.queried() != null)) {
      correct(((Prompt.Measure) floor.run.view.prompt()).queried().feature().name());
    }
    for (int i = 0; i < 2; i++) {
      typeAsked(false, false);
    }
    if (oracle.piece.plugFails()) {
      mark('n', false);
    }
    if (floor.run.view.prompt().instruments().contains("radio")) {
      dataButton(false);
    } else {
      pedal();
    }
  }
}
