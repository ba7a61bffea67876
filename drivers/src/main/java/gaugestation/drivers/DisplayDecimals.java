package gaugestation.drivers;

import org.jspecify.annotations.Nullable;

/**
 * The {@code decimals} setting. Where a frame names no unit, other decimals are the only sign that
 * the gauge's mm/inch key was pressed.
 */
public record DisplayDecimals(@Nullable Integer count) {

  public static DisplayDecimals of(Settings settings) {
    return new DisplayDecimals(settings.integer("decimals", 0, 7).orElse(null));
  }

  /** For frames that end with their number. */
  public Reading check(Reading reading) {
    if (count != null && reading instanceof Reading.Value value) {
      int sent = value.raw().length() - value.raw().lastIndexOf('.') - 1;
      if (sent != count) {
        return new Reading.Fault(
            Reading.Cause.ERROR,
            Reading.quote(value.raw())
                + " has "
                + sent
                + " decimals, not "
                + count
                + ". Check the gauge's mm/inch key, or correct \"decimals\".");
      }
    }
    return reading;
  }
}
