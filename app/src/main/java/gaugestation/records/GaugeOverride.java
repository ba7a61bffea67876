package gaugestation.records;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.time.Instant;

/** An override: someone's word that a locked gauge may be used until a set time. */
public record GaugeOverride(String gauge, String by, String reason, Instant until) {

  public Json json() {
    return new Json().put("gauge", gauge).put("by", by).put("reason", reason).put("until", until);
  }

  public static GaugeOverride of(JsonObject json) {
    return new GaugeOverride(
        json.get("gauge").getAsString(),
        json.get("by").getAsString(),
        json.get("reason").getAsString(),
        Instant.parse(json.get("until").getAsString()));
  }
}
