package gaugestation.drivers;

import java.time.Duration;
import java.util.Optional;

/**
 * A measuring instrument. The instruments of one {@link #connection()} are connected, read and
 * glanced at one call at a time, so an implementation needs no locks against them.
 */
public interface Instrument extends AutoCloseable {

  /** The longest that a glance may keep a wire busy, and so a press waiting. */
  Duration QUICK = Duration.ofMillis(50);

  /** Called on the driver's own thread; must not block. */
  interface Observer {
    /** The instrument sent a value by itself. */
    default void button() {}

    /** The instrument sent something by itself that cannot be used. */
    default void garbled() {}

    /** The operator took back, at the instrument, a value that has been read already. */
    default void cancelled() {}

    /** Bytes on the wire, one in each character. */
    default void traffic(boolean sent, String bytes) {}
  }

  /** The {@code timeout_ms} setting: all the time that one reading may take. */
  static Duration timeout(Settings settings) {
    return settings.millis("timeout_ms", 10, 60_000).orElse(Duration.ofSeconds(2));
  }

  /** Names the wire. Instruments that share one are read in turn, all others at the same time. */
  String connection();

  /**
   * Opens the connection unless it is open. Called at start and then twice a second. A break must
   * be reported at least once, even if it has healed, because it ends a setting on the master.
   *
   * @return why the instrument cannot be reached, or empty if it can
   */
  Optional<String> connect();

  /** Takes a reading that was made after this call began, or pushed for this step, in good time. */
  Reading read() throws InterruptedException;

  /** The same, and may run other work, which is short and throws nothing, once it has asked. */
  default Reading read(Runnable meanwhile) throws InterruptedException {
    return read();
  }

  /** Whether it cannot be asked, and sends values when its button is pressed. */
  default boolean pushes() {
    return false;
  }

  /** Forgets what was pushed before this {@link System#nanoTime}. */
  default void discardBefore(long time) {}

  /** What it shows now, for the live pointer, if that takes no longer than {@link #QUICK}. */
  default Optional<Reading> glance() throws InterruptedException {
    return Optional.empty();
  }

  /** Called at most once, before {@link #connect}. */
  default void observe(Observer observer) {}

  @Override
  void close();
}
