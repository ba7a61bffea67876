package gaugestation.statistics.studies;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gauge R&amp;R by AIAG's average and range method, which cannot see an interaction.
 *
 * @param k2 null with one appraiser
 * @param beyond where one appraiser's trials on one part lie further apart than the range limit
 */
public record AverageAndRange(
    double k1,
    @Nullable Double k2,
    double k3,
    double meanRange,
    double rangeLimit,
    List<Cell> beyond,
    RrComponents variation) {
  /** With more ranges than this, the manual takes d2 for d2*. */
  private static final int FEW_RANGES = 15;

  /** One appraiser's trials on one part. */
  public record Cell(String part, String appraiser) {}

  /** The study needs two parts, and trials that differ. */
  public static AverageAndRange of(CrossedReadings study) {
    int parts = study.parts().size();
    int appraisers = study.appraisers().size();
    int ranges = parts * appraisers;
    NormalRange ofTrials = NormalRange.of(study.trials());
    double k1 = factor(ranges > FEW_RANGES ? ofTrials.d2() : ofTrials.d2Star(ranges));
    Double k2 = appraisers == 1 ? null : factor(NormalRange.of(appraisers).d2Star(1));
    double k3 = factor(NormalRange.of(parts).d2Star(1));
    double meanRange = study.overCells(study::range).sum() / ranges;
    double ev = meanRange * k1;
    double apart = k2 == null ? 0 : CrossedReadings.range(study.appraiserMeans()) * k2;
    double av = Math.sqrt(Math.max(0, apart * apart - ev * ev / parts / study.trials()));
    double limit = meanRange * ofTrials.d4();
    List<Cell> beyond = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      for (int appraiser = 0; appraiser < appraisers; appraiser++) {
        if (study.range(part, appraiser) > limit) {
          beyond.add(new Cell(study.parts().get(part), study.appraisers().get(appraiser)));
        }
      }
    }
    return new AverageAndRange(
        k1,
        k2,
        k3,
        meanRange,
        limit,
        beyond,
        new RrComponents(ev, av, CrossedReadings.range(study.partMeans()) * k3));
  }

  /** To four decimals as on the printed form, so that results agree with those worked by hand. */
  private static double factor(double divisor) {
    return Math.round(1e4 / divisor) / 1e4;
  }
}
