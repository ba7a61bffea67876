package gaugestation.statistics;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A plan's [spc] table.
 *
 * @param byDeviation whether a subgroup's spread is its s; if null, it is from ten parts on
 * @param baseline in parts; null if not stated
 * @param baselineFrom the number of the first result that counts
 * @param rules null if not stated
 * @param distributions those that features state, by their names
 * @param requiredCmk what a machine must reach, if the plan says
 */
public record SpcSettings(
    int subgroup,
    int gaugeSubgroup,
    @Nullable Boolean byDeviation,
    @Nullable Integer baseline,
    long baselineFrom,
    @Nullable Set<Integer> rules,
    Map<String, Distribution> distributions,
    @Nullable BigDecimal requiredCmk) {
  public static final int MAX_SUBGROUP = 25;
  public static final int MAX_GAUGE_SUBGROUP = 1000;
  public static final SpcSettings USUAL =
      new SpcSettings(1, 50, null, null, 1, null, Map.of(), null);
  private static final Set<Integer> USUAL_RULES = Set.of(1, 2);

  /**
   * The usual baseline of 50 single parts often makes sigma 15 % too small, and limits at three of
   * those would be passed by one part in a hundred.
   */
  private static final double SHORT_BASELINE_SIGMAS = 3.5;

  public boolean statesBaseline() {
    return baseline != null || baselineFrom > 1;
  }

  public SpcSettings withBaselineOf(SpcSettings other) {
    return new SpcSettings(
        subgroup,
        gaugeSubgroup,
        byDeviation,
        other.baseline,
        other.baselineFrom,
        rules,
        distributions,
        requiredCmk);
  }

  public SpcSettings with(Map<String, Distribution> stated) {
    return new SpcSettings(
        subgroup,
        gaugeSubgroup,
        byDeviation,
        baseline,
        baselineFrom,
        rules,
        Map.copyOf(stated),
        requiredCmk);
  }

  /** For stored results: with no baseline stated, all parts are the baseline. */
  public ChartSampling afterwards(boolean limitGauge) {
    return sampling(limitGauge, baseline == null ? Long.MAX_VALUE : baseline, 3);
  }

  /** For a running station, which must freeze its limits at some point. */
  public ChartSampling live(boolean limitGauge) {
    int parts = baseline == null ? Math.max(50, 25 * subgroup) : baseline;
    return limitGauge
        ? sampling(true, Math.max(parts, 4 * gaugeSubgroup), 3)
        : sampling(false, parts, baseline == null && subgroup == 1 ? SHORT_BASELINE_SIGMAS : 3);
  }

  private ChartSampling sampling(boolean limitGauge, long parts, double sigmas) {
    Set<Integer> inForce = rules == null ? USUAL_RULES : rules;
    if (limitGauge) {
      return new ChartSampling(ChartKind.P, gaugeSubgroup, parts, inForce, rules == null, sigmas);
    }
    boolean deviation = byDeviation == null ? subgroup >= 10 : byDeviation;
    ChartKind kind = deviation ? ChartKind.XBAR_S : ChartKind.XBAR_R;
    return new ChartSampling(
        subgroup == 1 ? ChartKind.INDIVIDUALS : kind,
        subgroup,
        parts,
        inForce,
        rules == null,
        sigmas);
  }
}
