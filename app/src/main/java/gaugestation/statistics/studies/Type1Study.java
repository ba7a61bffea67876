package gaugestation.statistics.studies;

import gaugestation.statistics.Moments;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * One master, measured again and again: the gauge's scatter and bias against a share of the
 * tolerance.
 *
 * @param deviation the sample standard deviation
 * @param p two-sided, of the t test that there is no bias
 * @param biasMargin half the width of the bias's 95 % interval
 */
public record Type1Study(
    int n,
    double mean,
    double deviation,
    double bias,
    double t,
    double p,
    double biasMargin,
    double cg,
    double cgk) {
  public static final double LEAST_INDEX = 1.33;

  /**
   * The values must vary.
   *
   * @param allowed the share of the tolerance that the gauge may take up, as a length
   * @param spread the standard deviations that count as the gauge's scatter
   */
  public static Type1Study of(
      List<Double> values, double reference, double allowed, double spread) {
    Moments moments = new Moments();
    values.forEach(moments::add);
    double s = moments.deviation();
    if (s == 0) {
      throw new IllegalArgumentException("The values do not vary.");
    }
    int n = values.size();
    double bias = moments.mean() - reference;
    double standardError = s / Math.sqrt(n);
    double t = bias / standardError;
    TDistribution student = TDistribution.of(n - 1.0);
    return new Type1Study(
        n,
        moments.mean(),
        s,
        bias,
        t,
        2 * student.survivalProbability(Math.abs(t)),
        student.inverseSurvivalProbability(0.025) * standardError,
        allowed / (spread * s),
        (allowed / 2 - Math.abs(bias)) / (spread / 2 * s));
  }

  public boolean isBiased() {
    return p < 0.05;
  }

  /** Cgk is never above Cg, so it decides for both. */
  public StudyVerdict verdict() {
    return StudyVerdict.shown(cgk).doubleValue() >= LEAST_INDEX
        ? StudyVerdict.ACCEPTABLE
        : StudyVerdict.UNACCEPTABLE;
  }
}
