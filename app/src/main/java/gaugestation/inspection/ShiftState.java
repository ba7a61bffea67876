package gaugestation.inspection;

import gaugestation.records.CheckState;
import gaugestation.records.EventStamp;
import gaugestation.records.PartKind;
import gaugestation.text.Json;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the next part beside its sizes.
 *
 * @param serialWanted whether a press would be refused for want of a serial number
 * @param firstOffDue whether the set-up still waits for its good first-off
 * @param toolChanged whether a tool was changed since the last part
 * @param check null if the plan has no check_minutes
 */
public record ShiftState(
    @Nullable String serial,
    boolean serialWanted,
    PartKind kind,
    boolean firstOffDue,
    boolean toolChanged,
    @Nullable Check check) {
  static final ShiftState NONE =
      new ShiftState(null, false, PartKind.PRODUCTION, false, false, null);

  /** When the next part is due: by the clock, and by the nanoseconds that no clock can shift. */
  public record Check(CheckState state, Instant due, long dueNanos) {
    Json json() {
      return new Json().put("state", state).put("due", EventStamp.utc(due));
    }
  }
}
