package gaugestation.sheets;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** The figures that a form works out below a column. */
public final class ColumnTotals {
  private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
  private double squares;
  private double step = Double.MAX_VALUE;

  public void add(SheetSize size) {
    double mm = size.mm().doubleValue();
    double before = values.getAverage();
    values.accept(mm);
    squares += (mm - before) * (mm - values.getAverage());
    step = Math.min(step, stepOf(size));
  }

  /** The names of the figures that the size is, to its last digit. */
  public List<String> figuresEqualTo(SheetSize size) {
    long count = values.getCount();
    if (count < 2) {
      return List.of();
    }
    double room = 0.501 * Math.min(step, stepOf(size));
    return List.of(
            Map.entry("mean", values.getAverage()),
            Map.entry("least", values.getMin()),
            Map.entry("greatest", values.getMax()),
            Map.entry("sum", values.getSum()),
            Map.entry("range", values.getMax() - values.getMin()),
            Map.entry("standard deviation", Math.sqrt(squares / (count - 1))),
            Map.entry("standard deviation", Math.sqrt(squares / count)),
            Map.entry("count", size.unit().toMm(BigDecimal.valueOf(count)).doubleValue()))
        .stream()
        .filter(figure -> Math.abs(figure.getValue() - size.mm().doubleValue()) <= room + 1e-11)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double stepOf(SheetSize size) {
    return size.unit().toMm(size.written().ulp()).doubleValue();
  }
}
