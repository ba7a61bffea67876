package gaugestation.hub.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.store.EventIndex;
import gaugestation.text.Json;
import gaugestation.text.Sha256;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A station's event at the hub.
 *
 * @param number its place in the order of arrival; 0 until it is stored
 * @param time in milliseconds since 1970
 * @param text exactly as it was published
 * @param result present if the type is "result"
 * @param voided whether it is a result whose void the hub has
 */
public record HubEvent(
    long number,
    String id,
    String station,
    String type,
    long time,
    String text,
    JsonObject json,
    @Nullable Result result,
    boolean voided) {

  /** The type of a text that is kept only because a station's chain has it. */
  public static final String UNREADABLE = "unreadable";

  /** The type of a void or a disposition of another station's result. It has no effect. */
  public static final String DISOWNED = "disowned";

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}._:-]{1,100}");

  /** Never fails: what is no event is {@link #UNREADABLE}, and is known by its SHA-256. */
  public static HubEvent read(String station, String text) {
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      String id = json.get("id").getAsString();
      String type = json.get("type").getAsString();
      long time = Instant.parse(json.get("time").getAsString()).toEpochMilli();
      Result result = type.equals(Result.TYPE) ? ResultJson.read(json) : null;
      if (WORD.matcher(id).matches()
          && WORD.matcher(type).matches()
          && text.indexOf('\0') < 0
          && (result == null || (result.seq() > 0 && !result.features().isEmpty()))) {
        return new HubEvent(0, id, station, type, time, text, json, result, false);
      }
    } catch (RuntimeException e) {
      // Anything can come from a broker.
    }
    return unreadable(station, text);
  }

  public static HubEvent unreadable(String station, String text) {
    return new HubEvent(
        0,
        Sha256.of(text.getBytes(UTF_8)),
        station,
        UNREADABLE,
        0,
        text.replace('\0', '?'),
        new JsonObject(),
        null,
        false);
  }

  /** The id of the result that it voids or decides on. */
  public Optional<String> subject() {
    return type.equals(EventIndex.VOID) || type.equals("disposition")
        ? Optional.ofNullable(Json.text(json, "result_id")).map(HubDatabase::label)
        : Optional.empty();
  }

  HubEvent disowned() {
    return new HubEvent(number, id, station, DISOWNED, time, text, json, null, false);
  }

  public HubEvent stored(long asNumber, boolean isVoid) {
    return new HubEvent(asNumber, id, station, type, time, text, json, result, isVoid);
  }

  /** Whether the event says so itself. A station that was renamed or cloned also sends others. */
  public boolean isFromItsStation() {
    return station.equals(Json.text(json, "station"));
  }
}
