package gaugestation.station;

import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.GaugeEnd;
import gaugestation.records.PartKind;
import java.util.Locale;

/** The commands that a station without a screen takes, a line each. */
public final class HeadlessLines {
  private HeadlessLines() {}

  private static CycleInput tag(String text) {
    String[] words = text.split("\\s*=\\s*|\\s+", 2);
    return new CycleInput.Tag(words[0], words.length > 1 ? words[1] : "");
  }

  public static CycleInput input(String line) {
    String[] words = line.split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : null;
    String command = words[0].toLowerCase(Locale.ROOT);
    return switch (rest == null
            || command.matches("fail(-.*)?|value|cause|serial|tag|tool-change|undo|badge")
        ? command
        : line) {
      case "press" -> Action.PRESS;
      case "fail" -> new CycleInput.Mark(GaugeEnd.EITHER, rest);
      case "fail-go" -> new CycleInput.Mark(GaugeEnd.GO, rest);
      case "fail-no-go" -> new CycleInput.Mark(GaugeEnd.NO_GO, rest);
      case "value" -> new CycleInput.Value(rest == null ? "" : rest);
      case "cause" -> new CycleInput.Cause(rest == null ? "" : rest);
      case "release" -> Action.RELEASE;
      case "temperature" -> Action.TEMPERATURE;
      case "undo" -> rest == null ? Action.UNDO : new CycleInput.Undo(rest, null);
      case "serial" -> new CycleInput.Serial(rest == null ? "" : rest);
      case "tag" -> tag(rest == null ? "" : rest);
      case "first-off" -> new CycleInput.Kind(PartKind.FIRST_OFF);
      case "recheck" -> new CycleInput.Kind(PartKind.RECHECK);
      case "tool-change" -> new CycleInput.ToolChange(rest);
      case "badge" -> new CycleInput.Badge(rest == null ? "" : rest);
      case "logout" -> Action.LOG_OUT;
      case "master" -> Action.MASTER;
      case "spare" -> Action.SPARE;
      default -> new CycleInput.UnknownLine(line);
    };
  }
}
