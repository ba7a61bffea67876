package gaugestation.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import gaugestation.records.PlanVersion;
import gaugestation.text.Json;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The plans' files as they were used, and each plan's last version. */
public final class PlanStore {
  private final Database database;

  public PlanStore(Database database) {
    this.database = database;
  }

  Optional<PlanVersion> lastVersion(String plan) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT json FROM plan_versions WHERE plan = ?",
                    row -> JsonParser.parseString(row.getString(1)).getAsJsonObject(),
                    plan))
        .stream()
        .findFirst()
        .map(
            json ->
                new PlanVersion(
                    Json.text(json, "sha256"),
                    Json.text(json, "revision"),
                    Json.list(json, "limits", JsonElement::getAsJsonObject),
                    Json.list(json, "settings", JsonElement::getAsString)));
  }

  /** Within a transaction. */
  void add(String plan, PlanVersion version, byte[] file) throws SQLException {
    Json json =
        new Json()
            .put("sha256", version.sha256())
            .put("revision", version.revision())
            .put("limits", version.limits())
            .put("settings", version.settings());
    database.update("INSERT OR IGNORE INTO plan_files VALUES (?, ?)", version.sha256(), file);
    database.update("INSERT OR REPLACE INTO plan_versions VALUES (?, ?)", plan, json.toString());
  }

  /** The files whose SHA-256 begins so, by it. */
  public Map<String, byte[]> files(String start) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    database.read(
        () ->
            database.query(
                "SELECT sha256, content FROM plan_files WHERE instr(sha256, ?) = 1",
                row -> files.put(row.getString(1), row.getBytes(2)),
                start));
    return files;
  }
}
