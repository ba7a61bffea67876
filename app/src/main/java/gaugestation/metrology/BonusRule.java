package gaugestation.metrology;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Ⓜ or Ⓛ in a frame: the tolerance grows by what the size leaves unused of its own. A GO gauge with
 * fixed pins does the same.
 *
 * @param atMostMaterial Ⓜ, and else Ⓛ
 * @param most the largest bonus, where the frame caps the total
 */
public record BonusRule(boolean atMostMaterial, @Nullable BigDecimal most) {

  /** Never less than nothing, nor more than the size's tolerance. The side must be known. */
  public BigDecimal earnedBy(BigDecimal size, Limits limits, Side side) {
    boolean fromSmallest = atMostMaterial == (side == Side.INSIDE);
    BigDecimal departure =
        fromSmallest ? size.subtract(limits.lower()) : limits.upper().subtract(size);
    return departure.max(BigDecimal.ZERO).min(largest(limits));
  }

  public BigDecimal largest(Limits size) {
    BigDecimal tolerance = size.tolerance().orElseThrow();
    return most == null ? tolerance : tolerance.min(most);
  }
}
