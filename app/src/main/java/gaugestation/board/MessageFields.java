package gaugestation.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a message that anyone may have sent: a field of the wrong kind counts as absent. */
record MessageFields(JsonObject json) {
  private static final int LONGEST_TEXT = 300;

  static Optional<MessageFields> parse(byte[] payload) {
    try {
      JsonReader reader =
          new JsonReader(
              new StringReader(UTF_8.newDecoder().decode(ByteBuffer.wrap(payload)).toString()));
      reader.setStrictness(Strictness.STRICT);
      reader.setNestingLimit(20);
      return JsonParser.parseReader(reader) instanceof JsonObject json
              && reader.peek() == JsonToken.END_DOCUMENT
          ? Optional.of(new MessageFields(json))
          : Optional.empty();
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  /** Empty if absent. */
  String text(String key) {
    return text(json.get(key));
  }

  private static String text(@Nullable JsonElement element) {
    String text = element instanceof JsonPrimitive value ? value.getAsString() : "";
    return Printable.line(
        text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
  }

  List<String> texts(String key) {
    return Json.list(json, key, MessageFields::text);
  }

  @Nullable Double number(String key) {
    return json.get(key) instanceof JsonPrimitive value
            && value.isNumber()
            && Math.abs(value.getAsDouble()) < 1e15
        ? Double.valueOf(value.getAsDouble())
        : null;
  }

  /** 0 if absent. */
  long count(String key) {
    Double number = number(key);
    return number == null ? 0 : Math.max(0, number.longValue());
  }

  boolean has(String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  MessageFields object(String key) {
    return of(json.get(key));
  }

  List<MessageFields> objects(String key) {
    return Json.list(json, key, MessageFields::of);
  }

  private static MessageFields of(@Nullable JsonElement element) {
    return new MessageFields(element instanceof JsonObject object ? object : new JsonObject());
  }
}
