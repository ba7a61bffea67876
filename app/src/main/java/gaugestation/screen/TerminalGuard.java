package gaugestation.screen;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A shell that outlives this process, and wipes the terminal if the process did not. After {@code
 * kill -9}, the last GO would otherwise stay on the screen while presses do nothing.
 */
final class TerminalGuard {
  private final Process shell;

  /** The kernel closes the shell's input when this process ends, however it ends. */
  TerminalGuard(String wipe) throws IOException {
    shell =
        new ProcessBuilder("/bin/sh", "-c", "read -r _ || printf %s \"$0\"", wipe)
            .redirectOutput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  void dismiss() {
    try (OutputStream input = shell.getOutputStream()) {
      input.write('\n');
    } catch (IOException e) {
      // The signal that stops a service has ended the shell already.
    }
  }
}
