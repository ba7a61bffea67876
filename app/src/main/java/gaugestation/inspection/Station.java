package gaugestation.inspection;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The one thread that owns the cycle. Presses, keys and cables reach it through a queue. */
public final class Station {
  private static final long TICK = Duration.ofMillis(500).toNanos();

  private final Inspector inspector;
  private final BlockingQueue<Consumer<Inspector>> queue = new LinkedBlockingQueue<>();
  private volatile boolean stopping;

  public Station(Inspector inspector) {
    this.inspector = inspector;
  }

  /** Callable from any thread; orders are carried out in turn. */
  public void submit(Consumer<Inspector> order) {
    queue.add(order);
  }

  /** To be called just before a pedal's order is submitted. */
  public void pedalWentDown() {
    inspector.recorder().pedalWentDown();
  }

  /** Like {@link #submit}, but returns when the order has been carried out. */
  public void submitAndWait(Consumer<Inspector> order) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    submit(order.andThen(ignored -> done.complete(true)));
    done.join();
  }

  /** Ends {@link #run} once the order in hand is finished and stored. */
  public void stop() {
    stopping = true;
    submit(inspector -> {});
  }

  public void run() throws InterruptedException {
    run(() -> {});
  }

  /** Carries out the orders that wait, for a caller that is the cycle's thread itself. */
  public void obeyWaiting() {
    for (Consumer<Inspector> order = queue.poll(); order != null; order = queue.poll()) {
      order.accept(inspector);
    }
  }

  /** Makes the rounds about twice a second, for as long as no order is stuck. */
  public void run(Runnable rounds) throws InterruptedException {
    inspector.show();
    long ticked = System.nanoTime();
    long madeRounds = ticked;
    while (!stopping) {
      boolean sweeping = inspector.isSweeping();
      Consumer<Inspector> order =
          queue.poll(sweeping ? Sampler.BREATH : TICK, TimeUnit.NANOSECONDS);
      if (order != null) {
        order.accept(inspector);
      } else if (sweeping) {
        inspector.sweepOn();
      }
      if (System.nanoTime() - madeRounds >= TICK) {
        madeRounds = System.nanoTime();
        rounds.run();
      }
      // By the clock, since a moving probe keeps the queue from ever being idle.
      if (!inspector.isSweeping() && queue.isEmpty() && System.nanoTime() - ticked >= TICK) {
        ticked = System.nanoTime();
        inspector.tick();
      }
    }
  }
}
