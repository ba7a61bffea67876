package gaugestation.statistics;

/** Values counted in classes that no reading straddles, to hold a model against. */
final class ValueClasses {
  private static final int MOST = 60;

  /** So that one wild reading does not choose the model. */
  private static final double LEAST_SHARE = 1e-6;

  private final double from;
  private final double width;
  private final int[] counts;
  private final int total;

  ValueClasses(ValueSeries series) {
    double step = series.resolution();
    double range = series.moments().max() - series.moments().min();
    width = step > 0 ? step * Math.ceil(range / MOST / step) : range / MOST;
    from = series.moments().min() - step / 2;
    counts = new int[MOST + 2];
    double[] values = series.values();
    total = values.length;
    for (double value : values) {
      counts[Math.min(MOST + 1, (int) ((value - from) / width))]++;
    }
  }

  private double edge(int index) {
    return from + index * width;
  }

  double logLikelihood(ProcessModel model) {
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        sum +=
            counts[i]
                * Math.log(Math.max(LEAST_SHARE, model.below(edge(i + 1)) - model.below(edge(i))));
      }
    }
    return sum;
  }

  /** Many values find any flaw, so it must also be large: in the bulk, or in the upper tail. */
  boolean contradict(ProcessModel model) {
    int above = total;
    for (int i = 0; i < counts.length; i++) {
      above -= counts[i];
      double expected = total * (1 - model.below(edge(i + 1)));
      if (Math.abs(above - expected) > Math.max(0.05 * total, 1.63 * Math.sqrt(total))
          || (expected > 0.0005 * total && above > 3 * expected + 5)) {
        return true;
      }
    }
    return false;
  }
}
