package gaugestation.report.xlsx;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;

/**
 * A chart's upright scale, with a round value in the middle of each of the sheet's rows. The labels
 * are cells, since a headless Java may have no fonts to draw with.
 */
record ChartAxis(BigDecimal lowest, BigDecimal step, int rows) {
  private static final int[] ROUND_STEPS = {1, 2, 5};

  static ChartAxis over(DoubleSummaryStatistics values, int rows) {
    double rough = Math.max((values.getMax() - values.getMin()) / rows, 1e-7);
    for (int power = (int) Math.floor(Math.log10(rough)); ; power++) {
      for (int digit : ROUND_STEPS) {
        BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        long first = steps(values.getMin(), step);
        long spare = rows - 1 - (steps(values.getMax(), step) - first);
        if (spare >= 0) {
          // A range or a flatness gets no labels below zero.
          long lowest = Math.max(first - spare / 2, first < 0 ? Long.MIN_VALUE : 0);
          return new ChartAxis(step.multiply(BigDecimal.valueOf(lowest)), step, rows);
        }
      }
    }
  }

  private static long steps(double value, BigDecimal step) {
    return BigDecimal.valueOf(value).divide(step, 0, RoundingMode.HALF_UP).longValue();
  }

  /** Rows count from the top. */
  BigDecimal label(int row) {
    return lowest.add(step.multiply(BigDecimal.valueOf(rows - 1L - row)));
  }

  /** From 0 at the top edge to 1 at the bottom edge. */
  double depth(double value) {
    return 1 - ((value - lowest.doubleValue()) / step.doubleValue() + 0.5) / rows;
  }
}
