package gaugestation.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import gaugestation.hub.store.AlarmTable;
import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.hub.store.LinkTable;
import gaugestation.hub.store.StationRow;
import gaugestation.records.Result;
import gaugestation.store.ChainHead;
import gaugestation.text.Json;
import gaugestation.text.Names;
import gaugestation.text.Sha256;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One station as the collector knows it: what it has sent, and what the hub still lacks. */
final class CollectedStation {
  /** The saved status only puts the station back on the board after a start. */
  private static final long STATUS_SAVED = Duration.ofMinutes(1).toNanos();

  final String id;
  private final LinkTable links;
  private final RunWatch runs = new RunWatch();
  private final StationChain chain;
  private StationRow saved;
  private @Nullable String statusToSave;
  private long statusSavedAt;
  private long events;
  private long results;
  private long lastSeq;
  private JsonObject status = new JsonObject();
  private boolean online;
  private boolean restored;
  private @Nullable String otherId;
  private long shrunkTo = -1;

  CollectedStation(StationRow row, HubDatabase database, long nanos) throws SQLException {
    this.id = row.station();
    this.links = new LinkTable(database, id);
    this.chain = new StationChain(row, links, runs, nanos);
    this.saved = row;
    this.statusToSave = row.status();
    this.events = row.events();
    this.results = row.results();
    this.lastSeq = row.lastSeq();
    if (row.status() != null) {
      status = JsonParser.parseString(row.status()).getAsJsonObject();
    }
  }

  private boolean listens() {
    return status.get("hub") instanceof JsonObject;
  }

  private boolean isWithoutChain() {
    return chain.confirmed() == 0 && status.has("time") && !status.has("head");
  }

  void take(Arrival arrival, Intake intake) throws SQLException {
    if (arrival instanceof Arrival.Live live) {
      live(live.event(), intake);
    } else if (arrival instanceof Arrival.Repeats repeats) {
      for (HubEvent event : chain.repeats(repeats, intake)) {
        count(event, intake);
      }
    } else if (arrival instanceof Arrival.Status next) {
      status(next.json(), intake);
    }
  }

  private void live(HubEvent event, Intake intake) throws SQLException {
    EventTable.Kept kept = intake.events.keep(event, false);
    if (kept.outcome() == EventTable.Outcome.CHANGED) {
      intake.historyChanged(
          id,
          "text " + Sha256.of(event.text().getBytes(UTF_8)),
          "The event " + event.id() + " came again with another text.");
    } else if (intake.note(event, kept)) {
      Result result = event.result();
      // Without a chain, as from 0.1.0, a number that comes twice is the only sign.
      if (result != null
          && result.seq() <= lastSeq
          && isWithoutChain()
          && !restored
          && links.isGivenTwice(result.seq())) {
        intake.idShared(
            id,
            "seq " + result.seq(),
            ", or its records were replaced: result " + result.seq() + " came twice");
      }
      restored |= event.type().equals("restored");
      count(event, intake);
      chain.live(event, kept.number());
    }
  }

  private void count(HubEvent event, Intake intake) throws SQLException {
    String named = text(event.json(), "station");
    if (event.type().equals(HubEvent.UNREADABLE)) {
      intake.raise(
          id,
          AlarmTable.Code.UNREADABLE,
          event.id(),
          id
              + " has a record that the hub cannot read. It is kept, but counts nowhere. Run \"gauge-station verify\" at the station, and see that the hub's version is not older than the station's.");
    } else if (!named.equals(id) && !named.equals(otherId)) {
      otherId = named;
      intake.otherId(id, named);
    }
    events++;
    Result result = event.result();
    if (result != null) {
      results++;
      lastSeq = Math.max(lastSeq, result.seq());
    } else if (event.type().equals("restored")) {
      lastSeq = number(event.json(), "last_seq");
    }
  }

  private static long number(JsonObject json, String key) {
    return json.get(key) instanceof JsonPrimitive value && value.isNumber()
        ? (long) value.getAsDouble()
        : 0;
  }

  private static String text(JsonObject json, String key) {
    return HubDatabase.label(Objects.toString(Json.text(json, key), ""));
  }

  private void status(@Nullable JsonObject next, Intake intake) throws SQLException {
    boolean wasOnline = online;
    online = next != null && text(next, "state").equals("online");
    if (next == null) {
      statusToSave = null;
      return;
    } else if (!next.has("time")) {
      // A last will says nothing of the records.
      return;
    }
    JsonObject before = status;
    status = next;
    boolean newRun = runs.heard(text(next, "run"), text(next, "time"), intake.nanos);
    if (newRun || online != wasOnline || intake.nanos - statusSavedAt >= STATUS_SAVED) {
      statusToSave = next.toString();
      statusSavedAt = intake.nanos;
    }
    if (newRun) {
      restored = false;
      chain.request().restart(intake.nanos);
    } else if (online && !wasOnline) {
      chain.request().hurry(intake.nanos);
    }
    if (newRun && runs.isShared(intake.nanos)) {
      intake.idShared(id, runs.runs(), "");
    }
    if (next.has("head")) {
      compare(before, intake);
    }
  }

  private void compare(JsonObject before, Intake intake) throws SQLException {
    ChainHead theirs = new ChainHead(number(status, "events"), text(status, "head"));
    long earlier = number(before, "events");
    boolean shrunk =
        before.has("head")
            && (theirs.events() < earlier
                || (theirs.events() == earlier && !theirs.hash().equals(text(before, "head"))));
    if (shrunk) {
      chain.doubt();
    }
    chain.status(theirs, sent());
    // A station that cannot be asked is judged by its statuses alone, once it has sent all it has.
    if (!listens() && text(status, "time").compareTo(text(before, "time")) > 0) {
      if (shrunk || (!chain.isInDoubt() && theirs.events() < chain.confirmed())) {
        shrunkTo = theirs.events();
      }
      if (shrunkTo >= 0 && number(status, "backlog") == 0 && runs.isSettled(intake.nanos)) {
        if (!restored) {
          intake.historyChanged(
              id,
              "head " + theirs.hash(),
              "Its first "
                  + shrunkTo
                  + " events are no longer all that it had, and no restore was heard of.");
        }
        shrunkTo = -1;
      }
    }
  }

  private long sent() {
    return number(status, "events") - number(status, "backlog");
  }

  /** How long a request has waited to be sent; below 0 if there is none, or nobody to hear it. */
  long overdue(long nanos) {
    return online && listens() ? chain.overdue(nanos) : -1;
  }

  ResendRequest request() {
    return chain.request();
  }

  void save(HubDatabase database) throws SQLException {
    StationRow row =
        new StationRow(
            id, chain.confirmed(), chain.partedAt(), events, results, lastSeq, statusToSave);
    row.save(database, saved);
    saved = row;
  }

  /** For the board. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    long missing =
        listens()
            ? chain.isInDoubt() ? sent() - Math.max(events, chain.confirmed()) : 0
            : Math.max(sent() - events, lastSeq - results);
    if (missing > 0) {
      notes.add(
          "The hub lacks "
              + Names.count(missing, "record")
              + ". "
              + (!listens()
                  ? status.has("head")
                      ? "Set hub = true at the station."
                      : "Upgrade the station, and set hub = true."
                  : online ? "It is asking for them." : "It will ask when the station is back."));
    }
    if (chain.lostResults() > 0) {
      notes.add(
          "The station has lost "
              + Names.count(chain.lostResults(), "result")
              + " that the hub has. Give them back: gauge-station backup --station "
              + id);
    }
    return notes;
  }
}
