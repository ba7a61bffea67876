package gaugestation.simulation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gaugestation.drivers.Threads;
import gaugestation.drivers.serial.LineSettings;
import gaugestation.drivers.serial.SerialTransport;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** An instrument at the far end of a serial port. The real driver gets its bytes. */
final class SimulatedWire implements SerialTransport.Opener {
  /** What can happen to an answer. */
  enum Fault {
    LATE,
    SILENT,
    LOST_BYTE,
    CUT,
    NOISE,
    HELD,
    NO_VALUE
  }

  private static final byte[] UNPLUGGED = {};

  private final String instrument;
  private final SimulatedClock clock;
  private final IntSupplier display;
  private final Deque<Consumer<Integer>> faults = new ArrayDeque<>();
  private Port port;
  private boolean plugged = true;
  private long answeredAt;
  private int lastSent;

  SimulatedWire(String instrument, SimulatedClock clock, IntSupplier display) {
    this.instrument = instrument;
    this.clock = clock;
    this.display = display;
  }

  /** The makers' frames, written here apart from the codecs and their stand-ins. */
  private String frame(int micrometres, char seriesMark) {
    BigDecimal mm = Drawing.mm(micrometres);
    return switch (instrument) {
      case "mic" -> String.format(Locale.ROOT, "01A%+09.3f\r", mm);
      case "mini" -> String.format(Locale.ROOT, "%+08.3f\r", mm);
      case "probe" ->
          String.format(
              Locale.ROOT, "%c%10.3f   %c\r\n", mm.signum() < 0 ? '-' : '+', mm.abs(), seriesMark);
      default -> String.format(Locale.ROOT, "DT10001%+012.3fM\r", mm);
    };
  }

  /** Spoils the next answer that no earlier fault is waiting for. */
  void spoil(Fault fault, int detail) {
    faults.add(
        size -> {
          String whole = frame(size, ' ');
          int at = detail % whole.length();
          switch (fault) {
            case LATE -> answer(whole, 1_900 + 6L * detail);
            case SILENT -> {}
            case LOST_BYTE -> answer(whole.substring(0, at) + whole.substring(at + 1), 20);
            case CUT -> answer(whole.substring(0, at), 20);
            case NOISE -> {
              answer("\u007f?x\r", 5);
              answer(whole, 20 + detail / 3);
            }
            // Only this instrument says that a value is held.
            case HELD ->
                answer(
                    instrument.equals("probe") ? frame(lastSent, "SGD".charAt(detail % 3)) : whole,
                    20);
            case NO_VALUE -> answer(frame(detail % 2 == 0 ? -99_999 : 999_999, ' '), 20);
          }
        });
  }

  private void asked() {
    int size = display.getAsInt();
    if (faults.isEmpty()) {
      answer(frame(size, ' '), 20);
      lastSent = size;
    } else {
      faults.remove().accept(size);
    }
  }

  /** An instrument answers in order, so all that follows a late answer is late too. */
  private void answer(String bytes, long millis) {
    Port to = port;
    answeredAt = Math.max(answeredAt, clock.now() + SimulatedClock.millis(millis));
    clock.at(answeredAt, () -> to.deliver(bytes));
  }

  /** The data button. Tells whether the station can hear it. */
  boolean push(boolean garbled) {
    String whole = frame(display.getAsInt(), ' ');
    return send(garbled ? whole.substring(0, 12) + whole.substring(13) : whole);
  }

  boolean cancel() {
    return send("ST10001000000000199\r");
  }

  private boolean send(String bytes) {
    return port != null && port.deliver(bytes);
  }

  boolean isPlugged() {
    return plugged;
  }

  void plug(boolean in) {
    plugged = in;
    if (!in) {
      hangUp();
    }
  }

  void hangUp() {
    answeredAt = 0;
    if (port != null) {
      port.end();
      port = null;
    }
  }

  void mend() {
    faults.clear();
    plugged = true;
  }

  @Override
  public SerialTransport open(String path, LineSettings settings) throws IOException {
    if (!plugged) {
      throw new IOException(path + " is not there.");
    }
    port = new Port();
    return port;
  }

  /** The driver's own thread reads it, but only while the simulation waits for that. */
  private final class Port implements SerialTransport {
    private final BlockingQueue<byte[]> bytes = new LinkedBlockingQueue<>();
    private final Semaphore idle = new Semaphore(0);
    private volatile Thread reader;
    private boolean ended;

    boolean deliver(String text) {
      if (!ended) {
        idle.acquireUninterruptibly();
        bytes.add(text.getBytes(ISO_8859_1));
        idle.acquireUninterruptibly();
        idle.release();
      }
      return !ended;
    }

    void end() {
      ended = true;
      idle.acquireUninterruptibly();
      bytes.add(UNPLUGGED);
      Threads.join(reader, Duration.ofMinutes(1));
    }

    @Override
    public int read(byte[] buffer) throws IOException {
      reader = Thread.currentThread();
      idle.release();
      try {
        byte[] next = bytes.take();
        if (next == UNPLUGGED) {
          throw new IOException("It was unplugged.");
        }
        System.arraycopy(next, 0, buffer, 0, next.length);
        return next.length;
      } catch (InterruptedException e) {
        throw new IOException(e);
      }
    }

    @Override
    public void write(byte[] request) {
      asked();
    }

    @Override
    public void setDtr(boolean on) {}

    @Override
    public boolean isOn(ModemInput input) {
      return false;
    }

    @Override
    public boolean isPresent() {
      return true;
    }

    @Override
    public void close() {}
  }
}
