package gaugestation.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.Notice;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the station's record says of the hub's plans. */
public final class PlanReceipts {
  public static final String RECEIVED = "plan-received";
  public static final String REFUSED = "plan-refused";
  public static final String WITHDRAWN = "plan-withdrawn";

  private final Database database;
  private final Map<String, JsonObject> last = new TreeMap<>();
  private final Map<String, String> received = new HashMap<>();

  public PlanReceipts(Database database) throws IOException {
    this.database = database;
    database
        .read(
            () ->
                database.query(
                    "SELECT json FROM events WHERE position IN (SELECT max(position) FROM events WHERE type IN (?, ?, ?) AND type <> 'result' GROUP BY type, json ->> 'plan') ORDER BY position",
                    row -> JsonParser.parseString(row.getString(1)).getAsJsonObject(),
                    RECEIVED,
                    REFUSED,
                    WITHDRAWN))
        .forEach(this::remember);
  }

  private void remember(JsonObject event) {
    String plan = event.get("plan").getAsString();
    last.put(plan, event);
    if (RECEIVED.equals(Json.text(event, "type"))) {
      received.put(plan, event.get("plan_sha256").getAsString());
    }
  }

  /** Each plan's newest event, by its name. */
  public Map<String, JsonObject> last() {
    return new TreeMap<>(last);
  }

  /** The SHA-256 of the version that last came from the hub. A file with another is a local one. */
  public @Nullable String received(String plan) {
    return received.get(plan);
  }

  /** False if the plan's last event says the same. */
  public boolean isNew(String type, Json details) {
    JsonObject before = last.get(details.object().get("plan").getAsString());
    return before == null
        || !type.equals(Json.text(before, "type"))
        || Stream.of("plan_sha256", "message")
            .anyMatch(key -> !Objects.equals(before.get(key), details.object().get(key)));
  }

  public void add(Notice notice) throws IOException {
    new ResultStore(database).note(notice);
    remember(notice.json());
  }
}
