package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.metrology.Expansion;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a plan corrects its sizes to 20 °C. */
public record TemperatureCorrection(Expansion expansion, Reading part, Reading gauge) {

  /** Where a temperature comes from: the plan, a thermometer, or with neither, the operator. */
  public record Reading(@Nullable BigDecimal fixed, @Nullable String thermometer) {
    public boolean isTyped() {
      return fixed == null && thermometer == null;
    }
  }

  /** Reads a plan's [temperature] table. The thermometers are null if they are not known. */
  static TemperatureCorrection read(TomlSection section, @Nullable Set<String> thermometers) {
    TemperatureCorrection temperatureCorrection =
        new TemperatureCorrection(
            new Expansion(
                coefficient(section.settings(), "part_material"),
                coefficient(section.settings(), "gauge_material")),
            reading(section.settings(), "part", thermometers),
            reading(section.settings(), "gauge", thermometers));
    section.finish();
    return temperatureCorrection;
  }

  private static double coefficient(Settings settings, String key) {
    settings.require(key, "\"steel\"");
    boolean named = settings.value(key).orElse("") instanceof String;
    return (named
                ? settings.choice(key, Expansion.MATERIALS)
                : settings.decimal(key, 0.01, 300).map(BigDecimal::doubleValue))
            .orElse(0.0)
        / 1e6;
  }

  private static Reading reading(
      Settings settings, String key, @Nullable Set<String> thermometers) {
    settings.require(key, "\"ask\"");
    if (!(settings.value(key).orElse("ask") instanceof String name)) {
      return new Reading(settings.decimal(key, -10, 80).orElse(null), null);
    }
    if (!name.equals("ask") && thermometers != null && !thermometers.contains(name)) {
      settings.reject(
          key,
          "station.toml has no [thermometers."
              + name
              + "]. Add it, or give a number in °C, or \"ask\".");
    }
    return new Reading(null, name.equals("ask") ? null : name);
  }
}
