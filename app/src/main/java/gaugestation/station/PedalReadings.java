package gaugestation.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Bench;
import gaugestation.drivers.FootSwitch;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Spelling;
import gaugestation.drivers.Threads;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.store.files.RunLock;
import gaugestation.text.BadInput;
import gaugestation.text.TextOutput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Readings from one of the station's instruments outside a run, each at a press or an Enter. */
public final class PedalReadings implements AutoCloseable {
  private final TextOutput output;
  private final String instrument;
  private final RunLock lock;
  private final Bench bench;
  private final @Nullable FootSwitch pedal;

  /** True for a press; false when none can come any more. */
  private final BlockingQueue<Boolean> presses = new LinkedBlockingQueue<>();

  private final Semaphore wanted = new Semaphore(0);

  public PedalReadings(TextOutput output, StationFolder folder, String instrument)
      throws IOException {
    StationConfig config = folder.config();
    Instrument device = config.instruments().get(instrument);
    if (device == null) {
      throw new BadInput(
          "station.toml has no instrument \"%s\". %s"
              .formatted(instrument, Spelling.remedy(instrument, config.instruments().keySet())));
    }
    this.output = output;
    this.instrument = instrument;
    // A running station has the port and the pedal, and would take the press for a part.
    this.lock = RunLock.take(folder.root());
    this.bench = new Bench(Map.of(instrument, device));
    this.pedal = config.footSwitch();
    bench.start((name, trouble) -> {});
    if (pedal != null) {
      PedalsAndButtons.start(
          "footswitch",
          pedal,
          folder,
          time -> presses.add(true),
          () -> {},
          trouble ->
              Optional.ofNullable(trouble).ifPresent(why -> output.tell("The pedal: " + why)));
    }
    Threads.start("enter", this::takeEnters);
  }

  /** One line for each reading that is waited for, so that a script's lines are not dropped. */
  private void takeEnters() {
    Iterator<String> lines =
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().iterator();
    for (wanted.acquireUninterruptibly(); lines.hasNext(); wanted.acquireUninterruptibly()) {
      presses.add(!lines.next().strip().equalsIgnoreCase("quit"));
    }
    if (pedal == null) {
      presses.add(false);
    }
  }

  /** Asks for something to be put in, and waits for a press that gives a valid reading. */
  public Reading.Value take(String what) throws IOException, InterruptedException {
    while (true) {
      // Presses made during the last reading were not for this one.
      presses.removeIf(press -> press);
      output.tell(
          "Put "
              + what
              + " in "
              + instrument
              + ", then press "
              + (pedal == null ? "" : "the pedal or ")
              + "Enter.");
      wanted.drainPermits();
      wanted.release();
      if (!presses.take()) {
        throw new IOException("Ended before the reading of " + what + ".");
      }
      Reading reading = requireNonNull(bench.read(List.of(instrument)).get(instrument));
      if (reading instanceof Reading.Value value && value.unit() == null) {
        return value;
      }
      output.tell(
          "Not measured: "
              + (reading instanceof Reading.Fault fault ? fault.detail() : "it sent no length."));
    }
  }

  @Override
  public void close() throws IOException {
    try (lock;
        bench) {
      if (pedal != null) {
        pedal.close();
      }
    }
  }
}
