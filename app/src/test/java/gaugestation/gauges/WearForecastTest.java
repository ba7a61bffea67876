package gaugestation.gauges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WearForecastTest {
  private static final double[] USES = {0, 1000, 2000, 3000, 4000, 5000, 6000, 7000};

  @Test
  void theRangeHoldsTheTruthNineteenTimesInTwenty() {
    Random random = new Random(7);
    int held = 0;
    for (int trial = 0; trial < 4000; trial++) {
      // Loses 0.5 µm in 1000 uses, so it goes from 25.003 to 24.997 in 12,000.
      double[] sizes =
          DoubleStream.of(USES)
              .map(uses -> 25.003 - 5e-7 * uses + 0.0003 * random.nextGaussian())
              .toArray();
      if (WearForecast.fit(USES, sizes, 24.997, -1) instanceof WearForecast.Line line) {
        held += line.earliest() <= 12_000 && 12_000 <= line.latest() ? 1 : 0;
        assertThat(line.atUses())
            .isBetween(line.earliest(), line.latest())
            .isCloseTo(12_000, within(5000.0));
      }
    }
    assertThat(held / 4000.0).isBetween(0.938, 0.962);
  }

  @Test
  void givesNoNumberWithoutClearWearTowardTheLimit() {
    double[] scatter = {25.003, 25.002, 25.0035, 25.002, 25.003, 25.0025, 25.002, 25.0028};
    double[] growing = DoubleStream.of(USES).map(uses -> 25 + 1e-6 * uses).toArray();
    assertThat(WearForecast.fit(USES, scatter, 24.997, -1))
        .isEqualTo(WearForecast.None.NO_CLEAR_WEAR);
    assertThat(WearForecast.fit(USES, growing, 24.997, -1))
        .isEqualTo(WearForecast.None.NO_CLEAR_WEAR);
    assertThat(((WearForecast.Line) WearForecast.fit(USES, growing, 25.01, 1)).atUses())
        .isCloseTo(10_000, within(0.01));
    assertThat(WearForecast.fit(new double[] {5, 5, 9}, new double[] {3, 2, 1}, 0, -1))
        .isEqualTo(WearForecast.None.TOO_FEW_CHECKS);
  }
}
