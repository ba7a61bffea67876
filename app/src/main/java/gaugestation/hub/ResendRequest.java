package gaugestation.hub;

import gaugestation.feed.HubTopics;
import gaugestation.records.Event;
import gaugestation.text.Json;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** When to ask one station for which page. Only one request is open at a time. */
final class ResendRequest {
  private static final long PATIENCE = Duration.ofSeconds(3).toNanos();
  private static final long LONGEST_PATIENCE = Duration.ofSeconds(30).toNanos();

  /** Old events are read again at this pace, since a change among them does not move the head. */
  private static final long AUDIT = Duration.ofMinutes(1).toNanos();

  private boolean open;
  private boolean audit;
  private boolean sent;
  private long sentAt;
  private long after;

  /** The answer repeats it, so that a page which was kept from long ago is not taken. */
  private int number = ThreadLocalRandom.current().nextInt(1 << 30);

  private long confirmedThen;
  private long due;
  private long patience;
  private long auditAfter;
  private long auditDue;

  /** A station that has just started may have been tampered with while it stood. */
  void restart(long nanos) {
    auditDue = nanos;
    number++;
    hurry(nanos);
  }

  /** For a request that was sent while the station could not hear it. */
  void hurry(long nanos) {
    sent = false;
    due = nanos;
    patience = PATIENCE;
  }

  void ask(long position, long confirmed, long nanos) {
    open = true;
    audit = false;
    after = position;
    number++;
    confirmedThen = confirmed;
    hurry(nanos);
  }

  void postpone(long nanos) {
    due = nanos + PATIENCE / 3;
  }

  boolean isOpen() {
    return open;
  }

  boolean isAnsweredBy(Arrival.Repeats repeats) {
    return open && repeats.request() == number && repeats.after() == after;
  }

  /** The station had at least so many events when it was asked. */
  long confirmedThen() {
    return confirmedThen;
  }

  boolean wasAudit() {
    return audit;
  }

  /** The position is the last of the page. */
  void close(long position, long confirmed) {
    open = false;
    if (audit) {
      auditAfter = position < confirmed ? position : 0;
    }
  }

  /** Whether it has been sent, and its answer may still come. */
  boolean isUnderWay(long nanos) {
    return open && sent && nanos - sentAt < PATIENCE;
  }

  /** How long it has waited to be sent; below 0 if it is not to be sent now. */
  long overdue(long confirmed, long nanos) {
    if (!open && nanos - auditDue >= 0) {
      auditDue = nanos + AUDIT;
      auditAfter = auditAfter < confirmed ? auditAfter : 0;
      ask(auditAfter, confirmed, nanos);
      audit = true;
    }
    return open ? nanos - due : -1;
  }

  Json send(long nanos) {
    sent = true;
    sentAt = nanos;
    due = nanos + patience;
    patience = Math.min(2 * patience, LONGEST_PATIENCE);
    return new Json()
        .put("schema", Event.SCHEMA)
        .put("type", HubTopics.RESEND)
        .put("request", number)
        .put("after", after);
  }
}
