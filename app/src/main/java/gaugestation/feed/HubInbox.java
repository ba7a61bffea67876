package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import gaugestation.drivers.Threads;
import gaugestation.text.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a station takes from the hub, within bounds of size and rate. It has a thread of its
 * own, so that no result waits for it.
 */
public final class HubInbox implements AutoCloseable {
  /** Of each kind, so that a flood of resend requests keeps no gauge's lock out. */
  static final int MOST_A_SECOND = 50;

  private static final int MOST_WAITING = 4;
  private static final long SECOND = Duration.ofSeconds(1).toNanos();
  private static final long SILENCE = HubTopics.HEARTBEAT.multipliedBy(3).toNanos();

  /**
   * A hub that hears this station asks it for a page every minute. One that does not sends no lock.
   */
  private static final long FORGOTTEN = Duration.ofMinutes(3).toNanos();

  /** One handler's share of the inbox. */
  private static final class Slot {
    final HubMessageHandler handler;
    final BlockingQueue<byte[]> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    long secondBegan;
    int inThisSecond;

    Slot(HubMessageHandler handler) {
      this.handler = handler;
    }

    synchronized boolean admits(byte[] payload, long now) {
      if (inThisSecond == 0 || now - secondBegan >= SECOND) {
        secondBegan = now;
        inThisSecond = 0;
      }
      return ++inThisSecond <= MOST_A_SECOND && waiting.offer(payload);
    }
  }

  private final HubTopics topics;
  private final String station;
  private final LongSupplier nanos;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final Semaphore work = new Semaphore(0);
  private final AtomicLong refused = new AtomicLong();
  private final Thread thread = Threads.daemon("hub", this::run);
  private volatile @Nullable BrokerConnection connection;
  private volatile @Nullable String lastRefusal;
  private volatile long believedUntil;
  private volatile long knownUntil;
  private volatile boolean stopped;

  public HubInbox(String prefix, String station, LongSupplier nanos) {
    this.topics = new HubTopics(prefix);
    this.station = station;
    this.nanos = nanos;
    // A start is given time to reach the hub before it is called away.
    this.believedUntil = nanos.getAsLong() + 5 * SECOND;
    this.knownUntil = nanos.getAsLong() + 15 * SECOND;
  }

  /** Before the start. */
  public void add(HubMessageHandler handler) {
    slots.put(topics.to(station, handler.leaf()), new Slot(handler));
  }

  public <T extends HubMessageHandler> T handler(Class<T> kind) {
    return slots.values().stream()
        .map(slot -> slot.handler)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  void start() {
    thread.start();
  }

  /** A broker that will not let the station read must still get its results. */
  void listenOn(BrokerConnection open) {
    connection = open;
    try {
      open.subscribe(topics.to(station, "+"), this::received);
      open.subscribe(topics.status(), this::received);
    } catch (IOException e) {
      lastRefusal = "The broker: " + e.getMessage();
    }
  }

  /** Whether the station must go on with what it last knew. */
  public boolean isHubAway() {
    BrokerConnection open = connection;
    return nanos.getAsLong() - believedUntil >= 0
        || nanos.getAsLong() - knownUntil >= 0
        || (open != null && !open.isConnected());
  }

  void received(String topic, byte[] payload) {
    Slot slot = slots.get(topic);
    if (payload.length > Subscription.MAX_PAYLOAD) {
      refuse("A message was larger than 1 MB.");
    } else if (topic.equals(topics.status())) {
      boolean online = new String(payload, UTF_8).contains("\"state\":\"online\"");
      believedUntil = nanos.getAsLong() + (online ? SILENCE : 0);
    } else if (slot == null) {
      refuse("A message was of no kind that a station takes.");
    } else if (slot.admits(payload, nanos.getAsLong())) {
      knownUntil = nanos.getAsLong() + FORGOTTEN;
      work.release();
    } else {
      refuse("Messages came too fast.");
    }
  }

  private void refuse(String why) {
    lastRefusal = why.substring(0, Math.min(200, why.length()));
    refused.incrementAndGet();
  }

  /** Publishes under the station's own name, and waits for the broker. */
  void answer(String leaf, String payload) throws IOException {
    BrokerConnection open = connection;
    if (open != null) {
      open.publish(
          List.of(new BrokerConnection.Message(topics.from(station, leaf), payload, false)));
    }
  }

  Json status() {
    Json json = new Json().put("refused", refused.get()).put("last_refusal", lastRefusal);
    slots.values().forEach(slot -> json.putAll(slot.handler.status()));
    return json;
  }

  private void run() {
    long lookDue = System.nanoTime();
    try {
      while (!stopped) {
        boolean looking = System.nanoTime() - lookDue >= 0;
        lookDue = looking ? System.nanoTime() + SECOND : lookDue;
        for (Slot slot : slots.values()) {
          serve(slot, looking);
        }
        work.tryAcquire(1, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      slots.values().forEach(slot -> slot.handler.close());
    }
  }

  private void serve(Slot slot, boolean looking) throws InterruptedException {
    byte[] payload = slot.waiting.poll();
    try {
      if (looking) {
        slot.handler.look();
      }
      if (payload != null) {
        slot.handler.take(JsonParser.parseString(new String(payload, UTF_8)).getAsJsonObject());
      }
    } catch (IOException | RuntimeException e) {
      refuse(slot.handler.leaf() + ": " + e.getMessage());
    }
  }

  @Override
  public void close() {
    stopped = true;
    work.release();
    Threads.join(thread, Duration.ofSeconds(2));
  }
}
