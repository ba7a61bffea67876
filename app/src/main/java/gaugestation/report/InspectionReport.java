package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookStorage;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.PartCounts;
import gaugestation.records.Result;
import gaugestation.statistics.Stability;
import gaugestation.store.EventTrail;
import gaugestation.store.RecordSource;
import gaugestation.store.RecordsCheck;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The printable report on a lot or a period. */
public final class InspectionReport {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT);

  private final RecordSource records;

  private final Clock clock;
  private final HtmlPage html = new HtmlPage("Inspection report");
  private boolean empty = true;

  /** The selection is said in words, as it was asked for. */
  public InspectionReport(RecordSource records, Clock clock, String selection) {
    this.records = records;
    this.clock = clock;
    html.paragraph("Selected: " + selection + ". Written " + time(clock.instant()) + ".");
  }

  private String time(Instant time) {
    return TIME.format(time.atZone(clock.getZone()));
  }

  /** Adds the results of one plan, if there are any. */
  public void add(PlanStatistics statistics) throws IOException {
    if (statistics.isEmpty()) {
      return;
    }
    empty = false;
    PartCounts counts = statistics.partYield().firstPass();
    html.section(String.join(", ", statistics.parts))
        .element(
            "p",
            counts.noGo() == 0 ? "good" : "bad",
            "%d parts: %d accepted, %d rework, %d scrap, %d for review"
                .formatted(
                    counts.total(),
                    counts.of(Disposition.ACCEPT),
                    counts.of(Disposition.REWORK),
                    counts.of(Disposition.SCRAP),
                    counts.of(Disposition.REVIEW)));
    String changed =
        statistics.features().stream()
            .filter(feature -> feature.tolerances.size() > 1)
            .map(feature -> feature.feature().name())
            .collect(Collectors.joining(", "));
    if (!changed.isEmpty()) {
      html.element(
          "p", "notice", "The tolerance limits changed within this report: " + changed + ".");
    }
    ReportEvents noted = new ReportEvents(records.events(), statistics, this::time);
    noted.warnOfPlanChanges(html);
    for (PlanStatistics.Share share : statistics.shares.values()) {
      EventTrail.Place place = records.events().placeOf(share.last);

      warnOfRecalls(
          share,
          records.book(place),
          statistics.spansStations ? " --station " + place.station() : "");
    }
    overview(statistics);
    if (statistics.features().stream().anyMatch(each -> each.feature().balloon().critical())) {
      html.element("p", "small", "* marks a critical feature.");
    }
    gauges(statistics);
    statistics.features().forEach(this::feature);
    rejected(statistics);
    noted.list(html);
  }

  private void warnOfRecalls(PlanStatistics.Share share, GaugeBook book, String option)
      throws IOException {
    for (String id : share.gaugeUses.keySet()) {
      for (GaugeRecall recall :
          book.find(id).map(state -> GaugeRecall.all(state.history())).orElse(List.of())) {
        GaugeBookStorage.Recall within =
            new GaugeBookStorage.Recall(
                recall.parts().key(),
                Math.max(recall.parts().afterSeq(), share.first.seq() - 1),
                Math.min(recall.parts().upToSeq(), share.last.seq()));
        if (book.log().countAccepted(within) > 0) {
          html.element(
              "p",
              "notice",
              "Parts of this period are recalled: %s had a %s on %s. List them with: gauge-station gauges recall %1$s --check %4$s%5$s"
                  .formatted(
                      id,
                      Names.of(recall.cause()).replace('-', ' '),
                      time(recall.time()),
                      recall.line(),
                      option));
        }
      }
    }
  }

  private void overview(PlanStatistics statistics) {
    Result first = requireNonNull(statistics.first);
    Result last = requireNonNull(statistics.last);
    html.facts(
        statistics.partYield().facts().entrySet().stream()
            .flatMap(fact -> Stream.of(fact.getKey(), fact.getValue()))
            .toArray());
    html.facts(
            statistics.spansStations ? "Stations" : "Station",
            statistics.spansStations ? listed(statistics.shares.keySet()) : last.stamp().station(),
            "Plan",
            last.job().plan(),
            "Lots",
            listed(statistics.lots),
            "Operators",
            listed(statistics.operators),
            "First part",
            "no. " + statistics.numberOf(first) + ", " + time(first.stamp().time()),
            "Last part",
            "no. " + statistics.numberOf(last) + ", " + time(last.stamp().time()),
            "Decision rule",
            listed(statistics.rules),
            "Voided, left out",
            statistics.voided,
            "Taken before the clock was set",
            statistics.clockUnset == 0 ? null : statistics.clockUnset + " parts",
            "Under an override",
            statistics.overridden == 0 ? null : statistics.overridden + " parts")
        .table(
            List.of(
                "Feature",
                "Drawing",
                "Limits",
                "Parts",
                "No-go",
                "Least",
                "Greatest",
                "Stable",
                "Ppk",
                "Cpk"),
            statistics.features().stream().map(InspectionReport::summary).toList());
  }

  private void feature(FeatureStatistics statistics) {
    FeatureSummary summary = new FeatureSummary(statistics);
    FeatureResult feature = statistics.feature();
    html.section(FeatureText.label(feature) + "  " + feature.size())
        .facts(
            summary.facts().entrySet().stream()
                .flatMap(fact -> Stream.of(fact.getKey(), fact.getValue()))
                .toArray());
    statistics.notes().forEach(html::paragraph);
    summary.changes().forEach(rows -> html.table(rows.get(0), rows.subList(1, rows.size())));
    List<FeatureCharts.Plot> plots = new FeatureCharts(statistics).plots();
    if (!plots.isEmpty() || !statistics.isGauged()) {
      html.legend();
    }
    plots.forEach(html::chart);
    if (!statistics.isGauged()) {
      statistics.histograms.forEach(
          (limits, histogram) -> {
            if (statistics.histograms.size() > 1) {
              html.element("p", "caption", "The parts judged by " + limits.show(feature.unit()));
            }
            html.histogram(
                histogram, statistics.curve(histogram).orElse(null), limits, feature.unit());
          });
    }
  }

  private static @Nullable String listed(Set<String> names) {
    return names.isEmpty() ? null : String.join(", ", names);
  }

  private static List<String> summary(FeatureStatistics statistics) {
    FeatureResult feature = statistics.feature();
    Function<Double, String> size =
        mm -> statistics.isGauged() ? "" : feature.unit().show(BigDecimal.valueOf(mm));
    return List.of(
        FeatureText.label(feature),
        feature.size(),
        FeatureText.limits(feature.limits(), feature.unit())
            + (statistics.hasBonus() ? " + bonus" : "")
            + (statistics.tolerances.size() > 1 ? " (changed)" : ""),
        String.valueOf(statistics.all().count()),
        String.valueOf(statistics.rejects()),
        size.apply(statistics.all().min()),
        size.apply(statistics.all().max()),
        statistics
            .capability()
            .stability()
            .map(found -> found == Stability.STABLE ? "yes" : "no")
            .orElse(""),
        statistics.capability().brief("Ppk"),
        statistics.capability().brief("Cpk"));
  }

  private void gauges(PlanStatistics statistics) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (PlanStatistics.Share share : statistics.shares.values()) {
      GaugeBook book = records.book(records.events().placeOf(share.last));
      String where = statistics.spansStations ? " at " + share.last.stamp().station() : "";
      for (Map.Entry<String, Long> used : share.gaugeUses.entrySet()) {
        Optional<GaugeState> state = book.find(used.getKey());
        rows.add(
            List.of(
                used.getKey() + where,
                String.valueOf(used.getValue()),
                state.map(gauge -> Names.of(gauge.status())).orElse("not in the gauge book"),
                state
                    .flatMap(
                        gauge ->
                            gauge
                                .history()
                                .lastCheck()
                                .map(check -> gauge.date(check.time()).toString()))
                    .orElse("never"),
                state.flatMap(GaugeState::dueDate).map(LocalDate::toString).orElse("")));
      }
    }
    html.section("Gauges used");
    if (rows.isEmpty()) {
      html.paragraph("These results name no gauge.");
    } else {
      html.table(List.of("Gauge", "Parts", "Status today", "Last check", "Next check"), rows);
    }
  }

  private void rejected(PlanStatistics statistics) {
    if (statistics.rejected.isEmpty()) {
      return;
    }
    html.section("No-go parts")
        .table(
            List.of("No.", "Time", "Lot", "Disposition", "Why", "In the end"),
            statistics.rejected.stream()
                .map(
                    result ->
                        List.of(
                            statistics.numberOf(result)
                                + (result.serial() == null ? "" : ", " + result.serial())
                                + (result.isProduction() ? "" : ", " + Names.of(result.kind())),
                            time(result.stamp().time()),
                            Objects.toString(result.job().lot(), ""),
                            Names.of(result.disposition()),
                            FeatureText.faults(result.features()),
                            statistics
                                .partYield()
                                .after(result)
                                .map(state -> Names.of(state.disposition()) + ", " + state.how())
                                .orElse("")))
                .toList());
    if (statistics.noGo > statistics.rejected.size()) {
      html.paragraph(
          "These are the first %s of %s. The export lists all."
              .formatted(statistics.rejected.size(), statistics.noGo));
    }
  }

  public boolean isEmpty() {
    return empty;
  }

  public String finish(RecordsCheck check) {
    if (!check.intact()) {
      html.warnAtTop(check.sentence());
    }
    return html.element("p", "small", check.sentence())
        .element(
            "p",
            "small",
            "Each index names its model. Ppk tells what the process did; Cpk holds only if it is stable.")
        .element("p", "sign", "Date and signature")
        .toString();
  }
}
