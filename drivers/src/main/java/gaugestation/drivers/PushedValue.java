package gaugestation.drivers;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The value that an instrument sent by itself. It counts once, and only for the present step. */
public final class PushedValue {
  private final WireClock clock;
  private final Duration timeout;
  private final long maxAge;
  private volatile Instrument.Observer observer = new Instrument.Observer() {};
  private @Nullable Reading held;
  private long heldAt;

  /** Whether a press took the last value that came, so that a cancel is meant for that press. */
  private boolean taken;

  public PushedValue(Settings settings) {
    this(settings, WireClock.SYSTEM);
  }

  PushedValue(Settings settings, WireClock clock) {
    this.clock = clock;
    this.timeout = Instrument.timeout(settings);
    this.maxAge =
        settings.millis("max_age_ms", 100, 3_600_000).orElse(Duration.ofMinutes(1)).toNanos();
  }

  public void observe(Instrument.Observer next) {
    observer = next;
  }

  public Instrument.Observer observer() {
    return observer;
  }

  /** A later one replaces it. So does a fault, since that may be the correction, damaged. */
  public void offer(Reading reading) {
    synchronized (this) {
      held = reading;
      heldAt = clock.now();
      taken &= reading instanceof Reading.Fault fault && fault.cause() == Reading.Cause.GARBLED;
      notifyAll();
    }
    if (!(reading instanceof Reading.Fault fault) || fault.cause() == Reading.Cause.ERROR) {
      observer.button();
    } else {
      observer.garbled();
    }
  }

  /** The operator takes the value back, at the instrument. */
  public void cancel() {
    boolean undoes;
    synchronized (this) {
      undoes = taken;
      taken = false;
      held = null;
    }
    if (undoes) {
      observer.cancelled();
    }
  }

  public synchronized void discardBefore(long time) {
    if (heldAt - time <= 0) {
      held = null;
    }
  }

  public synchronized Optional<Reading> peek() {
    discardBefore(clock.now() - maxAge);
    return Optional.ofNullable(held);
  }

  /** The waiting value, or the next within the timeout. */
  public synchronized Reading take() throws InterruptedException {
    long deadline = clock.now() + timeout.toNanos();
    while (peek().isEmpty() && deadline - clock.now() > 0) {
      clock.await(this, deadline - clock.now());
    }
    Reading reading = held;
    taken |= reading instanceof Reading.Value;
    held = null;
    return reading != null
        ? reading
        : new Reading.Fault(
            Reading.Cause.SILENT, "it has sent nothing for this step. Press its data button.");
  }
}
