package gaugestation.hub.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.hub.store.DecisionIndex;
import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.hub.store.ResultIndex;
import gaugestation.records.Result;
import gaugestation.store.ChainLink;
import gaugestation.store.EventIndex;
import gaugestation.text.Json;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event's rows at the hub, read in one go so that a running hub cannot come between them.
 *
 * @param indexed its row in the table results, as text; all null if it has none
 */
record KeptEvent(
    long number,
    String id,
    String station,
    String type,
    long time,
    String text,
    boolean hasVoid,
    List<@Nullable String> indexed) {
  /** For the events e, left joined with the results r. */
  static final String COLUMNS =
      "e.number, e.id, e.station, e.type, e.time, e.json, (SELECT count(*) FROM voids v WHERE v.result_id = e.id), r."
          + String.join(", r.", ResultIndex.COLUMNS);

  static final String WITH_RESULTS = " LEFT JOIN results r ON r.event = e.number";

  /** From a row that begins with the columns. The number is 0 if there is no such event. */
  static KeptEvent read(ResultSet row) throws SQLException {
    List<@Nullable String> indexed = new ArrayList<>();
    for (int i = 0; i < ResultIndex.COLUMNS.size(); i++) {
      indexed.add(row.getString(8 + i));
    }
    return new KeptEvent(
        row.getLong(1),
        String.valueOf(row.getString(2)),
        String.valueOf(row.getString(3)),
        String.valueOf(row.getString(4)),
        row.getLong(5),
        String.valueOf(row.getString(6)),
        row.getLong(7) > 0,
        indexed);
  }

  /** As its text has it. */
  HubEvent event() {
    return HubEvent.read(station, text).stored(number, hasVoid);
  }

  /** Such as "result 42". By the index first, since the text may be what was changed. */
  String name() {
    return indexed.get(0) == null ? type : "result " + indexed.get(2);
  }

  /** The one of its texts that gives this hash after one of those. */
  Optional<Fit> fit(HubDatabase database, Collection<String> previous, String hash)
      throws IOException {
    Optional<Fit> first = fit(List.of(text), previous, hash);
    return first.isPresent()
        ? first
        : fit(
            database.read(
                () ->
                    database.query(
                        "SELECT json FROM other_texts WHERE event = ?",
                        row -> row.getString(1),
                        number)),
            previous,
            hash);
  }

  /** Whether another of its texts differs at most by the numbers that putting back gives. */
  boolean says(String other) {
    return other.equals(text)
        || EventTable.isRenumbered(event().json(), HubEvent.read(station, other).json());
  }

  record Fit(String previous, String text) {}

  private static Optional<Fit> fit(List<String> texts, Collection<String> previous, String hash) {
    return previous.stream()
        .flatMap(before -> texts.stream().map(text -> new Fit(before, text)))
        .filter(fit -> new ChainLink(fit.previous(), hash).fits(fit.text().getBytes(UTF_8)))
        .findFirst();
  }

  /** What the other columns and tables say against its text, if anything. */
  Optional<String> contradiction(HubDatabase database) throws IOException {
    HubEvent event = event();
    Result result = event.result();
    if (type.equals(HubEvent.DISOWNED) && isOfAnothersResult(database, event)) {
      return Optional.empty();
    } else if (!event.type().equals(type)
        || (!type.equals(HubEvent.UNREADABLE)
            && (!event.id().equals(id) || event.time() != time))) {
      return Optional.of("has another id, type or time in the table events than in its text.");
    } else if (result == null && indexed.get(0) != null) {
      return Optional.of("is no result, but the table results has a row for it.");
    } else if (result != null && indexed.get(0) == null) {
      return Optional.of("is missing from the table results.");
    }
    List<@Nullable Object> due = result == null ? List.of() : ResultIndex.row(event, result);
    for (int i = 0; i < due.size(); i++) {
      if (!Objects.equals(Objects.toString(due.get(i), null), indexed.get(i))) {
        return Optional.of(
            "has a wrong \"" + ResultIndex.COLUMNS.get(i) + "\" in the table results.");
      }
    }
    String voids = type.equals(EventIndex.VOID) ? Json.text(event.json(), "result_id") : null;
    if (isMissing(database, "voids", voids)) {
      return Optional.of("is missing from the table voids.");
    } else if (isMissing(database, "decisions", DecisionIndex.subjectOf(event).orElse(null))) {
      return Optional.of("is missing from the table decisions.");
    } else if (hasVoid && !hasTrueVoids(database)) {
      return Optional.of("stands in the table voids, but no event has voided it.");
    }
    return Optional.empty();
  }

  private boolean isOfAnothersResult(HubDatabase database, HubEvent event) throws IOException {
    return database.read(
            () ->
                database.number(
                    "SELECT count(*) FROM events WHERE id = ? AND station <> ?",
                    event.subject().orElse(""),
                    station))
        > 0;
  }

  private boolean isMissing(HubDatabase database, String table, @Nullable String resultId)
      throws IOException {
    return resultId != null
        && database.read(
                () ->
                    database.number(
                        "SELECT count(*) FROM " + table + " WHERE result_id = ? AND event = ?",
                        HubDatabase.label(resultId),
                        number))
            == 0;
  }

  private boolean hasTrueVoids(HubDatabase database) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT e.json FROM voids v LEFT JOIN events e ON e.number = v.event WHERE v.result_id = ?",
                    row -> HubEvent.read(station, String.valueOf(row.getString(1))),
                    id))
        .stream()
        .allMatch(
            event ->
                event.type().equals(EventIndex.VOID)
                    && id.equals(Json.text(event.json(), "result_id")));
  }
}
