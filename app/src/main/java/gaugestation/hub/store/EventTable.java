package gaugestation.hub.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import gaugestation.records.Result;
import gaugestation.store.EventIndex;
import gaugestation.text.Json;
import gaugestation.text.Sha256;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stores each event once, with its index rows. It is for one transaction. */
public final class EventTable {
  /** What came of an event. */
  public enum Outcome {
    NEW,
    /** New, but it voids or decides on a result that its station does not have. */
    DISOWNED,
    KNOWN,
    /** Its id is known with a text that says something else. Both texts are kept. */
    CHANGED
  }

  /** The event as the hub has it now. */
  public record Kept(long number, Outcome outcome) {}

  private record Row(long number, String id, String station, String type, String text) {
    HubEvent event(boolean voided) {
      return (type.equals(HubEvent.UNREADABLE)
              ? HubEvent.unreadable(station, text)
              : HubEvent.read(station, text))
          .stored(number, voided);
    }
  }

  private final HubDatabase database;
  private final List<HubIndex> indexes = new ArrayList<>();
  private final Map<String, Optional<Row>> rows = new HashMap<>();
  private final Set<String> voided = new HashSet<>();
  private final List<HubEvent> added = new ArrayList<>();
  private long last;

  public EventTable(HubDatabase database, List<HubIndex> further) throws SQLException {
    this.database = database;
    indexes.add(new ResultIndex(database));
    indexes.add(new DecisionIndex(database));
    indexes.addAll(further);
    last = database.number("SELECT coalesce(max(number), 0) FROM events");
  }

  /** Looks up many at once, which saves a trip to the server for each. */
  public void expect(Collection<String> ids) throws SQLException {
    List<String> unknown = ids.stream().filter(id -> !rows.containsKey(id)).toList();
    if (unknown.isEmpty()) {
      return;
    }
    String list = HubDatabase.list(unknown);
    unknown.forEach(id -> rows.put(id, Optional.empty()));
    database
        .query(
            "SELECT number, id, station, type, json FROM events WHERE id" + database.isAmong(),
            row ->
                new Row(
                    row.getLong(1),
                    row.getString(2),
                    row.getString(3),
                    row.getString(4),
                    row.getString(5)),
            list)
        .forEach(row -> rows.put(row.id(), Optional.of(row)));
    voided.addAll(
        database.query(
            "SELECT result_id FROM voids WHERE result_id" + database.isAmong(),
            row -> row.getString(1),
            list));
  }

  private Optional<Row> find(String id) throws SQLException {
    expect(List.of(id));
    return requireNonNull(rows.get(id));
  }

  /**
   * Adds the event unless it is there.
   *
   * @param inChain whether the station has shown it at its place. Only then is a new number taken.
   */
  public Kept keep(HubEvent sent, boolean inChain) throws SQLException {
    HubEvent event = isOfAnothersResult(sent) ? sent.disowned() : sent;
    Row known = find(event.id()).orElse(null);
    if (known == null) {
      HubEvent stored = event.stored(++last, voided.contains(event.id()));
      database.insert(
          "INSERT INTO events VALUES (?, ?, ?, ?, ?, ?)",
          last,
          event.id(),
          event.station(),
          event.type(),
          event.time(),
          event.text());
      index(stored);
      added.add(stored);
      noteVoid(stored);
      return new Kept(
          stored.number(), event.type().equals(HubEvent.DISOWNED) ? Outcome.DISOWNED : Outcome.NEW);
    }
    boolean sameText = known.text().equals(event.text());
    if (!sameText && !isRenumbered(known.event(false).json(), event.json())) {
      keepText(known.number(), event.text());
      return new Kept(known.number(), Outcome.CHANGED);
    }
    boolean sameStation = known.station().equals(event.station());
    if (event.type().equals(HubEvent.DISOWNED)) {
      keepText(known.number(), event.text());
    } else if (known.type().equals(HubEvent.DISOWNED)) {
      adopt(known.number(), event);
    } else if (sameStation ? !sameText && inChain : event.isFromItsStation()) {
      replace(known, event);
    } else if (!sameText) {
      keepText(known.number(), event.text());
    }
    return new Kept(known.number(), Outcome.KNOWN);
  }

  /**
   * Putting an event back changes the keys that hold a result's number, and says so under "was".
   */
  public static boolean isRenumbered(JsonObject first, JsonObject second) {
    return (first.has("was") || second.has("was")) && unnumbered(first).equals(unnumbered(second));
  }

  private static String unnumbered(JsonObject event) {
    JsonObject rest = event.deepCopy();
    rest.keySet().removeIf(key -> key.equals("was") || key.equals("seq") || key.endsWith("_seq"));
    return rest.toString();
  }

  /** A station that was renamed has the result in its chain, and may void it. */
  private boolean isOfAnothersResult(HubEvent event) throws SQLException {
    Row result = event.subject().isEmpty() ? null : find(event.subject().get()).orElse(null);
    return result != null
        && !result.station().equals(event.station())
        && database.number(
                "SELECT count(*) FROM links WHERE station = ? AND event = ?",
                event.station(),
                result.number())
            == 0;
  }

  /** Lets an event count that was only kept. */
  private void adopt(long number, HubEvent event) throws SQLException {
    database.update(
        "UPDATE events SET id = ?, station = ?, type = ?, time = ?, json = ? WHERE number = ?",
        event.id(),
        event.station(),
        event.type(),
        event.time(),
        event.text(),
        number);
    HubEvent stored = event.stored(number, voided.contains(event.id()));
    index(stored);
    added.add(stored);
    noteVoid(stored);
  }

  /** Tries again what an older hub could not read. */
  public void reread() throws SQLException {
    List<HubEvent> page;
    long after = 0;
    do {
      page =
          database.query(
              "SELECT number, station, json FROM events WHERE type = 'unreadable' AND type <> 'result' AND number > ? ORDER BY number LIMIT 500",
              row ->
                  HubEvent.read(row.getString(2), row.getString(3)).stored(row.getLong(1), false),
              after);
      for (HubEvent event : page) {
        after = event.number();
        if (!event.type().equals(HubEvent.UNREADABLE)
            && find(event.id()).isEmpty()
            && !isOfAnothersResult(event)) {
          adopt(event.number(), event);
        }
      }
    } while (!page.isEmpty());
  }

  /** The number of the last event. */
  public long last() {
    return last;
  }

  private void keepText(long number, String text) throws SQLException {
    database.insert(
        "INSERT INTO other_texts VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
        number,
        Sha256.of(text.getBytes(UTF_8)),
        text);
  }

  private void replace(Row known, HubEvent event) throws SQLException {
    boolean isVoid = voided.contains(known.id());
    unindex(known.event(isVoid));
    if (!known.text().equals(event.text())) {
      keepText(known.number(), known.text());
    }
    database.update(
        "UPDATE events SET station = ?, json = ? WHERE number = ?",
        event.station(),
        event.text(),
        known.number());
    index(event.stored(known.number(), isVoid));
  }

  private void noteVoid(HubEvent event) throws SQLException {
    String resultId =
        event.type().equals(EventIndex.VOID) ? Json.text(event.json(), "result_id") : null;
    if (resultId == null) {
      return;
    }
    String id = HubDatabase.label(resultId);
    Row result = find(id).filter(row -> row.type().equals(Result.TYPE)).orElse(null);
    database.insert("INSERT INTO voids VALUES (?, ?)", id, event.number());
    if (voided.add(id) && result != null) {
      unindex(result.event(false));
      index(result.event(true));
    }
  }

  private void index(HubEvent event) throws SQLException {
    rows.put(
        event.id(),
        Optional.of(
            new Row(event.number(), event.id(), event.station(), event.type(), event.text())));
    for (HubIndex index : indexes) {
      index.add(event);
    }
  }

  private void unindex(HubEvent event) throws SQLException {
    for (HubIndex index : indexes) {
      index.remove(event);
    }
  }

  /** To be called before the commit. Returns the events that are new. */
  public List<HubEvent> finish() throws SQLException {
    for (HubIndex index : indexes) {
      index.flush();
    }
    return added;
  }
}
