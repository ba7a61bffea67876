package gaugestation.metrology.threads;

import static java.lang.Math.PI;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import java.util.function.DoubleUnaryOperator;

/**
 * The three ways from m, the distance between the centres of two probes of diameter w, to the pitch
 * diameter. The symbols are those of EURAMET cg-10; s is +1 for a bolt and -1 for a nut.
 */
public enum PitchDiameterFormula {
  /** What accredited laboratories certify with. */
  BERNDT,
  /** A ball against each helical flank on its own. The same as Berndt's for equal flanks. */
  EXACT,
  /** The workshop formula, for equal flanks and a small lead angle. */
  APPROXIMATE;

  private static final double SETTLED = 1e-12;
  private static final int MAX_ROUNDS = 500;

  /** Where a probe touches one flank: the radius, and the probe's offset along the axis. */
  record Contact(double radius, double offset) {}

  public double pitchDiameter(ThreadForm form, Side side, double w, double m) {
    if (!(w > 0) || !(m > w)) {
      throw impossible();
    }
    int s = sign(side);
    double d2 =
        switch (this) {
          case BERNDT -> berndt(form, s, w, m);
          case EXACT -> exact(form, s, w, m);
          case APPROXIMATE -> approximate(form, s, w, m);
        };
    if (!(d2 > 0) || Double.isInfinite(d2)) {
      throw impossible();
    }
    return d2;
  }

  /** The inverse: the distance between the centres on a thread of this pitch diameter. */
  public double centres(ThreadForm form, Side side, double w, double d2) {
    double start = d2 - ofStraightGroove(form, side, w);
    return settle(start, m -> m + d2 - pitchDiameter(form, side, w, m));
  }

  /** What the flanks add to m in a groove without lead. The rest is the lead's correction. */
  static double ofStraightGroove(ThreadForm form, Side side, double w) {
    return sign(side)
        * (form.sharpHeight() - w * cos((form.beta() - form.gamma()) / 2) / sin(form.halfAngle()));
  }

  static int sign(Side side) {
    return side == Side.INSIDE ? -1 : 1;
  }

  private static double berndt(ThreadForm form, int s, double w, double m) {
    double a = cos((form.beta() - form.gamma()) / 2);
    double b = sin(form.halfAngle());
    double cosines = cos(form.beta()) * cos(form.gamma());
    double k = w * form.lead() * cosines * a / (PI * m * m * cos(form.halfAngle()));
    DoubleUnaryOperator rho = angle -> sqrt(1 - Math.pow(m * sin(angle) / (w * a), 2));
    double theta =
        settle(
            k / (1 - s * b * a * w / m),
            angle ->
                asin(
                    k
                        * rho.applyAsDouble(angle)
                        / (cos(angle) - s * b * a * rho.applyAsDouble(angle) * w / m)));
    return m * cos(theta)
        - s * w * rho.applyAsDouble(theta) * a / b
        + s * (form.pitch() - 2 * form.lead() * theta / PI) * cosines / sin(2 * form.halfAngle());
  }

  private static double exact(ThreadForm form, int s, double w, double m) {
    double offsets =
        contact(form, s, form.beta(), w, m).offset()
            + contact(form, s, form.gamma(), w, m).offset();
    return 2 * s * (form.pitch() / 2 - offsets) / (tan(form.beta()) + tan(form.gamma()));
  }

  static Contact contact(ThreadForm form, int s, double flank, double w, double m) {
    double h = form.lead() / (2 * PI);
    double t = s * tan(flank);
    DoubleUnaryOperator n = r -> sqrt(1 + t * t + Math.pow(h / r, 2));
    DoubleUnaryOperator phi = r -> asin(-w * h / (r * n.applyAsDouble(r) * m));
    double radius =
        settle(m / 2, r -> m / 2 * cos(phi.applyAsDouble(r)) - w * t / (2 * n.applyAsDouble(r)));
    return new Contact(
        radius, w / (2 * n.applyAsDouble(radius)) - t * radius - h * phi.applyAsDouble(radius));
  }

  private static double approximate(ThreadForm form, int s, double w, double m) {
    if (Math.abs(form.beta() - form.gamma()) > Math.toRadians(1)) {
      throw new MetrologyException(
          "The approximate formula is for equal flanks. Use berndt or exact.");
    }
    double half = form.halfAngle();
    double lead = w / 2 * Math.pow(form.lead() / (PI * m), 2) * cos(half) / tan(half);
    return m - s * w / sin(half) + s * form.pitch() / 2 / tan(half) - s * lead;
  }

  private static double settle(double start, DoubleUnaryOperator step) {
    double value = start;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double next = step.applyAsDouble(value);
      if (!Double.isFinite(next)) {
        throw impossible();
      }
      if (Math.abs(next - value) <= SETTLED * Math.max(1, Math.abs(next))) {
        return next;
      }
      value = next;
    }
    throw new MetrologyException(
        "The calculation does not settle: the lead is too steep for this diameter. Check the pitch, the starts and the reading.");
  }

  private static MetrologyException impossible() {
    return new MetrologyException(
        "No thread has this geometry: the probe or the lead is too large for the diameter. Check the reading, the probe and their units.");
  }
}
