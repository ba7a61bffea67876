package gaugestation.report;

import gaugestation.statistics.Histogram;
import gaugestation.statistics.ProcessModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A model as it is drawn over a histogram: the parts that it expects in a class at each value. */
public record ModelCurve(String name, List<Point> points) {
  private static final int STEPS = 80;

  /** The value is as it is kept. */
  public record Point(double value, double parts) {}

  /** It runs between the quantiles that the indices use. */
  static ModelCurve of(ProcessModel model, Histogram histogram, double resolution) {
    double low = model.atSigmas(-3);
    double step = (model.atSigmas(3) - low) / STEPS;
    // A class holds the readings from its lower edge on, and so the sizes from half a digit below.
    double shift = Math.min(resolution, histogram.width()) / 2;
    double parts =
        histogram.counts().stream().mapToLong(count -> count).sum()
            * Math.max(resolution, histogram.width());
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      double from = low + i * step;
      points.add(
          new Point(
              from + step / 2 + shift,
              parts * (model.below(from + step) - model.below(from)) / step));
    }
    return new ModelCurve(model.distribution().title(), points);
  }

  public DoubleStream values() {
    return points.stream().mapToDouble(Point::value);
  }

  public double highest() {
    return points.stream().mapToDouble(Point::parts).max().orElse(0);
  }
}
