package gaugestation.screen;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.Terminal;
import java.io.IOException;
import java.time.Duration;

/** A screen that mends what others have written over it, such as the kernel's messages. */
final class RepaintingScreen extends TerminalScreen {
  private static final long INTERVAL = Duration.ofSeconds(2).toNanos();

  /** Nothing that is drawn blinks, so every cell differs from this one. */
  private static final TextCharacter UNKNOWN =
      TextCharacter.DEFAULT_CHARACTER.withModifier(SGR.BLINK);

  private long repaintedAt = System.nanoTime();

  RepaintingScreen(Terminal terminal) throws IOException {
    super(terminal);
  }

  boolean isRepaintDue() {
    return System.nanoTime() - repaintedAt >= INTERVAL;
  }

  /**
   * Writes what has changed, or every cell if that is due. Only a resize clears, which flickers.
   */
  void show(boolean resized) throws IOException {
    if (isRepaintDue()) {
      repaintedAt = System.nanoTime();
      getFrontBuffer().setAll(UNKNOWN);
    }
    refresh(resized ? RefreshType.COMPLETE : RefreshType.DELTA);
  }
}
