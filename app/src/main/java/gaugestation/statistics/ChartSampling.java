package gaugestation.statistics;

import java.util.Set;

/**
 * How one feature is charted.
 *
 * @param size the parts in a subgroup
 * @param baseline the parts that the limits come from
 * @param rules the numbers of the Nelson rules in force
 */
public record ChartSampling(ChartKind kind, int size, long baseline, Set<Integer> rules) {}
