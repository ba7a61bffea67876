package gaugestation.plan;

import gaugestation.metrology.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * When and how often a feature is checked, and what follows from its size.
 *
 * @param place of a count, where each place needs a press of its own; else 1
 * @param every it is checked on each n-th part
 * @param planes it is taken so many times, with the part turned in between
 * @param corrected whether the plan's correction for temperature applies
 * @param classes for selective assembly, from the smallest size up
 */
public record InspectionProcedure(
    int step, int place, int every, int planes, boolean corrected, List<String> classes) {

  /** The class of a good size. They share the tolerance equally; a border belongs to the lower. */
  public Optional<String> classOf(BigDecimal size, Limits limits) {
    if (classes.isEmpty() || !limits.contains(size)) {
      return Optional.empty();
    }
    int index =
        size.subtract(limits.lower())
            .multiply(BigDecimal.valueOf(classes.size()))
            .divide(limits.tolerance().orElseThrow(), 0, RoundingMode.CEILING)
            .intValue();
    return Optional.of(classes.get(Math.max(0, index - 1)));
  }
}
