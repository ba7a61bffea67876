package gaugestation.records;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.util.List;
import java.util.Optional;

/** Something that the operator must see to. Programs go by the code, people by the message. */
public record Alarm(EventStamp stamp, Code code, List<String> arguments) implements Event {

  /** Each has its wording under "alarm.CODE" in the languages' files. */
  public enum Code {
    INSTRUMENT_DISCONNECTED,
    INSTRUMENT_SILENT,
    INSTRUMENT_LATE,
    INSTRUMENT_GARBLED,
    INSTRUMENT_ERROR,
    PEDAL_DISCONNECTED,
    PRESS_IGNORED,
    PRESS_LATE,
    SCREEN_BLOCKED,
    MASTER_SHIFT,
    MASTER_DUE,
    RESOLUTION_CHANGED,
    NO_VALUE,
    BELOW_ZERO,
    IMPOSSIBLE_READING,
    WIRES_HIDDEN,
    NOT_SETTLED,
    SWEEP_SHORT,
    SWEEP_BROKEN,
    NO_TURNING_POINT,
    TEMPERATURE_MISSING,
    OUTPUT_FAILED,
    NO_MASTER,
    VALUE_MISSING,
    VALUE_QUERIED,
    BAD_VALUE,
    UNIT_DOUBTED,
    NO_TYPED_FEATURE,
    NO_GAUGE,
    WHICH_GAUGE,
    GAUGE_OVERDUE,
    GAUGE_WORN,
    GAUGE_RETIRED,
    GAUGE_MISMATCH,
    NO_SPARE,
    START_AGAIN,
    NOT_STORED,
    NOTHING_TO_UNDO,
    NO_VIOLATION,
    TOOL_WORN,
    NO_JOB,
    JOB_OPEN,
    UNKNOWN_COMMAND,
    SERIAL_MISSING,
    BAD_LABEL,
    UNKNOWN_TAG,
    UNKNOWN_FEATURE,
    PART_BEGUN,
    PART_SCRAPPED,
    UNKNOWN_BADGE,
    BADGE_MISPLACED,
    BADGE_NEEDED,
    SETTER_NEEDED,
    QUALITY_NEEDED
  }

  public String message(Language language) {
    if (code == Code.MASTER_SHIFT && arguments.size() == 2) {
      return language.say("shift.no-parts", arguments.toArray());
    }
    String message = language.say("alarm." + Names.of(code), arguments.toArray());
    return isLock()
        ? message
            + " "
            + spare()
                .map(id -> language.say("lock.spare", id))
                .orElse(language.say("lock.no-spare"))
        : message;
  }

  /** A lock's arguments are the gauge, the feature and, if there is one, the spare. */
  public boolean isLock() {
    return code.name().startsWith("GAUGE_");
  }

  private Optional<String> spare() {
    return arguments.stream().skip(2).findFirst();
  }

  @Override
  public String type() {
    return "alarm";
  }

  @Override
  public JsonObject json() {
    Json json = stamp.json(type()).put("code", code).put("message", message(Language.EN));
    if (code == Code.TOOL_WORN) {
      json.put("tool", Integer.valueOf(arguments.get(0))).put("feature", arguments.get(1));
    }
    return (isLock()
            ? json.put("gauge", arguments.get(0)).put("spare", spare().orElse(null))
            : json)
        .object();
  }
}
