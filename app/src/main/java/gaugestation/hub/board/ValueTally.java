package gaugestation.hub.board;

import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One feature's values. The sums are exact, so a slip of the hand leaves no trace once it is
 * voided.
 */
final class ValueTally {
  /** The feature's balloon and callout. */
  final String callout;

  private long parts;
  private long noGo;
  private BigDecimal sum = BigDecimal.ZERO;
  private BigDecimal squares = BigDecimal.ZERO;

  /** By twice the histogram's class, and one more for the parts that failed. */
  private final Map<Long, Long> classes = new HashMap<>();

  ValueTally(String callout) {
    this.callout = callout;
  }

  void add(FeatureResult feature, FeatureLimits limits, double classWidth, long times) {
    int failed = feature.disposition() == Disposition.ACCEPT ? 0 : 1;
    parts += times;
    noGo += failed * times;
    if (feature.value() != null) {
      BigDecimal value = FeatureLimits.bounded(feature.value());
      BigDecimal signed = times < 0 ? value.negate() : value;
      sum = sum.add(signed);
      squares = squares.add(signed.multiply(value));
      if (classWidth > 0) {
        CountTally.add(classes, 2 * limits.classOf(value, classWidth) + failed, times);
      }
    }
  }

  void add(ValueTally other) {
    addSums(other);
    other.classes.forEach((each, more) -> CountTally.add(classes, each, more));
  }

  /** Without the histogram. */
  void addSums(ValueTally other) {
    parts += other.parts;
    noGo += other.noGo;
    sum = sum.add(other.sum);
    squares = squares.add(other.squares);
  }

  long parts() {
    return parts;
  }

  long noGo() {
    return noGo;
  }

  /** As the values are kept. There must be a part. */
  double mean() {
    return sum.divide(BigDecimal.valueOf(parts), MathContext.DECIMAL64).doubleValue();
  }

  /** The sample standard deviation, for two parts or more. */
  double deviation() {
    double scatter =
        squares.multiply(BigDecimal.valueOf(parts)).subtract(sum.multiply(sum)).doubleValue();
    return Math.sqrt(scatter / parts / (parts - 1));
  }

  long inClass(long number, boolean failed) {
    return classes.getOrDefault(2 * number + (failed ? 1 : 0), 0L);
  }

  /** Those that hold a part, in order. */
  List<Long> classes() {
    return classes.keySet().stream().map(each -> each >> 1).distinct().sorted().toList();
  }

  void write(Packer out) {
    out.text(callout);
    out.number(parts);
    out.number(noGo);
    out.decimal(sum);
    out.decimal(squares);
    out.number(classes.size());
    long before = 0;
    for (Map.Entry<Long, Long> each : classes.entrySet()) {
      out.number(each.getKey() - before);
      out.number(each.getValue());
      before = each.getKey();
    }
  }

  static ValueTally read(Unpacker in, boolean histogram) {
    ValueTally tally = new ValueTally(in.text());
    tally.parts = in.number();
    tally.noGo = in.number();
    tally.sum = in.decimal();
    tally.squares = in.decimal();
    long each = 0;
    for (long left = in.number(); left > 0; left--) {
      each += in.number();
      long parts = in.number();
      if (histogram) {
        tally.classes.put(each, parts);
      }
    }
    return tally;
  }
}
