package gaugestation.metrology;

import java.util.Locale;
import java.util.Set;

/** What kind of thing a callout asks for. */
public enum Characteristic {
  SIZE,
  ANGLE,
  ROUGHNESS,
  HARDNESS,
  /** Anything else with a unit, such as a weight or a torque. */
  QUANTITY,
  VISUAL,
  /** NPT, which has no limits but those of its gauge. */
  TAPER_THREAD,
  REFERENCE,
  BASIC,
  /** The x or y from which a position is worked out. */
  COORDINATE,
  STRAIGHTNESS("⏤|[-—](?= ?\\|)", "straightness|geradheit"),
  FLATNESS("[⏥▱]", "flatness|ebenheit"),
  ROUNDNESS("[○◯]", "roundness|circularity|rundheit"),
  CYLINDRICITY("⌭", "cylindricity|zylindrizität|zylinderform"),
  LINE_PROFILE("⌒", "line profile|profile of (?:a )?line|linienprofil|linienform"),
  SURFACE_PROFILE("⌓", "profile of (?:a )?surface|(?:surface )?profile|flächenprofil|flächenform"),
  PARALLELISM("[∥⫽‖]|//", "parallelism|parallelität"),
  PERPENDICULARITY("[⟂⊥⏊]", "perpendicularity|squareness|rechtwinkligkeit"),
  ANGULARITY("[∠∡]", "angularity|neigung"),
  POSITION("[⌖⊕]", "(?:true )?position"),
  CONCENTRICITY("[◎⊚]", "concentricity|coaxiality|koaxialität|konzentrizität"),
  SYMMETRY("⌯", "symmetry|symmetrie"),
  TOTAL_RUN_OUT("⌰|↗↗", "total run[- ]?out|gesamt(?:rund|plan)?lauf"),
  RUN_OUT(
      "[↗➚]", "(?:(?:circular|radial|axial|face) )?run[- ]?out|T\\.?I\\.?R\\.?|(?:rund|plan)lauf");

  private final String signs;
  private final String words;

  Characteristic() {
    this("", "");
  }

  Characteristic(String signs, String words) {
    this.signs = signs;
    this.words = words;
  }

  /** A pattern for a geometric tolerance's signs. */
  public String signs() {
    return signs;
  }

  /** A pattern for its names. */
  String words() {
    return words;
  }

  /** These run from zero to their tolerance. */
  public boolean isGeometric() {
    return !signs.isEmpty();
  }

  /** Whether its values are kept in millimetres. */
  public boolean isLength() {
    return !Set.of(ANGLE, ROUGHNESS, HARDNESS, QUANTITY).contains(this);
  }

  public boolean isJudged() {
    return this != REFERENCE && this != BASIC && this != COORDINATE;
  }

  /** Whether a person or a gauge says pass or fail, and there is no value. */
  public boolean isAttribute() {
    return this == VISUAL || this == TAPER_THREAD;
  }

  /** Whether Ⓜ and Ⓛ can widen it. */
  boolean takesBonus() {
    return Set.of(
            STRAIGHTNESS,
            FLATNESS,
            PARALLELISM,
            PERPENDICULARITY,
            ANGULARITY,
            POSITION,
            CONCENTRICITY,
            SYMMETRY)
        .contains(this);
  }

  /** Such as "total run-out". */
  public String noun() {
    return name().toLowerCase(Locale.ROOT).replace("run_out", "run-out").replace('_', ' ');
  }
}
