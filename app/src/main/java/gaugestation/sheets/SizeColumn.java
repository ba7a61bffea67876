package gaugestation.sheets;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of lengths, and what its reader expects of them.
 *
 * @param usual the unit where the file names none
 * @param quantity its unit, if it holds no lengths
 * @param coarse nominal sizes beside deviations, to which a title's micrometres do not apply
 */
public record SizeColumn(
    int place,
    SheetUnit usual,
    Limits limits,
    @Nullable BigDecimal nominal,
    boolean coarse,
    @Nullable Unit quantity) {

  public SizeColumn(
      int place, SheetUnit usual, Limits limits, @Nullable BigDecimal nominal, boolean coarse) {
    this(place, usual, limits, nominal, coarse, null);
  }

  private static final Limits UNKNOWN = new Limits(null, null);

  public static SizeColumn of(int place, Callout callout) {
    return new SizeColumn(
        place,
        SheetUnit.of(callout.unit()),
        callout.limits(),
        callout.nominal(),
        false,
        callout.unit().isLength() ? null : callout.unit());
  }

  /** For lengths without a callout. */
  public static SizeColumn of(int place, SheetUnit usual) {
    return new SizeColumn(place, usual, UNKNOWN, null, false);
  }

  public static SizeColumn ofNominals(int place) {
    return new SizeColumn(place, SheetUnit.MM, UNKNOWN, null, true);
  }

  boolean hasLimits() {
    return !limits.equals(UNKNOWN);
  }

  /** Whether a length is of the order that the limits suggest. */
  public boolean suits(BigDecimal mm) {
    double ratio = hasLimits() ? Math.abs(mm.doubleValue() / scale()) : Double.NaN;
    return isOffZero() ? ratio > 0.5 && ratio < 2 : ratio >= 0.01 && ratio <= 10;
  }

  /** Whether the limits keep a size away from zero, so that a wrong unit cannot pass. */
  public boolean isOffZero() {
    return limits.isTwoSided() && limits.lower().signum() > 0;
  }

  private double scale() {
    return Stream.of(limits.min(), limits.max())
        .filter(Objects::nonNull)
        .mapToDouble(limit -> Math.abs(limit.doubleValue()))
        .max()
        .orElse(Double.NaN);
  }

  /** The sizes that a form gives as its target. */
  List<BigDecimal> targets() {
    BigDecimal middle =
        limits.isTwoSided() ? limits.middle() : limits.max() != null ? BigDecimal.ZERO : null;
    return Stream.of(nominal, middle).filter(Objects::nonNull).toList();
  }

  /** The targets, in the usual unit. */
  public List<BigDecimal> writtenTargets() {
    BigDecimal one = usual.toMm(BigDecimal.ONE);
    return targets().stream().map(target -> target.divide(one, MathContext.DECIMAL64)).toList();
  }

  /** Whether a number in the usual unit is a target, a limit or a tolerance. */
  public boolean isDrawn(BigDecimal written) {
    return Stream.of(
            targets().stream(), deviations().stream(), Stream.of(limits.min(), limits.max()))
        .flatMap(figures -> figures)
        .anyMatch(figure -> figure != null && figure.compareTo(usual.toMm(written)) == 0);
  }

  /** The deviations and tolerances that a form may give in place of limits. */
  List<BigDecimal> deviations() {
    return Stream.concat(
            limits.tolerance().stream(),
            targets().stream()
                .flatMap(
                    target ->
                        Stream.of(limits.min(), limits.max())
                            .filter(Objects::nonNull)
                            .map(limit -> limit.subtract(target))))
        .flatMap(deviation -> Stream.of(deviation, deviation.abs()))
        .toList();
  }
}
