package gaugestation.demo;

import gaugestation.drivers.Threads;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.station.LiveStation;
import gaugestation.text.TextOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The demo's further stations: whole ones, each in a folder of its own, that press their own pedal.
 */
public final class DemoNeighbours implements AutoCloseable {
  private final TextOutput output;
  private final String brokerUrl;
  private final boolean hub;
  private final int parts;
  private final Duration pace;
  private final List<Thread> threads = new ArrayList<>();
  private final List<CycleThread> running = new ArrayList<>();
  private boolean closed;

  /** With no count of parts they go on until closed. */
  public DemoNeighbours(
      TextOutput output, String brokerUrl, boolean hub, @Nullable Integer parts, Duration pace) {
    this.output = output;
    this.brokerUrl = brokerUrl;
    this.hub = hub;
    this.parts = parts == null ? Integer.MAX_VALUE : parts;
    this.pace = pace;
  }

  public void start(Path demoDir, int number) throws IOException {
    String id = DemoFolder.id(number);
    Path dir = demoDir.resolve(id);
    DemoFolder.prepare(dir);
    threads.add(Threads.start(id, () -> run(dir, id, number)));
  }

  private void run(Path dir, String id, int number) {
    try (ShaftLine line = new ShaftLine(dir, number)) {
      LiveStation live = new LiveStation(output, DemoFolder.write(dir, number, brokerUrl, hub));
      live.run(
          new Job(live.plan(DemoFolder.PLAN), "DEMO-" + (number + 1), null),
          LiveStation.Front.NONE,
          cycle -> {
            enrol(cycle);
            line.pressThrough(cycle, parts, pace.multipliedBy(4L + number % 5).dividedBy(4));
            return line.observer();
          });
    } catch (IOException | InterruptedException e) {
      output.tell(id + " has stopped: " + e.getMessage());
    }
  }

  private synchronized void enrol(CycleThread cycle) {
    running.add(cycle);
    if (closed) {
      cycle.stop();
    }
  }

  public void awaitParts() throws InterruptedException {
    for (Thread thread : threads) {
      thread.join();
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      running.forEach(CycleThread::stop);
    }
    threads.forEach(thread -> Threads.join(thread, Duration.ofSeconds(10)));
  }
}
