package gaugestation.gauges;

import static gaugestation.text.Json.decimal;
import static gaugestation.text.Json.text;

import com.google.gson.JsonObject;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.metrology.gauges.GaugeSizes.End;
import gaugestation.plan.RequiredGauge;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A gauge as it is stored and published. Keys may be added; none may change or go. */
final class GaugeJson {
  private GaugeJson() {}

  static Json write(Gauge gauge) {
    Gauge.Fit fit = gauge.fit();
    Gauge.Care care = gauge.care();
    return new Json()
        .put("kind", gauge.kind())
        .put("for", fit == null ? null : fit.callout())
        .putIfAny(
            "part",
            fit == null
                ? null
                : limits(fit.limits())
                    .put("side", fit.side())
                    .put("unit", fit.unit() == Unit.INCH ? "inch" : "mm")
                    .putIfAny("thread", fit.thread()))
        .putIfAny("size_mm", gauge.size())
        .putIfAny("go", end(gauge.go()))
        .putIfAny("no_go", end(gauge.noGo()))
        .put("description", care.description())
        .put("place", care.place())
        .put("reference_c", care.referenceCelsius())
        .put("role", care.role())
        .put("interval_days", care.intervalDays())
        .put("interval_uses", care.intervalUses())
        .put("spare", care.spare())
        .put("uses_before", care.usesBefore())
        .put("automatic", gauge.automatic());
  }

  /** Each key that differs, with both its values. */
  static List<Json> changes(Gauge before, Gauge after) {
    JsonObject from = write(before).object();
    JsonObject to = write(after).object();
    return Stream.concat(from.keySet().stream(), to.keySet().stream())
        .distinct()
        .filter(key -> !String.valueOf(from.get(key)).equals(String.valueOf(to.get(key))))
        .map(key -> new Json().put("key", key).put("from", from.get(key)).put("to", to.get(key)))
        .toList();
  }

  private static Json limits(Limits limits) {
    return new Json().put("min_mm", limits.min()).put("max_mm", limits.max());
  }

  private static @Nullable Json end(@Nullable End end) {
    return end == null ? null : limits(end.fresh()).put("worn_mm", end.worn());
  }

  static Gauge read(JsonObject json) {
    JsonObject part = json.getAsJsonObject("part");
    return new Gauge(
        json.get("gauge").getAsString(),
        word(json, "kind", RequiredGauge.Kind.class),
        part == null
            ? null
            : new Gauge.Fit(
                json.get("for").getAsString(),
                text(part, "thread"),
                word(part, "side", Side.class),
                readLimits(part),
                Unit.parse(part.get("unit").getAsString())),
        decimal(json, "size_mm"),
        readEnd(json.getAsJsonObject("go")),
        readEnd(json.getAsJsonObject("no_go")),
        new Gauge.Care(
            text(json, "description"),
            text(json, "place"),
            json.get("reference_c").getAsBigDecimal(),
            word(json, "role", Gauge.Role.class),
            whole(json, "interval_days"),
            whole(json, "interval_uses"),
            text(json, "spare"),
            json.get("uses_before").getAsLong()),
        json.get("automatic").getAsBoolean());
  }

  private static Limits readLimits(JsonObject json) {
    return new Limits(decimal(json, "min_mm"), decimal(json, "max_mm"));
  }

  private static @Nullable End readEnd(@Nullable JsonObject json) {
    return json == null ? null : new End(readLimits(json), decimal(json, "worn_mm"));
  }

  private static <E extends Enum<E>> E word(JsonObject json, String key, Class<E> type) {
    return Names.parse(type, json.get(key).getAsString());
  }

  private static @Nullable Integer whole(JsonObject json, String key) {
    BigDecimal number = decimal(json, key);
    return number == null ? null : number.intValue();
  }
}
