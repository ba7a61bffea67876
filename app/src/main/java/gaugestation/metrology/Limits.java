package gaugestation.metrology;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The least and the greatest good size, both included. One of them may be open. */
public record Limits(@Nullable BigDecimal min, @Nullable BigDecimal max) {
  public static final Limits NONE = new Limits(null, null);

  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** The zone between two sizes in either order. */
  public static Limits between(BigDecimal one, BigDecimal other) {
    return new Limits(one.min(other), one.max(other));
  }

  public static Limits exactly(BigDecimal size) {
    return new Limits(size, size);
  }

  public static Limits around(BigDecimal middle, BigDecimal width) {
    BigDecimal half = width.multiply(HALF);
    return new Limits(middle.subtract(half), middle.add(half));
  }

  /** The least size, of limits that are known to have one. */
  public BigDecimal lower() {
    return requireNonNull(min);
  }

  /** The greatest size, of limits that are known to have one. */
  public BigDecimal upper() {
    return requireNonNull(max);
  }

  /** Whether they are the same sizes, with however many zeros. */
  public boolean isSameAs(Limits other) {
    return map(BigDecimal::stripTrailingZeros).equals(other.map(BigDecimal::stripTrailingZeros));
  }

  public boolean isTwoSided() {
    return min != null && max != null;
  }

  /** The middle of the zone, or its only limit. */
  public BigDecimal middle() {
    return isTwoSided() ? lower().add(upper()).multiply(HALF) : min != null ? min : upper();
  }

  /** These limits with each end changed. */
  public Limits map(UnaryOperator<BigDecimal> change) {
    return new Limits(
        min == null ? null : change.apply(min), max == null ? null : change.apply(max));
  }

  public boolean isUnder(BigDecimal size) {
    return min != null && size.compareTo(min) < 0;
  }

  public boolean isOver(BigDecimal size) {
    return max != null && size.compareTo(max) > 0;
  }

  public boolean contains(BigDecimal size) {
    return !isUnder(size) && !isOver(size);
  }

  /** How far the size lies outside the limits; zero within them. */
  public BigDecimal excess(BigDecimal size) {
    if (min != null && isUnder(size)) {
      return min.subtract(size);
    }
    return max != null && isOver(size) ? size.subtract(max) : BigDecimal.ZERO;
  }

  /** The width of the zone. A lone maximum, as for run-out, counts from zero. */
  public Optional<BigDecimal> tolerance() {
    return Optional.ofNullable(max)
        .map(top -> min == null ? top : top.subtract(min))
        .filter(width -> width.signum() > 0);
  }

  /** These limits, each moved inward. */
  public Limits narrowedBy(BigDecimal margin) {
    return new Limits(
        min == null ? null : min.add(margin), max == null ? null : max.subtract(margin));
  }

  /** The given share of the tolerance that lies farthest from the limits. */
  public Limits inner(BigDecimal share) {
    BigDecimal rest = tolerance().orElse(BigDecimal.ZERO).multiply(BigDecimal.ONE.subtract(share));
    return narrowedBy(min == null ? rest : rest.multiply(HALF));
  }

  /** Written so that it reads back as a callout. */
  public String show(Unit unit) {
    if (min == null && max == null) {
      return "no limits";
    } else if (min == null) {
      return "max " + unit.showWithSymbol(requireNonNull(max));
    }
    return max == null
        ? "min " + unit.showWithSymbol(min)
        : unit.show(min) + ".." + unit.showWithSymbol(max);
  }
}
