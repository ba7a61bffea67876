package gaugestation.metrology;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A title block's tolerances for bare sizes, by how they are written: .50 is not .500.
 *
 * @param byKey each plus or minus, in the drawing's unit or in degrees
 */
public record DecimalTolerances(Map<String, BigDecimal> byKey) {
  public static final DecimalTolerances NONE = new DecimalTolerances(Map.of());
  public static final List<String> KEYS =
      List.of("whole", "x", "xx", "xxx", "xxxx", "fraction", "angle");

  /** Reads one entry, such as 0.01, ±1/64 or 0°30'. */
  public static BigDecimal parse(String key, String text, Unit unit) {
    if (!KEYS.contains(key)) {
      throw new MetrologyException(
          "A title block has no \"" + key + "\". Use " + String.join(", ", KEYS) + ".");
    }
    String amount = Typography.plain(text).replaceFirst("^± ?", "");
    BigDecimal tolerance =
        key.equals("angle") ? Unit.DEGREE.read(amount) : unit.fromMm(unit.read(amount));
    if (tolerance.signum() <= 0) {
      throw new MetrologyException(
          "\"" + text + "\" leaves no tolerance. Give the plus or minus, such as 0.01.");
    }
    return tolerance;
  }

  static String keyOf(Length size) {
    return size.fraction()
        ? "fraction"
        : size.number().scale() == 0 ? "whole" : "x".repeat(size.number().scale());
  }

  Optional<BigDecimal> find(String key) {
    return Optional.ofNullable(byKey.get(key));
  }
}
