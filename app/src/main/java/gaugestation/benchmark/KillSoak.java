package gaugestation.benchmark;

import com.google.gson.JsonParser;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.ResultStore;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/** Kills a working station at random moments, and then holds its store against what was seen. */
public final class KillSoak {
  /** The faults are in words, and there should be none. */
  public record Outcome(int shown, int stored, int repeats, List<String> faults) {}

  /** Each line by its event's id. */
  private final Map<String, String> shown = new ConcurrentHashMap<>();

  private final Map<String, String> heard = new LinkedHashMap<>();
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final Random random;
  private int repeats;

  KillSoak(long seed) {
    random = new Random(seed);
  }

  public static Outcome run(Path dir, int kills, long seed, IntConsumer progress)
      throws IOException, InterruptedException {
    KillSoak soak = new KillSoak(seed);
    try (BenchmarkBroker broker = new BenchmarkBroker(dir, BenchmarkBroker.LONG_QUEUES);
        ResultSubscriber subscriber = new ResultSubscriber(broker.config());
        BenchmarkStation place =
            new BenchmarkStation(dir, "soak", broker.config(), Duration.ZERO)) {
      long launch = 500;
      for (int kill = 1; kill <= kills; kill++) {
        launch = soak.liveAndDie(place, launch);
        soak.listen(subscriber, Duration.ZERO);
        progress.accept(kill);
      }
      StationProcess last = place.start();
      try (last) {
        subscriber.awaitOnline(place);
        soak.listen(subscriber, Duration.ofSeconds(3));
      }
      return soak.audit(place.folder);
    }
  }

  /**
   * One kill in four falls into the start. Takes and returns the milliseconds that a start takes.
   */
  private long liveAndDie(BenchmarkStation place, long launch)
      throws IOException, InterruptedException {
    Semaphore lines = new Semaphore(0);
    long start = System.nanoTime();
    StationProcess station =
        place.launch(
            line -> {
              show(line);
              if (line.matches(".*\"type\":\"(ready|result|alarm)\".*")) {
                lines.release();
              }
            });
    try {
      if (random.nextInt(4) == 0) {
        Thread.sleep(launch / 2 + random.nextLong(launch / 2 + 1));
        return launch;
      }
      if (!lines.tryAcquire(1, TimeUnit.MINUTES)) {
        throw new IOException("The station did not start again.");
      }
      long ready = System.nanoTime();
      if (shown.isEmpty()) {
        // However slow the machine, a soak has a verdict to lose.
        place.tread();
        if (!lines.tryAcquire(1, TimeUnit.MINUTES)) {
          throw new IOException("A press gave no verdict.");
        }
      }
      long end = System.nanoTime() + random.nextLong(TimeUnit.MILLISECONDS.toNanos(600));
      do {
        place.tread();
      } while (lines.tryAcquire(end - System.nanoTime(), TimeUnit.NANOSECONDS)
          && end - System.nanoTime() > 0);
      return TimeUnit.NANOSECONDS.toMillis(ready - start);
    } finally {
      station.kill();
    }
  }

  void show(String line) {
    if (line.contains("\"type\":\"result\"") && line.endsWith("]}")) {
      if (shown.put(idOf(line), line) != null) {
        faults.add("Shown twice: " + line);
      }
    }
  }

  private void listen(ResultSubscriber subscriber, Duration quiet) throws InterruptedException {
    for (var next = subscriber.next(quiet); next.isPresent(); next = subscriber.next(quiet)) {
      hear(next.get().text());
    }
  }

  void hear(String line) {
    repeats += heard.putIfAbsent(idOf(line), line) == null ? 0 : 1;
  }

  private static String idOf(String line) {
    return JsonParser.parseString(line).getAsJsonObject().get("id").getAsString();
  }

  Outcome audit(StationFolder folder) throws IOException {
    Map<String, String> stored = new LinkedHashMap<>();
    try (Database database = Database.open(folder.database())) {
      database.requireWhole();
      ResultStore store = new ResultStore(database);
      store.forEach(
          new ResultStore.Filter(null, null),
          result -> {
            if (stored.put(idOf(result.json()), result.json()) != null) {
              faults.add("Stored twice: " + result.json());
            }
          });
      long uses = new GaugeStore(database).counter("micrometer").uses();
      if (uses != stored.size()) {
        faults.add("The micrometer has " + uses + " uses for " + stored.size() + " parts.");
      }
    }
    shown.forEach(
        (id, line) -> {
          if (!line.equals(stored.get(id))) {
            faults.add("Shown but not stored: " + line);
          }
        });
    if (!List.copyOf(heard.values()).equals(List.copyOf(stored.values()))) {
      faults.add(
          "The subscriber's %s results are not the %s stored ones in order."
              .formatted(heard.size(), stored.size()));
    }
    return new Outcome(shown.size(), stored.size(), repeats, List.copyOf(faults));
  }
}
