package gaugestation.hub.records;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import gaugestation.hub.store.AlarmTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.StationRow;
import gaugestation.records.Result;
import gaugestation.store.ChainFault;
import gaugestation.store.ChainHead;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works one station's chain out again at the hub, and holds the tables against the events. */
final class StationCheck {
  private final HubDatabase database;
  private final StationRow row;
  private final StationEvents events;
  private final @Nullable String known;

  /** Whether the hub has told of a changed history, and so may hold texts that do not fit. */
  private final boolean wasChanged;

  private ChainHead last = ChainHead.EMPTY;
  private ChainHead confirmed = ChainHead.EMPTY;
  private @Nullable ChainFault fault;
  private @Nullable Long knownAt;
  private long lost;
  private long lostResults;
  private long unconfirmed;
  private long changed;
  private long formerPosition = -1;
  private Set<String> formerBefore = Set.of();
  private Set<String> formerHere = Set.of();

  private StationCheck(HubDatabase database, String station, @Nullable String known)
      throws IOException {
    this.database = database;
    this.row =
        database.read(() -> StationRow.all(database)).stream()
            .filter(each -> each.station().equals(station))
            .findAny()
            .orElse(StationRow.fresh(station));
    this.events = new StationEvents(database, station);
    this.known = known;
    this.wasChanged =
        database.read(
                () ->
                    database.number(
                        "SELECT count(*) FROM alarms WHERE station = ? AND code = ?",
                        station,
                        Names.of(AlarmTable.Code.HISTORY_CHANGED)))
            > 0;
  }

  /** A running hub may put a chain right between two reads, so a fault must show in one moment. */
  static StationAudit of(HubDatabase database, String station, @Nullable String known)
      throws IOException {
    StationAudit audit = new StationCheck(database, station, known).run();
    return audit.fault() == null
        ? audit
        : database.snapshot(() -> new StationCheck(database, station, known).run());
  }

  private StationAudit run() throws IOException {
    events.chain(this::takeLink);
    if (last.events() < row.confirmed()) {
      found(
          last.events() + 1,
          "",
          "is lost: the chain ends before it, and the station had confirmed "
              + Names.count(row.confirmed(), "event")
              + ".");
    }
    if (fault == null) {
      events.formerLinks(this::takeFormerLink);
    }
    if (fault == null) {
      events.outside(row.confirmed(), this::takeUnchained);
    }
    return new StationAudit(
        row.station(),
        confirmed,
        fault,
        knownAt,
        lost,
        lostResults,
        unconfirmed,
        fault == null ? missing() : 0,
        changed,
        database.read(() -> new AlarmTable(database).open()).stream()
            .filter(alarm -> alarm.station().equals(row.station()))
            .toList());
  }

  private boolean takeLink(StationEvents.Link link) throws IOException {
    long position = last.events() + 1;
    KeptEvent event = link.event();
    if (link.position() != position || event.number() == 0) {
      return found(position, "", "is lost: it was removed, or moved.");
    }
    String text =
        event
            .fit(database, List.of(last.hash()), link.hash())
            .map(KeptEvent.Fit::text)
            .orElse(null);
    if (text == null || (!event.says(text) && !wasChanged)) {
      return found(position, event.name(), "was changed or moved: its text does not fit its hash.");
    }
    Optional<String> contradiction = event.contradiction(database);
    if (contradiction.isPresent()) {
      return found(position, event.name(), contradiction.get());
    } else if (!isFiledRightly(event)) {
      return found(position, event.name(), "stands under another station in the table events.");
    }
    changed += event.says(text) ? 0 : 1;
    last = new ChainHead(position, link.hash());
    confirmed = position <= row.confirmed() ? last : confirmed;
    if (known != null && link.hash().startsWith(known)) {
      knownAt = position;
    }
    return true;
  }

  /** A station that was renamed or cloned shares events with another. */
  private boolean isFiledRightly(KeptEvent event) throws IOException {
    return event.station().equals(row.station())
        || event.event().isFromItsStation()
        || new StationEvents(database, event.station()).wasLinked(event.number())
        || database.read(
                () ->
                    database.number(
                        "SELECT count(*) FROM links WHERE event = ? AND station || '' = ?",
                        event.number(),
                        event.station()))
            > 0;
  }

  private boolean takeFormerLink(StationEvents.Link link) throws IOException {
    if (link.position() != formerPosition) {
      formerBefore = link.position() == formerPosition + 1 ? formerHere : new HashSet<>();
      events.hashAt(link.position() - 1).ifPresent(formerBefore::add);
      formerHere = new HashSet<>();
      formerPosition = link.position();
    }
    formerHere.add(link.hash());
    KeptEvent event = link.event();
    if (event.number() == 0
        || (!wasChanged
            && event
                .fit(database, formerBefore, link.hash())
                .filter(fit -> event.says(fit.text()))
                .isEmpty())) {
      return found(
          link.position(),
          event.number() == 0 ? "" : event.name(),
          "of the chain before a restore was changed or removed.");
    } else if (known != null && knownAt == null && link.hash().startsWith(known) && !wasChanged) {
      knownAt = link.position();
    }
    return true;
  }

  private boolean takeUnchained(KeptEvent event) throws IOException {
    Optional<String> contradiction =
        event.number() == 0
            ? Optional.of("stands in the table results, but has no event.")
            : event.contradiction(database);
    if (contradiction.isPresent()) {
      fault =
          new ChainFault(
              null, "An event outside the chain (" + event.name() + ") " + contradiction.get());
    } else if (events.wasLinked(event.number())) {
      lost++;
      lostResults += event.type().equals(Result.TYPE) ? 1 : 0;
    } else {
      unconfirmed++;
    }
    return fault == null;
  }

  /** By the last status that was saved, which may be a minute old. 0.1.0 has only its numbers. */
  private long missing() {
    JsonObject status =
        row.status() == null
            ? new JsonObject()
            : JsonParser.parseString(row.status()).getAsJsonObject();
    return Math.max(
        0,
        status.get("events") instanceof JsonPrimitive theirs && theirs.isNumber()
            ? (long) theirs.getAsDouble() - confirmed.events() - unconfirmed
            : row.lastSeq() - row.results());
  }

  /** Only the first counts. Returns false, to stop. */
  private boolean found(long position, String name, String what) {
    if (fault == null) {
      fault =
          new ChainFault(
              position,
              "Event " + position + (name.isEmpty() ? "" : " (" + name + ")") + " " + what);
    }
    return false;
  }
}
