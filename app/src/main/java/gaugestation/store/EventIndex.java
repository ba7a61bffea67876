package gaugestation.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The index rows that follow from an event's JSON. Storing and putting back write them, and verify
 * looks for them, so a rule must go on giving the same rows for events that are stored already.
 */
public final class EventIndex {
  public static final String VOID = "void";
  public static final String PUT_BACK = "put-back";

  private static final String PRODUCTION = Names.of(PartKind.PRODUCTION);

  /** Its values are in the order of the table's columns. */
  record Row(IndexTable table, List<@Nullable Object> values) {}

  private final long position;
  private final JsonObject event;
  private final List<Row> rows = new ArrayList<>();

  private EventIndex(long position, JsonObject event) {
    this.position = position;
    this.event = event;
  }

  /** The database must have the rows of the events before it. */
  static List<Row> rowsOf(Database database, long position, JsonObject event) throws SQLException {
    EventIndex index = new EventIndex(position, event);
    switch (index.word("type")) {
      case Result.TYPE -> index.result();
      case VOID -> index.voiding(database);
      case "mastered" -> index.mastering();
      default -> gaugeOf(event).ifPresent(index::gaugeEvent);
    }
    return index.rows;
  }

  /** The key of the gauge in whose log the event belongs, if it is one of the gauge book. */
  public static Optional<String> gaugeOf(JsonObject event) {
    return event.get("type").getAsString().startsWith("gauge-")
        ? Optional.of(Names.key(event.get("gauge").getAsString()))
        : Optional.empty();
  }

  private void result() {
    long seq = event.get("seq").getAsLong();
    String plan = word("plan");
    String lot = Json.text(event, "lot");
    String disposition = word("disposition");
    add(
        IndexTable.RESULTS,
        seq,
        position,
        word("id"),
        word("time"),
        plan,
        Json.text(event, "revision"),
        lot,
        word("verdict"),
        disposition);
    String serial = Json.text(event, "serial");
    String kind = event.has("kind") ? word("kind") : PRODUCTION;
    if (serial != null || !kind.equals(PRODUCTION)) {
      add(IndexTable.RESULT_LABELS, seq, kind, serial == null ? null : Names.key(serial));
    }
    // Other kinds add nothing, but the row says that the plan has results.
    add(
        IndexTable.TALLIES,
        plan,
        lot == null ? "" : lot,
        disposition,
        kind.equals(PRODUCTION) ? 1 : 0);
    Set<String> gauges = new LinkedHashSet<>();
    for (JsonElement feature : event.getAsJsonArray("features")) {
      if (feature.getAsJsonObject().get("gauges") instanceof JsonArray ids) {
        ids.forEach(id -> gauges.add(Names.key(id.getAsString())));
      }
    }
    for (String gauge : gauges) {
      add(IndexTable.GAUGE_USES, gauge, seq);
      add(IndexTable.GAUGES, gauge, 1, 0);
    }
  }

  private void voiding(Database database) throws SQLException {
    long seq = event.get("result_seq").getAsLong();
    add(IndexTable.VOIDS, seq, position);
    database.query(
        "SELECT plan, coalesce(lot, ''), disposition, coalesce(kind, ?1) = ?1 FROM results LEFT JOIN result_labels USING (seq) WHERE seq = ?2",
        row ->
            add(
                IndexTable.TALLIES,
                row.getString(1),
                row.getString(2),
                row.getString(3),
                -row.getInt(4)),
        PRODUCTION,
        seq);
  }

  private void mastering() {
    Json.list(event, "masters", JsonElement::getAsJsonObject).stream()
        .flatMap(
            entry -> Stream.of(Json.text(entry, "instrument_id"), Json.text(entry, "master_id")))
        .filter(Objects::nonNull)
        .map(Names::key)
        .distinct()
        .forEach(gauge -> add(IndexTable.GAUGE_EVENTS, gauge, 1, position));
  }

  private void gaugeEvent(String gauge) {
    add(IndexTable.GAUGE_EVENTS, gauge, 0, position);
    add(IndexTable.GAUGES, gauge, 0, position);
  }

  private String word(String key) {
    return event.get(key).getAsString();
  }

  private boolean add(IndexTable table, @Nullable Object... values) {
    return rows.add(new Row(table, Arrays.asList(values)));
  }
}
