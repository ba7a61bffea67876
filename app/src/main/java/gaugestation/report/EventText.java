package gaugestation.report;

import com.google.gson.JsonObject;
import gaugestation.records.ResultJson;
import gaugestation.text.Json;
import java.util.Objects;

/** A stored event in a sentence, for the report and for a part's trace. */
final class EventText {
  private EventText() {}

  private static String text(JsonObject event, String key) {
    return Objects.toString(Json.text(event, key), "");
  }

  /** A plan's edit has nobody: the operator only started the job that found it. */
  static String who(JsonObject event) {
    return text(event, "type").equals("plan-changed")
        ? ""
        : text(event, event.has("by") ? "by" : "operator");
  }

  static String what(JsonObject event, boolean withStation) {
    return (withStation ? "At " + text(event, "station") + ": " : "") + what(event);
  }

  private static String what(JsonObject event) {
    String serial = text(event, "serial").isEmpty() ? "" : " (" + text(event, "serial") + ")";
    String part = "No. " + text(event, "result_seq") + serial;
    String reason = text(event, "reason").isEmpty() ? "" : " Reason: " + text(event, "reason");
    return switch (text(event, "type")) {
      case "void" -> part + " was voided." + reason;
      case "disposition" ->
          part
              + " was "
              + text(event, "previous")
              + ", and the decision is "
              + text(event, "disposition")
              + "."
              + reason;
      case "abandoned" ->
          "A part"
              + serial
              + " was not finished after it had failed: "
              + FeatureText.faults(ResultJson.features(event))
              + "."
              + reason;
      case "tool-change" ->
          "A tool was changed"
              + (text(event, "feature").isEmpty() ? "" : " for " + text(event, "feature"))
              + ".";
      case "check-missed" -> "A check was missed.";
      case "plan-changed" ->
          "The plan's file is now "
              + text(event, "plan_sha256").replaceFirst("(.{12}).*", "$1")
              + ". "
              + text(event, "message");
      default -> text(event, "type");
    };
  }
}
