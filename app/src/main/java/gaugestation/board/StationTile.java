package gaugestation.board;

import gaugestation.text.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * One station at a glance.
 *
 * @param state online, stopped, lost, or unknown
 * @param last the disposition that stands at the station now; else locked, not measured, voided or
 *     nothing
 * @param gaugesDue each with its status
 * @param missed results that this watcher did not get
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
    long missed) {
  /** Rounded down, so that 100 % means no reject at all. */
  public String yieldText() {
    return parts == 0
        ? ""
        : BigDecimal.valueOf(100 * (parts - noGo))
                .divide(BigDecimal.valueOf(parts), 1, RoundingMode.DOWN)
            + " %";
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
        .put("missed", missed);
  }
}
