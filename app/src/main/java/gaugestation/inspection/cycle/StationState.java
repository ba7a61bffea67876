package gaugestation.inspection.cycle;

import static java.util.Objects.requireNonNull;

import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.Refusal;
import gaugestation.inspection.StationView;
import gaugestation.inspection.StationView.Outcome;
import gaugestation.plan.People;
import gaugestation.records.Alarm;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The running cycle with its outcome and its alarm, and how a change of them is shown. */
final class StationState {
  interface Attempt {
    void run() throws Refusal, IOException;
  }

  interface CycleAttempt {
    void run(GaugingCycle cycle) throws Refusal, IOException;
  }

  final DeviceLinks links = new DeviceLinks();
  final LivePointers pointers;
  @Nullable GaugingCycle cycle;
  @Nullable Alarm alarm;
  Outcome outcome = Outcome.NONE;
  People.@Nullable Person loggedIn;

  private final EventRecorder recorder;

  StationState(EventRecorder recorder, LongSupplier nanos) {
    this.recorder = recorder;
    this.pointers = new LivePointers(recorder, nanos);
  }

  Prompt prompt() {
    return cycle == null ? new Prompt.ChooseJob() : cycle.prompt();
  }

  void withdrawVerdict() {
    if (outcome == Outcome.JUDGED) {
      outcome = Outcome.NONE;
      show();
    }
  }

  void inCycle(CycleAttempt action) {
    attempt(
        () -> {
          if (cycle == null) {
            throw new Refusal(Alarm.Code.NO_JOB);
          }
          action.run(cycle);
        });
  }

  /** Shows what came of it: the new state, or an alarm. */
  void attempt(Attempt action) {
    try {
      action.run();
      show();
    } catch (Refusal refusal) {
      raise(refusal);
    } catch (IOException e) {
      raise(new Refusal(Alarm.Code.NOT_STORED, String.valueOf(e.getMessage())));
    }
  }

  void raise(Refusal refusal) {
    alarm = recorder.alarm(refusal.code, refusal.arguments);
    show();
  }

  /** The trouble is null if the device is connected. */
  void linkChanged(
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

  void show() {
    String name = loggedIn == null ? null : loggedIn.name();
    recorder.show(
        cycle == null
            ? StationView.withoutJob(
                recorder.station(), outcome, name, links.instruments(), links.pedals(), alarm)
            : cycle.view(outcome, links, name, alarm));
    pointers.show(cycle);
  }
}
