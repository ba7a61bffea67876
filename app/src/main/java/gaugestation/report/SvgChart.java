package gaugestation.report;

import gaugestation.text.LineChart;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws a chart for a printed page, where no script runs. */
final class SvgChart {
  private static final int LEFT = 66;
  private static final int RIGHT = 620;
  private static final int TOP = 10;
  private static final int BOTTOM = 130;
  private static final int TEXT_HEIGHT = 12;

  private final LineChart chart;
  private final List<ChartLine> lines;
  private final LineChart.Span xSpan;
  private final LineChart.Span ySpan;
  private final StringBuilder svg = new StringBuilder();
  private final List<Double> labelled = new ArrayList<>();

  private SvgChart(LineChart chart, List<ChartLine> lines) {
    this.chart = chart;
    this.lines = lines;
    this.xSpan = chart.xSpan();
    LineChart.Span own = chart.ySpan();
    var levels = lines.stream().mapToDouble(ChartLine::y).summaryStatistics();
    this.ySpan =
        new LineChart.Span(
            Math.min(own.min(), levels.getMin()), Math.max(own.max(), levels.getMax()));
  }

  /** Its levels run from end to end. */
  static String of(LineChart chart) {
    return of(
        chart,
        chart.levels().stream()
            .map(
                level ->
                    new ChartLine(
                        level.limit() ? ChartLine.Kind.LIMIT : ChartLine.Kind.LEVEL,
                        level.y(),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        level.label()))
            .toList());
  }

  /** With these lines in place of its levels. */
  static String of(LineChart chart, List<ChartLine> lines) {
    return new SvgChart(chart, lines).draw();
  }

  private String draw() {
    add(
        "<svg viewBox=\"0 0 700 160\" role=\"img\" aria-label=\"%s against %s\">",
        HtmlPage.escape(chart.yLabel()), HtmlPage.escape(chart.xLabel()));
    add("<path class=\"axis\" d=\"M%d %dV%dH%d\"/>", LEFT - 6, TOP - 6, BOTTOM + 8, RIGHT);
    // The lines that reach the right edge have the first claim to a label.
    for (ChartLine line :
        lines.stream().sorted(Comparator.comparing(each -> each.to() < xSpan.max())).toList()) {
      add(
          "<path class=\"%s\" d=\"M%.1f %.1fH%.1f\"/>",
          Names.of(line.kind()), end(line.from()), y(line.y()), end(line.to()));
      label(line.y(), line.to() < xSpan.max() ? "" : line.label());
    }
    label(ySpan.min(), "");
    label(ySpan.max(), "");
    if (!chart.trend().isEmpty()) {
      LineChart.Point from = chart.trend().get(0);
      LineChart.Point to = chart.trend().get(1);
      add(
          "<path class=\"trend\" d=\"M%.1f %.1fL%.1f %.1f\"/>",
          x(from.x()), y(from.y()), x(to.x()), y(to.y()));
    }
    double radius = chart.points().size() > 80 ? 1.5 : 3;
    for (LineChart.Point point : chart.points()) {
      // Squares, so that they stand out in black and white too.
      if (point.flagged()) {
        add(
            "<rect x=\"%.1f\" y=\"%.1f\" width=\"7\" height=\"7\"/>",
            x(point.x()) - 3.5, y(point.y()) - 3.5);
      } else {
        add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>", x(point.x()), y(point.y()), radius);
      }
    }
    text(LEFT, BOTTOM + 22, "start", String.valueOf(Math.round(xSpan.min())));
    text(
        (LEFT + RIGHT) / 2.0, BOTTOM + 22, "middle", chart.yLabel() + " against " + chart.xLabel());
    text(RIGHT, BOTTOM + 22, "end", String.valueOf(Math.round(xSpan.max())));
    return svg + "</svg>\n";
  }

  /** Leaves a label out where it would lie on another. */
  private void label(double value, String name) {
    double at = y(value);
    if (labelled.stream().allMatch(other -> Math.abs(other - at) >= TEXT_HEIGHT)) {
      labelled.add(at);
      text(LEFT - 10, at + 4, "end", chart.label(value));
      text(RIGHT + 6, at + 4, "start", name);
    }
  }

  private void text(double x, double y, String anchor, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
        x, y, anchor, HtmlPage.escape(text));
  }

  private double x(double value) {
    return LEFT + xSpan.share(value) * (RIGHT - LEFT - 6);
  }

  private double end(double value) {
    return value < xSpan.min() ? LEFT - 6 : value > xSpan.max() ? RIGHT : x(value);
  }

  private double y(double value) {
    return BOTTOM - ySpan.share(value) * (BOTTOM - TOP);
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
