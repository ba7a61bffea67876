package gaugestation.store.backup;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import gaugestation.gauges.StationLog;
import gaugestation.records.EventStamp;
import gaugestation.records.Notice;
import gaugestation.store.Database;
import gaugestation.store.EventIndex;
import gaugestation.store.EventLog;
import gaugestation.text.Json;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds the salvaged events that a station lacks to the end of its records, all or none. Each keeps
 * its id and its time. Its text changes only where a result's number must, and then says so.
 */
public final class PutBack {
  private static final String ENTERED = "gauge-entered";

  /** An event that would tell a wrong story at the end of the records. */
  public record LeftOut(JsonObject event, String reason) {}

  /**
   * What was done.
   *
   * @param renumbered how many of the results have another number than they had
   * @param unchecked how many of the events had no hash to be held against
   * @param unreadable how many events the station still lacks, since they are damaged or changed
   * @param overtaken whether they now stand behind results that were measured after them
   */
  public record Outcome(
      long events,
      long results,
      long renumbered,
      long unchecked,
      long unreadable,
      boolean overtaken,
      List<LeftOut> leftOut,
      Set<String> lostPlans) {
    public Json json() {
      return new Json()
          .put("events", events)
          .put("results", results)
          .put("renumbered", renumbered)
          .put("unchecked", unchecked)
          .put("unreadable", unreadable)
          .put("left_out", leftOut.stream().map(LeftOut::event).toList())
          .put("lost_plans", lostPlans);
    }
  }

  private final Database database;
  private final LostEvents lost;
  private final KnownEvents known;
  private final List<LeftOut> leftOut = new ArrayList<>();
  private final Set<String> plans = new TreeSet<>();

  /** Gauges of whose logs a line was left out. */
  private final Set<String> incomplete = new HashSet<>();

  private OptionalLong overtakenAfter = OptionalLong.empty();
  private long events;
  private long results;
  private long renumbered;
  private long unchecked;
  private long unplaced;

  private PutBack(Database database, LostEvents lost, KnownEvents known) {
    this.database = database;
    this.lost = lost;
    this.known = known;
  }

  /** The stamps are for the events that tell of it. Nothing is stored if nothing is lacking. */
  public static Outcome into(Database database, LostEvents lost, Supplier<EventStamp> stamps)
      throws IOException {
    List<LostEvents.Entry> places = lost.entries();
    return database.write(
        () -> {
          KnownEvents known = new KnownEvents(database, places);
          Outcome outcome = new PutBack(database, lost, known).run(places, stamps);
          known.drop();
          return outcome;
        });
  }

  private Outcome run(List<LostEvents.Entry> places, Supplier<EventStamp> stamps)
      throws SQLException, IOException {
    long firstSeq = database.lastEvent().seq() + 1;
    for (LostEvents.Entry place : places) {
      if (known.isAfterFork(place)) {
        take(place, JsonParser.parseString(place.text()).getAsJsonObject());
      }
    }
    voidAgain(stamps);
    Outcome outcome =
        new Outcome(
            events,
            results,
            renumbered,
            unchecked,
            Math.max(0, lost.unreadAfter(known.agreed()) - unplaced),
            overtakenAfter.isPresent(),
            leftOut,
            lost.storePlans(database, plans));
    if (events > 0) {
      Json details =
          outcome
              .json()
              .put("left_out", leftOut.stream().map(each -> Json.text(each.event(), "id")).toList())
              .put("first_seq", results == 0 ? null : firstSeq)
              .put("last_seq", results == 0 ? null : database.lastEvent().seq())
              .put("after_seq", overtakenAfter.isPresent() ? overtakenAfter.getAsLong() : null);
      EventLog.append(database, new Notice(stamps.get(), EventIndex.PUT_BACK, details).json());
    }
    return outcome;
  }

  private void take(LostEvents.Entry place, JsonObject event) throws SQLException {
    String type = event.get("type").getAsString();
    // Out of its place, it would tell subscribers that the numbers start again.
    boolean strayRestore =
        type.equals("restored") && place.position() != database.lastEvent().position() + 1;
    // It tells of the events before it, and the station has those in its own way.
    boolean strayPutBack = type.equals(EventIndex.PUT_BACK) && events == 0;
    if (known.has(place, event) || strayRestore || strayPutBack) {
      return;
    }
    String reason = objection(place, event, type);
    if (reason != null) {
      if (!type.equals(ENTERED) || !isEnteredAlike(event)) {
        leftOut.add(new LeftOut(event, reason));
      }
      return;
    }
    if (place.seq() > 0) {
      long seq = database.lastEvent().seq() + 1;
      known.numbered(place.seq(), seq);
      if (results++ == 0) {
        overtakenAfter = known.beforeLaterResults(place.position());
      }
      renumbered += seq == place.seq() ? 0 : 1;
      unplaced += place.position() == 0 ? 1 : 0;
    }
    if (!type.equals("restored")) {
      renumber(event, place.position());
    }
    Optional.ofNullable(Json.text(event, "plan_sha256")).ifPresent(plans::add);
    EventLog.append(database, event);
    events++;
    unchecked += place.checked() ? 0 : 1;
  }

  /** Null if the event may be put back. */
  private @Nullable String objection(LostEvents.Entry place, JsonObject event, String type)
      throws SQLException {
    if (event.get("result_seq") instanceof JsonPrimitive old) {
      long seq = known.numberOf(old.getAsLong(), Json.text(event, "result_id"));
      if (seq == 0) {
        return "its result is lost";
      } else if (known.hasLater(type, seq, place.position())
          || (type.equals(EventIndex.VOID) && isVoid(seq))) {
        return "the station has a later one for that result";
      }
    }
    String gauge = EventIndex.gaugeOf(event).orElse(null);
    String reason =
        gauge == null || countsInAnyOrder(gauge, type)
            ? null
            : objectionOfBook(gauge, event, type, place.position());
    if (gauge != null && reason != null) {
      incomplete.add(gauge);
    }
    return reason;
  }

  /** A gauge's log counts in its order, so an old good check must not follow a newer failed one. */
  private @Nullable String objectionOfBook(
      String gauge, JsonObject event, String type, long position) throws SQLException {
    List<String> since = known.laterOfGauge(gauge, position);
    // A check's number is only its own. Any other event would act on whatever line has it now.
    boolean namesLine = event.has("number") && !type.equals("gauge-checked");
    if (since.stream().anyMatch(later -> type.equals(ENTERED) || !later.equals(ENTERED))) {
      return "the gauge's log has later entries";
    } else if (!type.equals(ENTERED)
        && database.number("SELECT max(changed) FROM gauges WHERE gauge = ?", gauge) == 0) {
      return "the gauge's entry is lost";
    } else if (namesLine
        && (!since.isEmpty()
            || incomplete.contains(gauge)
            || lost.unreadAfter(known.agreed()) > lost.unreadAfter(position))) {
      return "it names a line by its number, and the lines may have moved";
    }
    return null;
  }

  /**
   * A station that has lost an instrument's entry makes the same one again, so nothing is lacking.
   */
  private boolean isEnteredAlike(JsonObject entry) throws SQLException {
    return database.number(
            "SELECT count(*) FROM gauge_events JOIN events USING (position) WHERE gauge = ? AND mastering = 0 AND json_remove(json, '$.id', '$.time') = json_remove(?, '$.id', '$.time')",
            EventIndex.gaugeOf(entry).orElseThrow(),
            entry.toString())
        > 0;
  }

  /** A log that has learned from the hub goes by what each event knew, and counts each once. */
  private boolean countsInAnyOrder(String gauge, String type) throws SQLException {
    return type.equals(StationLog.LEARNED)
        || (!type.equals("gauge-swapped")
            && database.number(
                    "SELECT count(*) FROM gauge_events JOIN events USING (position) WHERE gauge = ? AND type = ?",
                    gauge,
                    StationLog.LEARNED)
                > 0);
  }

  private boolean isVoid(long seq) throws SQLException {
    return database.number("SELECT count(*) FROM voids WHERE seq = ?", seq) > 0;
  }

  /** Every key that is or ends in seq holds a result's number. */
  private void renumber(JsonObject event, long position) throws SQLException {
    JsonObject was = event.get("was") instanceof JsonObject earlier ? earlier : new JsonObject();
    for (String key : List.copyOf(event.keySet())) {
      if ((key.equals("seq") || key.endsWith("_seq"))
          && event.get(key) instanceof JsonPrimitive value) {
        long old = value.getAsLong();
        long now =
            switch (key) {
              case "result_seq" -> known.numberOf(old, Json.text(event, "result_id"));
              case "first_seq" -> known.numberFrom(old);
              // A recall from this check must also reach the parts that were measured since the
              // restore.
              case "after_seq" ->
                  Math.min(
                      known.numberUpTo(old),
                      known.beforeLaterResults(position).orElse(Long.MAX_VALUE));
              default -> known.numberUpTo(old);
            };
        if (now != old) {
          event.addProperty(key, now);
          was.asMap().putIfAbsent(key, value);
          event.add("was", was);
        }
      }
    }
  }

  /** Without this, a part whose void is damaged would count again. */
  private void voidAgain(Supplier<EventStamp> stamps) throws SQLException {
    for (Map.Entry<Long, Long> unvoided : lost.lostVoids().entrySet()) {
      long seq = known.numberOf(unvoided.getKey(), null);
      if (seq > 0 && !isVoid(seq)) {
        Json details =
            new Json()
                .put(
                    "result_id",
                    database
                        .query("SELECT id FROM results WHERE seq = ?", row -> row.getString(1), seq)
                        .get(0))
                .put("result_seq", seq)
                .put("operator", null)
                .put("by", null)
                .put(
                    "reason",
                    "It was void in the salvaged database, where the void itself is damaged.");
        EventLog.append(database, new Notice(stamps.get(), EventIndex.VOID, details).json());
        events++;
        unchecked++;
      }
    }
  }
}
