package gaugestation.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A series of values, the drift that they show, and whether it is known. It never changes. */
final class DriftTrack {
  /** A drift that has not shown for so many values is over. */
  private static final int FORGOTTEN_AFTER = 80;

  /**
   * What the values stand for.
   *
   * @param every one is taken of every so many parts
   * @param fewest it takes so many to show a drift
   */
  record Scale(int every, int fewest, @Nullable Double min, @Nullable Double max) {}

  /** A drift as it was last seen so many values ago, and how often it was seen. */
  record Known(DriftLine line, int age, int sightings) {}

  final Scale scale;
  private final double[] values;
  final @Nullable Known known;

  /** Whether the last value has shown a drift that was not known. */
  final boolean news;

  DriftTrack(Scale scale) {
    this(scale, new double[0], null, false);
  }

  private DriftTrack(Scale scale, double[] values, @Nullable Known known, boolean news) {
    this.scale = scale;
    this.values = values;
    this.known = known;
    this.news = news;
  }

  /** After these further values, the oldest first. */
  DriftTrack after(double... more) {
    double[] all = Arrays.copyOf(values, values.length + more.length);
    System.arraycopy(more, 0, all, values.length, more.length);
    double[] last =
        Arrays.copyOfRange(all, Math.max(0, all.length - DriftLine.LONGEST), all.length);
    Known open =
        known == null || known.age() >= FORGOTTEN_AFTER || isBack(last, known.line(), 1)
            ? null
            : known;
    int sign = open == null ? 0 : (int) Math.signum(open.line().slope());
    DriftLine found = last.length < scale.fewest() ? null : DriftLine.find(last, sign).orElse(null);
    if (found != null && open != null && found.slope() * sign > 0) {
      return new DriftTrack(scale, last, new Known(found, 0, open.sightings() + 1), false);
    } else if (found != null && trend(found).isPresent()) {
      // A drift that is taken up from stored values counts as seen in them.
      return new DriftTrack(scale, last, new Known(found, 0, more.length), true);
    }
    return new DriftTrack(
        scale,
        last,
        open == null ? null : new Known(open.line(), open.age() + 1, open.sightings()),
        false);
  }

  /**
   * Whether the size has been brought back from a line through means of so many of these values.
   */
  boolean isBackFrom(DriftLine line, int block) {
    return isBack(values, line, block);
  }

  private static boolean isBack(double[] values, DriftLine line, int block) {
    double far = 3 * line.scatter() * Math.sqrt(block) + 4 * Math.abs(line.slope()) / block;
    return Arrays.stream(values, Math.max(0, values.length - 4), values.length)
        .allMatch(value -> Math.signum(line.slope()) * (line.now() - value) > far);
  }

  /** The drift that the last value still shows. */
  Optional<Known> shown() {
    return Optional.ofNullable(known).filter(drift -> drift.age() == 0);
  }

  Optional<Trend> trend() {
    return shown().flatMap(drift -> trend(drift.line()));
  }

  private Optional<Trend> trend(DriftLine line) {
    return Trend.of(line, scale.every(), scale.min(), scale.max());
  }
}
