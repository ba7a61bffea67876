package gaugestation.hub.records;

import gaugestation.hub.store.HubDatabase;
import gaugestation.plan.StationFolder;
import gaugestation.report.InspectionReport;
import gaugestation.report.PartTrace;
import gaugestation.report.PlanStatistics;
import gaugestation.report.TraceText;
import gaugestation.statistics.SpcSettings;
import gaugestation.store.EventTrail;
import gaugestation.store.RecordsCheck;
import gaugestation.store.ResultStore;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The inspection report and a part's trace for the board, which cannot wait for the chains' check.
 */
public final class HubReport {
  private static final RecordsCheck NOT_RUN =
      new RecordsCheck(
          true,
          "The hash chains were not checked for this report. Check them with: gauge-station verify");

  /**
   * An event of a part. Each row is a name, which may be empty, and its value. All is plain text.
   */
  public record TraceEntry(String station, String heading, List<List<String>> rows) {}

  private final HubDatabase database;
  private final Clock clock;

  /** The connection stays open, and is the caller's to close. */
  public HubReport(HubDatabase database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /**
   * A whole page, or empty if no result matches. An unknown station is a {@link BadInput}.
   *
   * @param selection the filter in words, for the page's head
   */
  public Optional<String> html(
      ResultStore.Filter filter, @Nullable String station, String selection) throws IOException {
    HubRecords records = HubRecords.of(database, station);
    InspectionReport report = new InspectionReport(records, clock, selection);
    for (String plan : filter.plan() == null ? records.plans(filter) : List.of(filter.plan())) {
      SpcSettings stated = settings(plan);
      SpcSettings settings =
          new SpcSettings(
              stated.subgroup(),
              stated.gaugeSubgroup(),
              stated.byDeviation(),
              null,
              1,
              stated.rules(),
              stated.distributions(),
              stated.requiredCmk());
      PlanStatistics statistics =
          new PlanStatistics(
              records,
              new ResultStore.Filter(
                  plan,
                  filter.lot(),
                  filter.revision(),
                  filter.from(),
                  filter.before(),
                  filter.tags(),
                  filter.serial()),
              settings,
              stated.statesBaseline() ? settings.withBaselineOf(stated) : null);
      report.add(statistics);
    }
    return report.isEmpty() ? Optional.empty() : Optional.of(report.finish(NOT_RUN));
  }

  private SpcSettings settings(String plan) {
    StationFolder folder = new StationFolder(database.folder().root());
    return folder.planNames().contains(plan) ? folder.plan(plan).spc() : SpcSettings.USUAL;
  }

  /** Over all stations, in order. Empty if no part has this serial number. */
  public List<TraceEntry> trace(String serial) throws IOException {
    PartTrace trace = PartTrace.ofSerial(HubRecords.of(database, null), serial);
    TraceText text = new TraceText(trace, clock.getZone());
    List<TraceEntry> entries = new ArrayList<>();
    for (EventTrail.Placed event : trace.events()) {
      entries.add(new TraceEntry(event.place().station(), text.heading(event), text.rows(event)));
    }
    return entries;
  }
}
