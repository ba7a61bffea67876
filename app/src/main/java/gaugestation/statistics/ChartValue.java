package gaugestation.statistics;

/**
 * One part's value, and how finely it was read.
 *
 * @param instrumentStep the resolution that its instrument gave, or 0 if there is none
 * @param lastDigit one step of its last digit
 * @param textbook whether it was stored by a version that knew only the textbook's control limits
 */
public record ChartValue(double value, double instrumentStep, double lastDigit, boolean textbook) {
  /** A value of which nothing else is known. */
  public static ChartValue of(double value) {
    return new ChartValue(value, 0, 0, false);
  }
}
