package gaugestation.drivers;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The part that all instruments share which send a value when their own button is pressed. */
public abstract class PushingInstrument implements Instrument {
  protected final PushedValue value;
  private final WireClock clock;
  private final AtomicReference<@Nullable String> loss = new AtomicReference<>();
  private @Nullable String refusal;

  protected PushingInstrument(Settings settings) {
    this(settings, WireClock.SYSTEM);
  }

  protected PushingInstrument(Settings settings, WireClock clock) {
    this.value = new PushedValue(settings, clock);
    this.clock = clock;
  }

  /** Opens the connection unless it is open. */
  protected abstract void open() throws IOException;

  /** Callable from any thread. */
  protected final void broke(String why) {
    loss.set(why);
    value.discardBefore(clock.now());
  }

  @Override
  public final Optional<String> connect() {
    refusal = loss.getAndSet(null);
    try {
      if (refusal == null) {
        open();
      }
    } catch (IOException e) {
      refusal = String.valueOf(e.getMessage());
    }
    return Optional.ofNullable(refusal);
  }

  @Override
  public final Reading read() throws InterruptedException {
    return refusal != null ? new Reading.Fault(Reading.Cause.DISCONNECTED, refusal) : value.take();
  }

  @Override
  public final boolean pushes() {
    return true;
  }

  @Override
  public final void discardBefore(long time) {
    value.discardBefore(time);
  }

  @Override
  public final Optional<Reading> glance() {
    return value.peek();
  }

  @Override
  public final void observe(Observer observer) {
    value.observe(observer);
  }
}
