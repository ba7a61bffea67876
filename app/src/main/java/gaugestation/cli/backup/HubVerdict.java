package gaugestation.cli.backup;

import gaugestation.cli.common.Console;
import gaugestation.cli.common.ExitStatus;
import gaugestation.hub.records.HubAudit;
import gaugestation.hub.records.StationAudit;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What verify says of a hub: a line for each station, and one for a fault that is no station's. */
record HubVerdict(Console console) {
  int tell(HubAudit audit) throws IOException {
    for (StationAudit station : audit.stations()) {
      console.print(
          new Json().put("type", "verify").putAll(station.json()),
          station.station()
              + (station.fault() == null
                  ? (station.isIntact() ? ": Intact: " : ": The hub's copy is intact: ")
                      + Names.count(station.head().events(), "event")
                      + ", with the head "
                      + station.head().hash()
                  : ": Not intact."));
      List<String> lines = new ArrayList<>(station.findings());
      lines.addAll(station.remarks());
      if (station.knownAt() != null) {
        lines.add(
            "The head that you gave vouches for the first "
                + Names.count(station.knownAt(), "event")
                + " that the station had then.");
      }
      for (String line : console.json() ? List.<String>of() : lines) {
        console.print("  " + line);
      }
    }
    if (audit.fault() != null) {
      console.print(
          new Json()
              .put("type", "verify")
              .put("station", null)
              .put("intact", false)
              .put("message", audit.fault()),
          "Not intact. " + audit.fault());
    }
    console.out().flush();
    if (audit.firstFault().isPresent()) {
      console.tell(
          "Nothing was changed. Hold it against the station's own \"verify\", and against a backup: gauge-station verify BACKUP");
    } else if (!audit.isIntact()) {
      console.tell(
          "Once an alarm is looked into, clear it with: gauge-station hub clear STATION --by NAME --reason TEXT");
    } else if (audit.stations().isEmpty()) {
      console.tell("The hub has heard of no station yet.");
    }
    return audit.isIntact() ? ExitStatus.DONE : ExitStatus.FAILED;
  }
}
