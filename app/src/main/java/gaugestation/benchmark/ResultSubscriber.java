package gaugestation.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.feed.BrokerAccess;
import gaugestation.feed.Subscription;
import gaugestation.plan.BrokerConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A subscriber that notes when each result comes. */
final class ResultSubscriber implements Subscription.Listener, AutoCloseable {
  /** The time is {@link System#nanoTime}. */
  record Arrival(long time, String station, String text) {}

  /** Lets a station finish what follows a verdict, so that it is not charged to the next one. */
  private static final long PAUSE_MS = 20;

  private final BlockingQueue<Arrival> results = new LinkedBlockingQueue<>();
  private final Set<String> online = ConcurrentHashMap.newKeySet();
  private final CountDownLatch subscribed = new CountDownLatch(1);
  private final Subscription subscription;

  ResultSubscriber(BrokerConfig broker) throws IOException, InterruptedException {
    subscription = new Subscription(new BrokerAccess(broker), this);
    if (!subscribed.await(1, TimeUnit.MINUTES)) {
      throw new IOException("The broker does not answer.");
    }
  }

  @Override
  public void connecting() {}

  @Override
  public void subscribed() {
    subscribed.countDown();
  }

  @Override
  public void away(String why) {}

  @Override
  public void received(String topic, byte[] payload) {
    long now = System.nanoTime();
    String station = topic.substring(0, topic.indexOf('/'));
    if (topic.endsWith("/results")) {
      results.add(new Arrival(now, station, new String(payload, UTF_8)));
    } else if (topic.endsWith("/status")) {
      if (new String(payload, UTF_8).contains("\"state\":\"online\"")) {
        online.add(station);
      } else {
        online.remove(station);
      }
    }
  }

  void awaitOnline(BenchmarkStation place) throws IOException, InterruptedException {
    for (int waited = 0; !online.contains(place.id); waited++) {
      if (waited > 6000) {
        throw new IOException(place.id + " did not reach the broker.");
      }
      Thread.sleep(10);
    }
  }

  /** Empty if none comes in time. */
  Optional<Arrival> next(Duration patience) throws InterruptedException {
    return Optional.ofNullable(results.poll(patience.toMillis(), TimeUnit.MILLISECONDS));
  }

  /** The milliseconds from each pedal to here. The places take turns, to share the same load. */
  List<List<Double>> timePresses(List<BenchmarkStation> places, int presses)
      throws IOException, InterruptedException {
    List<List<Double>> times = new ArrayList<>();
    places.forEach(place -> times.add(new ArrayList<>()));
    for (int press = 0; press < presses * places.size(); press++) {
      BenchmarkStation place = places.get(press % places.size());
      Thread.sleep(PAUSE_MS);
      results.clear();
      long start = place.tread();
      Arrival arrival =
          next(Duration.ofMinutes(1))
              .filter(result -> result.station().equals(place.id))
              .orElseThrow(() -> new IOException("A press at " + place.id + " gave no result."));
      times.get(press % places.size()).add((arrival.time() - start) / 1e6);
    }
    return times;
  }

  @Override
  public void close() {
    subscription.close();
  }
}
