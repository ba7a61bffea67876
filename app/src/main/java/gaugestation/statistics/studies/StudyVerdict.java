package gaugestation.statistics.studies;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** What a study says of a gauge, from best to worst. */
public enum StudyVerdict {
  ACCEPTABLE,
  MARGINAL,
  UNACCEPTABLE;

  /** The figure that is shown is the figure that is judged. */
  public static BigDecimal shown(double figure) {
    return BigDecimal.valueOf(figure)
        .setScale(8, RoundingMode.HALF_UP)
        .setScale(2, RoundingMode.HALF_UP);
  }

  /** AIAG's guideline for GRR, in per cent of the total variation or of the tolerance. */
  public static StudyVerdict ofGrr(double percent) {
    double shown = shown(percent).doubleValue();
    return shown < 10 ? ACCEPTABLE : shown <= 30 ? MARGINAL : UNACCEPTABLE;
  }

  static StudyVerdict ofKappa(double kappa) {
    double shown = shown(kappa).doubleValue();
    return shown > 0.75 ? ACCEPTABLE : shown >= 0.4 ? MARGINAL : UNACCEPTABLE;
  }
}
