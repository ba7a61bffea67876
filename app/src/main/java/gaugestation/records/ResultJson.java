package gaugestation.records;

import static gaugestation.text.Json.decimal;
import static gaugestation.text.Json.list;
import static gaugestation.text.Json.text;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.metrology.Balloon;
import gaugestation.metrology.Characteristic;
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
        .put("serial", result.serial())
        .put("kind", result.kind())
        .put("verdict", result.disposition().verdict())
        .put("disposition", result.disposition())
        .put("rule", result.rule().name())
        .putIfAny("overridden", result.isOverridden() ? true : null)
        .put("features", features(result.features()))
        .object();
  }

  public static List<Json> features(List<FeatureResult> features) {
    return features.stream().map(ResultJson::write).toList();
  }

  private static Json write(FeatureResult feature) {
    MeasurementRecord measurement = feature.measurement();
    MeasurementRecord.Method method = measurement.method();
    Limits limits = UnitJson.limits(feature.kind(), feature.limitsWithBonus());
    Balloon balloon = feature.balloon();
    Json json =
        new Json()
            .put("name", feature.name())
            .put("value_mm", feature.value())
            .put("min_mm", limits.min())
            .put("max_mm", limits.max())
            .put("status", feature.status())
            .put("disposition", feature.disposition())
            .put("size", feature.size())
            .put("unit", UnitJson.drawingUnit(feature.unit()))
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
            .putIfAny(
                "overrides", measurement.overrides().stream().map(GaugeOverride::json).toList())
            .putIfAny("failed", measurement.failed())
            .putIfAny("fixture", measurement.fixture().isEmpty() ? null : measurement.fixture())
            .putIfAny("class", feature.sizeClass())
            .putIfAny("bonus_mm", feature.bonus());
    return UnitJson.of(json, feature.unit(), "value", "min", "max")
        .putIfAny("bonus", feature.bonus() == null ? null : feature.unit().fromMm(feature.bonus()))
        .putIfAny("characteristic", feature.kind() == Characteristic.SIZE ? null : feature.kind())
        .put("balloon", balloon.number())
        .put("critical", balloon.critical())
        .putIfAny("note", balloon.note())
        .putIfAny("zone", balloon.zone())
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

  public static Result read(JsonObject json) {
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
            text(json, "operator"),
            Json.texts(json, "tags"),
            text(json, "plan_sha256")),
        features(json),
        text(json, "serial"),
        json.has("kind") ? Names.parse(PartKind.class, word(json, "kind")) : PartKind.PRODUCTION);
  }

  /** Those of a result, or of an abandoned part. */
  public static List<FeatureResult> features(JsonObject event) {
    return list(event, "features", feature -> feature(feature.getAsJsonObject()));
  }

  private static FeatureResult feature(JsonObject json) {
    String failed = text(json, "failed");
    String kindName = text(json, "characteristic");
    Characteristic kind =
        kindName == null ? Characteristic.SIZE : Names.parse(Characteristic.class, kindName);
    BigDecimal bonus = decimal(json, "bonus_mm");
    Limits limits =
        new Limits(
            kind.isGeometric() ? null : UnitJson.read(json, "min"), UnitJson.read(json, "max"));
    return new FeatureResult(
        word(json, "name"),
        word(json, "size"),
        text(json, "diameter"),
        Unit.ofKey(word(json, json.has("display_unit") ? "display_unit" : "unit"), kind.isLength()),
        bonus == null ? limits : limits.map(limit -> limit.subtract(bonus)),
        new Limits(UnitJson.read(json, "warn_min"), UnitJson.read(json, "warn_max")),
        new DecisionRule(UnitJson.read(json, "uncertainty"), UnitJson.read(json, "guard_band")),
        UnitJson.read(json, "value"),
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
                        UnitJson.read(r.getAsJsonObject(), "resolution"))),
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
        list(json, "planes", plane -> feature(plane.getAsJsonObject())),
        kind,
        new Balloon(
            text(json, "balloon"),
            "true".equals(text(json, "critical")),
            text(json, "note"),
            text(json, "zone")),
        bonus);
  }

  private static String word(JsonElement object, String key) {
    return object.getAsJsonObject().get(key).getAsString();
  }

  private static BigDecimal value(JsonElement object) {
    return requireNonNull(UnitJson.read(object.getAsJsonObject(), "value"));
  }
}
