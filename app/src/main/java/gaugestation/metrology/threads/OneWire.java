package gaugestation.metrology.threads;

import gaugestation.metrology.MetrologyException;
import org.jspecify.annotations.Nullable;

/**
 * One wire in a groove, with the other anvil on the crests. A tap with odd flutes has no crest
 * opposite the wire, and lies in the vee of a micrometer that reads diameters.
 *
 * @param major the diameter over the crests, as measured
 * @param flutes 3 or 5; null for flat anvils
 */
public record OneWire(double major, @Nullable Integer flutes) {
  public static final String NAME = "one-wire";

  public OneWire {
    if (flutes != null && flutes != 3 && flutes != 5) {
      throw new MetrologyException(
          "Vee anvils are for 3 or 5 flutes. An even number goes between flat anvils: leave the flutes out.");
    }
  }

  /** How many times a change of the reading counts in the pitch diameter. */
  public double factor() {
    return flutes == null ? 2 : flutes == 3 ? 3 : Math.sqrt(5);
  }

  /** The size that three wires would give. */
  double overWires(double reading) {
    return major + factor() * (reading - major);
  }

  double reading(double overWires) {
    return major + (overWires - major) / factor();
  }
}
