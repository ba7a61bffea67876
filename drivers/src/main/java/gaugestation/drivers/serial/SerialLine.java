package gaugestation.drivers.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gaugestation.drivers.Settings;
import gaugestation.drivers.Threads;
import gaugestation.drivers.WireClock;
import gaugestation.drivers.Wiring;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A port that instruments share. It listens all the time, and can be opened again when lost. */
public final class SerialLine {

  /** Called on the port's own thread. */
  public interface Listener {
    void received(LineSplitter.Line line);

    void traffic(boolean sent, String bytes);

    void lost(String why);
  }

  final WireClock clock;
  private final String path;
  private final LineSettings settings;
  private final SerialTransport.Opener opener;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Map<Integer, OwedAnswers> owed = new ConcurrentHashMap<>();
  private @Nullable SerialTransport transport;
  private @Nullable Thread reader;
  private volatile boolean stopping;
  private volatile String unfinished = "";
  private volatile boolean framed;
  private long poweredAt;

  public SerialLine(String path, LineSettings settings, SerialTransport.Opener opener) {
    this(path, settings, opener, WireClock.SYSTEM);
  }

  public SerialLine(
      String path, LineSettings settings, SerialTransport.Opener opener, WireClock clock) {
    this.clock = clock;
    this.path = path;
    this.settings = settings;
    this.opener = opener;
  }

  /** The line that the settings' {@code port} names, with the family's defaults overridden. */
  public static SerialLine of(Settings settings, Wiring wiring, LineSettings defaults) {
    settings.require("port", "\"/dev/serial/by-id/usb-...\"");
    String path = settings.text("port").orElse("");
    LineSettings wanted = defaults.overriddenBy(settings);
    SerialLine line = shared(wiring, path, wanted);
    if (!path.isEmpty() && !line.settings.equals(wanted)) {
      settings.reject(
          "port",
          "Another instrument uses " + path + " with other line settings. Make them the same.");
    }
    return line;
  }

  static SerialLine shared(Wiring wiring, String path, LineSettings ifNew) {
    return wiring.share(
        SerialLine.class, path, () -> new SerialLine(path, ifNew, JSerialCommTransport::open));
  }

  /** From its next opening on, its frames run from STX to ETX, and not to a line's end. */
  public void frameByStxAndEtx() {
    framed = true;
  }

  /** The {@code channel} setting, claimed on this line. */
  public int channel(Settings instrument, Wiring wiring, int min, int max) {
    int channel = instrument.integer("channel", min, max).orElse(1);
    wiring.claim("Channel " + channel + " of " + path, instrument, "channel");
    return channel;
  }

  /** One count for all who ask on a channel, since their answers cannot be told apart. */
  OwedAnswers owedAnswers(int channel) {
    return owed.computeIfAbsent(channel, any -> new OwedAnswers());
  }

  public String path() {
    return path;
  }

  public LineSettings settings() {
    return settings;
  }

  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** Opens the port unless it is open. */
  public synchronized void open() throws IOException {
    if (transport != null) {
      if (!transport.isPresent()) {
        stopping = true;
      }
      return;
    }
    SerialTransport opened = opener.open(path, settings);
    transport = opened;
    stopping = false;
    poweredAt = clock.now() + settings.powerUp().toNanos();
    reader = Threads.start("serial " + path, () -> receive(opened));
  }

  private void receive(SerialTransport port) {
    LineSplitter splitter = new LineSplitter(framed);
    byte[] buffer = new byte[512];
    String why = path + " was unplugged.";
    try {
      while (!stopping) {
        int count = port.read(buffer);
        if (count > 0) {
          tap(false, new String(buffer, 0, count, ISO_8859_1));
        }
        List<LineSplitter.Line> lines = splitter.split(buffer, count, clock.now());
        unfinished = splitter.unfinished();
        lines.forEach(line -> listeners.forEach(listener -> listener.received(line)));
      }
    } catch (IOException e) {
      why = String.valueOf(e.getMessage());
    } finally {
      drop(port, why);
    }
  }

  private synchronized void drop(SerialTransport port, String why) {
    port.close();
    transport = null;
    listeners.forEach(listener -> listener.lost(why));
  }

  /** The {@link System#nanoTime} from which a cable that feeds on the port can be asked. */
  synchronized long poweredAt() {
    return poweredAt;
  }

  /** Bytes that have come without a line ending, as they do at a wrong baud rate. */
  String unfinished() {
    return unfinished;
  }

  public synchronized void send(String request) throws IOException {
    tap(true, request);
    port().write(request.getBytes(ISO_8859_1));
  }

  private void tap(boolean sent, String bytes) {
    listeners.forEach(listener -> listener.traffic(sent, bytes));
  }

  /** Opens the port if need be, since a pedal may be its only user. */
  synchronized boolean isOn(SerialTransport.ModemInput input) throws IOException {
    if (transport == null) {
      open();
    }
    return port().sense(input);
  }

  public synchronized void setDtr(boolean on) throws IOException {
    port().setDtr(on);
  }

  private SerialTransport port() throws IOException {
    if (transport == null) {
      throw new IOException(path + " is not open. Check its cable.");
    }
    return transport;
  }

  /** The reading thread closes the port itself, so that no native read outlives it. */
  public void close() {
    Thread thread;
    synchronized (this) {
      stopping = true;
      thread = reader;
    }
    Threads.join(thread, Duration.ofSeconds(5));
  }
}
