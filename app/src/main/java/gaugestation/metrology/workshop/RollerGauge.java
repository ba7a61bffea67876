package gaugestation.metrology.workshop;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadForm;

/**
 * A snap gauge with ribbed rollers. They lie parallel to the axis, so the helix lifts them out of
 * the grooves.
 *
 * @param roller the diameter over its ribs
 */
public record RollerGauge(double roller) {
  public RollerGauge {
    if (!(roller >= 1 && roller <= 500)) {
      throw new MetrologyException(
          "A roller has a diameter from 1 to 500 mm. Check it and its unit.");
    }
  }

  /** Of one roller. Its ribs touch at their tips, where the helix is steepest. */
  public double lift(ThreadCallout thread) {
    if (thread.side() == Side.INSIDE) {
      throw new MetrologyException(
          "A roller gauge is for an outside thread. Give the bolt's class, such as 6g or G 1/2 A.");
    }
    double a = rise(thread.form());
    double minor = thread.form().flankRoot(thread.basicPitchDiameter());
    return a * a / (minor * (1 + minor / roller));
  }

  /** The formula is too large by about five times the lift over the minor diameter. */
  public boolean isRough(ThreadCallout thread) {
    return 5 * lift(thread) / thread.form().flankRoot(thread.basicPitchDiameter()) > 0.02;
  }

  /** How much more a roller is lifted by the thread than by the one that the gauge was set on. */
  public double liftBeyond(ThreadCallout thread, ThreadCallout setOn) {
    if (Math.abs(thread.form().pitch() - setOn.form().pitch()) > 1e-6
        || thread.form().profile() != setOn.form().profile()) {
      throw new MetrologyException(
          "The same rollers must fit both threads. Set the gauge on one of the same pitch and profile.");
    }
    return lift(thread) - lift(setOn);
  }

  /** How far a flank moves outward in a plane across the axis, for each radian of turn. */
  public static double rise(ThreadForm form) {
    return form.lead() / (2 * Math.PI * Math.tan(form.halfAngle()));
  }
}
