package gaugestation.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a feature's drift, and knows whether it has been told. It never changes: each value gives
 * a new one, so that the last can be taken back.
 */
public final class DriftWatch {
  /** A drift that has not shown for so many values is over. */
  private static final int FORGOTTEN_AFTER = 80;

  private static final int ESTABLISHED_AFTER = 12;

  private final int every;
  private final @Nullable Double min;
  private final @Nullable Double max;
  private final double[] values;
  private final @Nullable DriftLine line;
  private final @Nullable Told told;
  private final boolean news;

  /** The drift that was told, as it was last seen so many values ago, and how often it was seen. */
  private record Told(DriftLine line, int age, int sightings) {}

  /** One value is taken of every so many parts. */
  public DriftWatch(int every, @Nullable Double min, @Nullable Double max) {
    this.every = every;
    this.min = min;
    this.max = max;
    values = new double[0];
    line = null;
    told = null;
    news = false;
  }

  private DriftWatch(DriftWatch before, double[] values) {
    this.every = before.every;
    this.min = before.min;
    this.max = before.max;
    this.values = values;
    Told open = before.told == null || isOver(before.told, values) ? null : before.told;
    int known = open == null ? 0 : (int) Math.signum(open.line().slope());
    DriftLine found = DriftLine.find(values, known).orElse(null);
    boolean same = found != null && found.slope() * known > 0;
    news = found != null && !same && Trend.of(found, every, min, max).isPresent();
    line = same || news ? found : null;
    if (line != null) {
      told = new Told(line, 0, same && open != null ? open.sightings() + 1 : fresh(before, values));
    } else {
      told = open == null ? null : new Told(open.line(), open.age() + 1, open.sightings());
    }
  }

  /** A drift that is taken up from stored values counts as seen in them. */
  private static int fresh(DriftWatch before, double[] values) {
    return Math.max(1, values.length - before.values.length);
  }

  /** It is over too once the size has been brought back. */
  private static boolean isOver(Told told, double[] values) {
    DriftLine seen = told.line();
    return told.age() >= FORGOTTEN_AFTER
        || Arrays.stream(values, values.length - 4, values.length)
            .allMatch(
                value ->
                    Math.signum(seen.slope()) * (seen.now() - value)
                        > 3 * seen.scatter() + 4 * Math.abs(seen.slope()));
  }

  /** After these further values, the oldest first. */
  public DriftWatch after(double... more) {
    double[] all = DoubleStream.concat(Arrays.stream(values), Arrays.stream(more)).toArray();
    return new DriftWatch(
        this, Arrays.copyOfRange(all, Math.max(0, all.length - DriftLine.LONGEST), all.length));
  }

  /** For a new tool. */
  public DriftWatch afresh() {
    return new DriftWatch(every, min, max);
  }

  public Optional<Trend> trend() {
    return Optional.ofNullable(line).flatMap(found -> Trend.of(found, every, min, max));
  }

  /** Whether the last value has shown a drift that was not known. */
  public boolean isNews() {
    return news;
  }

  /** The start of a shift may look like a drift, but not for long. */
  boolean isEstablished() {
    return told != null && told.sightings() >= ESTABLISHED_AFTER;
  }

  /** Whether the next value is one that the known drift leads to. */
  boolean expects(double value, double sigma) {
    if (told == null || told.age() > 10) {
      return false;
    }
    DriftLine seen = told.line();
    return Math.abs(value - seen.now() - (told.age() + 1) * seen.slope())
        <= 4.5 * Math.max(sigma, seen.scatter());
  }
}
