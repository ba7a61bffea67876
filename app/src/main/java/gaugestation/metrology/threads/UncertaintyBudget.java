package gaugestation.metrology.threads;

import static java.lang.Math.sin;
import static java.lang.Math.tan;

import gaugestation.metrology.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The uncertainty of a pitch diameter, from uncorrelated inputs. */
public record UncertaintyBudget(List<Line> lines) {

  /** What can be uncertain. The half angle's is in radians, the others' in millimetres. */
  public enum Input {
    READING,
    STYLUS_CONSTANT,
    PROBE,
    PITCH,
    HALF_ANGLE,
    FLATTENING,
    FORM,
    MAJOR
  }

  /**
   * One input's share.
   *
   * @param standard its standard uncertainty; null if it was not stated, and so is not counted
   */
  public record Line(String name, Input input, @Nullable Double standard, double sensitivity) {
    public double contribution() {
      return standard == null ? 0 : Math.abs(standard * sensitivity);
    }
  }

  /** The standard uncertainty of a value that is only known to lie within plus or minus this. */
  public static double ofBounds(double halfWidth) {
    return halfWidth / Math.sqrt(3);
  }

  public static UncertaintyBudget of(ThreadCalibration calibration, Map<Input, Double> standard) {
    ProbingMethod probing = calibration.actualProbing();
    ThreadProbe probe = probing.probe();
    double half = probing.form().halfAngle();
    List<Line> lines = new ArrayList<>();
    BiConsumer<Input, Double> add =
        (input, sensitivity) ->
            lines.add(
                new Line(
                    input.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    input,
                    standard.get(input),
                    sensitivity));
    OneWire oneWire = probing.oneWire();
    add.accept(Input.READING, oneWire == null ? 1.0 : oneWire.factor());
    if (oneWire != null) {
      add.accept(Input.MAJOR, oneWire.factor() - 1);
    }
    if (probe.kind() == ThreadProbe.Kind.STYLUS) {
      add.accept(Input.STYLUS_CONSTANT, 1.0);
    }
    // The probe enters twice: in the groove, and between the reading and the centres.
    boolean adds = probing.side() == Side.OUTSIDE && probe.kind() != ThreadProbe.Kind.STYLUS;
    add.accept(
        Input.PROBE,
        1 / sin(half) + (probe.kind() == ThreadProbe.Kind.CENTRES ? 0 : adds ? 1 : -1));
    if (calibration.pitch() != null) {
      add.accept(Input.PITCH, 1 / tan(half) / 2);
    }
    add.accept(
        Input.HALF_ANGLE,
        Math.abs(probe.diameter() - probing.form().bestProbe())
            * Math.cos(half)
            / Math.pow(sin(half), 2));
    add.accept(Input.FLATTENING, 1.0);
    add.accept(Input.FORM, 1.0);
    if (calibration.pitchError() != null) {
      lines.add(new Line("pitch error", Input.PITCH, standard.get(Input.PITCH), 1 / tan(half)));
      lines.add(
          new Line(
              "flank errors",
              Input.HALF_ANGLE,
              standard.get(Input.HALF_ANGLE),
              2 * calibration.depth() / sin(2 * half)));
    }
    return new UncertaintyBudget(List.copyOf(lines));
  }

  public double combined() {
    return Math.sqrt(
        lines.stream().mapToDouble(line -> line.contribution() * line.contribution()).sum());
  }

  /** U, with a coverage factor of 2. */
  public double expanded() {
    return 2 * combined();
  }

  /** The inputs that U leaves out. */
  public List<String> unstated() {
    return lines.stream().filter(line -> line.standard() == null).map(Line::name).toList();
  }
}
