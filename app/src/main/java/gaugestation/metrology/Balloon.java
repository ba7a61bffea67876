package gaugestation.metrology;

import org.jspecify.annotations.Nullable;

/**
 * How a feature is marked on the drawing.
 *
 * @param number text, since 12.10 is not 12.1
 * @param note for the operator, at its step
 * @param zone its sheet and zone
 */
public record Balloon(
    @Nullable String number, boolean critical, @Nullable String note, @Nullable String zone) {
  public static final Balloon NONE = new Balloon(null, false, null, null);

  /** Such as "(7) Bore" and, for a critical feature, "(7)* Bore". */
  public String before(String name) {
    String mark = (number == null ? "" : "(" + number + ")") + (critical ? "*" : "");
    return mark.isEmpty() ? name : mark + " " + name;
  }
}
