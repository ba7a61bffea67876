package gaugestation.metrology.workshop;

import gaugestation.metrology.MetrologyException;
import java.util.stream.DoubleStream;

/**
 * The largest feed that a lathe's drive can pull.
 *
 * @param speed the cutting speed in metres a minute
 * @param specificForce kc, in MPa
 */
public record LatheFeed(
    double watts, double efficiency, double speed, double depth, double specificForce) {
  public LatheFeed {
    if (!(efficiency > 0 && efficiency <= 1)) {
      throw new MetrologyException(
          "The efficiency is above 0 and at most 1. For 70 percent give 0.7.");
    }
    if (DoubleStream.of(watts, speed, depth, specificForce)
        .anyMatch(x -> !(x >= 0.001 && x <= 1e7))) {
      throw new MetrologyException(
          "The power, the speed, the depth and kc must each be from 0.001 to 1e7. Give them in W, m/min, mm and MPa.");
    }
  }

  /** In newtons. */
  public double force() {
    return efficiency * watts / (speed / 60);
  }

  /** In millimetres a turn. */
  public double feed() {
    return force() / (specificForce * depth);
  }
}
