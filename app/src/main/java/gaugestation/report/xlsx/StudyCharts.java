package gaugestation.report.xlsx;

import static gaugestation.report.xlsx.FormCell.heading;
import static gaugestation.report.xlsx.FormCell.plain;
import static gaugestation.report.xlsx.FormCell.text;

import gaugestation.report.ChartLine;
import gaugestation.report.FeatureCharts;
import gaugestation.report.FeatureStatistics;
import gaugestation.report.FeatureSummary;
import gaugestation.report.FeatureText;
import gaugestation.report.ModelCurve;
import gaugestation.report.xlsx.FormCell.Look;
import gaugestation.statistics.Histogram;
import gaugestation.text.LineChart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One feature's page of the process study: its figures, control charts and histogram. */
final class StudyCharts {
  private static final int MEAN_ROWS = 11;
  private static final int SPREAD_ROWS = 7;

  private final FormLine line;
  private final FeatureStatistics statistics;
  private final FeatureSummary summary;

  StudyCharts(FormLine line, FeatureStatistics statistics) {
    this.line = line;
    this.statistics = statistics;
    this.summary = new FeatureSummary(statistics);
  }

  /** A scale and four columns for the control charts, then a scale and two for the histogram. */
  static double[] widths() {
    return new double[] {15, 25, 25, 15, 25, 15, 20, 20};
  }

  void write(FormSheet form, String verdict) throws IOException {
    form.fitOnOnePage();
    figures(form);
    form.row(heading("Verdict"), text(verdict).over(7));
    form.gap();
    List<FeatureCharts.Plot> plots = new FeatureCharts(statistics).plots();
    Histogram histogram = statistics.histogram();
    form.row(
        plain(""),
        plain(title(plots.get(0))).over(5),
        plain("Histogram (" + statistics.feature().unit().symbol() + ")").over(2));
    ChartAxis means = axis(plots.get(0), MEAN_ROWS);
    ChartAxis classes = axis(histogram);
    int top = form.nextRow();
    for (int row = 0; row < MEAN_ROWS; row++) {
      form.row(right(means.label(row)), plain("").over(4), right(classes.label(row)));
    }
    form.picture(controlChart(plots.get(0), means), top, 1, MEAN_ROWS, 4);
    form.picture(histogram(histogram, classes), top, 6, MEAN_ROWS, 2);
    List<FormCell> beneath = new ArrayList<>(across(plots.get(0).chart()));
    beneath.addAll(List.of(plain(""), plain("0"), right(most(histogram) + " parts")));
    form.row(beneath);
    for (FeatureCharts.Plot spreads : plots.subList(1, plots.size())) {
      form.row(plain(""), plain(title(spreads)).over(5));
      ChartAxis axis = axis(spreads, SPREAD_ROWS);
      form.picture(controlChart(spreads, axis), form.nextRow(), 1, SPREAD_ROWS, 4);
      for (int row = 0; row < SPREAD_ROWS; row++) {
        form.row(right(axis.label(row)));
      }
      form.row(across(spreads.chart()));
    }
    form.line(
        plain(
            "Solid red line: tolerance limit. Dashed amber line: control limit. Dotted line: centre. Red square: a point that breaks a rule. Black curve: the model."));
    statistics.notes().forEach(note -> form.line(plain(note)));
  }

  private void figures(FormSheet form) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Requirement", line.callout);
    facts.put("Limits", FeatureText.limits(line.limits, line.unit));
    facts.putAll(summary.facts());
    // As on the study's first sheet, where they are rounded down.
    for (String index : statistics.capability().indices().keySet()) {
      facts.computeIfPresent(
          index,
          (name, words) ->
              StudyVerdict.index(statistics, name) + words.replaceFirst("^[^ ,]*", ""));
    }
    List<FormCell> cells = new ArrayList<>();
    facts.forEach(
        (name, words) -> {
          cells.add(heading(name));
          cells.add(text(words).over(cells.size() % 4 == 1 ? 2 : 4));
        });
    for (int i = 0; i < cells.size(); i += 4) {
      form.row(cells.subList(i, Math.min(i + 4, cells.size())));
    }
  }

  private static String title(FeatureCharts.Plot plot) {
    return "Control chart: " + plot.chart().yLabel().replaceFirst(" in (.*)", " ($1)");
  }

  private static FormCell right(Object value) {
    return new FormCell(value, Look.RIGHT, 1);
  }

  private static double lastNumber(LineChart chart) {
    return chart.points().stream().mapToDouble(LineChart.Point::x).max().orElse(1);
  }

  private static List<FormCell> across(LineChart chart) {
    return List.of(
        plain(""),
        plain("1"),
        new FormCell(chart.xLabel(), Look.MIDDLE, 2),
        right(String.valueOf(Math.round(lastNumber(chart)))));
  }

  private static ChartAxis axis(FeatureCharts.Plot plot, int rows) {
    return ChartAxis.over(
        DoubleStream.concat(
                plot.chart().points().stream().mapToDouble(LineChart.Point::y),
                plot.lines().stream().mapToDouble(ChartLine::y))
            .summaryStatistics(),
        rows);
  }

  private static byte[] controlChart(FeatureCharts.Plot plot, ChartAxis axis) throws IOException {
    ChartPicture picture = new ChartPicture(axis, 1300);
    LineChart.Span span = new LineChart.Span(0.5, lastNumber(plot.chart()) + 0.5);
    for (ChartLine level : plot.lines()) {
      picture.level(level.kind(), level.y(), span.share(level.from()), span.share(level.to()));
    }
    List<LineChart.Point> points = new ArrayList<>(plot.chart().points());
    points.sort((one, other) -> Double.compare(one.x(), other.x()));
    LineChart.Point before = points.get(0);
    for (LineChart.Point point : points) {
      picture.join(span.share(before.x()), before.y(), span.share(point.x()), point.y());
      before = point;
    }
    points.forEach(point -> picture.point(span.share(point.x()), point.y(), point.flagged()));
    return picture.png();
  }

  private DoubleStream limits() {
    return Stream.of(line.limits.min(), line.limits.max())
        .filter(Objects::nonNull)
        .mapToDouble(limit -> summary.inUnit(limit.doubleValue()));
  }

  private double edge(Histogram histogram, int index) {
    return summary.inUnit(histogram.from() + index * histogram.width());
  }

  private ChartAxis axis(Histogram histogram) {
    DoubleStream ends =
        DoubleStream.of(edge(histogram, 0), edge(histogram, histogram.counts().size()));
    DoubleStream model =
        statistics.curve(histogram).stream()
            .flatMapToDouble(ModelCurve::values)
            .map(summary::inUnit);
    return ChartAxis.over(
        Stream.of(ends, limits(), model).flatMapToDouble(each -> each).summaryStatistics(),
        MEAN_ROWS);
  }

  private long most(Histogram histogram) {
    return Math.max(
        Collections.max(histogram.counts()),
        statistics.curve(histogram).map(curve -> Math.round(curve.highest())).orElse(0L));
  }

  /** It lies on its side, so that its scale is upright like the chart's. */
  private byte[] histogram(Histogram histogram, ChartAxis axis) throws IOException {
    ChartPicture picture = new ChartPicture(axis, 580);
    List<Long> counts = histogram.counts();
    double most = (double) most(histogram);
    for (int i = 0; i < counts.size(); i++) {
      picture.bar(edge(histogram, i), edge(histogram, i + 1), 0.99 * counts.get(i) / most);
    }
    List<ModelCurve.Point> curve =
        statistics.curve(histogram).map(ModelCurve::points).orElse(List.of());
    for (int i = 1; i < curve.size(); i++) {
      ModelCurve.Point from = curve.get(i - 1);
      ModelCurve.Point to = curve.get(i);
      picture.curve(
          0.99 * from.parts() / most,
          summary.inUnit(from.value()),
          0.99 * to.parts() / most,
          summary.inUnit(to.value()));
    }
    limits().forEach(limit -> picture.level(ChartLine.Kind.LIMIT, limit, 0, 1));
    return picture.png();
  }
}
