package gaugestation.plan;

import gaugestation.metrology.Formula;
import gaugestation.metrology.Length;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Reads a feature's lengths as millimetres. A bare number is in the plan's unit, except under a
 * metric size on an inch drawing, where it could be in either.
 *
 * @param plan the plan's unit
 * @param callout the unit of the feature's size
 */
record FeatureLengths(TomlSection section, Unit plan, Unit callout) {

  private boolean isMixed() {
    return plan == Unit.INCH && (callout == Unit.MM || callout == Unit.MICRON);
  }

  /** The unit of a bare size that belongs with the callout, where the wrong one would show. */
  Unit ofSizes() {
    return !callout.isLength() ? callout : isMixed() ? Unit.MM : plan;
  }

  /** A length that belongs with the callout, such as a wire's diameter. */
  Optional<BigDecimal> size(String key) {
    return section.parsed(key, ofSizes()::read);
  }

  /** A length that makes sense in either unit, such as an uncertainty. */
  Optional<BigDecimal> amount(String key) {
    if (!callout.isLength()) {
      return size(key);
    }
    return section.parsed(
        key,
        text -> {
          BigDecimal mm = Length.parseMm(text, plan);
          if (isMixed() && mm.compareTo(Length.parseMm(text, Unit.MM)) != 0) {
            throw new MetrologyException(
                "%1$s could be inches like the plan, or millimetres like this size. Write \"%1$s mm\" or \"%1$s in\"."
                    .formatted(text));
          }
          return mm;
        });
  }

  Optional<BigDecimal> positiveSize(String key) {
    return section.positive(key, size(key));
  }

  Optional<BigDecimal> positiveAmount(String key) {
    return section.positive(key, amount(key));
  }

  Optional<Formula> formula(String key) {
    return section.parsed(
        key,
        text -> {
          Formula written = Formula.parse(text);
          Formula inMm = written.withLengthsIn(plan);
          if (isMixed() && !inMm.equals(written)) {
            throw new MetrologyException(
                "A length in this formula could be inches like the plan, or millimetres like this size. Give it as the master instead.");
          }
          return inMm;
        });
  }
}
