package gaugestation.screen;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Limits;
import java.math.BigDecimal;

/** Places sizes along a row or a column of cells, a good one always between the limits. */
record ToleranceScale(Limits limits, int cells, int margin) {

  /** The cell of the lower limit, or of where the scale starts without one. */
  int low() {
    return margin;
  }

  int high() {
    return cells - 1 - margin;
  }

  int cellOf(BigDecimal size) {
    double place = low() + share(size) * (high() - low());
    int cell = (int) Math.round(Math.max(0, Math.min(cells - 1, place)));
    if (limits.isOver(size)) {
      return Math.min(cells - 1, Math.max(cell, high() + 1));
    } else if (limits.isUnder(size)) {
      return Math.max(0, Math.min(cell, low() - 1));
    }
    return Math.max(firstGood(), Math.min(lastGood(), cell));
  }

  /**
   * For a good size: its place among the good cells, with each of them split into so many steps.
   */
  int stepOf(BigDecimal size, int stepsPerCell) {
    int steps = (lastGood() - firstGood() + 1) * stepsPerCell;
    return firstGood() * stepsPerCell + (int) Math.max(0, Math.min(steps - 1, share(size) * steps));
  }

  private int firstGood() {
    return limits.min() == null ? low() : low() + 1;
  }

  private int lastGood() {
    return limits.max() == null ? high() : high() - 1;
  }

  private double share(BigDecimal size) {
    return (size.doubleValue() - start()) / span();
  }

  /** The size in the middle of a cell. */
  BigDecimal sizeAt(int cell) {
    return BigDecimal.valueOf(start() + span() * (cell - low()) / Math.max(1, high() - low()));
  }

  private double start() {
    BigDecimal min = limits.min();
    return min != null ? min.doubleValue() : requireNonNull(limits.max()).doubleValue() - span();
  }

  /** A lone minimum has no width of its own; a fifth of its size shows the trend. */
  private double span() {
    BigDecimal min = limits.min();
    return limits
        .tolerance()
        .map(BigDecimal::doubleValue)
        .orElse(Math.max(0.01, min == null ? 0 : Math.abs(min.doubleValue()) / 5));
  }
}
