package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Unit;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.text.Language;
import gaugestation.text.LineChart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A gauge's size against its uses, with the wear limit and the fitted line. */
public final class WearChart {
  private WearChart() {}

  /** Empty until a size has been recorded. */
  public static Optional<LineChart> of(GaugeState state, Language language) {
    Unit unit = state.gauge().unit();
    List<LineChart.Point> points =
        state.history().wearSeries().stream()
            .map(
                check ->
                    new LineChart.Point(
                        check.uses(),
                        unit.fromMm(requireNonNull(check.go()).size()).doubleValue(),
                        state.history().hasFailed(check)))
            .toList();
    if (points.isEmpty()) {
      return Optional.empty();
    }
    List<LineChart.Level> levels = new ArrayList<>();
    GaugeSizes.End go = state.gauge().go();
    if (go != null) {
      levels.add(
          new LineChart.Level(
              unit.fromMm(go.fresh().middle()).doubleValue(), language.say("chart.new"), false));
      levels.add(
          new LineChart.Level(
              unit.fromMm(state.gauge().wearLimit(go)).doubleValue(),
              language.say("chart.worn"),
              true));
    }
    List<LineChart.Point> trend = List.of();
    if (go != null && state.forecast() instanceof WearForecast.Line line) {
      double limit = state.gauge().wearLimit(go).doubleValue();
      double first = points.get(0).x();
      // A far-off end would squeeze the checks into a corner.
      double last = Math.min(line.atUses(), first + 2.5 * (state.uses() - first));
      double scale = unit.toMm(BigDecimal.ONE).doubleValue();
      trend =
          DoubleStream.of(first, last)
              .mapToObj(
                  x ->
                      new LineChart.Point(
                          x, (limit + line.slope() * (x - line.atUses())) / scale, false))
              .toList();
    }
    return Optional.of(
        new LineChart(
            language.say("chart.uses"),
            unit.symbol(),
            unit == Unit.MM ? 4 : 5,
            points,
            levels,
            trend));
  }

  /** The readings on the master, in the order of the masterings. */
  public static LineChart of(List<MasterDrift> masterings) {
    List<LineChart.Point> points =
        IntStream.range(0, masterings.size())
            .mapToObj(
                i -> new LineChart.Point(i + 1, masterings.get(i).reading().doubleValue(), false))
            .toList();
    return new LineChart("masterings", "mm", 4, points, List.of(), List.of());
  }
}
