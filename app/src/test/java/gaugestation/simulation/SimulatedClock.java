package gaugestation.simulation;

import gaugestation.drivers.WireClock;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.BlockingQueue;

/** Time that passes only when somebody waits, with the events that fall into the wait. */
final class SimulatedClock implements WireClock {
  private record Due(long at, long order, Runnable event) {}

  private final PriorityQueue<Due> events =
      new PriorityQueue<>(Comparator.comparingLong(Due::at).thenComparingLong(Due::order));
  private volatile long now;
  private long count;

  static long millis(long millis) {
    return millis * 1_000_000;
  }

  @Override
  public long now() {
    return now;
  }

  Clock wallClock() {
    return ((InstantSource) () -> Instant.parse("2026-03-02T06:00:00Z").plusNanos(now))
        .withZone(ZoneOffset.UTC);
  }

  void at(long time, Runnable event) {
    events.add(new Due(time, count++, event));
  }

  void after(long millis, Runnable event) {
    at(now + millis(millis), event);
  }

  void forgetEvents() {
    events.clear();
  }

  /** Goes to the next event, or to the end of the wait if that comes first. */
  void sleepToNextEvent(long nanos) {
    long end = now + Math.max(0, nanos);
    if (events.isEmpty() || events.peek().at() > end) {
      now = end;
    } else {
      Due due = events.remove();
      now = Math.max(now, due.at());
      due.event().run();
    }
  }

  @Override
  public void sleep(long nanos) {
    for (long end = now + nanos; now < end; ) {
      sleepToNextEvent(end - now);
    }
  }

  @Override
  public <T> T poll(BlockingQueue<T> queue, long nanos) {
    for (long end = now + nanos; queue.isEmpty() && now < end; ) {
      sleepToNextEvent(end - now);
    }
    return queue.poll();
  }

  @Override
  public void await(Object monitor, long nanos) {
    sleepToNextEvent(nanos);
  }
}
