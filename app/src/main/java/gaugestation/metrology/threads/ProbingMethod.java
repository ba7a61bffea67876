package gaugestation.metrology.threads;

import gaugestation.metrology.Angle;
import gaugestation.metrology.Correction;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Wires or balls in a thread: from the reading to the pitch diameter, and back.
 *
 * @param oneWire null where there is a probe on both sides
 */
public record ProbingMethod(
    ThreadForm form,
    Side side,
    ThreadProbe probe,
    PitchDiameterFormula calculation,
    @Nullable OneWire oneWire)
    implements ThreadMethod {
  /** Corrections are kept far finer than a size is rounded. */
  static final int DECIMALS = 7;

  private static final double STEEP = Math.toRadians(7);

  public ProbingMethod(
      ThreadForm form, Side side, ThreadProbe probe, PitchDiameterFormula calculation) {
    this(form, side, probe, calculation, null);
  }

  @Override
  public String name() {
    return oneWire != null
        ? OneWire.NAME
        : probe.kind() == ThreadProbe.Kind.WIRES ? "three-wire" : "two-ball";
  }

  public ProbingMethod withForm(ThreadForm measured) {
    return new ProbingMethod(measured, side, probe, calculation, oneWire);
  }

  public ProbingMethod withProbe(double diameter) {
    return new ProbingMethod(form, side, probe.withDiameter(diameter), calculation, oneWire);
  }

  public ProbingMethod with(OneWire single) {
    return new ProbingMethod(form, side, probe, calculation, single);
  }

  /** The distance between the probes' centres. */
  public double centres(double reading) {
    return overBoth(reading) + toCentres();
  }

  private double overBoth(double reading) {
    return oneWire == null ? reading : oneWire.overWires(reading);
  }

  private double toCentres() {
    return probe.toCentres(side).values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private double flattening(double d2) {
    double usual = probe.flatteningOn(form, d2);
    return oneWire == null || probe.flattening() != null
        ? usual
        : usual * WireFlattening.ONE_FOR_THREE;
  }

  @Override
  public List<Correction> corrections(BigDecimal reading) {
    Map<String, Double> steps = new LinkedHashMap<>();
    if (oneWire != null) {
      steps.put(OneWire.NAME, overBoth(reading.doubleValue()) - reading.doubleValue());
    }
    steps.putAll(probe.toCentres(side));
    double m = centres(reading.doubleValue());
    double rigid = calculation.pitchDiameter(form, side, probe.diameter(), m);
    double flanks = PitchDiameterFormula.ofStraightGroove(form, side, probe.diameter());
    steps.put("flanks", flanks);
    steps.put("lead", rigid - m - flanks);
    steps.put("flattening", PitchDiameterFormula.sign(side) * flattening(rigid));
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
      rigid = pitchDiameter - PitchDiameterFormula.sign(side) * flattening(rigid);
    }
    double overBoth = calculation.centres(form, side, probe.diameter(), rigid) - toCentres();
    return oneWire == null ? overBoth : oneWire.reading(overBoth);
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
