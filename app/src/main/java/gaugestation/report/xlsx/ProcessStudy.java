package gaugestation.report.xlsx;

import static gaugestation.report.xlsx.FormCell.centred;
import static gaugestation.report.xlsx.FormCell.plain;
import static gaugestation.report.xlsx.FormCell.text;

import gaugestation.metrology.Decimals;
import gaugestation.report.FeatureCapability;
import gaugestation.report.FeatureCharts;
import gaugestation.report.FeatureStatistics;
import gaugestation.report.FeatureSummary;
import gaugestation.statistics.Moments;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The initial process study of the critical features, or of all if the plan marks none. */
final class ProcessStudy {
  private static final String HEADINGS =
      "Item|Characteristic|Unit|Readings|Mean|Sigma within|Sigma overall|Cp|Cpk|Pp|Ppk|Model|Verdict by ";

  record Subject(FormLine line, FeatureStatistics statistics) {}

  private final List<FormLine> studied;
  private final List<FeatureStatistics> features;
  private final String index;
  private final boolean anyCritical;

  ProcessStudy(List<FormLine> lines, List<FeatureStatistics> features, String index) {
    this.anyCritical = lines.stream().anyMatch(line -> line.balloon.critical());
    this.studied =
        lines.stream()
            .filter(line -> line.kind.isJudged() && !line.superseded)
            .filter(line -> line.balloon.critical() || !anyCritical)
            .toList();
    this.features = features;
    this.index = index;
  }

  static double[] widths() {
    return new double[] {7, 36, 6, 10, 12, 12, 12, 9, 9, 9, 9, 14, 36};
  }

  /** The indices are against the last part's limits, which must be the line's. */
  private Optional<Subject> subject(FormLine line) {
    return features.stream()
        .filter(statistics -> FormLine.of(statistics.feature()).asksTheSameAs(line))
        .reduce((earlier, later) -> earlier.isGauged() ? later : earlier)
        .map(statistics -> new Subject(line, statistics));
  }

  /** Those that have enough parts for a control chart. */
  List<Subject> charted() {
    return studied.stream()
        .flatMap(line -> subject(line).stream())
        .filter(subject -> !subject.statistics().isGauged())
        .filter(subject -> !new FeatureCharts(subject.statistics()).plots().isEmpty())
        .toList();
  }

  String verdict(Subject subject) {
    return StudyVerdict.of(subject.statistics(), index);
  }

  void write(FormSheet form) {
    form.row(Stream.of((HEADINGS + index).split("\\|", -1)).map(FormCell::heading).toList());
    form.repeatRowsAbove();
    for (FormLine line : studied) {
      List<FormCell> cells =
          new ArrayList<>(List.of(centred(line.number), text(line.name + "\n" + line.callout)));
      cells.addAll(
          subject(line)
              .map(this::figures)
              .orElse(List.of(FormCell.result("Missing", false).over(11))));
      form.row(cells);
    }
    form.gap();
    form.line(
        plain(
            (anyCritical
                    ? "The study covers the critical features. "
                    : "No feature is marked as critical, so the study covers all. ")
                + "An index above 1.67 meets the criteria, and one below 1.33 does not. They assume a stable, normal process with two limits; for any other, agree on criteria with the customer. Indices are rounded down."));
  }

  private List<FormCell> figures(Subject subject) {
    FeatureStatistics statistics = subject.statistics();
    Moments values = statistics.baseline().values();
    List<FormCell> cells = new ArrayList<>();
    if (statistics.isGauged()) {
      cells.addAll(List.of(centred(""), centred(statistics.all().count()), centred("").over(8)));
    } else {
      FeatureSummary summary = new FeatureSummary(statistics);
      Function<Double, BigDecimal> shown =
          kept -> Decimals.round(summary.inUnit(kept), summary.decimals());
      cells.add(centred(statistics.feature().unit().symbol()));
      cells.add(centred(values.count()));
      cells.add(centred(shown.apply(values.mean())));
      cells.add(centred(statistics.baseline().within().map(shown).orElse(null)));
      cells.add(centred(values.count() < 2 ? null : shown.apply(values.deviation())));
      for (String name : List.of("Cp", "Cpk", "Pp", "Ppk")) {
        cells.add(centred(StudyVerdict.index(statistics, name)));
      }
      cells.add(text(models(statistics.capability())));
    }
    cells.add(text(verdict(subject)));
    return cells;
  }

  private static String models(FeatureCapability capability) {
    String overall = capability.model("Ppk");
    String within = capability.model("Cpk");
    if (capability.indices().isEmpty()) {
      return "";
    }
    return overall.equals(within) ? overall : "Ppk: " + overall + "\nCpk: " + within;
  }
}
