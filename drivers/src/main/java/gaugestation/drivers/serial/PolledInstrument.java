package gaugestation.drivers.serial;

import gaugestation.drivers.Instrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Reading.Cause;
import gaugestation.drivers.Reading.Fault;
import gaugestation.drivers.Settings;
import gaugestation.drivers.WireClock;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** An instrument that answers a request with a line. Only a whole, fresh answer counts. */
public final class PolledInstrument implements Instrument, SerialLine.Listener {
  private static final int TRIES = 3;

  /**
   * After a garbled line the real answer may follow, and half-duplex cables must not be cut in on.
   */
  private static final long QUIET = Duration.ofMillis(100).toNanos();

  private static final LineSplitter.Line WAKE_UP = new LineSplitter.Line("", 0);

  private final SerialLine line;
  private final WireClock clock;
  private final Dialogue dialogue;
  private final Duration timeout;
  private final Duration gap;
  private final Duration live;
  private final OwedAnswers owed;
  private final BlockingQueue<LineSplitter.Line> inbox = new ArrayBlockingQueue<>(256);
  private final AtomicReference<@Nullable String> loss = new AtomicReference<>();
  private long nextRequestAt;
  private @Nullable String refusal;
  private volatile Observer observer = new Observer() {};

  /** Whether its last answer came at once. A slow or silent one is not glanced at. */
  private boolean quick = true;

  /** Whether its data button may have frozen it since it was last asked. */
  private volatile boolean frozen;

  public PolledInstrument(SerialLine line, Dialogue dialogue, Settings settings) {
    this.line = line;
    this.clock = line.clock;
    this.nextRequestAt = clock.now();
    this.dialogue = dialogue;
    this.timeout = Instrument.timeout(settings);
    this.gap = settings.millis("gap_ms", 0, 10_000).orElse(Duration.ZERO);
    this.live = settings.millis("live_ms", 0, 1000).orElse(QUICK);
    this.owed = line.owedAnswers(dialogue.channel());
    owed.allow(timeout);
    line.listen(this);
  }

  @Override
  public String connection() {
    return line.path();
  }

  @Override
  public Optional<String> connect() {
    refusal = loss.getAndSet(null);
    if (refusal != null) {
      dialogue.reset();
      return Optional.of(refusal);
    }
    try {
      line.open();
    } catch (IOException e) {
      refusal = String.valueOf(e.getMessage());
    }
    return Optional.ofNullable(refusal);
  }

  @Override
  public void received(LineSplitter.Line received) {
    boolean unasked;
    boolean stray;
    synchronized (owed) {
      Frame frame = dialogue.decode(received.text());
      long now = clock.now();
      unasked =
          frame instanceof Frame.Answer answer
              && answer.channel() == dialogue.channel()
              && !owed.answered(received, now);
      stray = frame instanceof Frame.Garbled && owed.begin(now) == 0;
      if (dialogue.freezesAfterButton() && (unasked || stray)) {
        frozen = true;
      }
      // In a flood the oldest lines go.
      while (!inbox.offer(received)) {
        inbox.poll();
      }
    }
    if (unasked) {
      observer.button();
    } else if (stray) {
      observer.garbled();
    }
  }

  @Override
  public void observe(Observer next) {
    observer = next;
  }

  @Override
  public void traffic(boolean sent, String bytes) {
    observer.traffic(sent, bytes);
  }

  @Override
  public void lost(String why) {
    loss.set(why);
    received(WAKE_UP);
  }

  @Override
  public Reading read() throws InterruptedException {
    return read(() -> {});
  }

  @Override
  public Reading read(Runnable meanwhile) throws InterruptedException {
    return read(timeout, TRIES, meanwhile);
  }

  @Override
  public Optional<Reading> glance() throws InterruptedException {
    long now = clock.now();
    if (!quick
        || live.isZero()
        || !gap.isZero()
        || !dialogue.isInstant()
        || now - line.poweredAt() < 0
        || owed.begin(now) > 0) {
      return Optional.empty();
    }
    return Optional.of(read(live, 1, () -> {})).filter(Reading.Value.class::isInstance);
  }

  private Reading read(Duration patience, int mostTries, Runnable meanwhile)
      throws InterruptedException {
    if (refusal != null) {
      return new Fault(Cause.DISCONNECTED, refusal);
    }
    clock.sleep(line.poweredAt() - clock.now());
    try {
      return new Exchange(patience, mostTries).run(meanwhile);
    } catch (IOException e) {
      owed.endUnanswered(clock.now());
      return new Fault(Cause.DISCONNECTED, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void close() {
    line.close();
  }

  /** The requests and answers of one reading. */
  private final class Exchange {
    private final long deadline;
    private final int mostTries;
    private final Set<String> forms = new HashSet<>();
    private boolean mayBeHeld;
    private long started;
    private int tries;
    private @Nullable Fault seen;

    Exchange(Duration patience, int mostTries) {
      this.deadline = clock.now() + patience.toNanos();
      this.mostTries = mostTries;
    }

    Reading run(Runnable meanwhile) throws IOException, InterruptedException {
      int owedBefore = settleOldAnswers();
      int stale = owedBefore;
      long rest = owed.rest(started);
      if (rest > 0) {
        return new Fault(
            Cause.LATE,
            "its answers are out of step. Wait "
                + (TimeUnit.NANOSECONDS.toSeconds(rest) + 1)
                + " s; if this recurs, raise timeout_ms.");
      }
      while (tries < mostTries && sleepUntil(nextRequestAt)) {
        long askedAt = clock.now();
        nextRequestAt = askedAt + gap.toNanos();
        owed.asked(askedAt);
        dialogue.ask(line);
        meanwhile.run();
        int triesBefore = tries;
        Reading answer = awaitAnswer();
        quick = answer != null && clock.now() - askedAt < live.toNanos();
        if (answer == null) {
          if (tries == triesBefore) {
            owed.endUnanswered(clock.now());
            return failure();
          }
        } else if (stale > 0) {
          stale--;
          seen =
              new Fault(
                  Cause.LATE,
                  "it may still be answering earlier requests. If this recurs, raise timeout_ms.");
        } else if (isBelieved(answer)) {
          owed.endAnswered(clock.now(), owedBefore);
          return answer;
        }
      }
      owed.endHeard(clock.now(), owedBefore);
      return failure();
    }

    /** If not, notes why. A glance is never judged, so it needs no second answer. */
    private boolean isBelieved(Reading answer) {
      boolean glance = mostTries == 1;
      if (mayBeHeld) {
        mayBeHeld = false;
        frozen = false;
        if (!glance) {
          seen = new Fault(Cause.SILENT, "its data button had frozen it. Press again.");
          return false;
        }
      }
      if (!(answer instanceof Reading.Value value)) {
        return true;
      }
      boolean firstOfForm = forms.add(value.raw().replaceAll("\\d", "0"));
      boolean alone = firstOfForm && !glance && dialogue.needsSecondFrame(value);
      if (dialogue.trust(value) instanceof Dialogue.Trust.Doubtful doubt) {
        seen = new Fault(Cause.GARBLED, doubt.why());
      } else if (alone) {
        seen =
            new Fault(
                Cause.GARBLED,
                "no second frame had the sign and digits of "
                    + Reading.quote(value.raw())
                    + ". Check the cable, or raise timeout_ms.");
      } else {
        return true;
      }
      tries++;
      return false;
    }

    /** Throws away what came before this reading, and returns how many answers may yet follow. */
    private int settleOldAnswers() {
      synchronized (owed) {
        inbox.clear();
        mayBeHeld = frozen;
        started = clock.now();
        return owed.begin(started);
      }
    }

    /** This channel's next answer; null after a garbled line, which uses up a try, or silence. */
    private @Nullable Reading awaitAnswer() throws IOException, InterruptedException {
      long until = deadline;
      boolean garbled = false;
      for (LineSplitter.Line received = next(until); received != null; received = next(until)) {
        Frame frame = dialogue.decode(received.text());
        if (frame instanceof Frame.Answer answer && answer.channel() != dialogue.channel()) {
          seen =
              new Fault(
                  Cause.SILENT,
                  "only channel " + answer.channel() + " answered. Check \"channel\".");
        } else if (frame instanceof Frame.Answer answer && received.began() - started >= 0) {
          return answer.reading();
        } else if (!(frame instanceof Frame.Chatter)) {
          garbled = true;
          seen = garbled(received.text());
          until = clock.now() + Math.min(QUIET, deadline - clock.now());
        }
      }
      tries += garbled ? 1 : 0;
      return null;
    }

    private LineSplitter.@Nullable Line next(long until) throws IOException, InterruptedException {
      long left = until - clock.now();
      LineSplitter.Line received = left > 0 && loss.get() == null ? clock.poll(inbox, left) : null;
      String why = loss.get();
      if (why != null) {
        throw new IOException(why);
      }
      return received;
    }

    /** Returns whether there is time left afterwards. */
    private boolean sleepUntil(long time) throws InterruptedException {
      long now = clock.now();
      clock.sleep(Math.min(time - now, deadline - now));
      return deadline - clock.now() > 0;
    }

    private Fault failure() {
      if (seen != null) {
        if (seen.cause() == Cause.LATE) {
          owed.cameTooLate();
        }
        return seen;
      }
      String unfinished = line.unfinished();
      return unfinished.isEmpty()
          ? new Fault(
              Cause.SILENT,
              "nothing came within "
                  + timeout.toMillis()
                  + " ms. Switch it on and check its cable.")
          : garbled(unfinished);
    }

    private Fault garbled(String text) {
      return new Fault(
          Cause.GARBLED,
          "it sent "
              + Reading.quote(text)
              + ". Check the cable, and that it is set to "
              + line.settings()
              + ".");
    }
  }
}
