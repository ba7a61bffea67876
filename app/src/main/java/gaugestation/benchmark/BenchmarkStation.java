package gaugestation.benchmark;

import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.drivers.simulator.StandIns;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.StationFolder;
import gaugestation.records.EventStamp;
import gaugestation.records.Result;
import gaugestation.store.Database;
import gaugestation.store.Outbox;
import gaugestation.store.ResultStore;
import gaugestation.text.TomlText;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A station's folder with a simulated micrometer and a USB pedal, for a real process to run on. */
final class BenchmarkStation implements AutoCloseable {
  /** Fifteen bytes at 9600 baud, which a pseudo-terminal would carry at once. */
  static final Duration WIRE_TIME = Duration.ofMillis(16);

  static final String PLAN = "shaft";
  static final int TREAD_BYTES = 48;

  final String id;
  final StationFolder folder;
  private final BrokerConfig broker;
  private final SimulatedPort port;
  private final RandomAccessFile pedal;
  private final BlockingQueue<Long> verdicts = new LinkedBlockingQueue<>();

  BenchmarkStation(Path parent, String id, BrokerConfig broker, Duration answerTime)
      throws IOException, InterruptedException {
    this(parent, id, broker, answerTime, false);
  }

  /** One that listens to the hub, with an instrument that answers at once. */
  static BenchmarkStation ofPlant(Path parent, String id, BrokerConfig broker)
      throws IOException, InterruptedException {
    return new BenchmarkStation(parent, id, broker, Duration.ZERO, true);
  }

  private BenchmarkStation(
      Path parent, String id, BrokerConfig broker, Duration answerTime, boolean hub)
      throws IOException, InterruptedException {
    this.id = id;
    this.broker = broker;
    this.folder = new StationFolder(parent.resolve(id));
    Files.createDirectories(folder.plansFolder());
    Files.writeString(
        folder.plansFolder().resolve(PLAN + ".toml"),
        TomlText.table(
            "[features]", Map.of("name", "Seat", "size", "25 k6", "instrument", "micrometer")));
    Files.writeString(
        folder.configFile(),
        "id = \""
            + id
            + "\"\n"
            + TomlText.table("mqtt", Map.of("url", broker.url(), "hub", hub))
            + TomlText.table(
                "footswitch",
                Map.of("driver", "evdev", "device", file("pedal").toString(), "rearm_ms", 0))
            + TomlText.table(
                "instruments.micrometer", StandIns.settings("mitutoyo-mux", file("port"), 1)));
    if (new ProcessBuilder("mkfifo", file("pedal").toString()).start().waitFor() != 0) {
      throw new IOException("Cannot make a pipe in " + folder.root());
    }
    pedal = new RandomAccessFile(file("pedal").toFile(), "rw");
    Random sizes = new Random(1);
    port =
        new SimulatedPort(
            file("port"),
            request -> {
              long due = System.nanoTime() + answerTime.toNanos();
              String answer =
                  "01A+00"
                      + BigDecimal.valueOf(Math.round(25_008.5 + 2 * sizes.nextGaussian()), 3)
                      + "\r";
              // A sleep alone would overshoot, and the station would be charged for that.
              LockSupport.parkNanos(answerTime.minusNanos(400_000).toNanos());
              while (System.nanoTime() - due < 0) {
                Thread.onSpinWait();
              }
              return answer;
            });
  }

  private Path file(String name) {
    return folder.root().resolve(name);
  }

  /** Starts the station, and hands on each line that it prints. */
  StationProcess launch(Consumer<String> reader) throws IOException {
    return StationProcess.of(reader, "run", "--headless", "--dir", folder.root().toString());
  }

  /** Returns when it is ready. */
  StationProcess start() throws IOException, InterruptedException {
    return await(this::launch);
  }

  /** With the launcher's Java options, but with Java's own class archive as any program has. */
  StationProcess startBareLoop() throws IOException, InterruptedException {
    List<String> options =
        StationProcess.ownOptions().stream()
            .filter(option -> !option.contains("SharedArchive"))
            .toList();
    List<String> arguments = List.of(folder.root().toString(), broker.url(), id);
    return await(
        reader -> new StationProcess(options, BareLoop.class.getName(), arguments, reader));
  }

  private interface Launcher {
    StationProcess launch(Consumer<String> reader) throws IOException;
  }

  private StationProcess await(Launcher launcher) throws IOException, InterruptedException {
    CountDownLatch ready = new CountDownLatch(1);
    AtomicReference<String> last = new AtomicReference<>("");
    StationProcess program =
        launcher.launch(
            line -> {
              last.set(line);
              if (line.contains("\"type\":\"result\"")) {
                verdicts.add(System.nanoTime());
              } else if (line.contains("\"type\":\"ready\"")) {
                ready.countDown();
              }
            });
    if (!ready.await(1, TimeUnit.MINUTES)) {
      program.close();
      throw new IOException(id + " did not start: " + last.get());
    }
    return program;
  }

  /** The pedal goes down and up. Returns the time. */
  long tread() throws IOException {
    ByteBuffer events = ByteBuffer.allocate(TREAD_BYTES).order(ByteOrder.nativeOrder());
    for (int down = 1; down >= 0; down--) {
      events.putLong(0).putLong(0).putShort((short) 1).putShort((short) 48).putInt(down);
    }
    verdicts.clear();
    long now = System.nanoTime();
    pedal.write(events.array());
    return now;
  }

  /** The milliseconds from the pedal to the verdict on standard output. */
  double pressForVerdict() throws IOException, InterruptedException {
    long start = tread();
    Long shown = verdicts.poll(1, TimeUnit.MINUTES);
    if (shown == null) {
      throw new IOException("A press at " + id + " gave no verdict.");
    }
    return (shown - start) / 1e6;
  }

  /** Gives the station a past of so many parts: a few real ones, and copies of them. */
  void fill(int parts, boolean published) throws IOException, InterruptedException {
    int real = 200;
    StationProcess station = start();
    try (station) {
      for (int i = 0; i < real; i++) {
        pressForVerdict();
      }
    }
    try (Database database = Database.open(folder.database());
        Outbox outbox = new Outbox(database)) {
      ResultStore store = new ResultStore(database);
      List<Result> samples = store.recent(PLAN, real);
      for (int done = real; done < parts; done += 50 * real) {
        store.addAll(
            IntStream.range(done, Math.min(parts, done + 50 * real))
                .mapToObj(i -> samples.get(i % real))
                .map(
                    like ->
                        new Result(
                            EventStamp.now(id, Clock.systemUTC()), 0, like.job(), like.features()))
                .toList());
      }
      outbox.markSent(published ? outbox.end() : 0);
    }
  }

  /** The texts of its stored events, in order. */
  List<String> events() throws IOException {
    try (Database database = Database.glance(folder.database());
        Outbox outbox = new Outbox(database)) {
      return outbox.after(0, Integer.MAX_VALUE).stream().map(Outbox.Entry::json).toList();
    }
  }

  @Override
  public void close() throws IOException {
    pedal.close();
    port.close();
  }
}
