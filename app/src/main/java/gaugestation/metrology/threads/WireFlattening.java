package gaugestation.metrology.threads;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import java.util.function.DoubleUnaryOperator;

/** How far the measuring force presses wires or balls into a steel thread (A2), by Hertz. */
public final class WireFlattening {

  /** What a probe is made of. */
  public enum Material {
    STEEL(200_000, 0.28),
    RUBY(400_000, 0.25);

    /** In square millimetres per newton. */
    private final double compliance;

    Material(double youngsModulus, double poissonsRatio) {
      this.compliance = (1 - poissonsRatio * poissonsRatio) / youngsModulus;
    }

    private double modulusOnSteel() {
      return 1 / (compliance + STEEL.compliance);
    }
  }

  /** A lone wire carries the whole force, and its flattening counts for both sides. */
  static final double ONE_FOR_THREE = 2 / (1 + pow(0.5, 2.0 / 3));

  private WireFlattening() {}

  public static double ofBalls(double halfAngle, double w, double newtons, Material material) {
    double onAPlane =
        Math.cbrt(9 * newtons * newtons / (8 * w * pow(material.modulusOnSteel(), 2)));
    return 2 * pow(0.5, 2.0 / 3) * pow(sin(halfAngle), -5.0 / 3) * onAPlane;
  }

  /** Crossed cylinders. The single wire carries the whole force, each of the pair half of it. */
  public static double ofWires(
      double halfAngle, double w, double d2, double newtons, Material material) {
    double b = sin(halfAngle);
    double wire = w / 2;
    double flank = d2 / (2 * b);
    double q = flank / wire;
    double k = pow(q, 2 / PI);
    double e = 1 + (PI / 2 - 1) / q;
    double g = PI / 2 + (PI / 2 - 1) * Math.log(q);
    double radius = 1 / (1 / wire + 1 / flank);
    DoubleUnaryOperator approach =
        force ->
            g
                * Math.cbrt(
                    9
                        / (2 * e * radius)
                        * pow(force / (2 * PI * k * material.modulusOnSteel()), 2));
    return (approach.applyAsDouble(newtons / (2 * b)) + approach.applyAsDouble(newtons / (4 * b)))
        / b;
  }
}
