package gaugestation.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import gaugestation.records.Result;
import gaugestation.store.AuditEvents;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What happened to a plan beside its parts, for the inspection report. */
final class ReportEvents {
  private static final int MOST_LISTED = 200;

  private final List<AuditEvents.Placed> noted;
  private final Function<Instant, String> times;

  ReportEvents(AuditEvents events, PlanStatistics statistics, Function<Instant, String> times)
      throws IOException {
    this.noted = noted(events, statistics);
    this.times = times;
  }

  /**
   * What an auditor asks about, from the plan's part before the first to the one after the last.
   */
  private static List<AuditEvents.Placed> noted(AuditEvents events, PlanStatistics statistics)
      throws IOException {
    Result last = requireNonNull(statistics.last);
    String plan = last.job().plan();
    long after = events.positionBefore(plan, requireNonNull(statistics.first).seq());
    long before = events.positionAfter(plan, last.seq());
    List<AuditEvents.Placed> noted =
        new ArrayList<>(
            events.between(
                "plan-changed",
                after,
                events.result(last.seq()).orElseThrow().position(),
                event -> event.text("plan").equals(plan)));
    Predicate<AuditEvents.Placed> ofTheseLots =
        event ->
            event.text("plan").equals(plan)
                && (event.text("lot").isEmpty() || statistics.lots.contains(event.text("lot")));
    for (String type : List.of("tool-change", "check-missed", "abandoned", "void")) {
      noted.addAll(events.between(type, after, before, ofTheseLots));
    }
    Set<String> listed =
        statistics.rejected.stream().map(result -> result.stamp().id()).collect(Collectors.toSet());
    noted.addAll(
        events.between(
            "disposition",
            after,
            Long.MAX_VALUE,
            event -> listed.contains(event.text("result_id"))));
    noted.sort(Comparator.comparingLong(AuditEvents.Placed::position));
    return noted;
  }

  private String time(AuditEvents.Placed event) {
    return times.apply(Instant.parse(event.text("time")));
  }

  void warnOfPlanChanges(HtmlPage html) {
    noted.stream()
        .filter(event -> event.text("type").equals("plan-changed") && changesASetting(event.json()))
        .limit(MOST_LISTED)
        .forEach(
            event ->
                html.element(
                    "p",
                    "notice",
                    "On " + time(event) + " the plan was changed. " + event.text("message")));
  }

  private static boolean changesASetting(JsonObject change) {
    return !change.getAsJsonArray("changes").isEmpty()
        || change.getAsJsonObject("edits").asMap().values().stream()
            .anyMatch(lines -> !lines.getAsJsonArray().isEmpty());
  }

  void list(HtmlPage html) {
    if (!noted.isEmpty()) {
      html.section("Events")
          .table(
              List.of("Time", "Who", "What"),
              noted.stream()
                  .limit(MOST_LISTED)
                  .map(
                      event ->
                          List.of(
                              time(event),
                              EventText.who(event.json()),
                              EventText.what(event.json())))
                  .toList());
    }
    if (noted.size() > MOST_LISTED) {
      html.paragraph("These are the first %s of %s.".formatted(MOST_LISTED, noted.size()));
    }
  }
}
