package gaugestation.simulation;

import gaugestation.station.RunningJob;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Plays a sequence of steps on a new station, and lets the oracle check after each. */
final class Shift {
  private final ShopFloor floor;
  private final Operator operator;

  private Shift(ShopFloor floor) {
    this.floor = floor;
    this.operator = new Operator(floor);
  }

  /** Returns how often each kind of event came. A broken promise is an AssertionError. */
  static Map<String, Integer> play(Path dir, List<Step> steps, PlantedFault fault)
      throws Exception {
    try (ShopFloor floor = new ShopFloor(dir, fault)) {
      Shift shift = new Shift(floor);
      try {
        for (Step step : steps) {
          shift.takeAndCheck(step);
        }
        shift.recover();
      } catch (AssertionError e) {
        throw new AssertionError(e.getMessage() + "\n" + String.join(" ", floor.oracle.story), e);
      }
      return floor.oracle.tally;
    }
  }

  private void takeAndCheck(Step step) throws Exception {
    floor.oracle.story.add("\n  " + step + ":");
    try {
      take(step.kind(), step.a(), step.b());
      floor.pass(step.b() % 4 * 10);
    } catch (StationRun.PowerCut cut) {
      floor.restart(false);
    }
    floor.oracle.check(floor.run, floor.isBusy());
  }

  private void take(Step.Kind kind, int a, int b) throws Exception {
    switch (kind) {
      case FOLLOW_PROMPT -> operator.followPrompt(1000L * a + b);
      case PART -> operator.putPartIn(1000L * a + b);
      case MASTER -> operator.putMasterIn();
      case PEDAL -> operator.pedal();
      case PEDAL_TWICE -> {
        operator.pedal();
        floor.clock.after(200 + a / 2, operator::pedal);
        floor.pass(700);
      }
      case FAIL_PEDAL -> operator.failPedal();
      case SPACE -> operator.space(0, 0);
      case HELD_SPACE ->
          operator.space(List.of(250, 400, 500, 660).get(a % 4), b % 2 == 0 ? 1 : b % 9);
      case DATA_BUTTON -> operator.dataButton(a % 4 == 0);
      case CANCEL_AT_GAUGE -> operator.cancelAtGauge();
      case MARK -> operator.mark(a % 2 == 0 ? 'g' : 'n', b % 2 == 0);
      case TYPE -> operator.typeAsked(a % 3 == 0, b % 2 == 0);
      case CORRECT -> operator.correct(a % 2 == 0 ? "Length" : "Width");
      case UNDO -> operator.undo(a % 2 == 0, b % 3);
      case MASTER_KEY -> operator.masterKey();
      case SPARE_KEY -> operator.spareKey();
      case JOB -> {
        String plan = b % 3 == 0 ? floor.job().plan() : Drawing.PLANS.get(a % 4);
        operator.job(
            new RunningJob.Request(plan, "L" + a % 3, "N" + b % 2), a % 5 == 0, b % 7 == 0);
      }
      case SERIAL -> operator.serial("S" + a % 20);
      case TAG -> operator.tag(String.valueOf(a % 3));
      case KIND_KEY -> operator.kindKey(a % 2 == 0);
      case TOOL_CHANGE -> operator.toolChange();
      case BADGE -> operator.badge(a % 4);
      case DISPOSITION -> floor.decide(a);
      case PEOPLE -> {
        floor.listsPeople = !floor.listsPeople;
        floor.restart(true);
      }
      case EDIT_PLAN -> floor.editPlan(floor.job().plan());
      case GAUGE_CHECK -> {
        if (b % 5 == 0) {
          floor.duringSweep = () -> floor.checkGauge(a, false);
        } else {
          floor.checkGauge(a, b % 5 > 1);
        }
      }
      case WIRE_FAULT ->
          floor
              .wires
              .get(ShopFloor.INSTRUMENTS.get(a % 3))
              .spoil(SimulatedWire.Fault.values()[a % 7], b);
      case UNPLUG -> unplug(a % 5, b);
      case DISK ->
          floor.oracle.records.failWritesTo(
              a % 3 > 0
                  ? null
                  : List.of(
                          "events",
                          "results",
                          "tallies",
                          "gauge_events",
                          "open_part",
                          "plan_versions")
                      .get(b % 6));
      case BUSY -> floor.keepBusy(50 + 5L * a);
      case FROZEN_SCREEN -> pressBehindFrozenScreen();
      case WAIT -> floor.pass(a % 10 == 0 ? 1000L * b : 10L * b);
      case RESTART -> restart(a % 4, b);
    }
  }

  /** Most often the cable is back at once, and otherwise with the next such step. */
  private void unplug(int device, int detail) {
    boolean back = detail % 4 > 0;
    ShopFloor.INSTRUMENTS.forEach(name -> floor.plug(name, true, 0));
    if (device < 4) {
      floor.plug(ShopFloor.INSTRUMENTS.get(device), false, detail % 13 - 6);
      floor.pass(detail);
      floor.wires.get(ShopFloor.INSTRUMENTS.get(device)).plug(back);
      floor.plugPedal(true);
    } else if (floor.pedalPlugged) {
      floor.settle();
      floor.oracle.pedalUnplugged();
      floor.plugPedal(false);
      floor.pass(detail);
      floor.plugPedal(back);
    }
  }

  private void pressBehindFrozenScreen() {
    floor.settle();
    floor.run.frozen = true;
    operator.pedal();
    floor.run.frozen = false;
    floor.oracle.stationIsIdle();
  }

  /** An orderly end, or a power cut: between presses, during a reading, or just after a commit. */
  private void restart(int how, int detail) throws Exception {
    if (how == 2) {
      floor.clock.after(
          detail % 40,
          () -> {
            throw new StationRun.PowerCut();
          });
      operator.pedal();
      floor.pass(100);
    } else if (how == 3) {
      floor.run.cutAfterCommit = true;
      operator.followPrompt(detail);
      floor.settle();
    }
    floor.restart(how == 0);
  }

  /** A station that refuses everything would keep every promise, so this one must judge again. */
  private void recover() throws Exception {
    floor.oracle.story.add("\n  With every fault mended:");
    floor.oracle.records.failWritesTo(null);
    floor.duringSweep = () -> {};
    floor.wires.values().forEach(SimulatedWire::mend);
    floor.plugPedal(true);
    while (!floor.oracle.locked.isEmpty()) {
      floor.checkGauge(0, true);
    }
    floor.pass(15_000);
    int before = floor.oracle.results();
    for (int i = 0; i < 8 && floor.oracle.results() == before; i++) {
      operator.followPrompt(i);
      floor.settle();
    }
    Oracle.require(
        floor.oracle.results() > before, "with every fault mended, the station judges no part");
    Oracle.require(floor.run.screen.caption().contains("GO ·"), "the verdict is not shown");
    floor.verify();
    floor.oracle.check(floor.run, false);
  }
}
