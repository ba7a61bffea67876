package gaugestation.hub.board;

import gaugestation.board.FurtherPages;
import gaugestation.board.HubNotes;
import gaugestation.board.PageAnswer;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeState;
import gaugestation.hub.gauges.PlantGauges;
import gaugestation.hub.records.HubReport;
import gaugestation.hub.store.HubDatabase;
import gaugestation.records.GaugeOverride;
import gaugestation.records.GaugeStatus;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The hub's pages beside the live board: history, gauges, a serial number's trace, and the report.
 */
public final class HubPages implements FurtherPages {
  /** A report reads each of its results twice. */
  private static final int MOST_REPORTED = 50_000;

  private static final int MOST_NAMED = 10;

  private final HubNotes notes;
  private final Shifts shifts;
  private final Clock clock;
  private final PageReaders pages;

  /** Apart, so that a long report holds no page up. */
  private final PageReaders reports;

  /** It opens connections of its own to this database, when they are first needed. */
  public HubPages(HubDatabase database, HubNotes notes, Shifts shifts, Clock clock) {
    this.notes = notes;
    this.shifts = shifts;
    this.clock = clock;
    this.pages = new PageReaders(database, 2);
    this.reports = new PageReaders(database, 1);
  }

  @Override
  public Optional<PageAnswer> answer(String path, Map<String, String> query)
      throws InterruptedException {
    return Optional.ofNullable(
        switch (path) {
          case "/history", "/gauges", "/serial" -> PageAnswer.file(HubPages.class, "hub.html");
          case "/hub.css", "/hub.js", "/history.js", "/selection.js" ->
              PageAnswer.file(HubPages.class, path.substring(1));
          case "/history.json" ->
              pages.answer(database -> figures(database.snapshot(() -> history(database, query))));
          case "/gauges.json" -> pages.answer(database -> figures(gauges(database)));
          case "/serial.json" ->
              pages.answer(
                  database -> figures(trace(database, query.getOrDefault("serial", "").strip())));
          case "/report" -> reports.answer(database -> report(database, query));
          default -> null;
        });
  }

  private PageAnswer figures(Json json) {
    return PageAnswer.json(json.put("trouble", notes.headline()));
  }

  private Json history(HubDatabase database, Map<String, String> query) throws SQLException {
    String only = Selection.of(query).station();
    List<String> lacking =
        notes.stations(HubNotes.Subject.RECORDS).stream()
            .filter(station -> only.isEmpty() || only.equals(station))
            .toList();
    List<String> doubts =
        lacking.isEmpty()
            ? List.of()
            : List.of(
                "The hub may lack results of %s%s. See the tile under Now."
                    .formatted(
                        lacking.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
                        lacking.size() > MOST_NAMED ? " and more" : ""));
    return new HistoryPage(database, query, shifts, clock)
        .json(doubts)
        .put("most_reported", MOST_REPORTED);
  }

  private Json gauges(HubDatabase database) throws IOException {
    return new Json()
        .put(
            "gauges",
            new PlantGauges(database, clock)
                .byUrgency().stream()
                    .filter(entry -> entry.state().status() != GaugeStatus.RETIRED)
                    .map(HubPages::gauge)
                    .toList());
  }

  private static Json gauge(PlantGauges.Entry entry) {
    GaugeState state = entry.state();
    Gauge gauge = state.gauge();
    return state
        .json()
        .put(
            "what",
            Stream.of(
                    Names.of(gauge.kind()).replace('-', ' '),
                    gauge.purpose(),
                    Objects.toString(gauge.care().place(), ""))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", ")))
        .put(
            "why",
            state.status() == GaugeStatus.OK
                ? null
                : Language.EN.say("cause." + Names.of(state.cause())))
        .put("overridden_by", state.override().map(GaugeOverride::by).orElse(null))
        .put("stations", entry.stations());
  }

  private Json trace(HubDatabase database, String serial) throws IOException {
    List<HubReport.TraceEntry> entries =
        serial.isEmpty() ? List.of() : new HubReport(database, clock).trace(serial);
    return new Json()
        .put("serial", serial)
        .put(
            "entries",
            entries.stream()
                .map(entry -> new Json().put("heading", entry.heading()).put("rows", entry.rows()))
                .toList());
  }

  /** A report goes by plans. The address names one where a part has several. */
  private PageAnswer report(HubDatabase database, Map<String, String> query) throws IOException {
    TimeRange range = TimeRange.of(query, shifts, clock);
    Selection selection = Selection.of(query).withPart("");
    String plan = query.get("plan");
    if (plan == null && query.containsKey("part")) {
      throw new BadInput(
          "A report is of a plan. Add &plan=NAME, or use the button on the history page.");
    }
    RangeTotals totals =
        database.snapshot(() -> new RangeTotals(new TallyReader(database), selection, range));
    CountTally counts =
        plan == null ? totals.all : totals.plans.getOrDefault(plan, new CountTally());
    if (counts.results() > MOST_REPORTED) {
      throw new BadInput(
          "These are %s results, and the page reports on up to %s. Choose fewer, or run: gauge-station report"
              .formatted(counts.results(), MOST_REPORTED));
    }
    PageAnswer none = PageAnswer.text(404, "There are no results to report on in this range.");
    if (counts.results() == 0) {
      return none;
    }
    // The tallies know when the results were, which spares a search through all time for a lot.
    ResultStore.Filter filter =
        selection.filter(plan, new TimeRange(counts.first(), counts.last() + 1));
    String words =
        Stream.of(
                plan == null ? "" : "plan " + plan, selection.words(), range.words(clock.getZone()))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(", "));
    String name =
        "report-%s%s.html".formatted(plan == null ? "" : plan + "-", LocalDate.now(clock));
    return new HubReport(database, clock)
        .html(filter, selection.station().isEmpty() ? null : selection.station(), words)
        .map(page -> new PageAnswer(200, "text/html", page, name))
        .orElse(none);
  }

  @Override
  public void close() {
    pages.close();
    reports.close();
  }
}
