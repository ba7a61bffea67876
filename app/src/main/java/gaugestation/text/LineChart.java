package gaugestation.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Points against level lines, to be drawn in characters or as SVG.
 *
 * @param decimals of the labels on the vertical axis
 * @param trend the two ends of a fitted line, or nothing
 */
public record LineChart(
    String xLabel,
    String yLabel,
    int decimals,
    List<Point> points,
    List<Level> levels,
    List<Point> trend) {

  /** A point; a flagged one stands out. */
  public record Point(double x, double y, boolean flagged) {}

  /** A horizontal line; a limit stands out. */
  public record Level(double y, String label, boolean limit) {}

  /** An axis from its least to its greatest value. */
  public record Span(double min, double max) {
    static Span of(DoubleStream values, double leastWidth) {
      var all = values.summaryStatistics();
      double pad = Math.max(0, leastWidth - (all.getMax() - all.getMin())) / 2;
      return new Span(all.getMin() - pad, all.getMax() + pad);
    }

    /** From 0 at the least to 1 at the greatest. */
    public double share(double value) {
      return (value - min) / (max - min);
    }
  }

  public Span xSpan() {
    Span span = Span.of(Stream.concat(points.stream(), trend.stream()).mapToDouble(Point::x), 0);
    return new Span(span.min(), Math.max(span.max(), span.min() + 1));
  }

  public Span ySpan() {
    return Span.of(
        DoubleStream.concat(
            Stream.concat(points.stream(), trend.stream()).mapToDouble(Point::y),
            levels.stream().mapToDouble(Level::y)),
        2 * Math.pow(10, -decimals));
  }

  public String label(double y) {
    return String.format(Locale.ROOT, "%." + decimals + "f", y);
  }

  /** The chart in so many columns and rows, the axis below included. */
  public List<String> text(int width, int height) {
    Span x = xSpan();
    Span y = ySpan();
    int rows = Math.max(2, height - 1);
    int left = Math.max(label(y.min()).length(), label(y.max()).length());
    int right = levels.stream().mapToInt(level -> level.label().length() + 1).max().orElse(0);
    int columns = Math.max(10, width - left - 2 - right);
    char[][] cells = new char[rows][columns];
    String[] before = new String[rows];
    String[] after = new String[rows];
    Arrays.fill(before, "");
    Arrays.fill(after, "");
    Stream.of(cells).forEach(row -> Arrays.fill(row, ' '));
    before[0] = label(y.max());
    before[rows - 1] = label(y.min());
    DoubleToIntFunction rowOf = value -> (int) Math.round((1 - y.share(value)) * (rows - 1));
    for (Level level : levels) {
      int row = rowOf.applyAsInt(level.y());
      Arrays.fill(cells[row], level.limit() ? '═' : '─');
      before[row] = label(level.y());
      after[row] = " " + level.label();
    }
    BiConsumer<Point, Character> plot =
        (point, mark) ->
            cells[rowOf.applyAsInt(point.y())][
                    (int) Math.round(x.share(point.x()) * (columns - 1))] =
                mark;
    for (int step = 0; !trend.isEmpty() && step <= columns / 2; step++) {
      double share = 2.0 * step / (columns + 1);
      plot.accept(
          new Point(
              trend.get(0).x() + share * (trend.get(1).x() - trend.get(0).x()),
              trend.get(0).y() + share * (trend.get(1).y() - trend.get(0).y()),
              false),
          '·');
    }
    points.forEach(point -> plot.accept(point, point.flagged() ? 'X' : 'o'));

    List<String> lines = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      lines.add(
          " ".repeat(left - before[row].length())
              + before[row]
              + " │"
              + new String(cells[row])
              + after[row]);
    }
    String first = String.valueOf(Math.round(x.min()));
    String last = Math.round(x.max()) + " " + xLabel;
    lines.add(
        " ".repeat(left + 2)
            + first
            + " ".repeat(Math.max(1, columns - first.length() - last.length()))
            + last);
    return lines;
  }
}
