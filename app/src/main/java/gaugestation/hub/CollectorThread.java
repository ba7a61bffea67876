package gaugestation.hub;

import gaugestation.drivers.Threads;
import gaugestation.feed.HubTopics;
import gaugestation.hub.store.HubDatabase;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the collector on what has arrived, and holds a bounded amount while the database is away.
 */
final class CollectorThread implements AutoCloseable {
  private static final int MOST_WAITING = 32 << 20;
  private static final int BATCH_BYTES = 2 << 20;
  private static final long IDLE_MS = 100;

  /** A commit costs much the same for one event as for fifty. */
  private static final long GATHER_MS = 100;

  private static final long RETRY_MS = 1000;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Message(String topic, byte[] payload) {
    int size() {
      return payload.length + 2 * topic.length() + 100;
    }
  }

  private final Collector collector;
  private final Consumer<@Nullable String> trouble;
  private final BlockingQueue<Message> waiting = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(MOST_WAITING);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread thread = Threads.daemon("collector", this::run);
  private volatile boolean failing;

  /** The listener hears why nothing can be stored, and null when that is over. */
  CollectorThread(Collector collector, Consumer<@Nullable String> trouble) {
    this.collector = collector;
    this.trouble = trouble;
  }

  void start(Thread.UncaughtExceptionHandler ended) {
    thread.setUncaughtExceptionHandler(ended);
    thread.start();
  }

  /** Makes the broker wait for a hub that is behind. What finds no room is asked for later. */
  void offer(String topic, byte[] payload) {
    Message message = new Message(topic, payload);
    try {
      if (!(failing && topic.endsWith("/status"))
          && room.tryAcquire(message.size(), failing ? 0 : 2, TimeUnit.SECONDS)) {
        waiting.add(message);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try {
      while (stopped.getCount() > 0 || !waiting.isEmpty()) {
        List<Arrival> arrivals = gather();
        while (!store(arrivals)) {
          if (stopped.await(RETRY_MS, TimeUnit.MILLISECONDS)) {
            return;
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Arrival> gather() throws InterruptedException {
    List<Arrival> arrivals = new ArrayList<>();
    Message message = waiting.poll(IDLE_MS, TimeUnit.MILLISECONDS);
    if (message != null && !message.topic().endsWith(HubTopics.REPEATS) && waiting.size() < 500) {
      stopped.await(GATHER_MS, TimeUnit.MILLISECONDS);
    }
    int bytes = 0;
    while (message != null) {
      bytes += message.size();
      Arrival.read(message.topic(), message.payload()).ifPresent(arrivals::add);
      message = bytes < BATCH_BYTES ? waiting.poll() : null;
    }
    room.release(bytes);
    return arrivals;
  }

  /** False if it is to be tried again. A message that can never be stored holds no other up. */
  private boolean store(List<Arrival> arrivals) {
    try {
      collector.take(arrivals);
      if (failing) {
        failing = false;
        trouble.accept(null);
      }
      return true;
    } catch (IOException | RuntimeException e) {
      failing = true;
      trouble.accept(Objects.requireNonNullElse(e.getMessage(), e.toString()));
      if (e instanceof BadInput
          || arrivals.isEmpty()
          || (e instanceof IOException io && !HubDatabase.isFaultOfValues(io))) {
        return false;
      }
      int half = arrivals.size() / 2;
      return half == 0
          || (store(arrivals.subList(0, half)) && store(arrivals.subList(half, arrivals.size())));
    }
  }

  /** Stores what is waiting first. */
  @Override
  public void close() {
    stopped.countDown();
    Threads.join(thread, Duration.ofSeconds(30));
  }
}
