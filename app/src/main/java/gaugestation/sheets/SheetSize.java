package gaugestation.sheets;

import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Plausibility;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;

/** A length with the digits and in the unit that a file gives it. */
public record SheetSize(BigDecimal written, SheetUnit unit) {
  private static final BigDecimal BEYOND_ANY_LENGTH = new BigDecimal("1e9");

  public BigDecimal mm() {
    return unit.toMm(written);
  }

  /** Whether it stands for "no value" where sizes are expected near these limits. */
  public boolean isCode(Limits expected) {
    return Plausibility.isCode(written, mm(), expected);
  }

  /** In millimetres, for where a code cannot be left out. */
  public BigDecimal measured(Limits expected) {
    if (isCode(expected)) {
      throw new MetrologyException(
          "\""
              + written.toString().replace("E+", "E")
              + "\" stands for \"no value\". Put the real value in its place.");
    }
    return mm();
  }

  /** Ordinary sizes have as many micrometres as codes have millimetres. */
  private boolean isPlain() {
    return !Plausibility.looksLikeCode(
        unit == SheetUnit.MICRON && written.precision() - written.scale() > 4 ? mm() : written);
  }

  /** What to expect of a series that has no limits: the span of its values that are no codes. */
  public static Limits span(Collection<SheetSize> series) {
    List<BigDecimal> plain =
        series.stream().filter(SheetSize::isPlain).map(SheetSize::mm).sorted().toList();
    if (!plain.isEmpty()) {
      return new Limits(plain.get(0), plain.get(plain.size() - 1));
    }
    // If all look like codes, as near 100 mm, most of them show what the size is.
    List<BigDecimal> all =
        series.stream()
            .map(SheetSize::mm)
            .filter(mm -> mm.abs().compareTo(BEYOND_ANY_LENGTH) < 0)
            .sorted()
            .toList();
    return all.isEmpty()
        ? new Limits(BigDecimal.ZERO, BigDecimal.ZERO)
        : new Limits(all.get(all.size() / 4), all.get(all.size() - 1 - all.size() / 4));
  }
}
