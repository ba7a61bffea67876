package gaugestation.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.metrology.Unit;
import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.ResultJson;
import gaugestation.store.EventTrail.Placed;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part's trace for a person: a heading for each event, and below it names and values. */
public final class TraceText {
  private final PartTrace trace;
  private final DateTimeFormatter time;

  public TraceText(PartTrace trace, ZoneId zone) {
    this.trace = trace;
    this.time = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss xxx", Locale.ROOT).withZone(zone);
  }

  private String time(Placed event) {
    return time.format(Instant.parse(event.text("time")))
        + (event.json().has("clock_unset") ? " (clock not set)" : "");
  }

  public String heading(Placed event) {
    return time(event)
        + "  "
        + (PartTrace.isResult(event)
            ? "No. %s, %s: %s"
                .formatted(
                    event.text("seq")
                        + (trace.spansStations() ? " at " + event.text("station") : ""),
                    event.json().has("kind") ? event.text("kind") : "production",
                    event.text("verdict").equals("go")
                        ? "go"
                        : "no-go, " + event.text("disposition"))
            : EventText.what(event.json(), trace.spansStations()));
  }

  /** Each row is a name, which may be empty, and its value. */
  public List<List<String>> rows(Placed event) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    String who = EventText.who(event.json());
    if (!PartTrace.isResult(event)) {
      rows.add(List.of("By", who.isEmpty() ? "no name was given" : who));
      ResultJson.features(event.json()).forEach(feature -> feature(feature, rows));
      return rows;
    }
    PartTrace.Context context = trace.context(event);
    JobHeading job = context.result().job();
    rows.add(
        List.of(
            "By",
            (who.isEmpty() ? "no name was given" : who)
                + context
                    .login()
                    .map(login -> ", " + login.text("role") + ", logged in at " + time(login))
                    .orElse("")));
    rows.add(
        List.of(
            "Part",
            joined(
                job.part(),
                labelled("revision", job.revision()),
                labelled("lot", job.lot()),
                labelled("serial", context.result().serial()),
                job.tagsText())));
    String sha256 = job.planSha256();
    rows.add(
        List.of(
            "Plan",
            joined(
                job.plan(),
                sha256 == null ? "" : "file " + sha256.substring(0, Math.min(12, sha256.length())),
                "at station " + event.text("station"))));
    context.result().features().forEach(feature -> feature(feature, rows));
    context.masterings().forEach(mastering -> mastering(mastering, rows));
    context
        .gauges()
        .forEach(
            (id, state) ->
                rows.add(
                    List.of(
                        "Gauge",
                        id
                            + ": "
                            + state.map(TraceText::gauge).orElse("was not in the gauge book"))));
    for (Placed change : context.planChanges()) {
      rows.add(
          List.of(
              change.position() < event.position() ? "Plan before" : "Plan since",
              time(change) + ": " + change.text("message")));
    }
    for (GaugeRecall recall : context.recalls()) {
      rows.add(
          List.of(
              "RECALLED",
              "%s: %s at %s"
                  .formatted(
                      recall.gauge(),
                      Names.of(recall.cause()).replace('-', ' '),
                      time.format(recall.time()))));
    }
    return rows;
  }

  private static void feature(FeatureResult feature, List<List<String>> rows) {
    Unit unit = feature.unit();
    String limits = FeatureText.limits(feature.limitsWithBonus(), unit);
    MeasurementRecord how = feature.measurement();
    rows.add(
        List.of(
            FeatureText.label(feature),
            joined(
                feature.value() == null ? "" : unit.showWithSymbol(feature.value()),
                Names.of(feature.status()),
                "against " + feature.size() + (limits.isEmpty() ? "" : " (" + limits + ")"))));
    for (FeatureResult plane : feature.planes().isEmpty() ? List.of(feature) : feature.planes()) {
      plane
          .measurement()
          .readings()
          .forEach(
              reading ->
                  rows.add(List.of("", reading.instrument() + " gave \"" + reading.raw() + "\"")));
    }
    if (how.readings().isEmpty()) {
      rows.add(
          List.of(
              "",
              switch (how.origin()) {
                case LIMIT_GAUGE ->
                    how.gauges().isEmpty() ? "by eye" : "by " + String.join(", ", how.gauges());
                case FILE -> "from a file";
                case MANUAL, INSTRUMENT -> "typed";
              }));
    }
    if (!how.corrections().isEmpty()) {
      rows.add(
          List.of(
              "",
              how.corrections().stream()
                  .map(each -> each.name() + " " + unit.showWithSymbol(each.mm()))
                  .collect(Collectors.joining(", ", "plus ", ""))));
    }
  }

  private void mastering(Placed event, List<List<String>> rows) {
    rows.add(
        List.of(
            "Mastered",
            joined(
                time(event),
                labelled("by", Json.text(event.json(), "operator")),
                labelled(
                    "with a shift accepted by", Json.text(event.json(), "shift_accepted_by")))));
    for (JsonObject master : Json.list(event.json(), "masters", JsonElement::getAsJsonObject)) {
      BigDecimal shift = Json.decimal(master, "shift_mm");
      rows.add(
          List.of(
              "",
              joined(
                  Json.text(master, "instrument_id")
                      + " on "
                      + Objects.toString(Json.text(master, "master_id"), "a master")
                      + " of "
                      + Json.text(master, "master_mm")
                      + " mm",
                  shift == null ? "" : "shift " + shift.toPlainString() + " mm")));
    }
  }

  private static String gauge(GaugeState state) {
    return joined(
        "was " + Names.of(state.status()),
        state
            .history()
            .lastCheck()
            .map(check -> "last checked " + state.date(check.time()))
            .orElse("never checked"),
        state.dueDate().map(date -> "due " + date).orElse(""),
        state.override().map(override -> "overridden by " + override.by()).orElse(""));
  }

  private static String labelled(String label, @Nullable String value) {
    return value == null ? "" : label + " " + value;
  }

  private static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }
}
