package gaugestation.drivers.serial;

import gaugestation.drivers.Reading;
import java.io.IOException;

/** The part of asking an instrument that differs from family to family. */
public interface Dialogue {

  /** The channel whose answers are this instrument's. */
  default int channel() {
    return Frame.ONLY_CHANNEL;
  }

  void ask(SerialLine line) throws IOException, InterruptedException;

  /** False where the asking itself takes time. */
  default boolean isInstant() {
    return true;
  }

  /** Also called on the port's thread. */
  Frame decode(String line);

  /** For protocols in which a damaged frame can still be well-formed. */
  default Trust trust(Reading.Value value) {
    return new Trust.Sound();
  }

  /**
   * Whether this frame could be another with its sign or a digit lost. It then counts only if the
   * same reading brings a second of its form. Asked before {@link #trust}.
   */
  default boolean needsSecondFrame(Reading.Value value) {
    return false;
  }

  /** Whether its data button freezes the instrument until it has been asked once more. */
  default boolean freezesAfterButton() {
    return false;
  }

  /** Forgets what was learnt of the instrument, since another may be plugged in next. */
  default void reset() {}

  /** Whether a well-formed value can be believed. */
  sealed interface Trust {
    /** It can. */
    record Sound() implements Trust {}

    /** Not on its own: ask again. */
    record Doubtful(String why) implements Trust {}
  }
}
