package gaugestation.inspection;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Instruments;
import gaugestation.drivers.Reading;
import gaugestation.inspection.StationView.Outcome;
import gaugestation.plan.InstrumentCard;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A station's state, and what each press, key and cable does to it. For one thread only. */
public final class Inspector {
  private interface Action {
    void run() throws Refusal, IOException;
  }

  private interface CycleAction {
    void run(Cycle cycle) throws Refusal, IOException;
  }

  private final Recorder recorder;
  private final GaugeRack rack;
  private final Instruments bench;
  private final Sampler sampler;
  private final DataButtons buttons;
  private final LongSupplier nanos;
  private final LivePointers pointers;
  private final DeviceLinks links = new DeviceLinks();
  private @Nullable Cycle cycle;
  private @Nullable Alarm alarm;
  private Outcome outcome = Outcome.NONE;

  public Inspector(Recorder recorder, GaugeRack rack, Instruments bench, LongSupplier nanos) {
    this.recorder = recorder;
    this.rack = rack;
    this.bench = bench;
    this.nanos = nanos;
    this.sampler = new Sampler(bench, nanos);
    this.buttons = new DataButtons(bench, nanos);
    this.pointers = new LivePointers(recorder, nanos);
  }

  Recorder recorder() {
    return recorder;
  }

  /** Says "ready", and starts the job if there is one. A value pushed from that word on counts. */
  public void open(Json ready, @Nullable Job job) {
    buttons.dropWaiting();
    recorder.announce("ready", ready);
    if (job != null) {
      takeUp(job);
    }
  }

  /** An unchanged plan keeps its settings on the masters and the part in hand. */
  public void startJob(Job job) {
    breakSweep();
    buttons.dropWaiting();
    takeUp(job);
  }

  private void takeUp(Job job) {
    outcome = Outcome.NONE;
    alarm = null;
    attempt(
        () -> {
          if (cycle != null && cycle.job().plan().equals(job.plan())) {
            cycle.relabel(job);
          } else {
            // If the new job cannot start, the old one must not go on in its place.
            cycle = null;
            cycle = new Cycle(job, recorder, rack, bench, sampler, nanos);
          }
        });
  }

  /** A press of the pedal or its key, made at the given time. */
  public void pressedAt(long time) {
    if (isInTime(time)) {
      press();
    }
  }

  /** Raises the alarm for a press that cannot be taken at once. */
  private boolean isInTime(long time) {
    if (sampler.keptWaiting(time)) {
      Alarm ignored = recorder.alarm(Alarm.Code.PRESS_IGNORED);
      alarm = alarm == null ? ignored : alarm;
      show();
      return false;
    } else if (!isSweeping() && sampler.isTooLate(time)) {
      refusePress(Alarm.Code.PRESS_LATE);
      return false;
    }
    return true;
  }

  /** The press may have been for a new part, so the last verdict goes before anything can wait. */
  public void refusePress(Alarm.Code why) {
    breakSweep();
    buttons.dropWaiting();
    outcome = Outcome.NOT_MEASURED;
    show();
    raise(new Refusal(why));
  }

  /** Takes the step. A key cannot be held, so a second press ends a sweep. */
  public void press() {
    if (isSweeping()) {
      release();
      return;
    }
    long began = nanos.getAsLong();
    Prompt asked = prompt();
    alarm = null;
    outcome = Outcome.MEASURING;
    show();
    outcome = Outcome.NOT_MEASURED;
    inCycle(current -> outcome = current.press());
    buttons.stepOver(
        outcome, asked.instruments(), sampler.ended() - began > 0 ? sampler.ended() : began);
  }

  public boolean isSweeping() {
    return cycle != null && cycle.isSweeping();
  }

  /** Takes one more sample of the sweep. */
  public void sweepOn() {
    Cycle current = requireNonNull(cycle);
    try {
      pointers.showSweep(current, current.sweepOn());
    } catch (Refusal refusal) {
      spoilSweep(refusal);
    }
  }

  /** The pedal has come up. */
  public void release() {
    if (isSweeping()) {
      List<String> asked = prompt().instruments();
      long over = nanos.getAsLong();
      outcome = Outcome.NOT_MEASURED;
      inCycle(current -> outcome = current.endSweep());
      buttons.stepOver(outcome, asked, over);
    }
  }

  /** Anything but its own end spoils a sweep. */
  private void breakSweep() {
    if (isSweeping()) {
      spoilSweep(new Refusal(Alarm.Code.SWEEP_BROKEN));
    }
  }

  private void spoilSweep(Refusal why) {
    requireNonNull(cycle).dropSweep();
    buttons.dropWaiting();
    outcome = Outcome.NOT_MEASURED;
    raise(why);
  }

  /** The second pedal: the limit gauge failed, and the step is taken. */
  public void failedAt(long time, GaugeEnd end) {
    if (isInTime(time)) {
      enter(current -> current.part().markByPedal(end, current.prompt()));
      if (alarm == null) {
        press();
      } else {
        outcome = Outcome.NOT_MEASURED;
        show();
      }
    }
  }

  /** An instrument sent a value by itself, at the given time. */
  public void triggeredAt(long time, String instrument, InstrumentCard card) {
    if (!buttons.isPress(time, instrument, card, prompt().instruments())) {
      heardAt(time);
    } else if (sampler.isTooLate(time)) {
      refusePress(Alarm.Code.PRESS_LATE);
    } else {
      press();
    }
  }

  /** A data button that takes no step still tells that another part may be in hand. */
  public void heardAt(long time) {
    if (buttons.isAfterLastStep(time)) {
      withdrawVerdict();
    }
  }

  /** The operator cancelled, at the instrument, a value that a press took. */
  public void cancelled(String instrument) {
    Cycle current = cycle;
    if (current == null) {
      return;
    }
    if (isSweeping() && prompt().instruments().contains(instrument)) {
      breakSweep();
    } else if (buttons.lastPressMastered(instrument)) {
      buttons.forgetLastPress();
      enter(again -> again.masters().takeBack());
    } else {
      while (buttons.lastPressRead(instrument) || current.part().restsOn(instrument)) {
        // Marks and typed values are the next step's, and would take the undo for themselves.
        current.part().clearEntries();
        undo();
      }
    }
  }

  /** What an instrument shows between presses, if that is known. */
  public void glanced(String instrument, Optional<Reading> reading) {
    pointers.glanced(instrument, reading);
    pointers.show(cycle);
  }

  private Prompt prompt() {
    return cycle == null ? new Prompt.ChooseJob() : cycle.prompt();
  }

  public void markFailed(GaugeEnd end, @Nullable String feature) {
    enter(current -> current.part().markFailed(end, feature));
  }

  public void type(String value) {
    enter(current -> current.type(value));
  }

  /** The value goes to the picked feature, if one is. One far from the limits is queried. */
  public void typeAtScreen(@Nullable String picked, String value) {
    enter(current -> current.typeAtScreen(picked, value));
  }

  public void confirmValue() {
    enter(current -> current.part().confirmValue());
  }

  /** An entry is for the next part, so the last verdict leaves the screen. */
  private void enter(CycleAction entry) {
    breakSweep();
    alarm = null;
    outcome = Outcome.NONE;
    inCycle(entry);
  }

  private void withdrawVerdict() {
    if (outcome == Outcome.JUDGED) {
      outcome = Outcome.NONE;
      show();
    }
  }

  public void undo() {
    buttons.forgetLastPress();
    if (isSweeping()) {
      breakSweep();
      return;
    }
    alarm = null;
    buttons.dropWaiting();
    inCycle(current -> outcome = current.undo());
  }

  public void switchToSpare() {
    buttons.dropWaiting();
    enter(Cycle::switchToSpare);
  }

  public void askForMasters() {
    buttons.dropWaiting();
    enter(Cycle::askForMasters);
  }

  public void giveCause(String cause) {
    alarm = null;
    inCycle(current -> current.process().explain(cause, current.job()));
  }

  public void askForTemperatures() {
    enter(current -> current.temperatures().askAgain());
  }

  public void unknownCommand(String line) {
    Optional.ofNullable(cycle).ifPresent(current -> current.part().doubtGauges(line));
    raise(new Refusal(Alarm.Code.UNKNOWN_COMMAND, line));
  }

  public void outputFailed(String why) {
    raise(new Refusal(Alarm.Code.OUTPUT_FAILED, why));
  }

  /** Lets time pass. */
  public void tick() {
    if (cycle != null && cycle.tick()) {
      // A part's value that is waiting must not be taken for the master's.
      buttons.dropWaiting();
      outcome = Outcome.NONE;
      show();
    }
    try {
      if (cycle != null && cycle.gauges().refresh()) {
        alarm = alarm != null && alarm.isLock() ? null : alarm;
        if (cycle.gauges().outfit().hasUnfit()) {
          withdrawVerdict();
        }
        dropWaitingIfMastersAreDue();
        show();
      }
    } catch (IOException e) {
      // The next press looks again, and raises the alarm.
    }
  }

  private void dropWaitingIfMastersAreDue() {
    if (prompt() instanceof Prompt.SetMasters) {
      buttons.dropWaiting();
    }
  }

  /** The trouble is null if the instrument is connected. */
  public void instrumentChanged(String name, @Nullable String trouble) {
    if (trouble != null && cycle != null) {
      breakSweep();
      requireNonNull(cycle).masters().askFor(name);
      dropWaitingIfMastersAreDue();
    }
    linkChanged(
        name, links.instrument(name, trouble == null), trouble, Alarm.Code.INSTRUMENT_DISCONNECTED);
  }

  /** The pedal is named by its table in station.toml. */
  public void pedalChanged(String pedal, @Nullable String trouble) {
    if (trouble != null) {
      breakSweep();
    }
    linkChanged(pedal, links.pedal(pedal, trouble == null), trouble, Alarm.Code.PEDAL_DISCONNECTED);
  }

  private void linkChanged(
      String device, DeviceLinks.Change change, @Nullable String trouble, Alarm.Code code) {
    attempt(
        () -> {
          if (change == DeviceLinks.Change.LOST) {
            // A press that is not heard would leave the last GO standing for the next part.
            withdrawVerdict();
            throw new Refusal(code, device, requireNonNull(trouble));
          } else if (change == DeviceLinks.Change.BACK) {
            if (alarm != null && alarm.code() == code && alarm.arguments().get(0).equals(device)) {
              alarm = null;
            }
            recorder.notice("connected", new Json().put("device", device));
          }
        });
  }

  private void inCycle(CycleAction action) {
    attempt(
        () -> {
          if (cycle == null) {
            throw new Refusal(Alarm.Code.NO_JOB);
          }
          action.run(cycle);
        });
  }

  private void attempt(Action action) {
    try {
      action.run();
      show();
    } catch (Refusal refusal) {
      raise(refusal);
    } catch (IOException e) {
      raise(new Refusal(Alarm.Code.NOT_STORED, String.valueOf(e.getMessage())));
    }
  }

  private void raise(Refusal refusal) {
    alarm = recorder.alarm(refusal.code, refusal.arguments);
    show();
  }

  public void show() {
    recorder.show(
        StationView.of(
            recorder.station(), cycle, outcome, links.instruments(), links.pedals(), alarm));
    pointers.show(cycle);
  }
}
