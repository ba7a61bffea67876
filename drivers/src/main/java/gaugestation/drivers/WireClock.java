package gaugestation.drivers;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The time by which a driver tells a late answer from a fresh one, in nanoseconds. */
public interface WireClock {
  /** The computer's own. A simulation has another, so that seconds of waiting take none. */
  WireClock SYSTEM = new WireClock() {};

  default long now() {
    return System.nanoTime();
  }

  default void sleep(long nanos) throws InterruptedException {
    TimeUnit.NANOSECONDS.sleep(nanos);
  }

  /** Null if nothing comes in time. */
  default <T> @Nullable T poll(BlockingQueue<T> queue, long nanos) throws InterruptedException {
    return queue.poll(nanos, TimeUnit.NANOSECONDS);
  }

  /** Waits on a monitor that the caller holds, and may return early. */
  default void await(Object monitor, long nanos) throws InterruptedException {
    TimeUnit.NANOSECONDS.timedWait(monitor, nanos);
  }
}
