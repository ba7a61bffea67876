package gaugestation.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.store.EventTrail;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What happened to a plan beside its parts, for the inspection report. */
final class ReportEvents {
  private static final int MOST_LISTED = 200;

  private final List<EventTrail.Placed> noted;
  private final boolean withStations;
  private final Function<Instant, String> times;

  ReportEvents(EventTrail events, PlanStatistics statistics, Function<Instant, String> times)
      throws IOException {
    List<EventTrail.Placed> all = new ArrayList<>();
    for (PlanStatistics.Share share : statistics.shares.values()) {
      all.addAll(noted(events, statistics, share));
    }
    all.addAll(
        events.decisionsOn(
            statistics.rejected.stream()
                .map(result -> result.stamp().id())
                .collect(Collectors.toSet())));
    this.noted = EventTrail.inOrder(new LinkedHashSet<>(all));
    this.withStations = statistics.spansStations;
    this.times = times;
  }

  /**
   * What an auditor asks about, from the plan's part before the first to the one after the last.
   */
  private static List<EventTrail.Placed> noted(
      EventTrail events, PlanStatistics statistics, PlanStatistics.Share share) throws IOException {
    String plan = share.last.job().plan();
    EventTrail.Place last = events.placeOf(share.last);
    String station = last.station();
    long after = events.positionBefore(share.first);
    long before = events.positionAfter(share.last);
    List<EventTrail.Placed> noted =
        new ArrayList<>(
            events.between(
                "plan-changed",
                station,
                after,
                last.position(),
                event -> event.text("plan").equals(plan)));
    Predicate<EventTrail.Placed> ofTheseLots =
        event ->
            event.text("plan").equals(plan)
                && (event.text("lot").isEmpty() || statistics.lots.contains(event.text("lot")));
    for (String type : List.of("tool-change", "check-missed", "abandoned", "void")) {
      noted.addAll(events.between(type, station, after, before, ofTheseLots));
    }
    return noted;
  }

  private String time(EventTrail.Placed event) {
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
                    "On "
                        + time(event)
                        + " the plan was changed"
                        + (withStations ? " at " + event.text("station") : "")
                        + ". "
                        + event.text("message")));
  }

  private static boolean changesASetting(JsonObject change) {
    return hasLines(change.get("changes"))
        || (change.get("edits") instanceof JsonObject edits
            && edits.asMap().values().stream().anyMatch(ReportEvents::hasLines));
  }

  private static boolean hasLines(@Nullable JsonElement list) {
    return list instanceof JsonArray lines && !lines.isEmpty();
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
                              EventText.what(event.json(), withStations)))
                  .toList());
    }
    if (noted.size() > MOST_LISTED) {
      html.paragraph("These are the first %s of %s.".formatted(MOST_LISTED, noted.size()));
    }
  }
}
