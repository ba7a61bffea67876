package gaugestation.store;

import java.util.List;
import java.util.Locale;

/** The tables that hold nothing but what {@link EventIndex} works out from the events. */
enum IndexTable {
  RESULTS("seq position id time plan revision lot verdict disposition"),
  RESULT_LABELS("seq kind serial"),
  VOIDS("seq position"),
  GAUGE_EVENTS("gauge mastering position"),
  GAUGE_USES("gauge seq"),
  TALLIES("plan lot disposition parts", 3, "parts = parts + excluded.parts"),
  GAUGES(
      "gauge uses changed",
      1,
      "uses = uses + excluded.uses, changed = max(changed, excluded.changed)");

  final String table = name().toLowerCase(Locale.ROOT);
  final String insert;
  private final String columns;
  private final int keys;
  private final String merge;

  IndexTable(String columns) {
    this(columns, 0, "");
  }

  /** A running count, in which the rows with the same first columns are merged. */
  IndexTable(String columns, int keys, String merge) {
    this.columns = columns;
    this.keys = keys;
    this.merge = merge;
    this.insert = insertInto(table);
  }

  List<String> columns() {
    return List.of(columns.split(" "));
  }

  List<String> keys() {
    return columns().subList(0, keys);
  }

  boolean isRunningCount() {
    return keys > 0;
  }

  String insertInto(String target) {
    return "INSERT INTO "
        + target
        + " VALUES (?"
        + ", ?".repeat(columns().size() - 1)
        + ")"
        + (isRunningCount() ? " ON CONFLICT DO UPDATE SET " + merge : "");
  }
}
