package gaugestation.statistics.studies;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** So many out of so many, with the exact 95 % interval of Clopper and Pearson. */
public record Proportion(int count, int of) {
  public double percent() {
    return 100.0 * count / of;
  }

  public double lowPercent() {
    return count == 0
        ? 0
        : 100 * BetaDistribution.of(count, of - count + 1.0).inverseCumulativeProbability(0.025);
  }

  public double highPercent() {
    return count == of
        ? 100
        : 100 * BetaDistribution.of(count + 1.0, of - count).inverseSurvivalProbability(0.025);
  }
}
