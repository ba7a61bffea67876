package gaugestation.hub.board;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.hub.store.HubDatabase;
import gaugestation.text.Json;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The last production parts of a selection at one station, for its control charts. */
final class LatestParts {
  private static final int PARTS = 125;

  /** Of the plan's results at all stations, no more than these are looked through. */
  private static final int MOST_PASSED = 50_000;

  /** Tags are compared here and not by the database, so more are read. */
  private static final int MOST_FOR_A_TAG = 2000;

  private record Row(long time, long seq, long event, String tags) {}

  private LatestParts() {}

  /** The results' JSON, the oldest first. */
  static List<JsonObject> of(
      HubDatabase database, Selection selection, String station, String plan, TimeRange range)
      throws SQLException {
    List<Row> rows =
        new ArrayList<>(
            database.query(
                "SELECT time, seq, event, tags FROM (SELECT * FROM results WHERE plan = ? AND time >= ? AND time < ? ORDER BY time DESC LIMIT "
                    + MOST_PASSED
                    + ") AS newest WHERE station = ? AND part = ? AND kind = 'production' AND voided = 0 AND (? = '' OR lot = ?) LIMIT ?",
                row -> new Row(row.getLong(1), row.getLong(2), row.getLong(3), row.getString(4)),
                plan,
                range.from(),
                range.before(),
                station,
                selection.part(),
                selection.lot(),
                selection.lot(),
                selection.tagName().isEmpty() ? PARTS : MOST_FOR_A_TAG));
    rows.sort(Comparator.comparingLong(Row::time).thenComparingLong(Row::seq).reversed());
    List<Long> events =
        rows.stream()
            .filter(
                row ->
                    selection.tagName().isEmpty()
                        || selection.matches(Marks.of(selection.lot(), tags(row))))
            .limit(PARTS)
            .map(Row::event)
            .toList();
    List<Long> values = new ArrayList<>(events);
    values.addAll(Collections.nCopies(PARTS - events.size(), 0L));
    Map<Long, String> texts = new HashMap<>();
    database
        .query(
            "SELECT number, json FROM events WHERE number IN ("
                + String.join(", ", Collections.nCopies(PARTS, "?"))
                + ")",
            row -> Map.entry(row.getLong(1), row.getString(2)),
            values.toArray())
        .forEach(row -> texts.put(row.getKey(), row.getValue()));
    List<JsonObject> results = new ArrayList<>();
    events.forEach(
        event ->
            results.add(
                0, JsonParser.parseString(requireNonNull(texts.get(event))).getAsJsonObject()));
    return results;
  }

  private static Map<String, String> tags(Row row) {
    return Json.texts(new Json().put("tags", JsonParser.parseString(row.tags())).object(), "tags");
  }
}
