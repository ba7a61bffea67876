package gaugestation.board;

import gaugestation.text.Printable;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A station's latest status, for what is true only while the station runs.
 *
 * @param heard when it was last known to be true
 */
record LiveStatus(MessageFields message, Instant heard) {
  private static final int HEARTBEATS_MISSED = 3;

  /** The first status from a broker may have been retained for days, so its own time counts. */
  static LiveStatus first(MessageFields message, Instant now) {
    try {
      Instant sent = Instant.parse(message.text("time"));
      return new LiveStatus(message, sent.isBefore(now) ? sent : now);
    } catch (DateTimeException e) {
      return new LiveStatus(message, now);
    }
  }

  /** A broker that crashes sends no last will. A 0.1.0 station has no heartbeat. */
  String state(Instant now) {
    long patience = HEARTBEATS_MISSED * message.count("heartbeat_s");
    boolean silent = patience > 0 && now.isAfter(heard.plusSeconds(patience));
    return silent && message.text("state").equals("online") ? "unknown" : message.text("state");
  }

  /**
   * The disposition that stands at the station, or why none does, or nothing.
   *
   * @param lastSeq of the newest result, which can arrive before its status
   * @param doubted whether other topics speak against a good part, for a station that does not say
   */
  String verdict(long lastSeq, boolean doubted) {
    if (!message.texts("locked").isEmpty()) {
      return "locked";
    }
    boolean told = message.has("outcome");
    MessageFields part = message.object(told ? "standing" : "last");
    String disposition = part.count("seq") < lastSeq ? "" : part.text("disposition");
    if (!told) {
      boolean over =
          doubted || message.has("alarm") || message.object("counts").count("parts") == 0;
      return over && disposition.equals("accept") ? "" : disposition;
    }
    return switch (message.text("outcome")) {
      case "not-measured" -> "not measured";
      case "voided" -> "voided";
      default -> disposition;
    };
  }

  List<String> alarms() {
    String alarm = message.object("alarm").text("message");
    List<String> alarms = new ArrayList<>(alarm.isEmpty() ? List.of() : List.of(alarm));
    message.texts("locked").stream()
        .filter(gauge -> !alarm.contains(gauge))
        .forEach(gauge -> alarms.add(gauge + " is locked"));
    if (message.object("check").text("state").equals("missed")) {
      alarms.add("A check is missed");
    }
    MessageFields instruments = message.object("instruments");
    instruments.json().keySet().stream()
        .filter(name -> instruments.text(name).equals("disconnected") && !alarm.startsWith(name))
        .forEach(name -> alarms.add(Printable.line(name) + " is not connected"));
    message.objects("spc").stream()
        .filter(entry -> entry.has("drift"))
        .forEach(
            entry ->
                alarms.add(
                    entry.text("feature")
                        + ": "
                        + entry.object("drift").count("parts_left")
                        + " parts to the limit"));
    alarms.addAll(message.texts("violations"));
    message.objects("cautions").forEach(caution -> alarms.add(caution.text("message")));
    return alarms;
  }
}
