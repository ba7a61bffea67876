package gaugestation.board;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An event in one line, for a person. */
public record FeedLine(String text, boolean bad) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  static FeedLine of(String station, MessageFields event, Clock clock) {
    String type = event.text("type");
    String what =
        switch (type) {
          case "result" ->
              "no. "
                  + event.count("seq")
                  + " "
                  + event.text("verdict")
                  + labels(event)
                  + faults(event);
          case "status" -> "is " + event.text("state");
          case "gauge" -> "gauge " + event.text("id") + " is " + event.text("status");
          case "gauge-shifted" ->
              event.text("gauge")
                  + " moved by "
                  + event.text("shift_mm")
                  + " mm on its master: "
                  + event.text("state")
                  + (event.has("recall_count")
                      ? ", parts in doubt: " + event.count("recall_count")
                      : "");
          case "gauge-recalled" ->
              event.text("gauge")
                  + " was out as found, parts in doubt: "
                  + event.count("recall_count");
          case "void" -> "no. " + event.count("result_seq") + " is void" + signature(event);
          case "disposition" ->
              "no. "
                  + event.count("result_seq")
                  + " is now "
                  + event.text("disposition")
                  + signature(event);
          case "abandoned" -> "a part that had failed was not finished: " + event.text("reason");
          case "tool-change" -> ("tool change " + event.text("feature")).strip();
          case "check-due" -> "a check is due";
          case "check-missed" -> "a check is missed";
          case "login", "logout" -> type + " " + event.text("name");
          case "gap" -> "missed no. " + event.count("from_seq") + " to " + event.count("to_seq");
          case "skipped" -> "skipped a message: " + event.text("reason");
          case "offset" ->
              "offset T%s %s: %s mm in all"
                  .formatted(event.text("tool"), event.text("axis"), event.text("total_mm"));
          case "spc-cause" -> "cause for " + event.text("feature") + ": " + event.text("cause");
          default ->
              (type + " " + event.text("gauge") + event.text("device")).strip()
                  + (event.has("message") ? ": " + event.text("message") : "");
        };
    boolean bad =
        List.of(
                    "alarm",
                    "gap",
                    "skipped",
                    "spc-violation",
                    "offset-file-failed",
                    "check-missed",
                    "abandoned",
                    "plan-changed",
                    "plan-refused")
                .contains(type)
            || event.text("verdict").equals("no-go")
            || event.text("state").equals("lost");
    return new FeedLine(
        TIME.format(timeOf(event, clock).atZone(clock.getZone())) + "  " + station + "  " + what,
        bad);
  }

  private static Instant timeOf(MessageFields event, Clock clock) {
    try {
      return Instant.ofEpochMilli(Instant.parse(event.text("time")).toEpochMilli());
    } catch (DateTimeException | ArithmeticException e) {
      return clock.instant();
    }
  }

  private static String labels(MessageFields result) {
    return (result.has("serial") ? " " + result.text("serial") : "")
        + (List.of("first-off", "recheck").contains(result.text("kind"))
            ? " " + result.text("kind")
            : "");
  }

  private static String signature(MessageFields event) {
    return (event.has("by") ? ", by " + event.text("by") : "")
        + (event.has("reason") ? ": " + event.text("reason") : "");
  }

  private static String faults(MessageFields result) {
    return (result.text("verdict").equals("go") ? "" : " (" + result.text("disposition") + ")")
        + result.objects("features").stream()
            .filter(feature -> !feature.text("status").equals("ok"))
            .limit(5)
            .map(
                feature ->
                    ", "
                        + feature.text("name")
                        + " "
                        + feature.text("status")
                        + (feature.has("value_mm")
                            ? " " + feature.text("value_mm")
                            : feature.has("value")
                                ? " " + feature.text("value") + " " + feature.text("display_unit")
                                : ""))
            .collect(Collectors.joining());
  }
}
