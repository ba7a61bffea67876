package gaugestation.drivers.serial;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Counts the requests that may still be answered. These protocols do not number their answers, so
 * an answer that comes late would pass for the next part's. An instrument answers in order: with n
 * answers owed, the one after the next n is certainly new. Times are in nanoseconds. The port's
 * thread counts the answers, so every method is synchronized.
 */
final class OwedAnswers {
  /** Five times the longest wait that a Digimatic gauge may take. */
  private static final long SILENCE = Duration.ofSeconds(10).toNanos();

  private long timeout;
  private int owed;
  private int lateInARow;
  private long lapsesAt;
  private LineSplitter.@Nullable Line counted;
  private boolean expected;

  /** The longest timeout counts, of all the instruments that ask. */
  synchronized void allow(Duration patience) {
    timeout = Math.max(timeout, patience.toNanos());
  }

  /** Starts a reading, and returns how many answers may belong to earlier ones. */
  synchronized int begin(long now) {
    if (owed == 0 || now - lapsesAt >= 0) {
      owed = 0;
      lapsesAt = now;
      lateInARow = 0;
    }
    return owed;
  }

  /**
   * How long to leave the instrument alone, or 0. If it is too slow to work off what it owes within
   * a timeout, each new request would only renew the debt.
   */
  synchronized long rest(long now) {
    return lateInARow < 2 ? 0 : lapsesAt - now;
  }

  synchronized void cameTooLate() {
    lateInARow++;
  }

  synchronized void asked(long now) {
    owed++;
    lapsesAt = now + Math.max(timeout, lapsesAt - now);
  }

  /** Tells whether an answer was owed at all. Each instrument reports the line; it counts once. */
  @SuppressWarnings("ReferenceEquality") // two answers in one chunk can be equal
  synchronized boolean answered(LineSplitter.Line answer, long now) {
    if (answer != counted) {
      counted = answer;
      expected = begin(now) > 0;
      owed = Math.max(0, owed - 1);
    }
    return expected;
  }

  synchronized void endAnswered(long now, int owedBefore) {
    endHeard(now, owedBefore);
    lateInARow = 0;
  }

  /**
   * Garbled lines were most likely the answers, but may have been noise ahead of them, so a new
   * debt is awaited in full. An old one is not renewed in full, or one lost answer would never
   * lapse.
   */
  synchronized void endHeard(long now, int owedBefore) {
    if (owed > owedBefore) {
      endUnanswered(now);
    } else {
      lapsesAt = now + Math.max(timeout, lapsesAt - now);
    }
  }

  synchronized void endUnanswered(long now) {
    lapsesAt = now + Math.max(SILENCE, 3 * timeout);
  }
}
