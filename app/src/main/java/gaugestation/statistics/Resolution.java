package gaugestation.statistics;

import org.jspecify.annotations.Nullable;

/** Finds the step in which a feature is read. The last digit does not say: it may move in fives. */
final class Resolution {
  private static final double GRAIN = 1e-9;

  private @Nullable Double first;
  private long divisor;
  private long farthest;
  private double instrumentStep;
  private double lastDigit;

  void add(ChartValue part) {
    if (first == null) {
      first = part.value();
      instrumentStep = part.instrumentStep();
      lastDigit = part.lastDigit();
    }
    instrumentStep = Math.min(instrumentStep, part.instrumentStep());
    lastDigit = Math.min(lastDigit, part.lastDigit());
    long distance = Math.round(Math.abs(part.value() - first) / GRAIN);
    farthest = Math.max(farthest, distance);
    while (distance != 0) {
      long rest = divisor % distance;
      divisor = distance;
      distance = rest;
    }
  }

  /** It is 0 where nothing tells. */
  double step() {
    double common = divisor * GRAIN;
    // One stray value among equal ones is far more likely than a step of that size.
    boolean stray = divisor == farthest && common > 10.5 * lastDigit;
    return Math.max(instrumentStep, divisor == 0 || stray ? lastDigit : common);
  }
}
