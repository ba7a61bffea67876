package gaugestation.metrology.threads;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;

/** Whether a probe touches both straight flanks, and whether a wire stands above the crests. */
public final class WireSeating {
  private WireSeating() {}

  /**
   * Refuses a probe that cannot seat in a thread of this pitch diameter, and names those that can.
   */
  public static void require(ProbingMethod probing, double d2) {
    if (probing.probe().kind() == ThreadProbe.Kind.WIRES && probing.side() == Side.INSIDE) {
      throw new MetrologyException(
          "Three wires are for an outside thread. Measure a nut with two balls, or give the bolt's class, such as 6g or G 1/2 A.");
    }
    OneWire oneWire = probing.oneWire();
    if (oneWire != null
        && !(oneWire.major() > d2 && oneWire.major() < d2 + 1.1 * probing.form().sharpHeight())) {
      throw new MetrologyException(
          "%s mm is not the major diameter of this thread. Measure it over the crests, and check its unit."
              .formatted(Decimals.show(oneWire.major(), 4)));
    }
    Optional<String> trouble = trouble(probing, d2);
    if (trouble.isPresent()) {
      String noun = probing.probe().noun();
      double pitch = probing.form().pitch();
      double[] usable =
          IntStream.rangeClosed(10, 1500)
              .mapToDouble(i -> i * pitch / 1000)
              .filter(
                  w ->
                      trouble(
                              new ProbingMethod(
                                  probing.form(),
                                  probing.side(),
                                  new ThreadProbe(
                                      probing.probe().kind(),
                                      w,
                                      0,
                                      WireFlattening.Material.STEEL,
                                      0,
                                      null),
                                  PitchDiameterFormula.EXACT),
                              d2)
                          .isEmpty())
              .toArray();
      String remedy =
          usable.length == 0
              ? "No " + noun + " can; check the pitch, the starts and the diameter."
              : "Use one from %s to %s mm; the best is %s mm."
                  .formatted(
                      Decimals.show(usable[0], 3),
                      Decimals.show(usable[usable.length - 1], 3),
                      Decimals.show(probing.form().bestProbe(), 3));
      throw new MetrologyException(
          "A %s of %s mm cannot seat: %s. %s"
              .formatted(
                  noun, Decimals.show(probing.probe().diameter(), 4), trouble.get(), remedy));
    }
  }

  /** The same for a thread whose crests are known by its major diameter. */
  public static void require(ProbingMethod probing, ScrewThread thread) {
    require(probing, thread.pitchDiameter().middle().doubleValue());
    Limits major = thread.major();
    if (probing.probe().kind() == ThreadProbe.Kind.WIRES
        && major != null
        && probing.readingAt(thread.pitchDiameter().middle().doubleValue())
            <= major.middle().doubleValue()) {
      throw new MetrologyException(
          "A wire of %s mm cannot seat: it stays below the crests. Use a thicker one; the best is %s mm."
              .formatted(
                  Decimals.show(probing.probe().diameter(), 4),
                  Decimals.show(probing.form().bestProbe(), 3)));
    }
  }

  static Optional<String> trouble(ProbingMethod probing, double d2) {
    ThreadForm form = probing.form();
    ThreadForm.Profile profile = form.profile();
    double w = probing.probe().diameter();
    int s = PitchDiameterFormula.sign(probing.side());
    // Without a profile, all that is certain is that the flanks end where they meet.
    double outward = profile == null ? form.sharpHeight() / 2 : profile.outward * form.pitch();
    double inward = profile == null ? form.sharpHeight() / 2 : profile.inward * form.pitch();
    try {
      double m = PitchDiameterFormula.EXACT.centres(form, probing.side(), w, d2);
      for (double flank : new double[] {form.beta(), form.gamma()}) {
        double height = PitchDiameterFormula.contact(form, s, flank, w, m).radius() - d2 / 2;
        if (height > outward || height < -inward) {
          return Optional.of(
              s * height > 0 ? "it rides on the crests" : "it sinks past the straight flanks");
        }
      }
      double crest = profile == null ? 0 : profile.crest * form.pitch();
      return probing.probe().kind() == ThreadProbe.Kind.WIRES && m + w <= d2 + 2 * crest
          ? Optional.of("it stays below the crests")
          : Optional.empty();
    } catch (MetrologyException e) {
      return Optional.of("it is too large for the diameter, or the lead too steep");
    }
  }

  /** Whether on some good thread the anvils would rest on the crests instead of the wires. */
  public static boolean mayHide(ProbingMethod probing, ScrewThread thread) {
    return isHidden(
        probing,
        thread,
        Decimals.round(
            probing.readingAt(thread.pitchDiameter().lower().doubleValue()),
            ProbingMethod.DECIMALS));
  }

  /** Whether this size over wires could as well be the size over the crests. */
  public static boolean isHidden(ProbingMethod probing, ScrewThread thread, BigDecimal reading) {
    OneWire oneWire = probing.oneWire();
    if (oneWire != null && reading.doubleValue() <= oneWire.major()) {
      return true;
    }
    Limits major = thread.major();
    return probing.probe().kind() == ThreadProbe.Kind.WIRES
        && major != null
        && major.max() != null
        && !major.isOver(reading);
  }
}
