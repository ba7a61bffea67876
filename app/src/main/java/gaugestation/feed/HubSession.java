package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.drivers.Threads;
import gaugestation.records.Event;
import gaugestation.records.EventStamp;
import gaugestation.text.Json;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The hub's connection. The broker keeps the stations' events for it while it is away. */
public final class HubSession implements AutoCloseable {
  private static final long RETRY_MS = 500;

  /** Called from the session's own threads. */
  public interface Listener extends Subscription.Listener {
    /** The hub's own status has come back, so all that the broker had kept for it has come too. */
    void upToDate();

    /** It has not, though the broker has nothing more to send. */
    void unheard();
  }

  private final BrokerAccess access;
  private final HubTopics topics;
  private final String hubId;
  private final Listener listener;
  private final Clock clock;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread thread = Threads.daemon("hub session", this::run);
  private volatile @Nullable BrokerConnection connection;
  private volatile String mark = "";
  private volatile boolean echoed;
  private volatile String state = "online";

  public HubSession(BrokerAccess access, String hubId, Clock clock, Listener listener) {
    this.access = access;
    this.topics = new HubTopics(access.config.prefix());
    this.hubId = hubId;
    this.clock = clock;
    this.listener = listener;
  }

  /** The handler hears of an error that ends the session for good. */
  public void start(Thread.UncaughtExceptionHandler ended) {
    thread.setUncaughtExceptionHandler(ended);
    thread.start();
  }

  private void run() {
    try {
      do {
        mark = UUID.randomUUID().toString().substring(24);
        echoed = false;
        listener.connecting();
        try (BrokerConnection open =
            BrokerConnection.open(access, "gs-hub-" + hubId, status("lost"), this::received)) {
          connection = open;
          listen(open);
        } catch (IOException | RuntimeException e) {
          listener.away(String.valueOf(e.getMessage()));
        }
        connection = null;
      } while (!stopped.await(RETRY_MS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void listen(BrokerConnection open) throws IOException, InterruptedException {
    // A status keeps its place among the events, so it tells at once whether any were lost.
    open.keep(
        Map.of(
            topics.from("+", "results"), 1,
            topics.from("+", "events"), 1,
            topics.from("+", "status"), 1,
            topics.from("+", HubTopics.REPEATS), 1,
            topics.from("+", "gauges/+"), 0,
            topics.status(), 1));
    listener.subscribed();
    String told = state;
    open.post(status(told));
    long due = System.nanoTime() + HubTopics.HEARTBEAT.toNanos();
    while (!stopped.await(100, TimeUnit.MILLISECONDS)) {
      if (!open.isConnected()) {
        throw new IOException("the connection was lost");
      } else if (!told.equals(state)) {
        told = state;
        open.post(status(told));
      } else if (System.nanoTime() - due >= 0) {
        due = System.nanoTime() + HubTopics.HEARTBEAT.toNanos();
        open.post(status(told));
        if (!echoed) {
          listener.unheard();
        }
      }
    }
    open.publish(List.of(status("stopped")));
    open.sayGoodbye();
  }

  private BrokerConnection.Message status(String state) {
    Json json =
        new Json()
            .put("schema", Event.SCHEMA)
            .put("type", "hub")
            .put("state", state)
            .put("run", mark)
            .putIfAny("time", state.equals("lost") ? null : EventStamp.utc(clock.instant()));
    return new BrokerConnection.Message(topics.status(), json.toString(), true);
  }

  private void received(String topic, byte[] payload) {
    String prefix = topics.prefix() + "/";
    if (topic.startsWith(prefix)) {
      listener.received(topic.substring(prefix.length()), payload);
    } else if (!echoed && new String(payload, UTF_8).contains(mark)) {
      echoed = true;
      listener.upToDate();
    }
  }

  /** Never waits, and may be lost: what a station still lacks shows in its next status. */
  public void send(String station, String leaf, Json message) {
    post(topics.to(station, leaf), message);
  }

  /** A hub that cannot store passes no lock on either, and the stations must know that. */
  public void setStoring(boolean storing) {
    state = storing ? "online" : "not-storing";
  }

  public void alarm(Json event) {
    post(topics.alarms(), event);
  }

  private void post(String topic, Json message) {
    BrokerConnection open = connection;
    try {
      if (open != null) {
        open.post(new BrokerConnection.Message(topic, message.toString(), false));
      }
    } catch (IOException e) {
      // The session's thread sees that the connection is gone.
    }
  }

  @Override
  public void close() {
    stopped.countDown();
    Threads.join(thread, Duration.ofSeconds(6));
  }
}
