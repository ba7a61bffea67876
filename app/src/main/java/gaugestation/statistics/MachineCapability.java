package gaugestation.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cm and Cmk: what the machine does in 50 consecutive parts, by their standard deviation. */
public final class MachineCapability {
  public static final int PARTS = 50;
  private static final ChartSampling GROUPS =
      new ChartSampling(ChartKind.XBAR_R, 5, PARTS, Set.of(1));

  private final List<ChartValue> parts = new ArrayList<>();

  /** Ignores what comes after the first 50. */
  public void add(ChartValue part) {
    if (!isComplete()) {
      parts.add(part);
    }
  }

  public boolean isComplete() {
    return parts.size() == PARTS;
  }

  /** A skewed feature keeps its model. A trend is held against the machine, and so gets none. */
  private Baseline baseline(Distribution ofAllParts) {
    Baseline baseline =
        new Baseline(
            GROUPS,
            new ModelChoice(
                ModelChoice.Bound.NONE, ofAllParts.isSkewed() ? ofAllParts : Distribution.NORMAL));
    parts.forEach(baseline::add);
    return baseline;
  }

  public Capability indices(Distribution ofAllParts, @Nullable Double min, @Nullable Double max) {
    return isComplete() ? baseline(ofAllParts).performance(min, max) : Capability.NONE;
  }

  /** Whether the means and ranges of the 10 groups of 5 keep within their control limits. */
  public boolean isStable(Distribution ofAllParts) {
    ControlChart chart =
        baseline(ofAllParts).limits().map(limits -> new ControlChart(GROUPS, limits)).orElse(null);
    for (ChartValue part : parts) {
      if (chart != null
          && chart.add(part.value()).filter(point -> !point.broken().isEmpty()).isPresent()) {
        return false;
      }
    }
    return true;
  }
}
