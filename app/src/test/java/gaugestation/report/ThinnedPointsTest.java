package gaugestation.report;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.text.LineChart;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinnedPointsTest {
  @Test
  void aLongSeriesKeepsItsOutliersInFewPoints() {
    ThinnedPoints points = new ThinnedPoints();
    IntStream.range(0, 100_000)
        .forEach(i -> points.add(i, i == 777 ? -9 : i == 54_321 ? 9 : Math.sin(i), false));
    assertThat(points.points())
        .hasSizeBetween(250, 1000)
        .contains(new LineChart.Point(777, -9, false), new LineChart.Point(54_321, 9, false));
  }
}
