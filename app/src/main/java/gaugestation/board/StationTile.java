package gaugestation.board;

import gaugestation.records.PartCounts;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One station at a glance.
 *
 * @param state online, stopped, lost, or unknown
 * @param last the disposition that stands at the station now; else locked, not measured, voided or
 *     nothing
 * @param gaugesDue each with its status
 * @param missed results that this watcher did not get
 * @param hubAlarms what the hub has found wrong with the station
 * @param hubNotes what else the hub has to say of it
 */
public record StationTile(
    String station,
    String state,
    String job,
    long parts,
    long noGo,
    String last,
    List<String> alarms,
    List<String> gaugesDue,
    long missed,
    List<String> hubAlarms,
    List<String> hubNotes) {
  /** As watch sees it. */
  public StationTile(
      String station,
      String state,
      String job,
      long parts,
      long noGo,
      String last,
      List<String> alarms,
      List<String> gaugesDue,
      long missed) {
    this(station, state, job, parts, noGo, last, alarms, gaugesDue, missed, List.of(), List.of());
  }

  /** The hub asks for what it misses, and says so itself. */
  StationTile atHub(HubNotes notes) {
    List<String> raised = notes.of(station, HubNotes.Subject.ALARM);
    return new StationTile(
        station,
        state,
        job,
        parts,
        noGo,
        last,
        alarms,
        gaugesDue,
        0,
        raised.stream().map(Printable::line).toList(),
        notes.of(station).stream()
            .filter(note -> !raised.contains(note))
            .map(Printable::line)
            .toList());
  }

  /** What somebody should see to, the most urgent first. */
  public List<String> toDo() {
    Map<Boolean, List<String>> gauges =
        gaugesDue.stream().collect(Collectors.partitioningBy(gauge -> gauge.endsWith(" due")));
    return Stream.of(
            hubAlarms,
            state.equals("lost") ? List.of("See to its power and network") : List.<String>of(),
            alarms,
            gauges.getOrDefault(false, List.of()),
            hubNotes,
            missed > 0 ? List.of(missed + " results missed") : List.<String>of(),
            gauges.getOrDefault(true, List.of()))
        .flatMap(List::stream)
        .toList();
  }

  /** Whether the first of those stops the work or casts doubt on the records. */
  private boolean isUrgent() {
    return !hubAlarms.isEmpty() || state.equals("lost") || last.equals("locked");
  }

  public String yieldText() {
    return PartCounts.percent(parts - noGo, parts);
  }

  /** A last will has no counts, so a board that starts later does not know them. */
  public boolean hasCounts() {
    return parts > 0 || !job.isEmpty();
  }

  Json json() {
    return new Json()
        .put("station", station)
        .put("state", state)
        .put("job", job)
        .put("parts", hasCounts() ? parts : null)
        .put("no_go", noGo)
        .put("yield", yieldText())
        .put("last", last)
        .put("alarms", alarms)
        .put("gauges_due", gaugesDue)
        .put("missed", missed)
        .put("to_do", toDo().stream().limit(30).toList())
        .put("urgent", isUrgent());
  }
}
