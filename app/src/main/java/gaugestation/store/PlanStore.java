package gaugestation.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import gaugestation.records.PlanVersion;
import gaugestation.text.Json;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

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

  /**
   * Within a transaction. Returns the wanted SHA-256s that neither these files nor the database
   * have.
   */
  public Set<String> addFiles(Set<String> wanted, Map<String, byte[]> bySha256)
      throws SQLException {
    Set<String> lost = new TreeSet<>();
    for (String sha256 : wanted) {
      if (bySha256.containsKey(sha256)) {
        database.update(
            "INSERT OR IGNORE INTO plan_files VALUES (?, ?)", sha256, bySha256.get(sha256));
      } else if (database.number("SELECT count(*) FROM plan_files WHERE sha256 = ?", sha256) == 0) {
        lost.add(sha256);
      }
    }
    return lost;
  }

  /** A backup that the hub wrote names the plans whose text the hub does not have. */
  public Set<String> lackedByBackup() throws SQLException {
    return database.number("SELECT count(*) FROM sqlite_schema WHERE name = 'lost_plans'") == 0
        ? Set.of()
        : new TreeSet<>(
            database.query(
                "SELECT sha256 FROM lost_plans", row -> String.valueOf(row.getString(1))));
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
