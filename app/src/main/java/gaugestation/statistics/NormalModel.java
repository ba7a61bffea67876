package gaugestation.statistics;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The bell curve. */
record NormalModel(double mean, double sigma) implements ProcessModel {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  static double share(double sigmas) {
    return STANDARD.cumulativeProbability(sigmas);
  }

  static double sigmas(double share) {
    return STANDARD.inverseCumulativeProbability(Math.max(1e-15, Math.min(1 - 1e-15, share)));
  }

  @Override
  public Distribution distribution() {
    return Distribution.NORMAL;
  }

  @Override
  public double below(double value) {
    return share((value - mean) / sigma);
  }

  @Override
  public double least() {
    return mean - 9 * sigma;
  }

  @Override
  public double greatest() {
    return mean + 9 * sigma;
  }
}
