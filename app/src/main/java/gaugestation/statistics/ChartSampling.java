package gaugestation.statistics;

import java.util.Set;

/**
 * How one feature is charted.
 *
 * @param size the parts in a subgroup
 * @param baseline the parts that the limits come from
 * @param rules the numbers of the Nelson rules in force
 * @param quiet whether the rules are the usual ones, which tell each thing once
 * @param sigmas how far the limits of single parts lie from the centre
 */
public record ChartSampling(
    ChartKind kind, int size, long baseline, Set<Integer> rules, boolean quiet, double sigmas) {
  /** With the rules and the limits as the textbook has them. */
  public ChartSampling(ChartKind kind, int size, long baseline, Set<Integer> rules) {
    this(kind, size, baseline, rules, false, 3);
  }
}
