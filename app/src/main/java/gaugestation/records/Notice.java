package gaugestation.records;

import com.google.gson.JsonObject;
import gaugestation.text.Json;

/** Any event that is neither a result nor an alarm, such as a void or a setting on the master. */
public record Notice(EventStamp stamp, String type, Json details) implements Event {
  @Override
  public JsonObject json() {
    return stamp.json(type).putAll(details).object();
  }
}
