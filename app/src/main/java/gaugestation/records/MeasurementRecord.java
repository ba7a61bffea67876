package gaugestation.records;

import com.google.gson.JsonObject;
import gaugestation.metrology.Correction;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ThreadMethod;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a feature's value rests on. For an instrument, the value is its reading plus the
 * corrections.
 *
 * @param gauges the ids of the gauges, masters, wires and instruments used
 * @param overrides the overrides under which locked ones were used
 * @param failed the end of the limit gauge that failed
 * @param fixture the formula, sweep and temperatures, where there were any
 */
public record MeasurementRecord(
    Origin origin,
    List<RawReading> readings,
    List<Correction> corrections,
    List<String> gauges,
    List<GaugeOverride> overrides,
    @Nullable GaugeEnd failed,
    @Nullable Method method,
    JsonObject fixture) {

  /** How a thread was measured. The probe's values are null for a thread micrometer. */
  public record Method(
      String name,
      @Nullable BigDecimal probe,
      @Nullable BigDecimal newtons,
      @Nullable String calculation) {
    public static Method of(ThreadMethod method) {
      return method instanceof ProbingMethod probing
          ? new Method(
              method.name(),
              BigDecimal.valueOf(probing.probe().diameter()),
              BigDecimal.valueOf(probing.probe().newtons()),
              Names.of(probing.calculation()))
          : new Method(method.name(), null, null, null);
    }
  }

  /** How the value came in. */
  public enum Origin {
    INSTRUMENT,
    LIMIT_GAUGE,
    MANUAL,
    FILE
  }

  /**
   * An instrument's frame, and the length in it.
   *
   * @param resolution one step of its last digit; null for a typed value, and where none was stored
   */
  public record RawReading(
      String instrument, String raw, BigDecimal mm, @Nullable BigDecimal resolution) {}

  public static MeasurementRecord of(Origin origin) {
    return new MeasurementRecord(
        origin, List.of(), List.of(), List.of(), List.of(), null, null, new JsonObject());
  }

  public static MeasurementRecord ofGauge(
      Origin origin, List<String> gauges, @Nullable GaugeEnd failed) {
    return new MeasurementRecord(
        origin, List.of(), List.of(), gauges, List.of(), failed, null, new JsonObject());
  }

  /** With the gauges that were in use in place of those that the plan names. */
  public MeasurementRecord withGauges(List<String> ids, List<GaugeOverride> overrides) {
    return new MeasurementRecord(
        origin, readings, corrections, ids, overrides, failed, method, fixture);
  }
}
