package gaugestation.metrology.threads;

import gaugestation.metrology.Angle;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Length;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Typography;
import gaugestation.metrology.Unit;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The groove of a thread with straight flanks. Lengths are in millimetres, angles in radians.
 *
 * @param pitch from one groove to the next, also with several starts
 * @param profile where the flanks end, if that is known
 */
public record ThreadForm(
    double pitch, int starts, double beta, double gamma, @Nullable Profile profile) {

  /** The standard profiles. Heights are in pitches, from the pitch line. */
  public enum Profile {
    ISO(30, 0.32476, 0.21651, 0.32476),
    WHITWORTH(27.5, 0.245, 0.245, 0.32016),
    TRAPEZOIDAL(15, 0.25, 0.25, 0.25);

    final double flank;

    /** The straight flank, outward and inward from the pitch line. */
    final double outward;

    final double inward;

    /** The bolt's crest, which is rounded in Whitworth's. */
    final double crest;

    Profile(double degrees, double outward, double inward, double crest) {
      this.flank = Math.toRadians(degrees);
      this.outward = outward;
      this.inward = inward;
      this.crest = crest;
    }

    public ThreadForm form(double pitch, int starts) {
      return new ThreadForm(pitch, starts, flank, flank, this);
    }
  }

  public ThreadForm {
    if (!(pitch >= 0.01 && pitch <= 500)) {
      throw new MetrologyException("The pitch must be from 0.01 to 500 mm. Check it and its unit.");
    }
    if (starts < 1 || starts > 99) {
      throw new MetrologyException("A thread has 1 to 99 starts. Check the number.");
    }
    if (beta < 0
        || gamma < 0
        || Math.max(beta, gamma) > Math.toRadians(75)
        || beta + gamma < Math.toRadians(1)) {
      throw new MetrologyException(
          "No probe can seat between these flanks. Give each flank's own angle, from 0° to 75°, such as 30 and 30 for a metric thread.");
    }
  }

  /** A thread given by its angles. Those of a standard profile bring that profile's depth. */
  public static ThreadForm of(double pitch, int starts, double beta, double gamma) {
    Profile standard =
        Stream.of(Profile.values())
            .filter(p -> Math.abs(p.flank - beta) < 1e-9 && Math.abs(p.flank - gamma) < 1e-9)
            .findFirst()
            .orElse(null);
    return new ThreadForm(pitch, starts, beta, gamma, standard);
  }

  /** Millimetres from "1.5", "0.05 in" or "20 tpi". */
  public static double parsePitch(String text) {
    return parsePitch(text, Unit.MM);
  }

  /** The same where a bare number has the given unit. */
  public static double parsePitch(String text, Unit bare) {
    Matcher perInch =
        Pattern.compile("(?i)(\\d{1,3}(?:\\.\\d+)?) ?tpi").matcher(Typography.plain(text));
    return perInch.matches()
        ? 25.4 / Double.parseDouble(perInch.group(1))
        : Length.parseMm(text, bare).doubleValue();
  }

  public double lead() {
    return pitch * starts;
  }

  public double halfAngle() {
    return (beta + gamma) / 2;
  }

  public double leadAngle(double diameter) {
    return Math.atan(lead() / (Math.PI * diameter));
  }

  /** The height of the sharp triangle that the flanks would make. */
  public double sharpHeight() {
    return pitch / (Math.tan(beta) + Math.tan(gamma));
  }

  /** The wire or ball that touches at the pitch line, where an error of angle does no harm. */
  public double bestProbe() {
    return sharpHeight() * Math.tan(halfAngle()) * 2 / (Math.cos(beta) + Math.cos(gamma));
  }

  /** The depth over which the flanks of bolt and nut bear, if the profile is known. */
  public OptionalDouble contactDepth() {
    return profile == null
        ? OptionalDouble.empty()
        : OptionalDouble.of((profile.outward + profile.inward) * pitch);
  }

  /** Where a bolt's straight flanks end towards its core. The profile must be known. */
  public double flankRoot(double pitchDiameter) {
    return pitchDiameter - 2 * Objects.requireNonNull(profile).inward * pitch;
  }

  /** A bolt's basic major diameter. The profile must be known. */
  public double crests(double pitchDiameter) {
    return pitchDiameter + 2 * Objects.requireNonNull(profile).crest * pitch;
  }

  /** The pitch diameter that a pitch error within the engagement uses up. */
  public double costOfPitchError(double error) {
    return Math.abs(error) / Math.tan(halfAngle());
  }

  /** The same for the errors of the two flank angles, where they bear over this depth. */
  public double costOfFlankErrors(double first, double second, double depth) {
    return depth * (Math.abs(first) + Math.abs(second)) / Math.sin(2 * halfAngle());
  }

  public ThreadForm withPitch(double measured) {
    return new ThreadForm(measured, starts, beta, gamma, profile);
  }

  public ThreadForm withFlanks(double measuredBeta, double measuredGamma) {
    return new ThreadForm(pitch, starts, measuredBeta, measuredGamma, profile);
  }

  @Override
  public String toString() {
    return "pitch "
        + Decimals.show(pitch, 4)
        + " mm, "
        + (starts == 1 ? "" : starts + " starts, ")
        + "flanks "
        + Angle.show(beta)
        + " and "
        + Angle.show(gamma);
  }
}
