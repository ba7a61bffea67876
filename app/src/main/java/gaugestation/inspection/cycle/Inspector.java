package gaugestation.inspection.cycle;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Instruments;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.Refusal;
import gaugestation.inspection.StationView.Outcome;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.sizing.InstrumentSampler;
import gaugestation.plan.People;
import gaugestation.records.Alarm;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What each press, key and cable does to a station. For one thread only. */
public final class Inspector {
  private static final String NO_REASON = "not given";

  private final EventRecorder recorder;
  private final GaugeBookWriter bookWriter;
  private final Instruments bench;
  private final InstrumentSampler sampler;
  private final DataButtons buttons;
  private final LongSupplier nanos;
  private final StationState state;
  private final BadgeLogin login;

  /** For a station that lists no people. */
  public Inspector(
      EventRecorder recorder, GaugeBookWriter bookWriter, Instruments bench, LongSupplier nanos) {
    this(recorder, bookWriter, bench, nanos, People.NONE);
  }

  public Inspector(
      EventRecorder recorder,
      GaugeBookWriter bookWriter,
      Instruments bench,
      LongSupplier nanos,
      People people) {
    this.recorder = recorder;
    this.bookWriter = bookWriter;
    this.bench = bench;
    this.nanos = nanos;
    this.sampler = new InstrumentSampler(bench, nanos);
    this.buttons = new DataButtons(bench, nanos);
    this.state = new StationState(recorder, nanos);
    this.login = new BadgeLogin(people, state, recorder);
  }

  /** The one way in. */
  public void take(CycleInput input) {
    if (login.refuses(input)) {
      return;
    }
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
    } else if (input instanceof CycleInput.Serial serial) {
      giveSerial(serial.text());
    } else if (input instanceof CycleInput.Tag tag) {
      enter(current -> current.parts().giveTag(tag.key(), tag.value()));
    } else if (input instanceof CycleInput.Kind kind) {
      enter(current -> current.parts().mark(kind.kind()));
    } else if (input instanceof CycleInput.ToolChange change) {
      enterAfresh(current -> current.parts().changeTool(change.feature()));
    } else if (input instanceof CycleInput.Undo undo) {
      undo(undo.reason(), undo.by());
    } else if (input instanceof CycleInput.Badge badge) {
      breakSweep();
      login.scanned(badge.code());
    } else if (input instanceof CycleInput.Cause cause) {
      state.alarm = null;
      state.inCycle(current -> current.parts().giveCause(cause.text()));
    } else if (input instanceof CycleInput.UnknownLine unknown) {
      Optional.ofNullable(state.cycle).ifPresent(current -> current.doubtGauges(unknown.text()));
      state.raise(new Refusal(Alarm.Code.UNKNOWN_COMMAND, unknown.text()));
    } else if (input instanceof CycleInput.Glance glance) {
      state.pointers.glanced(glance.instrument(), glance.reading());
      state.pointers.show(state.cycle);
    } else if (input instanceof CycleInput.InstrumentLink link) {
      instrumentChanged(link.name(), link.trouble());
    } else if (input instanceof CycleInput.PedalLink link) {
      pedalChanged(link.name(), link.trouble());
    } else if (input instanceof CycleInput.OutputFailure failure) {
      state.raise(new Refusal(Alarm.Code.OUTPUT_FAILED, failure.why()));
    } else if (input instanceof CycleInput.Start start) {
      // A value that is pushed from the word "ready" on counts.
      buttons.dropWaiting();
      recorder.announce("ready", start.ready());
      Optional.ofNullable(start.job()).ifPresent(this::takeUp);
    } else if (input instanceof CycleInput.Resume resume) {
      Optional.ofNullable(state.cycle)
          .ifPresent(current -> current.parts().resume(resume.firstOffDue()));
      state.show();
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
      case UNDO -> undo(NO_REASON, null);
      case TAKE_BACK -> undo(null, null);
      case MASTER ->
          login.signed(null, signature -> enterAfresh(current -> current.askForMasters(signature)));
      case SPARE -> enterAfresh(GaugingCycle::switchToSpare);
      case TEMPERATURE -> enter(GaugingCycle::askForTemperatures);
      case LOG_OUT -> login.logOut();
      case STOP -> dropPart(FailedSteps.Reason.QUIT);
      case SAMPLE -> sweepOn();
      case TICK -> tick();
      case SHOW -> state.show();
    }
  }

  private void dropPart(FailedSteps.Reason why) {
    Optional.ofNullable(state.cycle).ifPresent(current -> current.parts().drop(why));
  }

  private void giveSerial(String serial) {
    if (state.cycle != null && state.cycle.parts().isAnother(serial)) {
      buttons.dropWaiting();
    }
    enter(current -> current.parts().giveSerial(serial));
  }

  private void takeUp(Job asked) {
    Job job = login.named(asked);
    state.outcome = Outcome.NONE;
    state.alarm = null;
    state.attempt(
        () -> {
          if (state.cycle == null || !state.cycle.goesOnAs(job)) {
            dropPart(FailedSteps.Reason.JOB_CHANGED);
            // If the new job cannot start, the old one must not go on in its place.
            state.cycle = null;
            state.cycle = new GaugingCycle(job, recorder, bookWriter, bench, sampler, nanos);
          }
        });
  }

  /** Raises the alarm for a press that cannot be taken at once. */
  private boolean isInTime(long time) {
    if (sampler.keptWaiting(time)) {
      Alarm ignored = recorder.alarm(Alarm.Code.PRESS_IGNORED);
      state.alarm = state.alarm == null ? ignored : state.alarm;
      state.show();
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
    state.outcome = Outcome.NOT_MEASURED;
    state.show();
    state.raise(new Refusal(why));
  }

  /** Takes the step. A key cannot be held, so a second press ends a sweep. */
  private void press() {
    if (isSweeping()) {
      release();
      return;
    }
    long began = nanos.getAsLong();
    Prompt asked = state.prompt();
    state.alarm = null;
    state.outcome = Outcome.MEASURING;
    state.show();
    state.outcome = Outcome.NOT_MEASURED;
    state.inCycle(current -> state.outcome = current.press());
    buttons.stepOver(
        state.outcome, asked.instruments(), sampler.ended() - began > 0 ? sampler.ended() : began);
  }

  public boolean isSweeping() {
    return state.cycle != null && state.cycle.isSweeping();
  }

  private void sweepOn() {
    GaugingCycle current = requireNonNull(state.cycle);
    try {
      state.pointers.showSweep(current, current.sweepOn());
    } catch (Refusal refusal) {
      spoilSweep(refusal);
    }
  }

  private void release() {
    if (isSweeping()) {
      List<String> asked = state.prompt().instruments();
      long over = nanos.getAsLong();
      state.outcome = Outcome.NOT_MEASURED;
      state.inCycle(current -> state.outcome = current.endSweep());
      buttons.stepOver(state.outcome, asked, over);
    }
  }

  /** Anything but its own end spoils a sweep. */
  private void breakSweep() {
    if (isSweeping()) {
      spoilSweep(new Refusal(Alarm.Code.SWEEP_BROKEN));
    }
  }

  private void spoilSweep(Refusal why) {
    requireNonNull(state.cycle).dropSweep();
    buttons.dropWaiting();
    state.outcome = Outcome.NOT_MEASURED;
    state.raise(why);
  }

  private void failPress(CycleInput.FailPress press) {
    if (isInTime(press.time())) {
      enter(current -> current.markByPedal(press.end()));
      if (state.alarm == null) {
        press();
      } else {
        state.outcome = Outcome.NOT_MEASURED;
        state.show();
      }
    }
  }

  private void dataButton(CycleInput.DataButton button) {
    if (!buttons.isPress(button, state.prompt().instruments())) {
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
      state.withdrawVerdict();
    }
  }

  private void cancel(String instrument) {
    GaugingCycle current = state.cycle;
    if (current == null) {
      return;
    }
    if (isSweeping() && state.prompt().instruments().contains(instrument)) {
      breakSweep();
    } else if (buttons.lastPressMastered(instrument)) {
      buttons.forgetLastPress();
      enter(GaugingCycle::takeBackMastering);
    } else {
      while (buttons.lastPressRead(instrument) || current.restsOn(instrument)) {
        // Marks and typed values are the next step's, and would take the undo for themselves.
        current.parts().clearEntries();
        undo("cancelled at the instrument", null);
        if (state.alarm != null) {
          return;
        }
      }
    }
  }

  /** An entry is for the next part, so the last verdict leaves the screen. */
  private void enter(StationState.CycleAttempt entry) {
    breakSweep();
    state.alarm = null;
    state.outcome = Outcome.NONE;
    state.inCycle(entry);
  }

  /** The prompt changes, so a value that is waiting was not meant for it. */
  private void enterAfresh(StationState.CycleAttempt entry) {
    buttons.dropWaiting();
    enter(entry);
  }

  private void undo(@Nullable String reason, @Nullable String by) {
    buttons.forgetLastPress();
    if (isSweeping()) {
      breakSweep();
      return;
    }
    buttons.dropWaiting();
    login.signed(
        by,
        signature -> {
          state.alarm = null;
          state.inCycle(current -> state.outcome = current.undo(signature, reason));
        });
  }

  private void tick() {
    if (state.cycle != null && state.cycle.parts().tick()) {
      state.show();
    }
    if (state.cycle != null && state.cycle.tick()) {
      // A part's value that is waiting must not be taken for the master's.
      buttons.dropWaiting();
      state.outcome = Outcome.NONE;
      state.show();
    }
    try {
      if (state.cycle != null && state.cycle.refreshGauges()) {
        state.alarm = state.alarm != null && state.alarm.isLock() ? null : state.alarm;
        if (state.cycle.hasUnfitGauge()) {
          state.withdrawVerdict();
        }
        dropWaitingIfMastersAreDue();
        state.show();
      }
    } catch (IOException e) {
      // The next press looks again, and raises the alarm.
    }
  }

  private void dropWaitingIfMastersAreDue() {
    if (state.prompt() instanceof Prompt.SetMasters) {
      buttons.dropWaiting();
    }
  }

  private void instrumentChanged(String name, @Nullable String trouble) {
    if (trouble != null && state.cycle != null) {
      breakSweep();
      requireNonNull(state.cycle).askForMaster(name);
      dropWaitingIfMastersAreDue();
    }
    state.linkChanged(
        name,
        state.links.instrument(name, trouble == null),
        trouble,
        Alarm.Code.INSTRUMENT_DISCONNECTED);
  }

  private void pedalChanged(String pedal, @Nullable String trouble) {
    if (trouble != null) {
      breakSweep();
    }
    state.linkChanged(
        pedal, state.links.pedal(pedal, trouble == null), trouble, Alarm.Code.PEDAL_DISCONNECTED);
  }
}
