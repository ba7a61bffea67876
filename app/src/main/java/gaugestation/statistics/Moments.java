package gaugestation.statistics;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Mean, spread and shape by Welford's updates, which stay accurate far from zero. */
public final class Moments {
  private long count;
  private double mean;
  private double m2;
  private double m3;
  private double m4;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  public void add(double value) {
    double before = (double) count++;
    double n = before + 1;
    double delta = value - mean;
    double step = delta / n;
    double term = delta * step * before;
    mean += step;
    m4 += term * step * step * (n * n - 3 * n + 3) + 6 * step * step * m2 - 4 * step * m3;
    m3 += term * step * (n - 2) - 3 * step * m2;
    m2 += term;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  public long count() {
    return count;
  }

  public double mean() {
    return mean;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** The sample standard deviation; 0 for fewer than two values. */
  public double deviation() {
    return count < 2 ? 0 : Math.sqrt(m2 / (count - 1));
  }

  /** The sum of the squared distances from the mean. */
  double squares() {
    return m2;
  }

  double skewness() {
    return Math.sqrt((double) count) * m3 / Math.pow(m2, 1.5);
  }

  /** Jarque-Bera at 0.1 %. Many values find any flaw, so the flaw must also be large. */
  public boolean isPlainlyNotNormal() {
    if (count < 30 || m2 == 0) {
      return false;
    }
    double skew = skewness();
    double excess = count * m4 / (m2 * m2) - 3;
    double statistic = count / 6.0 * (skew * skew + excess * excess / 4);
    return ChiSquaredDistribution.of(2).survivalProbability(statistic) < 0.001
        && (Math.abs(skew) > 0.5 || Math.abs(excess) > 1);
  }
}
