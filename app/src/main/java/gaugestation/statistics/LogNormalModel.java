package gaugestation.statistics;

/** Values whose logarithm is normal, as those of a roughness often are. */
record LogNormalModel(double median, double sigma) implements ProcessModel {
  /** By moments, which a reading of zero does not upset. */
  static LogNormalModel of(Moments values) {
    double ratio = 1 + Math.pow(values.deviation() / values.mean(), 2);
    return new LogNormalModel(values.mean() / Math.sqrt(ratio), Math.sqrt(Math.log(ratio)));
  }

  @Override
  public Distribution distribution() {
    return Distribution.LOG_NORMAL;
  }

  @Override
  public double below(double value) {
    return value <= 0 ? 0 : NormalModel.share(Math.log(value / median) / sigma);
  }

  @Override
  public double least() {
    return median * Math.exp(-6 * sigma);
  }

  @Override
  public double greatest() {
    return median * Math.exp(6 * sigma);
  }
}
