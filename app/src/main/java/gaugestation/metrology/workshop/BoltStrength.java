package gaugestation.metrology.workshop;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadForm;

/**
 * A first estimate of what a bolt carries, in newtons. Stresses are in MPa.
 *
 * @param core the diameter at the root
 * @param shearShare how much of the core's surface the turns stand on
 */
public record BoltStrength(double core, double shearShare, double tensile, double shear) {
  /** ISO's rounded root lies a sixth of the sharp triangle below the flanks' end, in diameter. */
  private static final double ROOT_BELOW_FLANKS = 1.0 / 6;

  public BoltStrength {
    if (!(tensile >= 1 && tensile <= 10_000 && shear >= 1 && shear <= 10_000)) {
      throw new MetrologyException(
          "A stress is from 1 to 10000 MPa (N/mm²). Check it and its unit.");
    }
  }

  public static BoltStrength of(ThreadCallout thread, double tensile, double shear) {
    ThreadForm form = thread.form();
    double d2 = thread.basicPitchDiameter();
    if (form.profile() == ThreadForm.Profile.TRAPEZOIDAL) {
      double root = requireNonNull(thread.resolve(Side.OUTSIDE).minor()).upper().doubleValue();
      return new BoltStrength(root, 0.5, tensile, shear);
    }
    double core =
        form.profile() == ThreadForm.Profile.ISO
            ? form.flankRoot(d2) - ROOT_BELOW_FLANKS * form.sharpHeight()
            : 2 * d2 - form.crests(d2);
    return new BoltStrength(core, 1, tensile, shear);
  }

  public double coreLoad() {
    return Math.PI / 4 * core * core * tensile;
  }

  public double stripLoad(double nutHeight) {
    return Math.PI * core * nutHeight * shearShare * shear;
  }

  /** The nut whose turns carry as much as the core. */
  public double nutHeight() {
    return coreLoad() / stripLoad(1);
  }

  /** How many clamp a joint so that this load does not slide it. */
  public long boltsAgainst(double slipLoad, double friction, double nutHeight) {
    if (!(slipLoad > 0 && slipLoad <= 1e9 && friction >= 0.01 && friction <= 1)) {
      throw new MetrologyException(
          "The load must be above 0 and at most 1e9 N, and the friction from 0.01 to 1. Check them.");
    }
    return (long) Math.ceil(slipLoad / friction / Math.min(coreLoad(), stripLoad(nutHeight)));
  }
}
