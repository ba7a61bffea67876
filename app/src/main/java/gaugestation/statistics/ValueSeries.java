package gaugestation.statistics;

/** What is kept of a feature's values to fit a model to them. */
public final class ValueSeries {
  private final Moments moments = new Moments();
  private final ValueSample sample = new ValueSample();
  private final Resolution resolution = new Resolution();
  private double last;
  private double squaredSteps;

  public void add(ChartValue part) {
    squaredSteps += moments.count() == 0 ? 0 : Math.pow(part.value() - last, 2);
    last = part.value();
    moments.add(last);
    sample.add(last);
    resolution.add(part);
  }

  public Moments moments() {
    return moments;
  }

  double[] values() {
    return sample.values();
  }

  public double resolution() {
    return resolution.step();
  }

  /** The standard deviation from one part to the next. Unlike a range's, it suits any shape. */
  double shortTermSigma() {
    return moments.count() < 2 ? 0 : Math.sqrt(squaredSteps / (2.0 * (moments.count() - 1)));
  }

  /** By von Neumann's ratio at 0.1 %, and so far that the normal model would be out by 5 %. */
  boolean hasMovingMean() {
    double likeness = 1 - Math.pow(shortTermSigma() / moments.deviation(), 2);
    return likeness > Math.max(0.4, 3.1 / Math.sqrt((double) moments.count()));
  }
}
