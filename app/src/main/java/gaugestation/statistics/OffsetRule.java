package gaugestation.statistics;

import java.math.BigDecimal;

/**
 * When a tool is corrected, and by how much. Lengths are in millimetres, and are changes of the
 * size.
 *
 * @param window so many parts are averaged
 * @param deadBand a mean that is no farther from the target is left alone
 * @param increment a step is a multiple of this
 * @param plausible a size that is farther from the target is ignored
 * @param stray a size that is farther from the window's median is left out of its mean
 * @param skip the parts that are already cut when a correction is made
 */
public record OffsetRule(
    BigDecimal target,
    int window,
    BigDecimal deadBand,
    BigDecimal increment,
    BigDecimal maxStep,
    BigDecimal maxTotal,
    BigDecimal plausible,
    BigDecimal stray,
    int skip) {
  private static final BigDecimal LONGEST_WEAR = new BigDecimal("0.5");

  /** The defaults for a tolerance, with the finest step that the control takes. */
  public static OffsetRule usual(BigDecimal min, BigDecimal max, BigDecimal increment) {
    BigDecimal tolerance = max.subtract(min);
    return new OffsetRule(
        min.add(max).multiply(new BigDecimal("0.5")),
        4,
        tolerance.movePointLeft(1),
        increment,
        tolerance.multiply(new BigDecimal("0.25")).max(increment),
        tolerance.movePointRight(1).min(LONGEST_WEAR).max(tolerance),
        tolerance,
        tolerance.multiply(new BigDecimal("0.25")),
        0);
  }
}
