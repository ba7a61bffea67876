package gaugestation.hub.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An empty hub for a benchmark or a soak. On PostgreSQL it is a schema of its own, which goes with
 * it.
 */
public final class TrialDatabase implements AutoCloseable {
  private final String schema = "gauge_station_trial_" + UUID.randomUUID().toString().substring(24);
  private final HubDatabase database;

  /** The URL is of PostgreSQL, or null for SQLite. */
  public TrialDatabase(Path dir, @Nullable String url, @Nullable Path passwordFile)
      throws IOException {
    HubFolder folder =
        HubFolder.toRun(
            dir,
            url == null ? null : url + (url.contains("?") ? "&" : "?") + "currentSchema=" + schema,
            passwordFile);
    onServer(folder, "CREATE SCHEMA " + schema);
    database = HubDatabase.open(folder);
    folder.remember();
  }

  private static void onServer(HubFolder folder, String sql) throws IOException {
    if (folder.url() != null) {
      try (HubDatabase server = new HubDatabase(folder)) {
        server.read(
            () -> {
              server.execute(sql);
              return true;
            });
      }
    }
  }

  public HubDatabase database() {
    return database;
  }

  public long number(String sql, Object... values) throws IOException {
    return database.read(() -> database.number(sql, values));
  }

  /** The first column. */
  public List<String> texts(String sql, Object... values) throws IOException {
    return database.read(() -> database.query(sql, row -> row.getString(1), values));
  }

  @Override
  public void close() throws IOException {
    database.close();
    onServer(database.folder(), "DROP SCHEMA " + schema + " CASCADE");
  }
}
