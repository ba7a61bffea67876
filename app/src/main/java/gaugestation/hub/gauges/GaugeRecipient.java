package gaugestation.hub.gauges;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeNews;
import gaugestation.text.Json;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One station as the sender knows it: how far it has the book, and when it may be sent more. */
final class GaugeRecipient {
  private static final long FIRST_PATIENCE = Duration.ofMillis(700).toNanos();
  private static final long LONGEST_PATIENCE = Duration.ofSeconds(15).toNanos();
  private static final long STUCK = Duration.ofSeconds(30).toNanos();

  /** A message that is sent again, ever more rarely, until the station's status answers it. */
  static final class Repeat {
    private List<Long> sent = List.of();
    private long first;
    private long due;
    private long patience;

    /** It goes at once if it is not the one that was last sent. */
    boolean isDue(long from, long to, long now) {
      if (!sent.equals(List.of(from, to))) {
        first = !sent.isEmpty() && sent.get(0) == from ? first : now;
        sent = List.of(from, to);
        patience = FIRST_PATIENCE;
      } else if (now - due < 0) {
        return false;
      } else {
        patience = Math.min(2 * patience, LONGEST_PATIENCE);
      }
      due = now + patience;
      return true;
    }

    void forget() {
      sent = List.of();
    }

    boolean isStuck(long now) {
      return !sent.isEmpty() && now - first >= STUCK;
    }
  }

  final Repeat lines = new Repeat();
  final Repeat locks = new Repeat();

  /** Null until its status has told. */
  @Nullable String linesMark;

  String countsMark = "";
  boolean listens = true;
  long countsDue;
  private String run = "";

  GaugeRecipient(long now) {
    countsDue = now;
  }

  void heard(JsonObject status, long now) {
    boolean online = "online".equals(Json.text(status, "state"));
    String nextRun = String.valueOf(Json.text(status, "run"));
    if (!online || linesMark == null || !nextRun.equals(run)) {
      lines.forget();
      locks.forget();
      countsDue = now;
    }
    run = nextRun;
    linesMark = null;
    // A last will does not say.
    listens = status.has("time") ? status.has("hub") : listens;
    if (online && status.get("hub") instanceof JsonObject hub) {
      linesMark = Json.text(hub, GaugeNews.LINES);
      countsMark = Objects.requireNonNullElse(Json.text(hub, GaugeNews.COUNTS), "");
    }
  }
}
