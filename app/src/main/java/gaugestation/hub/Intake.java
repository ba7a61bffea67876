package gaugestation.hub;

import gaugestation.hub.store.AlarmTable;
import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.hub.store.HubIndex;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** One transaction of the collector, with what is to be said once it is committed. */
final class Intake {
  final HubDatabase database;
  final EventTable events;
  final List<AlarmTable.Entry> raised = new ArrayList<>();
  private final Instant time;

  /** For timeouts, which must not follow the wall clock. */
  final long nanos;

  Intake(HubDatabase database, List<HubIndex> indexes, Instant time, long nanos)
      throws SQLException {
    this.database = database;
    this.events = new EventTable(database, indexes);
    this.time = time;
    this.nanos = nanos;
  }

  Instant time() {
    return time;
  }

  void raise(String station, AlarmTable.Code code, String subject, String message)
      throws SQLException {
    new AlarmTable(database).raise(station, code, subject, message, time).ifPresent(raised::add);
  }

  void historyChanged(String station, String subject, String finding) throws SQLException {
    raise(
        station,
        AlarmTable.Code.HISTORY_CHANGED,
        subject,
        "The history of "
            + station
            + " has changed. "
            + finding
            + " The hub keeps what it had. Run \"gauge-station verify\" at the station.");
  }

  void otherId(String station, String other) throws SQLException {
    raise(
        station,
        AlarmTable.Code.OTHER_ID,
        other,
        "%s has sent records that name the station \"%s\". They count for %s until that station sends them itself. Find out whether it was renamed, or its card was copied."
            .formatted(station, other, station));
  }

  /** Returns whether the event is new. */
  boolean note(HubEvent event, EventTable.Kept kept) throws SQLException {
    if (kept.outcome() == EventTable.Outcome.DISOWNED) {
      raise(
          event.station(),
          AlarmTable.Code.OTHER_ID,
          event.id(),
          event.station()
              + " has sent a "
              + event.type()
              + " of another station's result. It is kept, but has no effect unless that result proves to be in its own records.");
    }
    return kept.outcome() == EventTable.Outcome.NEW
        || kept.outcome() == EventTable.Outcome.DISOWNED;
  }

  void idShared(String station, String subject, String finding) throws SQLException {
    raise(
        station,
        AlarmTable.Code.ID_SHARED,
        subject,
        "Two stations share the id "
            + station
            + finding
            + ". Give each an id of its own in station.toml.");
  }
}
