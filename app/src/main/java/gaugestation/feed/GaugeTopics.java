package gaugestation.feed;

import com.google.gson.JsonObject;
import gaugestation.feed.BrokerConnection.Message;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeState;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;

/** Keeps each gauge's retained topic up to date on one connection. */
final class GaugeTopics {
  /** Without any event a gauge changes only by the clock: a due date, or the end of an override. */
  private static final long BY_CLOCK = Duration.ofSeconds(10).toNanos();

  private final GaugeBook book;
  private final FeedMessages messages;
  private final boolean sparing;
  private final LongSupplier nanos;
  private final Map<String, Told> told = new HashMap<>();
  private long seenEnd = -1;
  private long seenAt;

  /** The rest is the message without the keys that each part changes. */
  private record Told(Message message, JsonObject rest, long at) {}

  /** In a plant, a message for each gauge after each part would be most of the broker's work. */
  GaugeTopics(GaugeBook book, FeedMessages messages, boolean sparing, LongSupplier nanos) {
    this.book = book;
    this.messages = messages;
    this.sparing = sparing;
    this.nanos = nanos;
  }

  /** What differs from what was last given, with the event log ending at this position. */
  List<Message> changes(long end) throws IOException {
    if (end == seenEnd && nanos.getAsLong() - seenAt < BY_CLOCK) {
      return List.of();
    }
    seenEnd = end;
    return differing(sparing);
  }

  /** With the counts of uses that were held back. */
  List<Message> lastChanges() throws IOException {
    return differing(false);
  }

  private List<Message> differing(boolean holdCounts) throws IOException {
    seenAt = nanos.getAsLong();
    List<Message> changes = new ArrayList<>();
    for (GaugeState state : book.here()) {
      Message message = messages.gauge(state);
      Told before = told.get(message.topic());
      if (before == null || !before.message().equals(message)) {
        JsonObject rest = sparing ? state.json().object() : new JsonObject();
        rest.keySet().removeAll(Set.of("uses", "forecast"));
        if (!holdCounts
            || before == null
            || !rest.equals(before.rest())
            || seenAt - before.at() >= BY_CLOCK) {
          told.put(message.topic(), new Told(message, rest, seenAt));
          changes.add(message);
        }
      }
    }
    return changes;
  }
}
