package gaugestation.report;

import gaugestation.text.LineChart;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A chart's points in bounded memory. Of each stretch it keeps the lowest and the highest. */
final class ThinnedPoints {
  private static final int MOST_STRETCHES = 500;

  private record Stretch(LineChart.Point low, LineChart.Point high) {
    Stretch with(Stretch next) {
      return new Stretch(
          next.low.y() < low.y() ? next.low : low, next.high.y() > high.y() ? next.high : high);
    }
  }

  private List<Stretch> stretches = new ArrayList<>();
  private long width = 1;
  private long count;

  void add(long number, double value, boolean flagged) {
    if (count == MOST_STRETCHES * width) {
      List<Stretch> wider = new ArrayList<>();
      for (int i = 0; i < MOST_STRETCHES; i += 2) {
        wider.add(stretches.get(i).with(stretches.get(i + 1)));
      }
      stretches = wider;
      width *= 2;
    }
    LineChart.Point point = new LineChart.Point((double) number, value, flagged);
    Stretch next = new Stretch(point, point);
    stretches.add(count++ % width == 0 ? next : stretches.remove(stretches.size() - 1).with(next));
  }

  List<LineChart.Point> points() {
    return stretches.stream()
        .flatMap(stretch -> Stream.of(stretch.low, stretch.high))
        .distinct()
        .toList();
  }
}
