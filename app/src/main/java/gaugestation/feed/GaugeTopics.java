package gaugestation.feed;

import gaugestation.feed.BrokerConnection.Message;
import gaugestation.gauges.GaugeBook;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps each gauge's retained topic up to date on one connection. */
final class GaugeTopics {
  /** Without any event a gauge changes only by the clock: a due date, or the end of an override. */
  private static final long BY_CLOCK = Duration.ofSeconds(10).toNanos();

  private final GaugeBook book;
  private final FeedMessages messages;
  private final Map<String, Message> told = new HashMap<>();
  private long seenEnd = -1;
  private long seenAt;

  GaugeTopics(GaugeBook book, FeedMessages messages) {
    this.book = book;
    this.messages = messages;
  }

  /** What differs from what was last given, with the event log ending at this position. */
  List<Message> changes(long end) throws IOException {
    if (end == seenEnd && System.nanoTime() - seenAt < BY_CLOCK) {
      return List.of();
    }
    seenEnd = end;
    seenAt = System.nanoTime();
    return book.here().stream()
        .map(messages::gauge)
        .filter(message -> !message.equals(told.put(message.topic(), message)))
        .toList();
  }
}
