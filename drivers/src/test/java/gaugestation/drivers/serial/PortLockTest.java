package gaugestation.drivers.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Function;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.linux.PseudoTerminal;
import gaugestation.drivers.probe.PortProbe;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PortLockTest {
  private static final int READ_WITHOUT_TERMINAL = 0x100;
  private static final int NONBLOCK = 0x800;
  private static final int IN_OPEN = 0x20;
  private static final int LOCK_NOW = 2 | 4;

  private static int libc(String function, Object... arguments) {
    return Function.getFunction("c", function).invokeInt(arguments);
  }

  /** Linux raises DTR and RTS at each open, so a port in use must not even be opened. */
  @Test
  void probeDoesNotOpenAPortThatAnotherProgramHasLocked() throws Exception {
    try (PseudoTerminal terminal = PseudoTerminal.open()) {
      String path = terminal.path().toString();
      int station = libc("open", path, READ_WITHOUT_TERMINAL);
      int opens = libc("inotify_init1", NONBLOCK);
      try {
        assertThat(libc("flock", station, LOCK_NOW)).isZero();
        assertThat(libc("inotify_add_watch", opens, path, IN_OPEN)).isNotNegative();
        PortProbe probe = new PortProbe(path, 9600, text -> {}, new Instrument.Observer() {});
        assertThatThrownBy(() -> probe.identify(true))
            .isInstanceOf(IOException.class)
            .hasMessageContaining("is in use");
        assertThat(libc("read", opens, new byte[256], 256)).as("bytes of open events").isNegative();

        libc("close", libc("open", path, READ_WITHOUT_TERMINAL));
        assertThat(libc("read", opens, new byte[256], 256)).as("an open is seen").isPositive();
      } finally {
        libc("close", opens);
        libc("close", station);
      }
    }
  }

  @Test
  void aPortIsLockedForAsLongAsItIsOpen() throws Exception {
    try (PseudoTerminal terminal = PseudoTerminal.open()) {
      String path = terminal.path().toString();
      int other = libc("open", path, READ_WITHOUT_TERMINAL);
      try {
        SerialTransport port = JSerialCommTransport.open(path, LineSettings.PLAIN);
        try (port) {
          assertThat(libc("flock", other, LOCK_NOW)).isNegative();
        }
        assertThat(libc("flock", other, LOCK_NOW)).isZero();
      } finally {
        libc("close", other);
      }
    }
  }
}
