package gaugestation.drivers.linux;

import com.sun.jna.LastErrorException;
import com.sun.jna.NativeLong;

/** Output control of this process's terminal. */
public final class TerminalFlow {
  private static final long TCXONC = 0x540A;
  private static final long TCOOFF = 0;
  private static final long TCOON = 1;

  private TerminalFlow() {}

  /** Lets output flow that Scroll Lock, Ctrl-S or another program has stopped. */
  public static void resume() {
    // Linux starts only what this same call has stopped, and so not after Scroll Lock alone.
    try {
      Libc.ioctl(1, new NativeLong(TCXONC), new NativeLong(TCOOFF));
      Libc.ioctl(1, new NativeLong(TCXONC), new NativeLong(TCOON));
    } catch (LastErrorException e) {
      // What is no terminal cannot be stopped, and one that has hung up fails the next write.
    }
  }
}
