package gaugestation.statistics;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Counts values in equal classes. */
public final class Histogram {
  private static final int CLASSES = 20;

  private final double from;
  private final double width;
  private final long[] counts;

  /** A class is 1, 2 or 5 of a power of ten wide, so each holds as many of the display's steps. */
  public Histogram(double least, double greatest) {
    this(least, greatest, 1);
  }

  /** For a display in another unit, one of which is so much in the values' own. */
  public Histogram(double least, double greatest, double unit) {
    double rough = Math.max((greatest - least) / CLASSES, 0.0001) / unit;
    double decade = Math.pow(10, Math.floor(Math.log10(rough) + 1e-9));
    width =
        unit
            * decade
            * DoubleStream.of(1, 2, 5)
                .filter(f -> f * decade >= rough * 0.999)
                .findFirst()
                .orElse(10);
    from = Math.floor(least / width + 1e-6) * width;
    counts = new long[Math.max(0, Math.min(2 * CLASSES, index(greatest))) + 1];
  }

  private int index(double value) {
    return (int) Math.floor((value - from) / width + 1e-6);
  }

  public void add(double value) {
    counts[Math.max(0, Math.min(counts.length - 1, index(value)))]++;
  }

  public double from() {
    return from;
  }

  public double width() {
    return width;
  }

  public List<Long> counts() {
    return LongStream.of(counts).boxed().toList();
  }
}
