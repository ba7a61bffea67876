package gaugestation.feed;

import gaugestation.drivers.Threads;
import gaugestation.gauges.GaugeBook;
import gaugestation.records.Caution;
import gaugestation.records.EventStamp;
import gaugestation.records.StationStatus;
import gaugestation.store.ChainHead;
import gaugestation.store.Outbox;
import gaugestation.text.Json;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows the event log and publishes it in order, at least once, on a thread of its own. The log
 * is the only queue, so the broker may be away for any time, and other commands publish by storing.
 */
public final class Feed implements AutoCloseable {
  private static final int BATCH = 100;
  private static final long IDLE_MS = 250;
  private static final long RETRY_MS = 1000;

  /** The cursor and the status are written at most this often, to stay out of the cycle's way. */
  private static final long BOOKKEEPING = Duration.ofMillis(250).toNanos();

  private static final long LONGEST_REST = Duration.ofMillis(100).toNanos();
  private static final Duration FAREWELL = Duration.ofSeconds(4);

  private final BrokerAccess access;
  private final Outbox outbox;
  private final FeedMessages messages;
  private final Clock clock;
  private final GaugeBook book;
  private final Consumer<FeedState> listener;
  private final Semaphore work = new Semaphore(0);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread thread;

  /** Tells this start from others, and so two stations that share an id. */
  private final String run = UUID.randomUUID().toString().substring(24);

  private @Nullable HubInbox hub;
  private volatile StationStatus.@Nullable Source status;
  private volatile Set<Caution> cautions = Set.of();
  private volatile long stopBy;
  private @Nullable FeedState state;
  private @Nullable ChainHead head;
  private long sent;
  private long saved;
  private long booksDue;
  private long heartbeatDue;
  private List<?> told = List.of();

  /** The listener hears of each change of state, on the feed's thread. */
  public Feed(
      BrokerAccess access,
      String station,
      Outbox outbox,
      Clock clock,
      Consumer<FeedState> listener) {
    this.access = access;
    this.outbox = outbox;
    this.messages = new FeedMessages(access.config.prefix(), station);
    this.clock = clock;
    this.book = new GaugeBook(outbox.gauges(), clock);
    this.listener = listener;
    this.thread = Threads.daemon("feed", this::run);
  }

  /** Before the start. Without it the station subscribes to nothing. */
  public void listenTo(HubInbox inbox) {
    hub = inbox;
  }

  public void start() throws IOException {
    if (hub != null) {
      hub.start();
    }
    saved = outbox.sent();
    sent = saved;
    report(false, null);
    thread.start();
  }

  /** To be called after each commit, so that the event goes out at once. */
  @SuppressWarnings("ThreadPriorityCheck") // only a hint, and nothing depends on it
  public void wake() {
    work.release();
    // Linux often wakes the feed on this very core, where it would wait for the charts and the
    // screen.
    Thread.yield();
  }

  /** The status is worked out on the feed's thread, and only if it is sent. */
  public void statusChanged(StationStatus.Source next) {
    status = next;
  }

  public void cautioned(Set<Caution> next) {
    cautions = next;
  }

  private boolean isStopping() {
    return stopped.getCount() == 0;
  }

  private void run() {
    try (outbox) {
      do {
        try (BrokerConnection connection =
            BrokerConnection.open(access, "gauge-station-" + messages.station(), messages.will())) {
          follow(connection);
        } catch (IOException | RuntimeException e) {
          report(false, String.valueOf(e.getMessage()));
        }
      } while (!stopped.await(RETRY_MS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void follow(BrokerConnection connection) throws IOException, InterruptedException {
    GaugeTopics gauges = new GaugeTopics(book, messages, hub != null, System::nanoTime);
    told = List.of();
    if (hub != null) {
      // Before the status, which is what the hub answers.
      hub.listenOn(connection);
    }
    keepBooks(connection, gauges);
    OffsetTopics offsets = new OffsetTopics(messages);
    connection.publish(offsets.changes(outbox.lastOffsets()));
    while (true) {
      boolean last = isStopping();
      long began = System.nanoTime();
      List<Outbox.Entry> batch = outbox.after(sent, BATCH);
      connection.publish(batch.stream().map(messages::event).toList());
      connection.publish(offsets.changes(batch));
      if (!batch.isEmpty()) {
        sent = batch.get(batch.size() - 1).position();
      }
      if (last && (batch.size() < BATCH || System.nanoTime() - stopBy >= 0)) {
        break;
      }
      // After the results, which must not wait for it.
      if (System.nanoTime() - booksDue >= 0) {
        keepBooks(connection, gauges);
      }
      if (batch.size() == BATCH) {
        // A backlog leaves two thirds of the time to the presses, and to the broker's readers.
        stopped.await(
            Math.min(2 * (System.nanoTime() - began), LONGEST_REST), TimeUnit.NANOSECONDS);
      } else if (work.tryAcquire(IDLE_MS, TimeUnit.MILLISECONDS)) {
        work.drainPermits();
      }
    }
    saveCursor();
    connection.publish(gauges.lastChanges());
    connection.publish(List.of(status("stopped", status, report(true, null))));
    connection.sayGoodbye();
  }

  private void keepBooks(BrokerConnection connection, GaugeTopics gauges) throws IOException {
    saveCursor();
    long backlog = report(true, null);
    StationStatus.Source now = status;
    List<?> news =
        Arrays.asList(now, backlog, head, cautions, hub == null ? null : hub.status().object());
    if (!news.equals(told) || System.nanoTime() - heartbeatDue >= 0) {
      connection.publish(List.of(status("online", now, backlog)));
      told = news;
      heartbeatDue = System.nanoTime() + FeedMessages.HEARTBEAT.toNanos();
    }
    connection.publish(gauges.changes(sent + backlog));
    booksDue = System.nanoTime() + BOOKKEEPING;
  }

  private BrokerConnection.Message status(
      String word, StationStatus.@Nullable Source now, long backlog) {
    return messages.status(
        word,
        EventStamp.now(messages.station(), clock),
        now == null ? null : now.status(),
        cautions,
        backlog,
        head,
        new Json().put("run", run).putIfAny("hub", hub == null ? null : hub.status()));
  }

  private void saveCursor() {
    try {
      if (saved != sent) {
        outbox.markSent(sent);
        saved = sent;
      }
    } catch (IOException e) {
      // On a full disk the feed goes on from memory; at worst a restart repeats some events.
    }
  }

  /** Returns the backlog. */
  private long report(boolean online, @Nullable String trouble) {
    long backlog;
    try {
      head = outbox.head();
      backlog = head.events() - sent;
    } catch (IOException e) {
      backlog = state == null ? 0 : state.backlog();
    }
    FeedState next = new FeedState(access.config.url(), online, backlog, trouble);
    if (!next.equals(state)) {
      state = next;
      listener.accept(next);
    }
    return backlog;
  }

  /** Sends what it can in a few seconds. The rest waits in the store for the next run. */
  @Override
  public void close() {
    stopBy = System.nanoTime() + FAREWELL.dividedBy(2).toNanos();
    stopped.countDown();
    work.release();
    Threads.join(thread, FAREWELL);
  }
}
