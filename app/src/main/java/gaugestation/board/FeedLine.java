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
              "no. " + event.count("seq") + " " + event.text("verdict") + faults(event);
          case "status" -> "is " + event.text("state");
          case "gauge" -> "gauge " + event.text("id") + " is " + event.text("status");
          case "void" -> "no. " + event.count("result_seq") + " is void";
          case "gap" -> "missed no. " + event.count("from_seq") + " to " + event.count("to_seq");
          case "skipped" -> "skipped a message: " + event.text("reason");
          case "spc-cause" -> "cause for " + event.text("feature") + ": " + event.text("cause");
          default ->
              (type + " " + event.text("gauge") + event.text("device")).strip()
                  + (event.has("message") ? ": " + event.text("message") : "");
        };
    boolean bad =
        List.of("alarm", "gap", "skipped", "spc-violation").contains(type)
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
