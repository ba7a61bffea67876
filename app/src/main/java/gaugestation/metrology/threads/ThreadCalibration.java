package gaugestation.metrology.threads;

import static java.lang.Math.abs;

import gaugestation.metrology.MetrologyException;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A pitch diameter as a laboratory states it. What was measured beside the reading sets the
 * category of EURAMET cg-10.
 *
 * @param nominal the set-up with the drawing's pitch and flanks
 * @param flanks both flank angles as measured
 * @param pitchError the largest error of pitch within the engagement, for the virtual diameter
 * @param contactDepth for a profile that is not a standard one
 */
public record ThreadCalibration(
    ProbingMethod nominal,
    BigDecimal reading,
    @Nullable Double pitch,
    @Nullable Flanks flanks,
    @Nullable Double pitchError,
    @Nullable Double contactDepth) {

  /** Two flank angles in radians. */
  public record Flanks(double beta, double gamma) {}

  public ThreadCalibration {
    if (pitchError != null && (pitch == null || flanks == null)) {
      throw new MetrologyException(
          "The virtual pitch diameter needs the measured pitch and both measured flank angles. Give them too.");
    }
    ThreadForm form = nominal.form();
    if ((pitch != null && abs(pitch / form.pitch() - 1) > 0.05)
        || (flanks != null
            && Math.max(abs(flanks.beta() - form.beta()), abs(flanks.gamma() - form.gamma()))
                > Math.toRadians(5))) {
      throw new MetrologyException(
          "The measured pitch or flanks are far from the nominal "
              + form
              + ". Give the pitch, not the lead, and each flank's own angle.");
    }
  }

  /** Category 1a: nothing but the reading. */
  public static ThreadCalibration of(ProbingMethod probing, BigDecimal reading) {
    return new ThreadCalibration(probing, reading, null, null, null, null);
  }

  public String category() {
    return pitchError != null ? "3" : (pitch == null ? "1" : "2") + (flanks == null ? "a" : "b");
  }

  public String measured() {
    return "the reading"
        + (pitch == null ? "" : ", the pitch")
        + (flanks == null ? "" : ", the flank angles");
  }

  public String assumed() {
    return pitch == null
        ? "the pitch" + (flanks == null ? ", the flank angles" : "")
        : flanks == null ? "the flank angles" : "nothing";
  }

  /** The set-up with the measured flanks and the nominal pitch. */
  public ProbingMethod simpleProbing() {
    return flanks == null
        ? nominal
        : nominal.withForm(nominal.form().withFlanks(flanks.beta(), flanks.gamma()));
  }

  /** The set-up with all that was measured. */
  public ProbingMethod actualProbing() {
    return pitch == null
        ? simpleProbing()
        : nominal.withForm(simpleProbing().form().withPitch(pitch));
  }

  /** Where the groove is half the nominal pitch wide. */
  public double simple() {
    return simpleProbing().pitchDiameter(reading);
  }

  /** Where groove and ridge are equally wide. Needs the measured pitch. */
  public OptionalDouble trueDiameter() {
    return pitch == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(actualProbing().pitchDiameter(reading));
  }

  /** That of the perfect thread which would just screw together with this one. */
  public OptionalDouble virtual() {
    return pitchError == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            simple()
                + PitchDiameterFormula.sign(nominal.side()) * (costOfPitch() + costOfFlanks()));
  }

  /** The diameter that the category gives. */
  public double result() {
    return virtual().orElse(trueDiameter().orElse(simple()));
  }

  public double costOfPitch() {
    return pitchError == null ? 0 : nominal.form().costOfPitchError(pitchError);
  }

  public double costOfFlanks() {
    ThreadForm form = nominal.form();
    return flanks == null
        ? 0
        : form.costOfFlankErrors(
            flanks.beta() - form.beta(), flanks.gamma() - form.gamma(), depth());
  }

  double depth() {
    return contactDepth != null
        ? contactDepth
        : nominal
            .form()
            .contactDepth()
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "The virtual pitch diameter of this profile needs the depth over which its flanks bear. Give it too."));
  }
}
