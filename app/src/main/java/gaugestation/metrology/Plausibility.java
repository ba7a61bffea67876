package gaugestation.metrology;

import java.math.BigDecimal;

/** Tells a size from a number that only looks like one. Instruments, keys and files share it. */
public final class Plausibility {
  /** No bench measures ten metres, but 32767, 88888.8 and 9.9E37 all stand for "no value". */
  private static final BigDecimal LONGEST = BigDecimal.valueOf(10_000);

  private static final BigDecimal MOST_NOISE = new BigDecimal("0.01");
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal FIFTH = new BigDecimal("0.2");
  private static final BigDecimal TWENTIETH = new BigDecimal("0.05");

  private Plausibility() {}

  /**
   * Whether a number is one that displays and programs give for "no value", such as -99.999.
   *
   * @param written with the digits and in the unit that it came in
   */
  public static boolean looksLikeCode(BigDecimal written) {
    BigDecimal number = written.abs();
    if (number.compareTo(LONGEST) >= 0) {
      return true;
    }
    BigDecimal digits = number.stripTrailingZeros();
    // 9.999 and 99.99 are everyday sizes. Some makers end a second code on 8.
    return number.compareTo(BigDecimal.ONE) > 0
        && (digits.unscaledValue().toString().matches("9{4,}[89]")
            || digits.toPlainString().matches("9{3,}(\\.9+)?"));
  }

  /**
   * Whether a number stands for "no value". 99.999 does, unless the size is to be about 100.
   *
   * @param written with the digits and in the unit that it came in
   * @param size what the number would make the feature's size, in millimetres
   */
  public static boolean isCode(BigDecimal written, BigDecimal size, Limits limits) {
    return looksLikeCode(written)
        && !isNear(size, limits)
        && !isLargeButLikely(written, size, limits);
  }

  /** A force of 25,000 under "min 20000 N" is a value, but the end of a counter's range is none. */
  private static boolean isLargeButLikely(BigDecimal written, BigDecimal size, Limits limits) {
    return size.abs().compareTo(limits.middle().abs().multiply(BigDecimal.TEN)) < 0
        && written.abs().compareTo(LONGEST) >= 0
        && !written
            .abs()
            .stripTrailingZeros()
            .unscaledValue()
            .toString()
            .matches("9{3,}[89]|8{4,}|3276[78]|6553[56]");
  }

  private static boolean isNear(BigDecimal size, Limits limits) {
    BigDecimal reach =
        limits.middle().abs().multiply(TWENTIETH).max(limits.tolerance().orElse(BigDecimal.ZERO));
    return size.subtract(limits.middle()).abs().compareTo(reach) <= 0;
  }

  /** A lone maximum bounds a magnitude, which only a probe's noise can take below zero. */
  public static boolean isBelowZero(BigDecimal size, Limits limits) {
    return limits.min() == null
        && limits.upper().signum() > 0
        && size.negate().compareTo(limits.upper().multiply(FIFTH).min(MOST_NOISE)) > 0;
  }

  /** A form, a position or a roughness is never negative, whatever the noise. */
  public static boolean isBelowZero(BigDecimal size, Callout callout) {
    return (callout.kind().isGeometric() || callout.kind() == Characteristic.ROUGHNESS)
        ? size.signum() < 0
        : isBelowZero(size, callout.limits());
  }

  /**
   * Whether a bare number under a limit in micrometres is so small that millimetres may be meant.
   */
  public static boolean mayBeMillimetres(BigDecimal value, Callout callout) {
    Limits limits = callout.limits();
    return callout.unit().symbol().equals("µm")
        && limits.min() == null
        && value.signum() > 0
        && value.multiply(BigDecimal.valueOf(50)).compareTo(limits.upper()) < 0;
  }

  /** Whether a size lies so far from its limits that a slip of the hand is the likelier cause. */
  public static boolean isFarOff(BigDecimal size, Limits limits) {
    BigDecimal half = limits.middle().abs().divide(TWO);
    if (limits.max() == null) {
      // Under a lone minimum it is the slip upward that passes a bad part.
      return half.signum() > 0
          && (size.compareTo(half) < 0 || size.compareTo(half.multiply(BigDecimal.TEN)) > 0);
    }
    BigDecimal width = limits.tolerance().orElse(half);
    BigDecimal reach = width.multiply(BigDecimal.TEN).min(half.max(width.multiply(TWO)));
    return limits.excess(size).compareTo(reach) > 0;
  }
}
