package gaugestation.hub.store;

import gaugestation.text.BadInput;
import gaugestation.text.Resources;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;

/**
 * Makes the hub's tables. A released format's scripts are never edited: a new format adds its own.
 */
final class HubSchema {
  /**
   * For each format, the scripts that lead to it. Those named *.postgresql.sql are for that alone.
   */
  private static final List<List<String>> FORMATS =
      List.of(
          List.of(
              "1-events.sql",
              "1-plans.sql",
              "1-gauges.sql",
              "1-tallies.sql",
              "1-records.sql",
              "1-views.postgresql.sql"));

  private HubSchema() {}

  /** Refuses a database that is another program's, or a newer hub's. */
  static void bringUp(HubDatabase database) throws IOException {
    if (database.read(() -> format(database)) == FORMATS.size()) {
      return;
    }
    database.write(
        () -> {
          int found = format(database);
          if (found == 0) {
            database.execute("CREATE TABLE hub (id TEXT NOT NULL, format BIGINT NOT NULL)");
            database.update(
                "INSERT INTO hub VALUES (?, 0)", UUID.randomUUID().toString().substring(24));
          }
          for (List<String> scripts : FORMATS.subList(found, FORMATS.size())) {
            for (String name : scripts) {
              String script = Resources.text(HubSchema.class, name);
              if (database.isPostgres()) {
                database.execute(script);
              } else if (!name.endsWith(".postgresql.sql")) {
                database.execute(
                    script
                        .replace("BIGINT", "INTEGER")
                        .replace("/* WITHOUT ROWID */", "WITHOUT ROWID"));
              }
            }
          }
          database.update("UPDATE hub SET format = ?", FORMATS.size());
          return true;
        });
  }

  static boolean isBegun(HubDatabase database) throws IOException {
    return database.read(() -> format(database)) > 0;
  }

  static void requireBegun(HubDatabase database) throws IOException {
    if (!isBegun(database)) {
      throw new BadInput(
          database.name()
              + " is empty, though a hub has run on it. Go back to a backup with \"gauge-station restore FILE\", or start the hub to collect the stations' records again.");
    }
  }

  private static int format(HubDatabase database) throws SQLException {
    List<String> tables =
        database.query(
            database.isPostgres()
                ? "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()"
                : "SELECT name FROM sqlite_schema WHERE type = 'table'",
            row -> row.getString(1));
    if (!tables.contains("hub") && !tables.isEmpty()) {
      throw new BadInput(
          database.name()
              + " has tables that are not a hub's. Give the hub an empty database"
              + (database.isPostgres() ? ", or an empty schema with &currentSchema=NAME." : "."));
    }
    if (database.isPostgres()
        && database.number(
                "SELECT count(*) WHERE current_setting('server_encoding') IN ('UTF8', 'SQL_ASCII')")
            == 0) {
      throw new BadInput(
          database.folder().database()
              + " cannot hold every letter. Make the database with: createdb --encoding UTF8 --template template0");
    }
    long format = tables.isEmpty() ? 0 : database.number("SELECT format FROM hub");
    if (format > FORMATS.size()) {
      throw new BadInput(
          database.name() + " was made by a newer Gauge Station. Install that version.");
    }
    return (int) format;
  }
}
