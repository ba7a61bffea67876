package gaugestation.benchmark;

import gaugestation.hub.store.TrialDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Kills a hub, its broker and its stations at random, and then holds the hub against the stations.
 */
public final class PlantSoak {
  private static final int STATIONS = 3;
  private static final long PRESS_MS = 50;
  private static final int LONGEST_PAUSE_MS = 3000;
  private static final Duration LAST_WAIT = Duration.ofMinutes(3);

  /**
   * The faults are in words, and there should be none.
   *
   * @param kills by what was killed
   * @param stored the events of all stations
   * @param collected those at the hub
   */
  public record Outcome(
      Map<String, Integer> kills, long stored, long collected, List<String> faults) {}

  private interface Start {
    Runnable returningKill() throws IOException, InterruptedException;
  }

  /** A process that is up or down. */
  private static final class Victim {
    final String kind;
    final Start start;
    volatile @Nullable Runnable kill;

    Victim(String kind, Start start) {
      this.kind = kind;
      this.start = start;
    }

    void up() throws IOException, InterruptedException {
      kill = kill == null ? start.returningKill() : kill;
    }

    void down() {
      Runnable running = kill;
      kill = null;
      if (running != null) {
        running.run();
      }
    }
  }

  private final Random random;
  private final List<Victim> victims = new ArrayList<>();
  private final List<BenchmarkStation> stations = new ArrayList<>();
  private final Map<String, Integer> kills = new TreeMap<>();

  private PlantSoak(long seed) {
    random = new Random(seed);
  }

  public static Outcome run(
      Path dir, BenchmarkHub.Server server, int kills, long seed, IntConsumer progress)
      throws IOException, InterruptedException {
    // The broker comes back with what it had a few seconds before its end, or with nothing.
    Path saved = dir.resolve("mosquitto.db");
    String settings =
        "user %s\npersistence true\npersistence_location %s/\nautosave_interval 2\n"
            .formatted(System.getProperty("user.name"), dir);
    PlantSoak soak = new PlantSoak(seed);
    try (BenchmarkBroker broker = new BenchmarkBroker(dir, settings);
        BenchmarkHub hub = new BenchmarkHub(dir.resolve("hub"), server, broker.config())) {
      broker.kill();
      try {
        soak.victims.add(
            new Victim(
                "broker",
                () -> {
                  if (soak.random.nextBoolean()) {
                    Files.deleteIfExists(saved);
                  }
                  broker.startAgain();
                  return broker::kill;
                }));
        soak.victims.add(new Victim("hub", () -> hub.launch(line -> {})::kill));
        for (int i = 1; i <= STATIONS; i++) {
          BenchmarkStation station = BenchmarkStation.ofPlant(dir, "station-" + i, broker.config());
          soak.stations.add(station);
          soak.victims.add(new Victim("station", () -> station.launch(line -> {})::kill));
        }
        soak.killAtRandom(kills, progress);
        return soak.audit(hub);
      } finally {
        soak.victims.forEach(Victim::down);
        for (BenchmarkStation station : soak.stations) {
          station.close();
        }
      }
    }
  }

  /** What is down does not always come back after the next pause, so that outages overlap. */
  private void killAtRandom(int times, IntConsumer progress)
      throws IOException, InterruptedException {
    allUp();
    int done = 0;
    while (done < times) {
      pressFor(random.nextInt(LONGEST_PAUSE_MS));
      Victim chosen =
          victims.get(random.nextInt(3) < 2 ? random.nextInt(2) : 2 + random.nextInt(STATIONS));
      boolean isUp = chosen.kill != null;
      for (Victim victim : victims) {
        if (random.nextInt(4) > 0) {
          victim.up();
        }
      }
      if (isUp) {
        chosen.down();
        kills.merge(chosen.kind, 1, Integer::sum);
        progress.accept(++done);
      }
    }
    allUp();
  }

  private void allUp() throws IOException, InterruptedException {
    for (Victim victim : victims) {
      victim.up();
    }
  }

  private void pressFor(int millis) throws IOException, InterruptedException {
    for (long left = millis; left > 0; left -= PRESS_MS) {
      for (int i = 0; i < STATIONS; i++) {
        if (victims.get(2 + i).kill != null) {
          stations.get(i).tread();
        }
      }
      Thread.sleep(PRESS_MS);
    }
  }

  /** The hub is given time, and must then be right twice in a row. */
  private Outcome audit(BenchmarkHub hub) throws IOException, InterruptedException {
    long end = System.nanoTime() + LAST_WAIT.toNanos();
    Outcome last = compare(hub);
    while (true) {
      Thread.sleep(2000);
      Outcome now = compare(hub);
      if ((now.faults().isEmpty() && now.equals(last)) || System.nanoTime() - end >= 0) {
        return now;
      }
      last = now;
    }
  }

  private Outcome compare(BenchmarkHub hub) throws IOException {
    Map<String, List<String>> events = new TreeMap<>();
    for (BenchmarkStation station : stations) {
      events.put(station.id, station.events());
    }
    return new Outcome(
        kills,
        events.values().stream().mapToLong(List::size).sum(),
        hub.store.number("SELECT count(*) FROM events"),
        faults(hub.store, events));
  }

  /** Takes each station's events, in its order. */
  static List<String> faults(TrialDatabase hub, Map<String, List<String>> stations)
      throws IOException {
    List<String> faults = new ArrayList<>(hub.texts("SELECT message FROM alarms"));
    List<String> union = new ArrayList<>();
    for (Map.Entry<String, List<String>> station : stations.entrySet()) {
      union.addAll(station.getValue());
      List<String> chain =
          hub.texts(
              "SELECT json FROM links l JOIN events ON number = event JOIN stations s ON s.station = l.station WHERE l.station = ? AND position <= confirmed ORDER BY position",
              station.getKey());
      if (!chain.equals(station.getValue())) {
        faults.add(
            "The hub's chain of %s events is not the %s of %s."
                .formatted(chain.size(), station.getValue().size(), station.getKey()));
      }
    }
    List<String> all = hub.texts("SELECT json FROM events");
    if (!all.stream().sorted().toList().equals(union.stream().sorted().toList())) {
      faults.add(
          "The hub's %s events are not the stations' %s.".formatted(all.size(), union.size()));
    }
    long results = union.stream().filter(event -> event.contains("\"type\":\"result\"")).count();
    long indexed = hub.number("SELECT count(*) FROM results");
    if (indexed != results) {
      faults.add("The hub counts %s of %s results.".formatted(indexed, results));
    }
    return faults;
  }
}
