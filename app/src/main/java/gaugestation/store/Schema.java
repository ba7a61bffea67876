package gaugestation.store;

import gaugestation.text.Resources;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The database's layout, as the steps that lead to it. A released step is never edited. */
public final class Schema {
  /** "GAUG", so that another program's database is never taken for ours. */
  static final int APPLICATION_ID = 0x47415547;

  /** The first version with the hash chain. */
  static final int CHAINED = 2;

  /** Step n takes a database from version n to n + 1. */
  private static final List<String> MIGRATIONS = List.of("1-station.sql", "2-audit.sql");

  private Schema() {}

  /**
   * The tables of format 2, empty and for one connection, so that its queries can read format 1.
   */
  static String standIns() {
    return Pattern.compile("(?ms)^CREATE TABLE (.*?;)$")
        .matcher(scripts().get(CHAINED - 1))
        .results()
        .map(table -> "CREATE TEMP TABLE " + table.group(1))
        .collect(Collectors.joining());
  }

  public static List<String> scripts() {
    return MIGRATIONS.stream().map(name -> Resources.text(Schema.class, name)).toList();
  }

  static boolean hasTablesOfFormat2(Database database) throws SQLException {
    return database.number(
            "SELECT count(*) FROM sqlite_schema WHERE name IN ('events_by_type', 'result_labels', 'plan_files', 'plan_versions', 'open_part', 'earlier_links', 'uses_elsewhere', 'hub_gauges')")
        > 0;
  }
}
