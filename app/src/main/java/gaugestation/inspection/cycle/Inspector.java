package gaugestation.inspection.cycle;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Instruments;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.Refusal;
import gaugestation.inspection.StationView;
import gaugestation.inspection.StationView.Outcome;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.sizing.InstrumentSampler;
import gaugestation.records.Alarm;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A station's state, and what each press, key and cable does to it. For one thread only. */
public final class Inspector {
  private interface Attempt {
    void run() throws Refusal, IOException;
  }

  private interface CycleAttempt {
    void run(GaugingCycle cycle) throws Refusal, IOException;
  }

  private final EventRecorder recorder;
  private final GaugeBookWriter bookWriter;
  private final Instruments bench;
  private final InstrumentSampler sampler;
  private final DataButtons buttons;
  private final LongSupplier nanos;
  private final LivePointers pointers;
  private final DeviceLinks links = new DeviceLinks();
  private @Nullable GaugingCycle cycle;
  private @Nullable Alarm alarm;
  private Outcome outcome = Outcome.NONE;

  public Inspector(
      EventRecorder recorder, GaugeBookWriter bookWriter, Instruments bench, LongSupplier nanos) {
    this.recorder = recorder;
    this.bookWriter = bookWriter;
    this.bench = bench;
    this.nanos = nanos;
    this.sampler = new InstrumentSampler(bench, nanos);
    this.buttons = new DataButtons(bench, nanos);
    this.pointers = new LivePointers(recorder, nanos);
  }

  /** The one way in. */
  public void take(CycleInput input) {
    if (input instanceof Action action) {
      take(action);
    } else if (input instanceof CycleInput.Press press) {
      if (isInTime(press.time())) {
        press();
      }
    } else if (input instanceof CycleInput.FailPress press) {
      failPress(press);
    } else if (input instanceof CycleInput.RefusedPress press) {
      refusePress(press.why());
    } else if (input instanceof CycleInput.DataButton button) {
      dataButton(button);
    } else if (input instanceof CycleInput.GarbledButton button) {
      buttonHeard(button.time());
    } else if (input instanceof CycleInput.Cancel cancel) {
      cancel(cancel.instrument());
    } else if (input instanceof CycleInput.Mark mark) {
      enter(current -> current.markFailed(mark.end(), mark.feature()));
    } else if (input instanceof CycleInput.Value value) {
      enter(current -> current.type(value.text()));
    } else if (input instanceof CycleInput.ScreenValue value) {
      enter(current -> current.typeAtScreen(value.picked(), value.text()));
    } else if (input instanceof CycleInput.Cause cause) {
      alarm = null;
      inCycle(current -> current.giveCause(cause.text()));
    } else if (input instanceof CycleInput.UnknownLine unknown) {
      Optional.ofNullable(cycle).ifPresent(current -> current.doubtGauges(unknown.line()));
      raise(new Refusal(Alarm.Code.UNKNOWN_COMMAND, unknown.line()));
    } else if (input instanceof CycleInput.Glance glance) {
      pointers.glanced(glance.instrument(), glance.reading());
      pointers.show(cycle);
    } else if (input instanceof CycleInput.InstrumentLink link) {
      instrumentChanged(link.name(), link.trouble());
    } else if (input instanceof CycleInput.PedalLink link) {
      pedalChanged(link.name(), link.trouble());
    } else if (input instanceof CycleInput.OutputFailure failure) {
      raise(new Refusal(Alarm.Code.OUTPUT_FAILED, failure.why()));
    } else if (input instanceof CycleInput.Start start) {
      // A value that is pushed from the word "ready" on counts.
      buttons.dropWaiting();
      recorder.announce("ready", start.ready());
      Optional.ofNullable(start.job()).ifPresent(this::takeUp);
    } else if (input instanceof CycleInput.StartJob start) {
      breakSweep();
      buttons.dropWaiting();
      takeUp(start.job());
    }
  }

  private void take(Action action) {
    switch (action) {
      case PRESS -> press();
      case RELEASE -> release();
      case CONFIRM_VALUE -> enter(GaugingCycle::confirmValue);
      case UNDO -> undo();
      case MASTER -> enterAfresh(GaugingCycle::askForMasters);
      case SPARE -> enterAfresh(GaugingCycle::switchToSpare);
      case TEMPERATURE -> enter(GaugingCycle::askForTemperatures);
      case SAMPLE -> sweepOn();
      case TICK -> tick();
      case SHOW -> show();
    }
  }

  private void takeUp(Job job) {
    outcome = Outcome.NONE;
    alarm = null;
    attempt(
        () -> {
          if (cycle == null || !cycle.goesOnAs(job)) {
            // If the new job cannot start, the old one must not go on in its place.
            cycle = null;
            cycle = new GaugingCycle(job, recorder, bookWriter, bench, sampler, nanos);
          }
        });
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
  private void refusePress(Alarm.Code why) {
    breakSweep();
    buttons.dropWaiting();
    outcome = Outcome.NOT_MEASURED;
    show();
    raise(new Refusal(why));
  }

  /** Takes the step. A key cannot be held, so a second press ends a sweep. */
  private void press() {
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

  private void sweepOn() {
    GaugingCycle current = requireNonNull(cycle);
    try {
      pointers.showSweep(current, current.sweepOn());
    } catch (Refusal refusal) {
      spoilSweep(refusal);
    }
  }

  private void release() {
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

  private void failPress(CycleInput.FailPress press) {
    if (isInTime(press.time())) {
      enter(current -> current.markByPedal(press.end()));
      if (alarm == null) {
        press();
      } else {
        outcome = Outcome.NOT_MEASURED;
        show();
      }
    }
  }

  private void dataButton(CycleInput.DataButton button) {
    if (!buttons.isPress(button, prompt().instruments())) {
      buttonHeard(button.time());
    } else if (sampler.isTooLate(button.time())) {
      refusePress(Alarm.Code.PRESS_LATE);
    } else {
      press();
    }
  }

  /** A data button that takes no step still tells that another part may be in hand. */
  private void buttonHeard(long time) {
    if (buttons.isAfterLastStep(time)) {
      withdrawVerdict();
    }
  }

  private void cancel(String instrument) {
    GaugingCycle current = cycle;
    if (current == null) {
      return;
    }
    if (isSweeping() && prompt().instruments().contains(instrument)) {
      breakSweep();
    } else if (buttons.lastPressMastered(instrument)) {
      buttons.forgetLastPress();
      enter(GaugingCycle::takeBackMastering);
    } else {
      while (buttons.lastPressRead(instrument) || current.restsOn(instrument)) {
        // Marks and typed values are the next step's, and would take the undo for themselves.
        current.clearEntries();
        undo();
      }
    }
  }

  private Prompt prompt() {
    return cycle == null ? new Prompt.ChooseJob() : cycle.prompt();
  }

  /** An entry is for the next part, so the last verdict leaves the screen. */
  private void enter(CycleAttempt entry) {
    breakSweep();
    alarm = null;
    outcome = Outcome.NONE;
    inCycle(entry);
  }

  /** The prompt changes, so a value that is waiting was not meant for it. */
  private void enterAfresh(CycleAttempt entry) {
    buttons.dropWaiting();
    enter(entry);
  }

  private void withdrawVerdict() {
    if (outcome == Outcome.JUDGED) {
      outcome = Outcome.NONE;
      show();
    }
  }

  private void undo() {
    buttons.forgetLastPress();
    if (isSweeping()) {
      breakSweep();
      return;
    }
    alarm = null;
    buttons.dropWaiting();
    inCycle(current -> outcome = current.undo());
  }

  private void tick() {
    if (cycle != null && cycle.tick()) {
      // A part's value that is waiting must not be taken for the master's.
      buttons.dropWaiting();
      outcome = Outcome.NONE;
      show();
    }
    try {
      if (cycle != null && cycle.refreshGauges()) {
        alarm = alarm != null && alarm.isLock() ? null : alarm;
        if (cycle.hasUnfitGauge()) {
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

  private void instrumentChanged(String name, @Nullable String trouble) {
    if (trouble != null && cycle != null) {
      breakSweep();
      requireNonNull(cycle).askForMaster(name);
      dropWaitingIfMastersAreDue();
    }
    linkChanged(
        name, links.instrument(name, trouble == null), trouble, Alarm.Code.INSTRUMENT_DISCONNECTED);
  }

  private void pedalChanged(String pedal, @Nullable String trouble) {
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

  private void inCycle(CycleAttempt action) {
    attempt(
        () -> {
          if (cycle == null) {
            throw new Refusal(Alarm.Code.NO_JOB);
          }
          action.run(cycle);
        });
  }

  private void attempt(Attempt action) {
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

  private void show() {
    recorder.show(
        cycle == null
            ? StationView.withoutJob(
                recorder.station(), outcome, links.instruments(), links.pedals(), alarm)
            : cycle.view(outcome, links, alarm));
    pointers.show(cycle);
  }
}
