package gaugestation.metrology.threads;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The wires that shops stock. Each series has one source only, and makers differ. */
@SuppressWarnings("ImmutableEnumChecker") // a Unit never changes
public enum WireSet {
  METRIC(
      Unit.MM,
      "0.17 0.22 0.25 0.29 0.335 0.39 0.455 0.53 0.62 0.725 0.895 1.1 1.35 1.65 2.05 2.55 3.2 4 5.05 6.35 8 10"),
  INCH(Unit.INCH, ".018 .024 .029 .032 .04 .045 .055 .063 .072 .081 .092 .108 .12 .127 .143 .185");

  /** What workshop tables give for metric threads, as pitch=wire. It is often not the nearest. */
  private static final String USUAL =
      "0.35=0.22 0.4=0.25 0.45=0.29 0.5=0.29 0.6=0.335 0.7=0.455 0.8=0.455 1=0.62 1.25=0.725 1.5=0.895 1.75=1.1 2=1.35 2.5=1.65 3=2.05 3.5=2.05 4=2.55 4.5=2.55 5=3.2 5.5=3.2 6=4";

  private final Unit unit;
  private final String sizes;

  WireSet(Unit unit, String sizes) {
    this.unit = unit;
    this.sizes = sizes;
  }

  /** The wire nearest to the best one, among those that can measure every good thread. */
  public Optional<Double> nearest(ScrewThread thread) {
    return Stream.of(sizes.split(" "))
        .map(size -> unit.toMm(new BigDecimal(size)).doubleValue())
        .sorted(Comparator.comparingDouble(wire -> Math.abs(wire - thread.form().bestProbe())))
        .filter(
            wire -> {
              ProbingMethod probing =
                  new ProbingMethod(
                      thread.form(),
                      Side.OUTSIDE,
                      ThreadProbe.wires(wire),
                      PitchDiameterFormula.EXACT);
              return WireSeating.trouble(probing, thread.pitchDiameter().middle().doubleValue())
                      .isEmpty()
                  && !WireSeating.mayHide(probing, thread);
            })
        .findFirst();
  }

  public static Optional<Double> usual(ScrewThread thread) {
    String key = Decimals.show(thread.form().pitch(), 3) + "=";
    return Stream.of(USUAL.split(" "))
        .filter(pair -> thread.standard() == ScrewThread.Standard.METRIC && pair.startsWith(key))
        .map(pair -> Double.valueOf(pair.substring(key.length())))
        .findFirst();
  }
}
