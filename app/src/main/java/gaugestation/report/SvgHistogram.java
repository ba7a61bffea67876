package gaugestation.report;

import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.statistics.Histogram;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a histogram and its model between the drawing's limits, for a printed page. */
final class SvgHistogram {
  private static final int BOTTOM = 72;

  private SvgHistogram() {}

  static String of(Histogram histogram, @Nullable ModelCurve curve, Limits limits, Unit unit) {
    List<Long> counts = histogram.counts();
    List<BigDecimal> lines =
        Stream.of(limits.min(), limits.max()).filter(Objects::nonNull).toList();
    var ends =
        DoubleStream.concat(
                DoubleStream.of(
                    histogram.from(), histogram.from() + counts.size() * histogram.width()),
                DoubleStream.concat(
                    lines.stream().mapToDouble(BigDecimal::doubleValue),
                    curve == null ? DoubleStream.empty() : curve.values()))
            .summaryStatistics();
    double scale = 548 / (ends.getMax() - ends.getMin());
    DoubleUnaryOperator x = size -> 66 + (size - ends.getMin()) * scale;
    long most =
        Math.max(
            Math.max(1, Collections.max(counts)), curve == null ? 0 : Math.round(curve.highest()));
    StringBuilder svg =
        new StringBuilder("<svg viewBox=\"0 0 700 92\" role=\"img\" aria-label=\"histogram\">\n");
    for (int i = 0; i < counts.size(); i++) {
      double height = 64.0 * counts.get(i) / most;
      svg.append(
          String.format(
              Locale.ROOT,
              "<rect class=\"bar\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>%n",
              x.applyAsDouble(histogram.from() + i * histogram.width()),
              BOTTOM - height,
              Math.max(0.5, 0.92 * histogram.width() * scale),
              height));
    }
    if (curve != null) {
      svg.append(curve(curve, x, most));
    }
    for (BigDecimal limit : lines) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path class=\"limit\" d=\"M%1$.1f 4V76\"/><text x=\"%1$.1f\" y=\"88\" text-anchor=\"middle\">%2$s</text>%n",
              x.applyAsDouble(limit.doubleValue()),
              unit.show(limit)));
    }
    return svg
        + "<path class=\"axis\" d=\"M60 4V"
        + BOTTOM
        + "H620\"/><text x=\"56\" y=\"12\" text-anchor=\"end\">"
        + most
        + " parts</text></svg>\n";
  }

  private static String curve(ModelCurve curve, DoubleUnaryOperator x, long most) {
    String points =
        curve.points().stream()
            .map(
                point ->
                    String.format(
                        Locale.ROOT,
                        "%.1f %.1f",
                        x.applyAsDouble(point.value()),
                        BOTTOM - 64 * point.parts() / most))
            .collect(Collectors.joining("L"));
    return "<path class=\"model\" d=\"M"
        + points
        + "\"/><text x=\"624\" y=\"12\">Model:</text><text x=\"624\" y=\"25\">"
        + curve.name()
        + "</text>\n";
  }
}
