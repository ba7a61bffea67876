package gaugestation.hub;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeSet;

/** Tells a station that was started again from two that take turns under one id. */
final class RunWatch {
  /** Two such stations push each other off the broker every second or so. */
  private static final long SETTLED = Duration.ofSeconds(5).toNanos();

  private static final long REMEMBERED = Duration.ofMinutes(1).toNanos();
  private static final int MOST_RUNS = 8;

  private final Map<String, String> lastTimes = new LinkedHashMap<>();
  private String run = "";
  private long since;
  private int returns;
  private long returnedAt;

  /** Tells whether the run is another than at the last status. */
  boolean heard(String next, String time, long nanos) {
    // A broker that has crashed sends old statuses again, and those prove nothing.
    String before = lastTimes.get(next);
    if (before != null && time.compareTo(before) <= 0) {
      return false;
    }
    lastTimes.put(next, time);
    if (lastTimes.size() > MOST_RUNS) {
      lastTimes.remove(lastTimes.keySet().iterator().next());
    }
    if (next.equals(run)) {
      return false;
    }
    if (before != null) {
      returns = nanos - returnedAt < REMEMBERED ? returns + 1 : 1;
      returnedAt = nanos;
    }
    run = next;
    since = nanos;
    return true;
  }

  boolean isShared(long nanos) {
    return returns >= 2 && nanos - returnedAt < REMEMBERED;
  }

  boolean isSettled(long nanos) {
    return nanos - since >= SETTLED && !isShared(nanos);
  }

  /** The same for as long as the same stations run. */
  String runs() {
    return String.join(" ", new TreeSet<>(lastTimes.keySet()));
  }
}
