package gaugestation.report.qif;

import gaugestation.metrology.Unit;
import gaugestation.records.FeatureResult;
import java.util.EnumSet;
import java.util.regex.Pattern;

/** The types of characteristic that we write. An element's name begins with its type's. */
enum QifType {
  DIAMETER("Diameter"),
  RADIUS("Radius"),
  LENGTH("Length"),
  ANGLE("Angle"),
  OTHER_LENGTH("UserDefinedLinear"),
  OTHER_UNIT("UserDefinedUnit"),
  ATTRIBUTE("UserDefinedAttribute"),
  STRAIGHTNESS("Straightness"),
  FLATNESS("Flatness"),
  PARALLELISM("Parallelism"),
  PERPENDICULARITY("Perpendicularity"),
  ANGULARITY("Angularity"),
  POSITION("Position"),
  CIRCULARITY("Circularity"),
  CYLINDRICITY("Cylindricity"),
  SURFACE_PROFILE("SurfaceProfile"),
  CONCENTRICITY("Concentricity"),
  SYMMETRY("Symmetry"),
  TOTAL_RUNOUT("TotalRunout"),
  CIRCULAR_RUNOUT("CircularRunout");

  private static final String COUNT = "(?:\\d+ ?[xX×] ?)?";
  private static final Pattern DIAMETER_SIGN = Pattern.compile(COUNT + "[⌴⌵]? ?[Ø⌀∅øφΦ].*");
  private static final Pattern RADIUS_SIGN = Pattern.compile(COUNT + "R ?[\\d.].*");

  private final String word;

  QifType(String word) {
    this.word = word;
  }

  static QifType of(FeatureResult feature) {
    if (feature.value() == null) {
      return ATTRIBUTE;
    } else if (!feature.unit().isLength()) {
      return feature.unit() == Unit.DEGREE ? ANGLE : OTHER_UNIT;
    }
    return switch (feature.kind()) {
      case SIZE -> ofSize(feature);
      case STRAIGHTNESS -> STRAIGHTNESS;
      case FLATNESS -> FLATNESS;
      case PARALLELISM -> PARALLELISM;
      case PERPENDICULARITY -> PERPENDICULARITY;
      case ANGULARITY -> ANGULARITY;
      case POSITION -> POSITION;
      case ROUNDNESS -> CIRCULARITY;
      case CYLINDRICITY -> CYLINDRICITY;
      case SURFACE_PROFILE -> SURFACE_PROFILE;
      case CONCENTRICITY -> CONCENTRICITY;
      case SYMMETRY -> SYMMETRY;
      case TOTAL_RUN_OUT -> TOTAL_RUNOUT;
      case RUN_OUT -> CIRCULAR_RUNOUT;
      // QIF's line profile needs the direction of its plane, which a callout does not give.
      default -> OTHER_LENGTH;
    };
  }

  private static QifType ofSize(FeatureResult feature) {
    String callout = feature.size().strip();
    if (feature.diameter() != null || DIAMETER_SIGN.matcher(callout).matches()) {
      return DIAMETER;
    }
    return RADIUS_SIGN.matcher(callout).matches() ? RADIUS : LENGTH;
  }

  /** The role is Definition, Nominal, Item or Measurement. */
  String element(String role) {
    return word + "Characteristic" + role;
  }

  boolean isDimensional() {
    return EnumSet.range(DIAMETER, OTHER_LENGTH).contains(this);
  }

  boolean isGeometric() {
    return EnumSet.range(STRAIGHTNESS, CIRCULAR_RUNOUT).contains(this);
  }

  /** Whether the schema gives it a material condition and a bonus. */
  boolean takesBonus() {
    return EnumSet.range(STRAIGHTNESS, POSITION).contains(this);
  }
}
