package gaugestation.store;

import gaugestation.text.Resources;
import java.util.List;

/** The database's layout, as the steps that lead to it. A released step is never edited. */
public final class Schema {
  /** "GAUG", so that another program's database is never taken for ours. */
  static final int APPLICATION_ID = 0x47415547;

  /** Step n takes a database from version n to n + 1. */
  private static final List<String> MIGRATIONS = List.of("1-station.sql", "2-audit.sql");

  private Schema() {}

  public static List<String> scripts() {
    return MIGRATIONS.stream().map(name -> Resources.text(Schema.class, name)).toList();
  }
}
