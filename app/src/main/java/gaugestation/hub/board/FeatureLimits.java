package gaugestation.hub.board;

import gaugestation.hub.store.HubDatabase;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.records.FeatureResult;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * What values must share to be summed up: other limits or another unit make another feature.
 *
 * @param limits the drawing's, without any bonus
 * @param gauged whether it passes or fails, and has no value
 */
record FeatureLimits(String name, Characteristic kind, Unit unit, Limits limits, boolean gauged) {
  /** Of a histogram, to each side of the middle. The outermost also hold what lies beyond. */
  static final int CLASSES = 60;

  private static final BigDecimal LARGEST = new BigDecimal("1e15");

  static FeatureLimits of(FeatureResult feature) {
    return new FeatureLimits(
        HubDatabase.label(feature.name()),
        feature.kind(),
        feature.unit(),
        feature.limits().map(limit -> bounded(limit).stripTrailingZeros()),
        feature.value() == null);
  }

  /** Anything can come from a broker, and exact sums of endless numbers would be endless too. */
  static BigDecimal bounded(BigDecimal number) {
    BigDecimal within = number.min(LARGEST).max(LARGEST.negate());
    return within.scale() > 12 ? within.setScale(12, RoundingMode.HALF_UP) : within;
  }

  /** As it is stored. */
  String key() {
    return String.join(
        "\0",
        name,
        kind.name(),
        HubDatabase.label(unit.key()),
        Objects.toString(limits.min(), ""),
        Objects.toString(limits.max(), ""),
        gauged ? "gauged" : "");
  }

  static FeatureLimits ofKey(String key) {
    String[] words = key.split("\0", -1);
    Characteristic kind = Characteristic.valueOf(words[1]);
    return new FeatureLimits(
        words[0],
        kind,
        Unit.ofKey(words[2], kind.isLength()),
        new Limits(
            words[3].isEmpty() ? null : new BigDecimal(words[3]),
            words[4].isEmpty() ? null : new BigDecimal(words[4])),
        !words[5].isEmpty());
  }

  /** A value that is kept in millimetres, in the drawing's unit. */
  double shown(double kept) {
    return kept / unit.toMm(BigDecimal.ONE).doubleValue();
  }

  /**
   * In the drawing's unit: 1, 2 or 5 of a power of ten, so that each class holds as many of the
   * display's steps. It is 0 where no limit gives a scale.
   */
  double classWidth() {
    BigDecimal span =
        limits.tolerance().orElse(limits.min() == null ? BigDecimal.ZERO : limits.min().abs());
    double rough = shown(span.doubleValue()) / 40;
    if (rough == 0 || Math.abs(shown(limits.middle().doubleValue())) > 1e12 * rough) {
      return 0;
    }
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(rough) + 1e-9));
    double factor = 0.999 * rough / decade;
    return decade * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
  }

  /** The class's middle is so many widths from zero. */
  long classOf(BigDecimal kept, double width) {
    long middle = Math.round(shown(limits.middle().doubleValue()) / width);
    long own = Math.round(shown(kept.doubleValue()) / width + 1e-6);
    return Math.max(middle - CLASSES, Math.min(middle + CLASSES, own));
  }
}
