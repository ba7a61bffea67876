package gaugestation.hub.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Copies all of a hub's tables, between SQLite and PostgreSQL in either direction. */
public final class TableCopy {
  /** The plans of a backup. No hub has this table. */
  public static final String FILES = "backup_files";

  private static final int ROWS_A_TRIP = 500;

  private TableCopy() {}

  /** One moment of the source replaces all that the target has, in one transaction. */
  public static void copy(HubDatabase source, HubDatabase target) throws IOException {
    try {
      source.snapshot(
          () ->
              target.write(
                  () -> {
                    // SQLite has no tables but those that both have, and knows the order of their
                    // making.
                    HubDatabase sqlite = source.isPostgres() ? target : source;
                    List<String> tables =
                        sqlite.query(
                            "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name <> ? ORDER BY rowid",
                            row -> row.getString(1), FILES);
                    for (int i = tables.size() - 1; i >= 0; i--) {
                      target.update("DELETE FROM " + quoted(tables.get(i)));
                    }
                    for (String table : tables) {
                      copy(
                          source,
                          target,
                          quoted(table),
                          sqlite.query(
                              "SELECT name FROM pragma_table_info(?)",
                              row -> quoted(row.getString(1)),
                              table));
                    }
                    return true;
                  }));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    if (target.isPostgres()) {
      // Until the server has looked at them, it would plan for empty tables.
      target.read(
          () -> {
            for (String table :
                target.query(
                    "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()",
                    row -> row.getString(1))) {
              target.execute("ANALYZE " + quoted(table));
            }
            return true;
          });
    }
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static void copy(
      HubDatabase source, HubDatabase target, String table, List<String> columns)
      throws IOException {
    String names = String.join(", ", columns);
    String insert =
        "INSERT INTO "
            + table
            + " ("
            + names
            + ") VALUES (?"
            + ", ?".repeat(columns.size() - 1)
            + ")";
    long[] rows = {0};
    source.forEach(
        "SELECT " + names + " FROM " + table,
        row -> {
          Object[] values = new Object[columns.size()];
          for (int i = 0; i < values.length; i++) {
            values[i] = row.getObject(i + 1);
          }
          try {
            target.read(
                () -> {
                  target.insert(insert, values);
                  if (++rows[0] % ROWS_A_TRIP == 0) {
                    target.flush();
                  }
                  return true;
                });
          } catch (IOException e) {
            // As it is, the failure would be laid at the source.
            throw new UncheckedIOException(e);
          }
          return true;
        });
  }
}
