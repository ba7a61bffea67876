package gaugestation.hub.records;

import gaugestation.hub.plans.PlanTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.records.EventStamp;
import gaugestation.records.Result;
import gaugestation.store.ChainFault;
import gaugestation.store.ChainHead;
import gaugestation.store.Database;
import gaugestation.store.EventIndex;
import gaugestation.store.EventLog;
import gaugestation.store.PlanStore;
import gaugestation.store.backup.Backup;
import gaugestation.store.backup.LostEvents;
import gaugestation.store.backup.PutBack;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.Json;
import gaugestation.text.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Writes a station's backup from what the hub has: its chain as it is, and behind that whatever it
 * has lost, put back as the station itself would. So "restore" and "put-back" both take it.
 */
public final class StationBackup {
  /**
   * What was written.
   *
   * @param putBack how many of the results stand behind the chain, and renumbered how many of those
   *     have a new number
   */
  public record Written(
      Backup.Written backup,
      StationAudit audit,
      long putBack,
      long renumbered,
      Collection<PutBack.LeftOut> leftOut) {}

  private final HubDatabase hub;
  private final StationEvents events;
  private final Database database;
  private final Map<String, PutBack.LeftOut> leftOut = new LinkedHashMap<>();
  private ChainHead head = ChainHead.EMPTY;
  private long putBack;
  private long renumbered;

  private StationBackup(HubDatabase hub, String station, Database database) {
    this.hub = hub;
    this.events = new StationEvents(hub, station);
    this.database = database;
  }

  /**
   * Of these plans' files, and those that the hub has sent out, it gets those that its results
   * name.
   */
  public static Written write(
      HubDatabase hub, String station, Collection<byte[]> plans, Path target, Clock clock)
      throws IOException {
    return hub.snapshot(
        () -> {
          StationAudit audit = HubAudit.of(hub, station, null).stations().get(0);
          ChainFault fault = audit.fault();
          if (fault != null) {
            // It would get new hashes, and so pass for sound.
            throw new IOException(
                "The hub's records of "
                    + station
                    + " are not intact, so no backup was written. "
                    + fault.message()
                    + " Restore an earlier backup of the hub into another folder, and write it from there.");
          }
          // An event's text, with its index rows, seldom takes more.
          Backup.makeRoom(
              target, 3000 * (audit.head().events() + audit.lost() + audit.unconfirmed()));
          Path draft = SharedFiles.draftOf(target);
          try {
            return write(hub, audit, plans, draft, target, clock);
          } finally {
            for (String ending : List.of("", "-wal", "-shm", "-lock", "-begun")) {
              Files.deleteIfExists(SharedFiles.withEnding(draft, ending));
            }
          }
        });
  }

  private static Written write(
      HubDatabase hub,
      StationAudit audit,
      Collection<byte[]> plans,
      Path draft,
      Path target,
      Clock clock)
      throws IOException {
    StationBackup backup;
    Set<String> lostPlans;
    try (Database database = Database.open(draft)) {
      backup = new StationBackup(hub, audit.station(), database);
      backup.fill(audit.head().events(), () -> EventStamp.now(audit.station(), clock));
      Map<String, byte[]> files = new HashMap<>();
      plans.forEach(plan -> files.put(Sha256.of(plan), plan));
      Set<String> named =
          Set.copyOf(
              database.read(
                  () ->
                      database.query(
                          "SELECT DISTINCT json ->> 'plan_sha256' AS plan FROM events WHERE plan IS NOT NULL",
                          row -> row.getString(1))));
      for (String sha256 : named) {
        new PlanTable(hub)
            .files(HubDatabase.label(sha256))
            .values()
            .forEach(plan -> files.put(Sha256.of(plan), plan));
      }
      lostPlans = database.write(() -> new PlanStore(database).addFiles(named, files));
      database.read(() -> database.query("PRAGMA journal_mode = DELETE", row -> true));
    }
    return new Written(
        Backup.finish(draft, Map.of(), lostPlans, target),
        audit,
        backup.putBack,
        backup.renumbered,
        backup.leftOut.values());
  }

  private void fill(long confirmed, Supplier<EventStamp> stamps) throws IOException {
    database.write(
        () -> {
          events.chain(link -> append(link, link.position() <= confirmed));
          // The broker has had these.
          database.update("UPDATE feed SET position = ?", head.events());
          return true;
        });
    LostBranches branches = new LostBranches(hub, events, database);
    for (LostEvents branch : branches.former()) {
      putBack(branch, stamps);
    }
    Optional<LostEvents> unplaced = branches.unplaced(head.events());
    if (unplaced.isPresent()) {
      putBack(unplaced.get(), stamps);
    }
  }

  /** What was linked on trust goes on the chain only until it shows a hole or a restore. */
  private boolean append(StationEvents.Link link, boolean confirmed) throws IOException {
    String text = link.event().fit(hub, List.of(head.hash()), link.hash()).orElseThrow().text();
    HubEvent event = HubEvent.read(link.event().station(), text);
    if (!LostBranches.isSound(event) || !database.read(() -> follows(event))) {
      if (confirmed) {
        throw new IOException(
            "Event "
                + link.position()
                + " in the station's chain is not as a station writes them, so no backup was written.");
      }
      return false;
    }
    database.change(() -> EventLog.append(database, event.json()));
    head = new ChainHead(link.position(), link.hash());
    return true;
  }

  private boolean follows(HubEvent event) throws SQLException {
    Result result = event.result();
    if (result != null) {
      return result.seq() == database.lastEvent().seq() + 1;
    }
    return !event.type().equals(EventIndex.VOID)
        || database.number(
                "SELECT count(*) FROM results WHERE seq = ? AND id = ? AND seq NOT IN (SELECT seq FROM voids)",
                event.json().get("result_seq").getAsLong(),
                Json.text(event.json(), "result_id"))
            == 1;
  }

  private void putBack(LostEvents lost, Supplier<EventStamp> stamps) throws IOException {
    PutBack.Outcome outcome = PutBack.into(database, lost, stamps);
    putBack += outcome.results();
    renumbered += outcome.renumbered();
    outcome
        .leftOut()
        .forEach(left -> leftOut.put(String.valueOf(Json.text(left.event(), "id")), left));
  }
}
