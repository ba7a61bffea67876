package gaugestation.inspection.cycle;

import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.sizing.InstrumentSampler;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The one thread that owns the cycle. Presses, keys and cables reach it through a queue. */
public final class CycleThread {
  private static final long TICK = Duration.ofMillis(500).toNanos();

  private final Inspector inspector;
  private final EventRecorder recorder;
  private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
  private volatile boolean stopping;

  public CycleThread(Inspector inspector, EventRecorder recorder) {
    this.inspector = inspector;
    this.recorder = recorder;
  }

  /** Callable from any thread; inputs are taken in turn. */
  public void submit(CycleInput input) {
    runInTurn(() -> inspector.take(input), false);
  }

  /** Like {@link #submit}, but returns when the input has been taken. */
  public void submitAndWait(CycleInput input) {
    runInTurn(() -> inspector.take(input), true);
  }

  /** For work that must see the cycle as it stands before it can choose an input. */
  public void runInTurn(Runnable work, boolean wait) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    queue.add(
        () -> {
          work.run();
          done.complete(true);
        });
    if (wait) {
      done.join();
    }
  }

  /** To be called just before a pedal's press is submitted. */
  public void pedalWentDown() {
    recorder.pedalWentDown();
  }

  /** Ends {@link #run} once the input in hand is finished and stored. */
  public void stop() {
    stopping = true;
    queue.add(() -> {});
  }

  /** Takes the inputs that wait, for a caller that is the cycle's thread itself. */
  public void takeWaiting() {
    for (Runnable next = queue.poll(); next != null; next = queue.poll()) {
      next.run();
    }
  }

  /** Runs the checks about twice a second, for as long as no input is stuck. */
  public void run(Runnable checks) throws InterruptedException {
    inspector.take(Action.SHOW);
    long ticked = System.nanoTime();
    long checked = ticked;
    while (!stopping) {
      boolean sweeping = inspector.isSweeping();
      Runnable next = queue.poll(sweeping ? InstrumentSampler.BREATH : TICK, TimeUnit.NANOSECONDS);
      if (next != null) {
        next.run();
      } else if (sweeping) {
        inspector.take(Action.SAMPLE);
      }
      if (System.nanoTime() - checked >= TICK) {
        checked = System.nanoTime();
        checks.run();
      }
      // By the clock, since a moving probe keeps the queue from ever being idle.
      if (!inspector.isSweeping() && queue.isEmpty() && System.nanoTime() - ticked >= TICK) {
        ticked = System.nanoTime();
        inspector.take(Action.TICK);
      }
    }
  }
}
