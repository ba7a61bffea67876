package gaugestation.metrology.threads;

import gaugestation.metrology.Angle;
import gaugestation.metrology.Correction;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Wires or balls in a thread: from the reading to the pitch diameter, and back. */
public record ProbingMethod(
    ThreadForm form, Side side, ThreadProbe probe, PitchDiameterFormula calculation)
    implements ThreadMethod {
  /** Corrections are kept far finer than a size is rounded. */
  static final int DECIMALS = 7;

  private static final double STEEP = Math.toRadians(7);

  @Override
  public String name() {
    return probe.kind() == ThreadProbe.Kind.WIRES ? "three-wire" : "two-ball";
  }

  public ProbingMethod withForm(ThreadForm measured) {
    return new ProbingMethod(measured, side, probe, calculation);
  }

  public ProbingMethod withProbe(double diameter) {
    return new ProbingMethod(form, side, probe.withDiameter(diameter), calculation);
  }

  /** The distance between the probes' centres. */
  public double centres(double reading) {
    return reading + probe.toCentres(side).values().stream().mapToDouble(Double::doubleValue).sum();
  }

  @Override
  public List<Correction> corrections(BigDecimal reading) {
    Map<String, Double> steps = probe.toCentres(side);
    double m = centres(reading.doubleValue());
    double rigid = calculation.pitchDiameter(form, side, probe.diameter(), m);
    double flanks = PitchDiameterFormula.ofStraightGroove(form, side, probe.diameter());
    steps.put("flanks", flanks);
    steps.put("lead", rigid - m - flanks);
    steps.put("flattening", PitchDiameterFormula.sign(side) * probe.flatteningOn(form, rigid));
    return steps.entrySet().stream()
        .map(step -> new Correction(step.getKey(), Decimals.round(step.getValue(), DECIMALS)))
        .toList();
  }

  public double pitchDiameter(BigDecimal reading) {
    return Correction.apply(reading, corrections(reading)).doubleValue();
  }

  @Override
  public double readingAt(double pitchDiameter) {
    // The flattening depends on the diameter, but so little that three rounds settle it.
    double rigid = pitchDiameter;
    for (int round = 0; round < 3; round++) {
      rigid = pitchDiameter - PitchDiameterFormula.sign(side) * probe.flatteningOn(form, rigid);
    }
    return calculation.centres(form, side, probe.diameter(), rigid) - centres(0);
  }

  /** The good readings, rounded inward, so that none of them belongs to a bad thread. */
  public Limits readingLimits(Limits pitchDiameter, Unit unit) {
    int decimals = unit == Unit.MM ? 4 : 5;
    Limits exact =
        pitchDiameter.map(
            limit -> unit.fromMm(Decimals.round(readingAt(limit.doubleValue()), DECIMALS)));
    return new Limits(
            exact.lower().setScale(decimals, RoundingMode.CEILING),
            exact.upper().setScale(decimals, RoundingMode.FLOOR))
        .map(unit::toMm);
  }

  /** Why the result at this diameter is doubtful, if it is. */
  public Optional<String> caution(double pitchDiameter) {
    double lead = form.leadAngle(pitchDiameter);
    return calculation == PitchDiameterFormula.APPROXIMATE && lead > STEEP
        ? Optional.of(
            "The lead angle is "
                + Angle.show(lead)
                + ", and the approximate formula holds only up to 7°. Use berndt.")
        : Optional.empty();
  }
}
