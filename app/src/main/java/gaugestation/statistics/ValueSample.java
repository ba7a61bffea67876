package gaugestation.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * A series' values in their order, within a bounded memory. Of a very long series it keeps whole
 * stretches from all over, so that neighbours stay neighbours.
 */
final class ValueSample {
  private static final int STRETCH = 100;
  private static final int MOST_STRETCHES = 200;

  /**
   * The lot is drawn by chance, since every other stretch might fall in step with a tool's life.
   */
  private static final class Stretch {
    final double lot;
    final double[] values;

    Stretch(double lot, double[] values) {
      this.lot = lot;
      this.values = values;
    }
  }

  private final Random lots = new Random(1);
  private final List<Stretch> stretches = new ArrayList<>();
  private double[] open = new double[STRETCH];
  private int filled;

  void add(double value) {
    open[filled++] = value;
    if (filled == STRETCH) {
      stretches.add(new Stretch(stretches.isEmpty() ? 0 : lots.nextDouble(), open));
      open = new double[STRETCH];
      filled = 0;
      if (stretches.size() > MOST_STRETCHES) {
        stretches.remove(
            Collections.max(stretches, Comparator.comparingDouble(stretch -> stretch.lot)));
      }
    }
  }

  /** The first stretch is always among them. */
  double[] values() {
    return DoubleStream.concat(
            stretches.stream().flatMapToDouble(stretch -> Arrays.stream(stretch.values)),
            Arrays.stream(open, 0, filled))
        .toArray();
  }
}
