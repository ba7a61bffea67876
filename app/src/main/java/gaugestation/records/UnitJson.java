package gaugestation.records;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for units in JSON. A key that ends in _mm holds millimetres, or null for what is no
 * length. The same key without that ending holds the number in the unit that display_unit names.
 */
public final class UnitJson {
  private static final String MM = "_mm";

  private UnitJson() {}

  /**
   * Applies the rule to JSON whose _mm keys hold values as they are kept.
   *
   * @param always the keys that a length has in both forms too
   */
  public static Json of(Json json, Unit unit, String... always) {
    for (String key : always) {
      BigDecimal value = Json.decimal(json.object(), key + MM);
      json.put(key, value == null ? null : unit.fromMm(value));
    }
    if (!unit.isLength()) {
      moveFromMm(json.object());
    }
    return json.put("display_unit", unit.key());
  }

  private static void moveFromMm(JsonElement element) {
    if (element instanceof JsonArray array) {
      array.forEach(UnitJson::moveFromMm);
    } else if (element instanceof JsonObject object) {
      for (String key : List.copyOf(object.keySet())) {
        moveFromMm(object.get(key));
        String plain = key.endsWith(MM) ? key.substring(0, key.length() - MM.length()) : key;
        if (!plain.equals(key) && !(object.has(plain) && object.get(key).isJsonNull())) {
          object.add(plain, object.get(key));
          object.add(key, JsonNull.INSTANCE);
        }
      }
    }
  }

  /** A value as it is kept. */
  public static @Nullable BigDecimal read(JsonObject json, String key) {
    BigDecimal mm = Json.decimal(json, key + MM);
    return mm != null ? mm : Json.decimal(json, key);
  }

  /** The key "unit" knows no micrometres. */
  public static String drawingUnit(Unit unit) {
    return unit == Unit.MICRON ? "mm" : unit.key();
  }

  /** A geometric tolerance is published with its zero. */
  public static Limits limits(Characteristic kind, Limits limits) {
    return kind.isGeometric() ? new Limits(BigDecimal.ZERO, limits.max()) : limits;
  }
}
