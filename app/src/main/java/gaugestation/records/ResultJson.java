package gaugestation.records;

import static gaugestation.text.Json.decimal;
import static gaugestation.text.Json.list;
import static gaugestation.text.Json.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.metrology.Correction;
import gaugestation.metrology.DecisionRule;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** A result as it is stored and published. Keys may be added; none may change or go. */
public final class ResultJson {
  private ResultJson() {}

  static JsonObject write(Result result) {
    return result
        .stamp()
        .json(result.type())
        .put("seq", result.seq())
        .putAll(result.job().json())
        .put("verdict", result.disposition().verdict())
        .put("disposition", result.disposition())
        .put("rule", result.rule().name())
        .putIfAny("overridden", result.isOverridden() ? true : null)
        .put("features", result.features().stream().map(ResultJson::write).toList())
        .object();
  }

  private static Json write(FeatureResult feature) {
    MeasurementRecord measurement = feature.measurement();
    MeasurementRecord.Method method = measurement.method();
    return new Json()
        .put("name", feature.name())
        .put("value_mm", feature.value())
        .put("min_mm", feature.limits().min())
        .put("max_mm", feature.limits().max())
        .put("status", feature.status())
        .put("disposition", feature.disposition())
        .put("size", feature.size())
        .put("unit", feature.unit().symbol())
        .put("warn_min_mm", feature.warning().min())
        .put("warn_max_mm", feature.warning().max())
        .putIfAny("diameter", feature.diameter())
        .put("rule", feature.rule().name())
        .putIfAny("uncertainty_mm", feature.rule().uncertainty())
        .putIfAny("guard_band_mm", feature.rule().guardBand())
        .put("source", measurement.origin())
        .putAll(
            method == null
                ? new Json()
                : new Json()
                    .put("method", method.name())
                    .putIfAny("probe_mm", method.probe())
                    .putIfAny("force_n", method.newtons())
                    .putIfAny("calculation", method.calculation()))
        .putIfAny(
            "readings",
            measurement.readings().stream()
                .map(
                    r ->
                        new Json()
                            .put("instrument", r.instrument())
                            .put("raw", r.raw())
                            .put("value_mm", r.mm())
                            .putIfAny("resolution_mm", r.resolution()))
                .toList())
        .putIfAny("corrections", corrections(measurement.corrections()))
        .putIfAny("gauges", measurement.gauges())
        .putIfAny("overrides", measurement.overrides().stream().map(GaugeOverride::json).toList())
        .putIfAny("failed", measurement.failed())
        .putIfAny("fixture", measurement.fixture().isEmpty() ? null : measurement.fixture())
        .putIfAny("class", feature.sizeClass())
        .putIfAny("planes", feature.planes().stream().map(ResultJson::write).toList());
  }

  public static List<Json> corrections(List<Correction> corrections) {
    return corrections.stream()
        .map(c -> new Json().put("name", c.name()).put("value_mm", c.mm()))
        .toList();
  }

  public static Result read(String stored) {
    try {
      return read(JsonParser.parseString(stored).getAsJsonObject());
    } catch (RuntimeException e) {
      throw new BadInput(
          "A result in station.db is damaged. Save the others with: gauge-station export --salvage. Go back to a backup with: gauge-station restore FILE");
    }
  }

  private static Result read(JsonObject json) {
    return new Result(
        new EventStamp(
            word(json, "id"),
            word(json, "station"),
            Instant.parse(word(json, "time")),
            json.has("clock_unset")),
        json.get("seq").getAsLong(),
        new JobHeading(
            word(json, "plan"),
            word(json, "part"),
            text(json, "revision"),
            text(json, "lot"),
            text(json, "operator")),
        list(json, "features", feature -> feature(feature.getAsJsonObject())));
  }

  private static FeatureResult feature(JsonObject json) {
    String failed = text(json, "failed");
    return new FeatureResult(
        word(json, "name"),
        word(json, "size"),
        text(json, "diameter"),
        word(json, "unit").equals(Unit.INCH.symbol()) ? Unit.INCH : Unit.MM,
        new Limits(decimal(json, "min_mm"), decimal(json, "max_mm")),
        new Limits(decimal(json, "warn_min_mm"), decimal(json, "warn_max_mm")),
        new DecisionRule(decimal(json, "uncertainty_mm"), decimal(json, "guard_band_mm")),
        decimal(json, "value_mm"),
        Names.parse(FeatureStatus.class, word(json, "status")),
        Names.parse(Disposition.class, word(json, "disposition")),
        new MeasurementRecord(
            Names.parse(MeasurementRecord.Origin.class, word(json, "source")),
            list(
                json,
                "readings",
                r ->
                    new MeasurementRecord.RawReading(
                        word(r, "instrument"),
                        word(r, "raw"),
                        value(r),
                        decimal(r.getAsJsonObject(), "resolution_mm"))),
            list(json, "corrections", c -> new Correction(word(c, "name"), value(c))),
            list(json, "gauges", JsonElement::getAsString),
            list(json, "overrides", override -> GaugeOverride.of(override.getAsJsonObject())),
            failed == null ? null : Names.parse(GaugeEnd.class, failed),
            json.has("method")
                ? new MeasurementRecord.Method(
                    word(json, "method"),
                    decimal(json, "probe_mm"),
                    decimal(json, "force_n"),
                    text(json, "calculation"))
                : null,
            Objects.requireNonNullElseGet(json.getAsJsonObject("fixture"), JsonObject::new)),
        text(json, "class"),
        list(json, "planes", plane -> feature(plane.getAsJsonObject())));
  }

  private static String word(JsonElement object, String key) {
    return object.getAsJsonObject().get(key).getAsString();
  }

  private static BigDecimal value(JsonElement object) {
    return object.getAsJsonObject().get("value_mm").getAsBigDecimal();
  }
}
