package gaugestation.feed;

import gaugestation.feed.BrokerConnection.Message;
import gaugestation.store.Outbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps each tool's retained topic at its last offset, on one connection. */
final class OffsetTopics {
  private final FeedMessages messages;

  /** The position of the event that each topic has. */
  private final Map<String, Long> told = new HashMap<>();

  OffsetTopics(FeedMessages messages) {
    this.messages = messages;
  }

  /** A backlog's older totals are left out, since a machine would follow them. */
  List<Message> changes(List<Outbox.Entry> entries) {
    List<Message> changes = new ArrayList<>();
    for (Outbox.Entry entry : entries) {
      if (entry.type().equals("offset")) {
        Message message = messages.offset(entry);
        if (entry.position() > told.getOrDefault(message.topic(), 0L)) {
          told.put(message.topic(), entry.position());
          changes.add(message);
        }
      }
    }
    return changes;
  }
}
