package gaugestation.metrology.threads;

import gaugestation.metrology.StandardTable;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which size has how many threads per inch, in the unified and the Whitworth series. */
final class InchSeries {
  private static final StandardTable SERIES = StandardTable.load("inch-series");

  private InchSeries() {}

  static Optional<BigDecimal> threadsPerInch(String series, BigDecimal size) {
    return SERIES.first(row -> row.has("size", size)).flatMap(row -> row.find(series));
  }

  static boolean has(String series, BigDecimal size, BigDecimal threadsPerInch) {
    return threadsPerInch(series, size)
        .filter(known -> known.compareTo(threadsPerInch) == 0)
        .isPresent();
  }

  /** The threads per inch that were typed or that the series has; the two must agree. */
  static BigDecimal settle(
      ThreadText text, String series, BigDecimal size, @Nullable BigDecimal typed) {
    Optional<BigDecimal> known = threadsPerInch(series, size);
    if (typed != null && known.isPresent() && known.get().compareTo(typed) != 0) {
      throw text.refusal(
          "does not agree with its series: %s has %s threads per inch at this size. Correct the one or the other."
              .formatted(series, known.get()));
    }
    BigDecimal settled =
        known
            .or(() -> Optional.ofNullable(typed))
            .orElseThrow(
                () ->
                    text.refusal(
                        "is not a size of the series "
                            + series
                            + ". Give its threads per inch, such as 1/2-20."));
    if (size.signum() <= 0
        || size.doubleValue() > 6
        || settled.doubleValue() < 2
        || settled.doubleValue() > 80
        || size.multiply(settled).doubleValue() < 2.5) {
      throw text.refusal(
          "is outside the standard: sizes up to 6 inches, with 2 to 80 threads per inch. Check both.");
    }
    return settled;
  }
}
