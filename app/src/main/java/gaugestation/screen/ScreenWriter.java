package gaugestation.screen;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.graphics.TextImage;
import com.googlecode.lanterna.terminal.Terminal;
import gaugestation.drivers.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes pictures to the terminal on a thread of its own, since a write can wait for ever. */
final class ScreenWriter {
  private static final long RESIZE_POLL = Duration.ofMillis(100).toNanos();
  private static final long SLOW = Duration.ofMillis(150).toNanos();
  static final long BLOCKED = Duration.ofMillis(1500).toNanos();
  private static final Duration FAREWELL = Duration.ofSeconds(2);

  private final Terminal terminal;
  private final RepaintingScreen screen;
  private final Runnable resumeOutput;
  private final Consumer<Exception> failed;
  private final Thread thread = Threads.daemon("screen writer", this::run);
  private final AtomicReference<@Nullable TextImage> next = new AtomicReference<>();
  private volatile TerminalSize size;
  private volatile long lastTurn = System.nanoTime();
  private volatile boolean stopping;
  private long resumedAt = System.nanoTime();

  ScreenWriter(Terminal terminal, Runnable resumeOutput, Consumer<Exception> failed)
      throws IOException {
    this.terminal = terminal;
    this.screen = new RepaintingScreen(terminal);
    this.resumeOutput = resumeOutput;
    this.failed = failed;
    this.size = screen.getTerminalSize();
  }

  void start() {
    thread.start();
  }

  TerminalSize size() {
    return size;
  }

  /** Replaces any picture that has not been written yet. */
  void show(TextImage picture) {
    next.set(picture);
    LockSupport.unpark(thread);
  }

  /** Whether what the operator sees is out of date, and has been for a while. */
  boolean isBlocked() {
    return hasWaited(BLOCKED);
  }

  /** To be called often, by one thread at a time. */
  void resumeIfStopped() {
    if (hasWaited(SLOW) && System.nanoTime() - resumedAt >= SLOW) {
      resumeOutput.run();
      resumedAt = System.nanoTime();
    }
  }

  private boolean hasWaited(long nanos) {
    return System.nanoTime() - lastTurn >= nanos;
  }

  private void run() {
    try (terminal) {
      lastTurn = System.nanoTime();
      screen.startScreen();
      screen.setCursorPosition(null);
      while (!stopping) {
        lastTurn = System.nanoTime();
        write();
        lastTurn = System.nanoTime();
        LockSupport.parkNanos(RESIZE_POLL);
      }
      lastTurn = System.nanoTime();
      // After a resize tmux would keep some of the picture in its history.
      terminal.resetColorAndSGR();
      terminal.clearScreen();
      screen.stopScreen();
    } catch (IOException | RuntimeException e) {
      failed.accept(e);
    }
  }

  private void write() throws IOException {
    boolean resized = screen.doResizeIfNecessary() != null;
    size = screen.getTerminalSize();
    TextImage picture = next.getAndSet(null);
    if (picture != null) {
      screen.newTextGraphics().drawImage(TerminalPosition.TOP_LEFT_CORNER, picture);
    }
    if (picture != null || resized || screen.isRepaintDue()) {
      screen.show(resized);
    }
  }

  /** Gives the terminal back as it was, unless it takes no output. */
  void close() throws IOException {
    if (thread.getState() == Thread.State.NEW) {
      terminal.close();
      return;
    }
    stopping = true;
    LockSupport.unpark(thread);
    for (long left = FAREWELL.toNanos(); left > 0 && thread.isAlive(); left -= SLOW) {
      resumeIfStopped();
      Threads.join(thread, Duration.ofNanos(SLOW));
    }
  }
}
