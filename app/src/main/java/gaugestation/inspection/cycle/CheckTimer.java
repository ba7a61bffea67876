package gaugestation.inspection.cycle;

import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.ShiftState;
import gaugestation.records.CheckState;
import gaugestation.records.EventStamp;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.text.Names;
import java.time.Duration;
import java.time.Instant;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Says when a part is due by the plan's check_minutes, and when that check has been missed. */
final class CheckTimer {
  /** A check is missed when it is late by this share of the interval. */
  private static final int GRACE_DIVISOR = 4;

  private final @Nullable Duration interval;
  private final EventRecorder recorder;
  private final LongSupplier nanos;
  private ShiftState.@Nullable Check check;
  private ShiftState.@Nullable Check beforeLastPart;

  CheckTimer(@Nullable Duration interval, EventRecorder recorder, LongSupplier nanos) {
    this.interval = interval;
    this.recorder = recorder;
    this.nanos = nanos;
    restart();
  }

  ShiftState.@Nullable Check check() {
    return check;
  }

  void restart() {
    if (interval != null) {
      countFrom(recorder.now());
    }
  }

  /** A time that lies ahead comes from a clock that was wrong, and counts as now. */
  void countFrom(Instant time) {
    if (interval != null) {
      Instant now = recorder.now();
      Duration passed = time.isAfter(now) ? Duration.ZERO : Duration.between(time, now);
      Duration left =
          interval.minus(
              passed.compareTo(interval.multipliedBy(2)) > 0 ? interval.multipliedBy(2) : passed);
      check =
          new ShiftState.Check(
              CheckState.WAITING,
              now.minus(passed).plus(interval),
              nanos.getAsLong() + left.toNanos());
    }
  }

  /** A recheck tells nothing new of the machine. */
  void partDone(Result result) {
    beforeLastPart = check;
    if (result.kind() != PartKind.RECHECK) {
      restart();
    }
  }

  void takeBack() {
    check = beforeLastPart;
  }

  /** Tells whether the state has changed. */
  boolean tick(Job job) {
    if (check == null || interval == null) {
      return false;
    }
    long late = nanos.getAsLong() - check.dueNanos();
    CheckState before = check.state();
    if (before == CheckState.WAITING && late >= 0) {
      check = tell(check, CheckState.DUE, job);
    }
    if (check.state() == CheckState.DUE && late >= interval.toNanos() / GRACE_DIVISOR) {
      check = tell(check, CheckState.MISSED, job);
    }
    return check.state() != before;
  }

  private ShiftState.Check tell(ShiftState.Check was, CheckState state, Job job) {
    recorder.warning(
        "check-" + Names.of(state), job.heading().json().put("due", EventStamp.utc(was.due())));
    return new ShiftState.Check(state, was.due(), was.dueNanos());
  }
}
