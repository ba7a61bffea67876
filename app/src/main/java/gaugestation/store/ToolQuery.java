package gaugestation.store;

import com.google.gson.JsonParser;
import gaugestation.records.ToolLog;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Finds tool changes and offsets among the events, by the index of those that are no results. */
final class ToolQuery implements ToolLog {
  private static final String ENTRY =
      "SELECT position, coalesce((SELECT r.json ->> 'seq' FROM events r WHERE r.position < e.position AND r.type = 'result' ORDER BY r.position DESC LIMIT 1), 0), json FROM events e WHERE position IN (%s) ORDER BY position";

  private final Database database;

  ToolQuery(Database database) {
    this.database = database;
  }

  @Override
  public List<Entry> lastChanges(String plan) throws IOException {
    return entries(
        "SELECT max(position) FROM events WHERE type <> 'result' AND type = 'tool-change' AND json ->> 'plan' = ? GROUP BY json ->> 'feature'",
        plan);
  }

  @Override
  public Optional<Entry> lastOffset(int tool, String axis) throws IOException {
    return entries(
            "SELECT position FROM events WHERE type <> 'result' AND type = 'offset' AND json ->> 'tool' = ? AND json ->> 'axis' = ? ORDER BY position DESC LIMIT 1",
            tool,
            axis)
        .stream()
        .findFirst();
  }

  /** The last event "offset" of each tool, the oldest first. */
  List<Entry> lastOffsets() throws IOException {
    return entries(
        "SELECT max(position) FROM events WHERE type <> 'result' AND type = 'offset' GROUP BY json ->> 'tool'");
  }

  private List<Entry> entries(String positions, Object... values) throws IOException {
    return database.read(
        () ->
            database.query(
                ENTRY.formatted(positions),
                row ->
                    new Entry(
                        row.getLong(1),
                        row.getLong(2),
                        JsonParser.parseString(row.getString(3)).getAsJsonObject()),
                values));
  }
}
