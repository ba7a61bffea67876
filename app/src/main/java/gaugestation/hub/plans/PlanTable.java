package gaugestation.hub.plans;

import gaugestation.hub.store.HubDatabase;
import gaugestation.plan.HubPlan;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The versions of the plans that have gone out. */
public final class PlanTable {
  /** A plan's last version, and whether its file has been removed since. */
  public record Release(HubPlan plan, boolean removed) {}

  private final HubDatabase database;

  public PlanTable(HubDatabase database) {
    this.database = database;
  }

  public Map<String, Release> releases() throws IOException {
    Map<String, Release> all = new TreeMap<>();
    database
        .read(
            () ->
                database.query(
                    "SELECT name, content, removed FROM plans JOIN plan_files USING (sha256)",
                    row ->
                        new Release(
                            new HubPlan(
                                row.getString(1), Base64.getDecoder().decode(row.getString(2))),
                            row.getLong(3) == 1)))
        .forEach(release -> all.put(release.plan.name(), release));
    return all;
  }

  public void store(List<Release> releases) throws IOException {
    database.write(
        () -> {
          for (Release release : releases) {
            HubPlan plan = release.plan;
            database.update(
                "INSERT INTO plan_files VALUES (?, ?) ON CONFLICT DO NOTHING",
                plan.sha256(),
                Base64.getEncoder().encodeToString(plan.bytes()));
            database.update(
                "INSERT INTO plans VALUES (?, ?, ?) ON CONFLICT (name) DO UPDATE SET sha256 = excluded.sha256, removed = excluded.removed",
                plan.name(),
                plan.sha256(),
                release.removed ? 1L : 0L);
          }
          return true;
        });
  }

  /** Up to two files whose SHA-256 begins so, by it. */
  public Map<String, byte[]> files(String start) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    database
        .read(
            () ->
                database.query(
                    "SELECT sha256, content FROM plan_files WHERE substr(sha256, 1, length(?)) = ? LIMIT 2",
                    row ->
                        Map.entry(row.getString(1), Base64.getDecoder().decode(row.getString(2))),
                    start,
                    start))
        .forEach(file -> files.put(file.getKey(), file.getValue()));
    return files;
  }
}
