package gaugestation.statistics;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A plan's [spc] table.
 *
 * @param byDeviation whether a subgroup's spread is its s; if null, it is from ten parts on
 * @param baseline in parts; null if not stated
 * @param baselineFrom the number of the first result that counts
 */
public record SpcSettings(
    int subgroup,
    int gaugeSubgroup,
    @Nullable Boolean byDeviation,
    @Nullable Integer baseline,
    long baselineFrom,
    Set<Integer> rules) {
  public static final int MAX_SUBGROUP = 25;
  public static final int MAX_GAUGE_SUBGROUP = 1000;
  public static final SpcSettings USUAL = new SpcSettings(1, 50, null, null, 1, Set.of(1, 2, 3));

  public boolean statesBaseline() {
    return baseline != null || baselineFrom > 1;
  }

  public SpcSettings withBaselineOf(SpcSettings other) {
    return new SpcSettings(
        subgroup, gaugeSubgroup, byDeviation, other.baseline, other.baselineFrom, rules);
  }

  /** For stored results: with no baseline stated, all parts are the baseline. */
  public ChartSampling afterwards(boolean limitGauge) {
    return sampling(limitGauge, baseline == null ? Long.MAX_VALUE : baseline);
  }

  /** For a running station, which must freeze its limits at some point. */
  public ChartSampling live(boolean limitGauge) {
    int parts = baseline == null ? Math.max(50, 25 * subgroup) : baseline;
    return sampling(limitGauge, limitGauge ? Math.max(parts, 4 * gaugeSubgroup) : parts);
  }

  private ChartSampling sampling(boolean limitGauge, long parts) {
    if (limitGauge) {
      return new ChartSampling(ChartKind.P, gaugeSubgroup, parts, rules);
    }
    boolean deviation = byDeviation == null ? subgroup >= 10 : byDeviation;
    ChartKind kind = deviation ? ChartKind.XBAR_S : ChartKind.XBAR_R;
    return new ChartSampling(subgroup == 1 ? ChartKind.INDIVIDUALS : kind, subgroup, parts, rules);
  }
}
