package gaugestation.inspection.cycle;

import gaugestation.drivers.Reading;
import gaugestation.inspection.Job;
import gaugestation.plan.InstrumentCard;
import gaugestation.records.Alarm;
import gaugestation.records.GaugeEnd;
import gaugestation.records.PartKind;
import gaugestation.text.Json;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that can happen to the cycle. {@link Inspector#take} says what each does. A time is
 * that of the act itself, in nanoseconds, however long it has waited since.
 */
public sealed interface CycleInput {

  /** Whether it may take a step, and so must not overtake the keys that came before it. */
  default boolean isPress() {
    return this == Action.PRESS
        || this instanceof Press
        || this instanceof FailPress
        || this instanceof DataButton;
  }

  /** What people typed or scanned, which may be shown or stored. */
  default String text() {
    return "";
  }

  /** The inputs that carry nothing. */
  enum Action implements CycleInput {
    /** A program's press, which waits its turn and is never too late. */
    PRESS,
    /** The pedal has come up. */
    RELEASE,
    CONFIRM_VALUE,
    /** If it voids a part, no reason is given. */
    UNDO,
    /** An undo that never voids, since the screen has not asked for a reason. */
    TAKE_BACK,
    MASTER,
    SPARE,
    TEMPERATURE,
    LOG_OUT,
    /** The station is about to end. */
    STOP,
    /** Time for one more sample of the sweep. */
    SAMPLE,
    /** Time has passed. */
    TICK,
    /** The observers want the view again. */
    SHOW
  }

  /** The station says "ready", and starts the job if there is one. */
  record Start(Json ready, @Nullable Job job) implements CycleInput {}

  /** The job that was just started is one that a crash had cut off. */
  record Resume(boolean firstOffDue) implements CycleInput {}

  /** An unchanged plan keeps its settings on the masters and the part in hand. */
  record StartJob(Job job) implements CycleInput {
    @Override
    public String text() {
      return job.labels();
    }
  }

  /** The serial number of the part in hand. */
  record Serial(String text) implements CycleInput {}

  /** Holds for this part and all later ones. */
  record Tag(String key, String value) implements CycleInput {
    @Override
    public String text() {
      return key + " " + value;
    }
  }

  /** Holds for one part. */
  record Kind(PartKind kind) implements CycleInput {}

  /** The feature is null if none is named. */
  record ToolChange(@Nullable String feature) implements CycleInput {
    @Override
    public String text() {
      return Objects.requireNonNullElse(feature, "");
    }
  }

  /** An undo with the reason for a void, and a name if the job has none. */
  record Undo(String reason, @Nullable String by) implements CycleInput {
    @Override
    public String text() {
      return reason + " " + Objects.requireNonNullElse(by, "");
    }
  }

  /** Logs in, or signs for what has just been refused for want of a role. */
  record Badge(String code) implements CycleInput {
    @Override
    public String toString() {
      return "Badge";
    }
  }

  /** A press of the pedal or its key. */
  record Press(long time) implements CycleInput {}

  /** The second pedal: the limit gauge failed, and the step is taken. */
  record FailPress(long time, GaugeEnd end) implements CycleInput {}

  /** A press that the screen could not pass on. */
  record RefusedPress(Alarm.Code why) implements CycleInput {}

  /** An instrument sent a value by itself. */
  record DataButton(long time, String instrument, InstrumentCard card) implements CycleInput {}

  /** An instrument sent something by itself that cannot be used. */
  record GarbledButton(long time) implements CycleInput {}

  /** The operator cancelled, at the instrument, a value that a press took. */
  record Cancel(String instrument) implements CycleInput {}

  /** A limit gauge has failed. The feature may be left out if the step has only one. */
  record Mark(GaugeEnd end, @Nullable String feature) implements CycleInput {}

  /** A program's value: "NAME VALUE", or the value alone. */
  record Value(String text) implements CycleInput {}

  /** A value for the picked feature, if one is. One far from the limits is queried. */
  record ScreenValue(@Nullable String picked, String text) implements CycleInput {}

  /** The cause of the newest control chart violation. */
  record Cause(String text) implements CycleInput {}

  /** A headless line that is no command. */
  record UnknownLine(String text) implements CycleInput {}

  /** What an instrument shows between presses, if that is known. */
  record Glance(String instrument, Optional<Reading> reading) implements CycleInput {}

  /** The trouble is null if the instrument is connected. */
  record InstrumentLink(String name, @Nullable String trouble) implements CycleInput {}

  /** The pedal is named by its table in station.toml. */
  record PedalLink(String name, @Nullable String trouble) implements CycleInput {}

  /** The lamps or the gate cannot be set. */
  record OutputFailure(String why) implements CycleInput {}
}
