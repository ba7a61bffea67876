package gaugestation.statistics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows a feature's drift: in single values, and for very slow wear in the means of blocks of
 * them. It never changes: each value gives a new one, so that the last can be taken back.
 */
public final class DriftWatch {
  private static final int BLOCK = 16;

  private final DriftTrack fast;
  private final DriftTrack slow;
  private final double blockSum;
  private final int blockCount;
  private final boolean news;

  /** One value is taken of every so many parts. */
  public DriftWatch(int every, @Nullable Double min, @Nullable Double max) {
    this(
        new DriftTrack(new DriftTrack.Scale(every, 8, min, max)),
        new DriftTrack(new DriftTrack.Scale(every * BLOCK, 12, min, max)),
        0,
        0,
        false);
  }

  private DriftWatch(
      DriftTrack fast, DriftTrack slow, double blockSum, int blockCount, boolean news) {
    this.fast = fast;
    this.slow = slow;
    this.blockSum = blockSum;
    this.blockCount = blockCount;
    this.news = news;
  }

  /** After these further values, the oldest first. */
  public DriftWatch after(double... more) {
    DriftTrack values = fast.after(more);
    if (slow.known != null && values.isBackFrom(slow.known.line(), BLOCK)) {
      return new DriftWatch(values, new DriftTrack(slow.scale), 0, 0, values.news);
    }
    DriftTrack means = slow;
    double sum = blockSum;
    int count = blockCount;
    boolean slowNews = false;
    for (double value : more) {
      sum += value;
      if (++count == BLOCK) {
        means = means.after(sum / BLOCK);
        slowNews = means.news;
        sum = 0;
        count = 0;
      }
    }
    // What either has told, the other does not tell again.
    boolean told =
        slow.known != null
            && slow.known.age() <= 2
            && values.known != null
            && slow.known.line().slope() * values.known.line().slope() > 0;
    return new DriftWatch(
        values, means, sum, count, (values.news && !told) || (slowNews && values.known == null));
  }

  /** For a new tool. */
  public DriftWatch afresh() {
    return new DriftWatch(new DriftTrack(fast.scale), new DriftTrack(slow.scale), 0, 0, false);
  }

  public Optional<Trend> trend() {
    return fast.trend().or(slow::trend);
  }

  /** Whether the last value has shown a drift that was not known. */
  public boolean isNews() {
    return news;
  }

  /** The start of a shift may look like a drift, but not for long. */
  boolean isEstablished() {
    return (fast.known != null && fast.known.sightings() >= 12)
        || slow.shown().filter(drift -> drift.sightings() >= 3).isPresent();
  }

  /** Whether the next value is one that the known drift leads to. */
  boolean expects(double value, double sigma) {
    DriftTrack.Known drift =
        fast.known != null && fast.known.age() <= 10 ? fast.known : slow.shown().orElse(null);
    if (drift == null) {
      return false;
    }
    DriftLine line = drift.line();
    return Math.abs(value - line.now() - (drift.age() + 1) * line.slope())
        <= 4.5 * Math.max(sigma, line.scatter());
  }
}
