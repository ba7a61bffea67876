package gaugestation.statistics.studies;

import org.jspecify.annotations.Nullable;

/**
 * The sources of variation in an R&amp;R study, each as one standard deviation.
 *
 * @param reproducibility of the appraisers, with their interaction with the parts
 */
public record RrComponents(double repeatability, double reproducibility, double part) {
  public static final int SPREAD = 6;

  public double grr() {
    return Math.hypot(repeatability, reproducibility);
  }

  public double total() {
    return Math.hypot(grr(), part);
  }

  public double percentOfTotal(double deviation) {
    return 100 * deviation / total();
  }

  public static double percentOfTolerance(double deviation, double tolerance) {
    return 100 * SPREAD * deviation / tolerance;
  }

  /** The number of distinct categories that the gauge can sort these parts into. */
  public long ndc() {
    return Math.max(1, (long) (1.41 * part / grr()));
  }

  /** GRR against the tolerance if there is one, since the gauge is then there to sort parts. */
  public double judgedPercent(@Nullable Double tolerance) {
    return tolerance == null ? percentOfTotal(grr()) : percentOfTolerance(grr(), tolerance);
  }
}
