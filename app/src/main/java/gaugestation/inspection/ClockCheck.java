package gaugestation.inspection;

import gaugestation.records.EventStamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** Knows whether the time can be believed, and notices when it is set. For one thread. */
public final class ClockCheck {
  /** The program is no older, so an earlier time is certainly wrong. */
  private static final Instant EARLIEST = Instant.parse("2026-01-01T00:00:00Z");

  private static final Duration JUMP = Duration.ofSeconds(2);

  private final Clock clock;
  private final LongSupplier nanos;
  private final BooleanSupplier vouched;
  private Instant seen;
  private long seenNanos;
  private boolean set;

  /**
   * Watches the clock against a steady count of nanoseconds.
   *
   * @param vouched whether the time has come from a source that can be trusted
   */
  public ClockCheck(Clock clock, LongSupplier nanos, BooleanSupplier vouched) {
    this.clock = clock;
    this.nanos = nanos;
    this.vouched = vouched;
    this.seen = clock.instant();
    this.seenNanos = nanos.getAsLong();
  }

  public static ClockCheck trusting(Clock clock) {
    return new ClockCheck(clock, () -> clock.millis() * 1_000_000, () -> true);
  }

  /** How far the clock has jumped since the last call, if it has. A stale clock is set forward. */
  Optional<Duration> jump() {
    Instant now = clock.instant();
    long nowNanos = nanos.getAsLong();
    Duration shift = Duration.between(seen.plusNanos(nowNanos - seenNanos), now);
    seen = now;
    seenNanos = nowNanos;
    boolean jumped = shift.abs().compareTo(JUMP) > 0;
    set |= jumped && !shift.isNegative();
    return jumped ? Optional.of(shift) : Optional.empty();
  }

  public boolean isSet() {
    set = set || vouched.getAsBoolean();
    return set && clock.instant().isAfter(EARLIEST);
  }

  public EventStamp stamp(String station) {
    // Asked first, so that a time from just before the setting is never taken for a good one.
    boolean unset = !isSet();
    EventStamp stamp = EventStamp.now(station, clock);
    return new EventStamp(stamp.id(), station, stamp.time(), unset);
  }
}
