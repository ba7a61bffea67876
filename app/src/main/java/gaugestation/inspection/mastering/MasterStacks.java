package gaugestation.inspection.mastering;

import gaugestation.inspection.Prompt;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.workshop.BlockSet;
import gaugestation.metrology.workshop.BlockStack;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.plan.RequiredGauge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The gauge blocks for those masters of a plan that are not in the gauge book. */
final class MasterStacks {
  private final @Nullable BlockSet stationBlocks;

  /** The prompt is asked for often, and the search is not free. */
  private final Map<List<String>, List<Prompt.Stack>> byFeatures = new HashMap<>();

  MasterStacks(Plan plan) {
    this.stationBlocks = plan.blocks();
  }

  /** For the features that one press sets. */
  List<Prompt.Stack> of(List<Feature> features) {
    return byFeatures.computeIfAbsent(
        features.stream().map(Feature::name).toList(), names -> build(features));
  }

  /** All of them lie in their fixtures at once, so no block can be in two stacks. */
  private List<Prompt.Stack> build(List<Feature> features) {
    List<Prompt.Stack> stacks = new ArrayList<>();
    Set<String> served = new HashSet<>();
    Map<BlockSet, BlockSet> left = new HashMap<>();
    for (Feature feature : features) {
      boolean inBook =
          feature.requiredGauges().stream()
              .anyMatch(required -> required.kind() == RequiredGauge.Kind.MASTER);
      boolean ownMaster = Collections.disjoint(served, feature.instruments());
      served.addAll(feature.instruments());
      if (inBook || !ownMaster) {
        continue;
      }
      BlockSet whole = stationBlocks != null ? stationBlocks : BlockSet.usual(feature.unit());
      BlockSet set = left.getOrDefault(whole, whole);
      stack(set, feature)
          .ifPresent(
              stack -> {
                stacks.add(new Prompt.Stack(feature.instruments(), stack));
                left.put(whole, set.without(stack.blocks()));
              });
    }
    return List.copyOf(stacks);
  }

  private static Optional<BlockStack> stack(BlockSet set, Feature feature) {
    try {
      return set.stack(feature.master().orElseThrow().size());
    } catch (MetrologyException e) {
      // The stack is a courtesy: a set that cannot be searched must not stop the gauging.
      return Optional.empty();
    }
  }
}
