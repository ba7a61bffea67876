package gaugestation.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.Terminal;
import com.googlecode.lanterna.terminal.ansi.UnixTerminal;
import gaugestation.text.Language;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The real terminal: always UTF-8, and no key can kill, suspend or freeze it. */
public final class ShopTerminal extends UnixTerminal {
  /** Plain colours, an empty screen, the shell's own screen again, and the cursor. */
  private static final String WIPE = "\u001b[0m\u001b[H\u001b[2J\u001b[?1049l\u001b[?25h";

  private final TerminalGuard guard;

  private ShopTerminal(Language language) throws IOException {
    super(
        System.in,
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
        UTF_8,
        CtrlCBehaviour.TRAP);
    guard = new TerminalGuard(WIPE + language.say("screen.stopped") + "\r\n");
  }

  public static Terminal open() throws IOException {
    return open(Language.EN);
  }

  /** The language is that of the line which a killed process leaves on the screen. */
  public static Terminal open(Language language) throws IOException {
    return new ShopTerminal(language);
  }

  /** Whether both standard input and standard output are a terminal. */
  public static boolean isPresent() {
    try {
      for (int fd = 0; fd <= 1; fd++) {
        if (!Files.readSymbolicLink(Path.of("/proc/self/fd/" + fd))
            .toString()
            .matches("/dev/(pts/\\d+|tty\\w*|console)")) {
          return false;
        }
      }
      // Lanterna sets it up through the controlling terminal, which a service may lack.
      Files.newInputStream(Path.of("/dev/tty")).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void enterPrivateMode() throws IOException {
    tellConsole(LinuxConsole.PALETTE);
    super.enterPrivateMode();
  }

  @Override
  public void exitPrivateMode() throws IOException {
    tellConsole(LinuxConsole.USUAL_PALETTE);
    super.exitPrivateMode();
  }

  @Override
  public void putString(String text) throws IOException {
    super.putString(LinuxConsole.IN_USE ? LinuxConsole.glyphs(text) : text);
  }

  @Override
  public void flush() throws IOException {
    tellConsole(LinuxConsole.WAKE);
    super.flush();
  }

  private void tellConsole(String codes) throws IOException {
    if (LinuxConsole.IN_USE) {
      writeToTerminal(codes.getBytes(UTF_8));
    }
  }

  @Override
  public void close() throws IOException {
    super.close();
    guard.dismiss();
  }

  /** Turning them on again is left to the saved settings, which Lanterna restores. */
  @Override
  protected void keyStrokeSignalsEnabled(boolean enabled) throws IOException {
    if (!enabled) {
      runSTTYCommand("-isig", "-ixon");
    }
  }

  /** Asks the kernel: Lanterna's own way writes to the screen, from another thread. */
  @Override
  protected TerminalSize findTerminalSize() throws IOException {
    Matcher size =
        Pattern.compile("([1-9]\\d*) ([1-9]\\d*)").matcher(runSTTYCommand("size").strip());
    return size.matches()
        ? new TerminalSize(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
        : new TerminalSize(80, 24);
  }
}
