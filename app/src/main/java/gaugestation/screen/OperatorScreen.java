package gaugestation.screen;

import static java.util.Objects.requireNonNull;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.Terminal;
import gaugestation.drivers.Threads;
import gaugestation.feed.FeedState;
import gaugestation.gauges.GaugeBook;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.records.Caution;
import gaugestation.text.Language;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the keys and draws the station's latest view, on a thread that never waits for output. */
public final class OperatorScreen implements StationObserver, AutoCloseable {
  private static final long KEY_POLL = Duration.ofMillis(20).toNanos();

  private final Terminal terminal;
  private final ScreenWriter writer;
  private final LongSupplier nanos;
  private final CycleThread cycle;
  private final KeyControls controls;
  private final Thread thread;
  private final Queue<Runnable> orders = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean stale = new AtomicBoolean(true);
  private volatile @Nullable StationView view;
  private volatile @Nullable FeedState feed;
  private volatile @Nullable Exception failure;
  private volatile Map<String, BigDecimal> pointers = Map.of();
  private volatile Set<Caution> cautions = Set.of();
  private volatile boolean stopping;
  private volatile long steppedAt = System.nanoTime();

  private @Nullable TerminalSize drawnSize;

  /**
   * Sets the terminal up.
   *
   * @param resumeOutput lets a terminal's output flow again if it has been stopped
   */
  public OperatorScreen(
      Terminal terminal,
      Runnable resumeOutput,
      CycleThread cycle,
      PlanCatalog catalog,
      GaugeBook book,
      Language language,
      LongSupplier nanos)
      throws IOException {
    this.terminal = terminal;
    this.cycle = cycle;
    this.nanos = nanos;
    this.writer = new ScreenWriter(terminal, resumeOutput, this::fail);
    this.controls =
        new KeyControls(
            cycle, catalog, book, () -> requireNonNull(view), writer::isBlocked, language);
    this.thread = Threads.daemon("screen", this::run);
  }

  public void start() {
    writer.start();
    thread.start();
  }

  @Override
  public synchronized void changed(StationView next) {
    view = next;
    redraw();
  }

  @Override
  public synchronized void pedalWentDown() {
    StationView now = view;
    if (now != null) {
      view = now.withoutVerdict();
      stale.set(true);
    }
  }

  @Override
  public void pointed(Map<String, BigDecimal> sizes) {
    if (!sizes.equals(pointers)) {
      pointers = sizes;
      redraw();
    }
  }

  /**
   * Hands an input to the station behind the keys that came before it. Callable from any thread.
   */
  public void pass(CycleInput input) {
    orders.add(() -> controls.pass(input));
    LockSupport.unpark(thread);
  }

  @Override
  public void cautioned(Set<Caution> next) {
    cautions = next;
    redraw();
  }

  public void feedChanged(FeedState next) {
    feed = next;
    redraw();
  }

  private void redraw() {
    stale.set(true);
    LockSupport.unpark(thread);
  }

  private void run() {
    try {
      while (view == null && !stopping) {
        LockSupport.parkNanos(KEY_POLL);
      }
      if (view != null && view.job() == null && controls.hasPlans()) {
        controls.openForm();
      }
      long polled = nanos.getAsLong();
      // What was typed before there was a screen answered no prompt.
      for (KeyStroke early = terminal.pollInput();
          early != null && early.getKeyType() != KeyType.EOF; ) {
        early = terminal.pollInput();
      }
      while (!stopping) {
        long now = nanos.getAsLong();
        step(polled, now);
        polled = now;
        steppedAt = System.nanoTime();
        LockSupport.parkNanos(KEY_POLL);
      }
    } catch (IOException | RuntimeException e) {
      fail(e);
    }
  }

  /** A dead screen would go on showing GO, so the station ends with it. */
  private void fail(Exception e) {
    failure = e;
    cycle.stop();
  }

  /** Whether keys are not being read, or pictures not being written. */
  public boolean isStuck() {
    return writer.isBlocked() || System.nanoTime() - steppedAt >= ScreenWriter.BLOCKED;
  }

  public boolean hasFailed() {
    return failure != null;
  }

  /** Keys that wait together have one time, so that a pause of this thread cannot split a scan. */
  private void step(long lastPoll, long now) throws IOException {
    // Counted first: a later order may have come behind a key that this round does not see.
    int due = orders.size();
    boolean keyed = false;
    for (KeyStroke key = terminal.pollInput();
        key != null && !stopping;
        key = terminal.pollInput()) {
      controls.accept(key, lastPoll, now);
      keyed = true;
    }
    for (int i = 0; i < due; i++) {
      orders.remove().run();
    }
    keyed |= controls.tick(now);
    writer.resumeIfStopped();
    TerminalSize size = writer.size();
    if (stale.getAndSet(false) || keyed || !size.equals(drawnSize)) {
      drawnSize = size;
      writer.show(
          new ScreenLayout(requireNonNull(view), feed, cautions, pointers, controls).draw(size));
    }
  }

  @Override
  public void close() throws IOException {
    stopping = true;
    Threads.join(thread, Duration.ofSeconds(2));
    writer.close();
    if (failure != null) {
      throw new IOException("The screen failed: " + failure, failure);
    }
  }
}
