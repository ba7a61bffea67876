package gaugestation.hub.records;

import gaugestation.hub.store.AlarmTable;
import gaugestation.store.ChainFault;
import gaugestation.store.ChainHead;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What verify finds in the hub's records of one station.
 *
 * @param head as far as the station has confirmed the chain, and the hashes hold
 * @param knownAt the event whose hash is the head that was asked for
 * @param lost the events that the station had in its chain, and has lost by a restore
 * @param unconfirmed the other events that its confirmed chain does not have
 * @param missing the records that it is known to have and the hub lacks
 * @param changed the events that its chain has in another text than they were first sent in
 */
public record StationAudit(
    String station,
    ChainHead head,
    @Nullable ChainFault fault,
    @Nullable Long knownAt,
    long lost,
    long lostResults,
    long unconfirmed,
    long missing,
    long changed,
    List<AlarmTable.Entry> alarms) {

  public boolean isIntact() {
    return fault == null && alarms.isEmpty();
  }

  /** The fault, and the open alarms. */
  public List<String> findings() {
    List<String> findings = new ArrayList<>(fault == null ? List.of() : List.of(fault.message()));
    alarms.forEach(alarm -> findings.add("An alarm is open: " + alarm.message()));
    return findings;
  }

  /** What the head does not vouch for. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (lost > 0) {
      remarks.add(
          "Lost at the station, and kept by the hub: "
              + Names.count(lost, "event")
              + ", with "
              + Names.count(lostResults, "result")
              + "."
              + (lostResults == 0
                  ? ""
                  : " Give them back: gauge-station backup --station " + station));
    }
    if (unconfirmed > 0) {
      remarks.add(
          "In no chain that the station has confirmed: " + Names.count(unconfirmed, "event") + ".");
    }
    if (missing > 0) {
      remarks.add("The hub still lacks at least " + Names.count(missing, "record") + ".");
    }
    if (changed > 0) {
      remarks.add(
          "Changed at the station, and shown as first sent: "
              + Names.count(changed, "event")
              + ".");
    }
    return remarks;
  }

  public Json json() {
    return new Json()
        .put("station", station)
        .put("intact", isIntact())
        .putAll(head.json())
        .put("event", fault == null ? null : fault.event())
        .put("message", isIntact() ? null : findings().get(0))
        .put("head_at", knownAt)
        .put("lost", lost)
        .put("lost_results", lostResults)
        .put("unconfirmed", unconfirmed)
        .put("missing", missing)
        .put("changed", changed)
        .put("alarms", alarms.stream().map(AlarmTable.Entry::json).toList());
  }
}
