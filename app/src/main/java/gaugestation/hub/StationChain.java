package gaugestation.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubEvent;
import gaugestation.hub.store.LinkTable;
import gaugestation.hub.store.StationRow;
import gaugestation.store.ChainHead;
import gaugestation.store.ChainLink;
import gaugestation.store.EventIndex;
import gaugestation.text.Sha256;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the hub's copy of one station's hash chain equal to the station's.
 *
 * <p>A live event has no position, so it is linked in the order of arrival, on trust. A status
 * whose head fits confirms those links. One that does not puts the chain in doubt, and the station
 * is asked for pages from the last confirmed position on.
 */
final class StationChain {
  private static final long FIRST_STEP_BACK = 100;

  private final String station;
  private final LinkTable links;
  private final RunWatch runs;
  private final ResendRequest request = new ResendRequest();
  private ChainHead head;
  private long confirmed;
  private long partedAt;
  private boolean inDoubt;
  private long stepBack = FIRST_STEP_BACK;

  /** A status that was ahead of the events, as with a backlog. */
  private @Nullable ChainHead awaited;

  /** Whether the station's chain may have lost or got back results since they were counted. */
  private boolean recount;

  private long lostResults;

  StationChain(StationRow row, LinkTable links, RunWatch runs, long nanos) throws SQLException {
    this.station = row.station();
    this.links = links;
    this.runs = runs;
    this.head = links.head();
    this.confirmed = row.confirmed();
    this.partedAt = row.partedAt();
    this.inDoubt = partedAt > 0;
    this.recount = links.hasParted();
    request.restart(nanos);
  }

  long confirmed() {
    return confirmed;
  }

  long partedAt() {
    return partedAt;
  }

  boolean isInDoubt() {
    return inDoubt;
  }

  /** The results that the hub has and the station no longer has. */
  long lostResults() {
    return lostResults;
  }

  ResendRequest request() {
    return request;
  }

  /** An event that the hub did not have. */
  void live(HubEvent event, long number) throws SQLException {
    recount |= tellsOfRestore(event);
    if (inDoubt) {
      return;
    }
    link(
        new ChainHead(
            head.events() + 1, ChainLink.after(head.hash(), event.text().getBytes(UTF_8)).hash()),
        number);
    if (awaited != null && awaited.events() == head.events()) {
      inDoubt = !awaited.equals(head);
      confirmed = inDoubt ? confirmed : head.events();
      awaited = null;
    }
  }

  private static boolean tellsOfRestore(HubEvent event) {
    return event.type().equals("restored") || event.type().equals(EventIndex.PUT_BACK);
  }

  private void link(ChainHead link, long number) throws SQLException {
    links.add(link, number);
    head = link;
  }

  /** The station's head, and how many of its events the broker has acknowledged. */
  void status(ChainHead theirs, long sent) throws SQLException {
    if (theirs.events() > head.events()) {
      inDoubt |= head.events() < sent;
      awaited = awaited == null ? theirs : awaited;
    } else if (!has(theirs)) {
      inDoubt = true;
    } else {
      confirmed = Math.max(confirmed, theirs.events());
      if (recount && !inDoubt && theirs.equals(head)) {
        recount = false;
        lostResults = links.lostResults();
      }
    }
  }

  boolean has(ChainHead link) throws SQLException {
    return link.equals(head)
        || link.hash().equals(links.hashes(link.events(), link.events()).get(link.events()));
  }

  void doubt() {
    inDoubt = true;
  }

  /** How long a request has waited to be sent; below 0 if there is none. */
  long overdue(long nanos) {
    if (inDoubt && !request.isOpen()) {
      request.ask(confirmed, confirmed, nanos);
    }
    return request.overdue(confirmed, nanos);
  }

  /** Returns the events that are new to the hub. */
  List<HubEvent> repeats(Arrival.Repeats repeats, Intake intake) throws SQLException {
    if (!request.isAnsweredBy(repeats)) {
      return List.of();
    }
    List<Arrival.Entry> page = repeats.page();
    long last = page.isEmpty() ? repeats.after() : page.get(page.size() - 1).link().events();
    Map<Long, String> ours = links.hashes(repeats.after(), last);
    String previous = repeats.previous();
    if (previous == null || !previous.equals(ours.get(repeats.after()))) {
      // The chains part before this page.
      inDoubt = true;
      request.ask(
          Math.max(0, Math.min(repeats.events(), repeats.after() - stepBack)),
          confirmed,
          intake.nanos);
      stepBack = Math.min(4 * stepBack, Integer.MAX_VALUE);
      return List.of();
    }
    stepBack = FIRST_STEP_BACK;
    checkHashes(new ChainHead(repeats.after(), previous), repeats, intake);
    List<Arrival.Entry> fresh =
        page.stream()
            .dropWhile(entry -> entry.link().hash().equals(ours.get(entry.link().events())))
            .toList();
    List<HubEvent> events =
        fresh.stream().map(entry -> HubEvent.read(station, entry.text())).toList();
    boolean atEnd = page.isEmpty() || last >= repeats.events();
    long from = fresh.isEmpty() ? last + 1 : fresh.get(0).link().events();
    boolean parts = fresh.isEmpty() ? atEnd && last < request.confirmedThen() : from <= confirmed;
    if (parts && !mayPart(events, intake.nanos)) {
      inDoubt = true;
      request.postpone(intake.nanos);
      return List.of();
    } else if (parts) {
      // What was linked on trust may belong to either chain.
      links.dropFrom(confirmed + 1);
      links.partFrom(from, intake.time());
      partedAt = partedAt == 0 ? from : Math.min(partedAt, from);
      confirmed = from - 1;
      inDoubt = true;
      recount = true;
    } else if (!fresh.isEmpty() && from <= head.events()) {
      links.dropFrom(from);
    }
    head = parts ? links.head() : head;
    intake.events.expect(events.stream().map(HubEvent::id).toList());
    List<HubEvent> added = new ArrayList<>();
    for (int i = 0; i < fresh.size(); i++) {
      place(events.get(i), fresh.get(i).link(), intake, added::add);
    }
    confirmed = Math.max(confirmed, last);
    request.close(last, confirmed);
    goOn(last, atEnd, intake);
    return added;
  }

  /** With two stations under one id, the hub stays with the chain that it has. */
  private boolean mayPart(List<HubEvent> events, long nanos) {
    return runs.isSettled(nanos)
        || (!runs.isShared(nanos) && !events.isEmpty() && events.get(0).type().equals("restored"));
  }

  private void checkHashes(ChainHead before, Arrival.Repeats repeats, Intake intake)
      throws SQLException {
    ChainHead previous = before;
    for (Arrival.Entry entry : repeats.page()) {
      long position = entry.link().events();
      byte[] text = entry.text().getBytes(UTF_8);
      if (position != previous.events() + 1) {
        intake.historyChanged(
            station,
            "lacks " + (previous.events() + 1),
            "It lacks its event " + (previous.events() + 1) + ".");
      } else if (!new ChainLink(previous.hash(), entry.link().hash()).fits(text)) {
        intake.historyChanged(
            station,
            "text " + Sha256.of(text),
            "Its event " + position + " does not fit its hash.");
      }
      previous = entry.link();
    }
  }

  private void place(HubEvent event, ChainHead link, Intake intake, Consumer<HubEvent> listener)
      throws SQLException {
    EventTable.Kept kept = intake.events.keep(event, true);
    link(link, kept.number());
    recount |= tellsOfRestore(event);
    if (intake.note(event, kept)) {
      listener.accept(event);
    } else if (kept.outcome() == EventTable.Outcome.CHANGED) {
      intake.historyChanged(
          station,
          "text " + Sha256.of(event.text().getBytes(UTF_8)),
          "Its event " + link.events() + " is not as it was first sent.");
    }
    if (partedAt > 0 && tellsOfRestore(event) && !links.wasLinked(kept.number())) {
      partedAt = 0;
    }
  }

  private void goOn(long last, boolean atEnd, Intake intake) throws SQLException {
    if (!inDoubt) {
      return;
    } else if (!atEnd) {
      // An audit's page may end far before the place that is in doubt.
      request.ask(partedAt > 0 || !request.wasAudit() ? last : confirmed, confirmed, intake.nanos);
      return;
    }
    if (head.events() > confirmed) {
      links.dropFrom(confirmed + 1);
      head = links.head();
    }
    inDoubt = false;
    awaited = null;
    if (recount) {
      lostResults = links.lostResults();
    }
    if (partedAt > 0) {
      intake.historyChanged(
          station,
          "parted " + intake.time(),
          "From event "
              + partedAt
              + " on it is not what the hub had, and no restore explains that.");
      partedAt = 0;
    }
  }
}
