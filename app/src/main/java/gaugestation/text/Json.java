package gaugestation.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object in which a missing value is null and a length has no needless zeros. */
public final class Json {
  private final JsonObject object = new JsonObject();

  /** The value is text, a number, a boolean, an enum constant, JSON, or a collection or map. */
  public Json put(String key, @Nullable Object value) {
    object.add(key, element(value));
    return this;
  }

  /** Leaves the key out if the value is null or an empty collection. */
  public Json putIfAny(String key, @Nullable Object value) {
    return value == null || (value instanceof Collection<?> all && all.isEmpty())
        ? this
        : put(key, value);
  }

  public Json putAll(Json other) {
    other.object.asMap().forEach(object::add);
    return this;
  }

  public JsonObject object() {
    return object;
  }

  private static JsonElement element(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    } else if (value instanceof Json json) {
      return json.object;
    } else if (value instanceof JsonElement element) {
      return element;
    } else if (value instanceof BigDecimal decimal) {
      BigDecimal stripped = decimal.stripTrailingZeros();
      return new JsonPrimitive(
          stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped);
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((key, item) -> object.add(key.toString(), element(item)));
      return object;
    } else if (value instanceof Collection<?> all) {
      JsonArray array = new JsonArray();
      all.forEach(item -> array.add(element(item)));
      return array;
    }
    return new JsonPrimitive(
        value instanceof Enum<?> constant ? Names.of(constant) : value.toString());
  }

  public static @Nullable String text(JsonObject object, String key) {
    return object.get(key) instanceof JsonPrimitive value ? value.getAsString() : null;
  }

  public static @Nullable BigDecimal decimal(JsonObject object, String key) {
    return object.get(key) instanceof JsonPrimitive value ? value.getAsBigDecimal() : null;
  }

  /** The texts of an object that may be absent, in their order. */
  public static Map<String, String> texts(JsonObject object, String key) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (object.get(key) instanceof JsonObject inner) {
      inner.asMap().forEach((name, value) -> texts.put(name, value.getAsString()));
    }
    return texts;
  }

  /** The elements of an array that may be absent. */
  public static <T> List<T> list(JsonObject object, String key, Function<JsonElement, T> reader) {
    return object.get(key) instanceof JsonArray array
        ? array.asList().stream().map(reader).toList()
        : List.of();
  }

  @Override
  public String toString() {
    return object.toString();
  }
}
