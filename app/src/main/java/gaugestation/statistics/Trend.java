package gaugestation.statistics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A steady drift of the last parts towards a limit.
 *
 * @param perPart the slope
 * @param partsLeft until the fitted line meets the limit
 * @param correction what would bring the size to the middle; a one-sided limit has none
 */
public record Trend(double perPart, long partsLeft, @Nullable Double correction) {
  /** Beyond this many values ahead a straight line says nothing. */
  private static final int HORIZON = 200;

  /** One value is taken of every so many parts. */
  static Optional<Trend> of(DriftLine line, int every, @Nullable Double min, @Nullable Double max) {
    Double limit = line.slope() > 0 ? max : min;
    if (limit == null) {
      return Optional.empty();
    }
    double left = Math.max(0, (limit - line.now()) / line.slope());
    return left > HORIZON
        ? Optional.empty()
        : Optional.of(
            new Trend(
                line.slope() / every,
                (long) (left * every + 1e-6),
                min == null || max == null ? null : Double.valueOf((min + max) / 2 - line.now())));
  }
}
