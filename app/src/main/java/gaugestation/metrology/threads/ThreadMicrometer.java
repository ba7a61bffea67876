package gaugestation.metrology.threads;

import gaugestation.metrology.Correction;
import gaugestation.metrology.Decimals;
import java.math.BigDecimal;
import java.util.List;

/**
 * A cone and a vee, which read the pitch diameter itself.
 *
 * @param error by how much it reads too large, where the anvils' angle is known
 */
public record ThreadMicrometer(double error) implements ThreadMethod {

  /** Anvils of half angle u bear at one end of flanks of half angle v, over the contact depth. */
  public static double errorOf(double depth, double u, double v, double leadAngle) {
    return depth * Math.abs(1 - Math.cos(leadAngle) * Math.tan(u) / Math.tan(v));
  }

  @Override
  public String name() {
    return "thread-micrometer";
  }

  @Override
  public List<Correction> corrections(BigDecimal reading) {
    return error == 0
        ? List.of()
        : List.of(new Correction("anvils", Decimals.round(-error, ProbingMethod.DECIMALS)));
  }

  @Override
  public double readingAt(double pitchDiameter) {
    return pitchDiameter + error;
  }
}
