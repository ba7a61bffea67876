package gaugestation.metrology.threads;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Wires or balls, and how they are pressed in.
 *
 * @param stylusConstant for a two-ball stylus
 * @param flattening A2 as the user states it, in place of one from the force
 */
public record ThreadProbe(
    Kind kind,
    double diameter,
    double stylusConstant,
    WireFlattening.Material material,
    double newtons,
    @Nullable Double flattening) {

  /** What the reading is. */
  public enum Kind {
    /** The size over three wires. */
    WIRES,
    /** The travel of a two-ball stylus. */
    STYLUS,
    /** The size over two balls. */
    BALLS,
    /** The distance between the centres itself. Flattening is that of balls. */
    CENTRES
  }

  public ThreadProbe {
    if (!(diameter > 0)
        || !(newtons >= 0 && newtons <= 100)
        || (flattening != null && !(flattening >= 0 && flattening < diameter / 10))) {
      throw new MetrologyException(
          "The probe must be larger than 0, the force from 0 to 100 N, and the flattening small, such as 0.7 um. Check them.");
    }
  }

  /** Steel wires under no force. */
  public static ThreadProbe wires(double diameter) {
    return new ThreadProbe(Kind.WIRES, diameter, 0, WireFlattening.Material.STEEL, 0, null);
  }

  public ThreadProbe withDiameter(double actual) {
    return new ThreadProbe(kind, actual, stylusConstant, material, newtons, flattening);
  }

  public String noun() {
    return kind == Kind.WIRES ? "wire" : kind == Kind.CENTRES ? "probe" : "ball";
  }

  /** What the reading lacks of the distance between the centres, step by step. */
  Map<String, Double> toCentres(Side side) {
    Map<String, Double> steps = new LinkedHashMap<>();
    // A stylus goes round a plug, so there its own size counts the other way.
    int outward = kind == Kind.STYLUS && side == Side.OUTSIDE ? -1 : 1;
    if (kind == Kind.STYLUS) {
      steps.put("stylus-constant", outward * stylusConstant);
    }
    if (kind != Kind.CENTRES) {
      steps.put("probe", -outward * diameter);
    }
    return steps;
  }

  double flatteningOn(ThreadForm form, double d2) {
    if (flattening != null) {
      return flattening;
    }
    return kind == Kind.WIRES
        ? WireFlattening.ofWires(form.halfAngle(), diameter, d2, newtons, material)
        : WireFlattening.ofBalls(form.halfAngle(), diameter, newtons, material);
  }
}
