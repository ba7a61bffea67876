package gaugestation.feed;

import com.google.gson.JsonObject;
import gaugestation.records.Event;
import gaugestation.store.Outbox;
import gaugestation.text.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Answers the hub's request for stored events with one page of them, and their hashes. */
public final class EventRepeater implements HubMessageHandler {
  /** A new result shares the connection, and may have to wait for one page. */
  private static final int PAGE_BYTES = 128 << 10;

  private static final long LEAST_REST =
      Duration.ofSeconds(1).toNanos() / (HubInbox.MOST_A_SECOND - 10);
  private static final long LONGEST_REST = Duration.ofMillis(200).toNanos();

  private final HubInbox inbox;
  private final Outbox outbox;
  private final String station;
  private long restUntil = System.nanoTime();

  public EventRepeater(HubInbox inbox, Outbox outbox, String station) {
    this.inbox = inbox;
    this.outbox = outbox;
    this.station = station;
  }

  @Override
  public String leaf() {
    return HubTopics.RESEND;
  }

  @Override
  public void take(JsonObject request) throws IOException, InterruptedException {
    long after = request.get("after").getAsBigDecimal().longValueExact();
    long number = request.has("request") ? request.get("request").getAsLong() : 0;
    if (after < 0) {
      throw new IOException("\"after\" is below 0.");
    }
    TimeUnit.NANOSECONDS.sleep(restUntil - System.nanoTime());
    long began = System.nanoTime();
    inbox.answer(HubTopics.REPEATS, answer(station, number, after, outbox.page(after, PAGE_BYTES)));
    // Catching up leaves nine tenths of the time to the presses, and stays below the inbox's rate.
    long took = System.nanoTime() - began;
    restUntil = began + Math.max(LEAST_REST, took + Math.min(9 * took, LONGEST_REST));
  }

  /** The page is JSON already, and is not parsed again. */
  public static String answer(String station, long request, long after, Outbox.Page page) {
    String head =
        new Json()
            .put("schema", Event.SCHEMA)
            .put("type", HubTopics.REPEATS)
            .put("station", station)
            .put("request", request)
            .put("after", after)
            .put("previous", page.previous())
            .put("events", page.events())
            .toString();
    return head.substring(0, head.length() - 1) + ",\"page\":" + page.json() + "}";
  }

  @Override
  public void close() {
    outbox.close();
  }
}
