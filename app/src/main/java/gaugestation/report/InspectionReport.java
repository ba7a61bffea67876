package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeState;
import gaugestation.inspection.Counts;
import gaugestation.inspection.Disposition;
import gaugestation.inspection.FeatureResult;
import gaugestation.inspection.Result;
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

  private final GaugeBook book;
  private final Clock clock;
  private final Html html = new Html("Inspection report");

  /** The selection is said in words, as it was asked for. */
  public InspectionReport(GaugeBook book, Clock clock, String selection) {
    this.book = book;
    this.clock = clock;
    html.paragraph("Selected: " + selection + ". Written " + time(clock.instant()) + ".");
  }

  private String time(Instant time) {
    return TIME.format(time.atZone(clock.getZone()));
  }

  /** Adds the results of one plan; there must be some. */
  public void add(Survey survey) throws IOException {
    Result first = requireNonNull(survey.first);
    Result last = requireNonNull(survey.last);
    Counts counts = survey.counts;
    html.section(String.join(", ", survey.parts))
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
        survey.features().stream()
            .filter(feature -> feature.tolerances.size() > 1)
            .map(feature -> feature.feature().name())
            .collect(Collectors.joining(", "));
    if (!changed.isEmpty()) {
      html.element(
          "p", "notice", "The tolerance limits changed within this report: " + changed + ".");
    }
    html.facts(
            "Station",
            last.stamp().station(),
            "Plan",
            last.job().plan(),
            "Lots",
            listed(survey.lots),
            "Operators",
            listed(survey.operators),
            "First part",
            "no. " + first.seq() + ", " + time(first.stamp().time()),
            "Last part",
            "no. " + last.seq() + ", " + time(last.stamp().time()),
            "Decision rule",
            listed(survey.rules),
            "Voided, left out",
            survey.voided,
            "Taken before the clock was set",
            survey.clockUnset == 0 ? null : survey.clockUnset + " parts",
            "Under an override",
            survey.overridden == 0 ? null : survey.overridden + " parts")
        .table(
            List.of(
                "Feature",
                "Drawing",
                "Limits",
                "Parts",
                "No-go",
                "Least",
                "Greatest",
                "Cpk",
                "Ppk"),
            survey.features().stream().map(InspectionReport::summary).toList());
    gauges(survey);
    survey.features().forEach(this::feature);
    rejected(survey);
  }

  private void feature(FeatureSurvey survey) {
    FeatureSheet sheet = new FeatureSheet(survey);
    FeatureResult feature = survey.feature();
    html.section(feature.name() + "  " + feature.size())
        .facts(
            sheet.facts().entrySet().stream()
                .flatMap(fact -> Stream.of(fact.getKey(), fact.getValue()))
                .toArray());
    survey.notes().forEach(html::paragraph);
    sheet.changes().forEach(rows -> html.table(rows.get(0), rows.subList(1, rows.size())));
    List<FeatureCharts.Plot> plots = new FeatureCharts(survey).plots();
    if (!plots.isEmpty() || !survey.isGauged()) {
      html.legend();
    }
    plots.forEach(html::chart);
    if (!survey.isGauged()) {
      survey.histograms.forEach(
          (limits, histogram) -> {
            if (survey.histograms.size() > 1) {
              html.element("p", "caption", "The parts judged by " + limits.show(feature.unit()));
            }
            html.histogram(histogram, limits, feature.unit());
          });
    }
  }

  private static @Nullable String listed(Set<String> names) {
    return names.isEmpty() ? null : String.join(", ", names);
  }

  private static List<String> summary(FeatureSurvey survey) {
    FeatureResult feature = survey.feature();
    Function<Double, String> size =
        mm -> survey.isGauged() ? "" : feature.unit().show(BigDecimal.valueOf(mm));
    Function<String, String> index =
        name ->
            Optional.ofNullable(survey.indices().get(name))
                .map(found -> FeatureSheet.fixed(found.value(), 2))
                .orElse("");
    return List.of(
        feature.name(),
        feature.size(),
        feature.limits().show(feature.unit()) + (survey.tolerances.size() > 1 ? " (changed)" : ""),
        String.valueOf(survey.all().count()),
        String.valueOf(survey.rejects()),
        size.apply(survey.all().min()),
        size.apply(survey.all().max()),
        index.apply("Cpk"),
        index.apply("Ppk"));
  }

  private void gauges(Survey survey) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, Long> used : survey.gaugeUses.entrySet()) {
      Optional<GaugeState> state = book.find(used.getKey());
      rows.add(
          List.of(
              used.getKey(),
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
    html.section("Gauges used");
    if (rows.isEmpty()) {
      html.paragraph("These results name no gauge.");
    } else {
      html.table(List.of("Gauge", "Parts", "Status today", "Last check", "Next check"), rows);
    }
  }

  private void rejected(Survey survey) {
    if (survey.rejected.isEmpty()) {
      return;
    }
    html.section("No-go parts")
        .table(
            List.of("No.", "Time", "Lot", "Disposition", "Why"),
            survey.rejected.stream()
                .map(
                    result ->
                        List.of(
                            String.valueOf(result.seq()),
                            time(result.stamp().time()),
                            Objects.toString(result.job().lot(), ""),
                            Names.of(result.disposition()),
                            why(result)))
                .toList());
    if (survey.counts.noGo() > survey.rejected.size()) {
      html.paragraph(
          "These are the first "
              + survey.rejected.size()
              + " of "
              + survey.counts.noGo()
              + ". The export lists all.");
    }
  }

  private static String why(Result result) {
    return result.features().stream()
        .filter(feature -> feature.disposition() != Disposition.ACCEPT)
        .map(
            feature ->
                feature.name()
                    + " "
                    + Names.of(feature.status())
                    + (feature.value() == null
                        ? ""
                        : " " + feature.unit().showWithSymbol(feature.value())))
        .collect(Collectors.joining(", "));
  }

  public String finish() {
    return html.element("p", "small", "The indices assume a stable, normal process.")
        .element("p", "sign", "Date and signature")
        .toString();
  }
}
