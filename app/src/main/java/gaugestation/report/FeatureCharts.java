package gaugestation.report;

import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.report.ChartLine.Kind;
import gaugestation.statistics.ChartKind;
import gaugestation.statistics.ControlLimits;
import gaugestation.text.LineChart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A feature's control charts, with each limit over the parts that it held for. */
public final class FeatureCharts {
  /** The chart's own levels are the latest control lines, which is all that characters can show. */
  public record Plot(LineChart chart, List<ChartLine> lines) {}

  private final FeatureStatistics statistics;
  private final FeatureSummary summary;

  public FeatureCharts(FeatureStatistics statistics) {
    this.statistics = statistics;
    this.summary = new FeatureSummary(statistics);
  }

  /** The chart of the means, and of the spreads if there is one. */
  public List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    if (statistics.means.points().isEmpty()
        || (statistics.isGauged() && statistics.rejects() == 0)) {
      return plots;
    }
    boolean single = statistics.sampling.kind() == ChartKind.INDIVIDUALS;
    String means =
        statistics.isGauged()
            ? "% failed"
            : (single ? noun() : "mean") + " in " + statistics.feature().unit().symbol();
    // A mean says nothing of whether its parts were within the tolerance.
    plots.add(
        plot(
            means,
            statistics.means,
            ControlLimits::mean,
            single && !statistics.hasMixedLimits ? tolerances() : List.of()));
    if (!statistics.spreads.points().isEmpty()) {
      String spreads =
          statistics.sampling.kind() == ChartKind.XBAR_S ? "s" : single ? "moving range" : "range";
      plots.add(plot(spreads, statistics.spreads, ControlLimits::spread, List.of()));
    }
    return plots;
  }

  private String noun() {
    Characteristic kind = statistics.feature().kind();
    return kind == Characteristic.QUANTITY ? "value" : kind.noun();
  }

  private Plot plot(
      String label,
      ThinnedPoints points,
      Function<ControlLimits, ControlLimits.@Nullable Lines> which,
      List<ChartLine> tolerances) {
    List<ChartLine> lines = new ArrayList<>(tolerances);
    List<ChartLine> latest = List.of();
    double to = 0.5;
    for (LimitPeriod<PlanBaselines.Source> period : statistics.controls) {
      double from = to;
      to += Math.floorDiv(period.parts, statistics.sampling.size());
      ControlLimits.Lines own = period.limits.baseline.limits().map(which).orElse(null);
      if (own != null && to > from) {
        latest =
            List.of(
                new ChartLine(Kind.CONTROL, summary.inUnit(own.upper()), from, to, "UCL"),
                new ChartLine(Kind.CONTROL, summary.inUnit(own.lower()), from, to, "LCL"),
                new ChartLine(Kind.LEVEL, summary.inUnit(own.centre()), from, to, "centre"));
        lines.addAll(latest);
      }
    }
    return new Plot(
        new LineChart(
            statistics.sampling.size() > 1 ? "subgroup" : "part",
            label,
            summary.decimals(),
            points.points().stream()
                .map(
                    point ->
                        new LineChart.Point(point.x(), summary.inUnit(point.y()), point.flagged()))
                .toList(),
            latest.stream()
                .map(
                    line ->
                        new LineChart.Level(line.y(), line.label(), line.kind() == Kind.CONTROL))
                .toList(),
            List.of()),
        lines);
  }

  private List<ChartLine> tolerances() {
    List<ChartLine> lines = new ArrayList<>();
    double to = 0.5;
    for (LimitPeriod<Limits> period : statistics.tolerances) {
      double from = to;
      to += (double) period.parts;
      addLimit(lines, period.limits.max(), from, to, "max");
      addLimit(lines, period.limits.min(), from, to, "min");
    }
    return lines;
  }

  private void addLimit(
      List<ChartLine> lines, @Nullable BigDecimal mm, double from, double to, String label) {
    if (mm != null) {
      lines.add(new ChartLine(Kind.LIMIT, summary.inUnit(mm.doubleValue()), from, to, label));
    }
  }
}
