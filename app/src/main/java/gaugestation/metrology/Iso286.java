package gaugestation.metrology;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The ISO system of limits and fits. Deviations are worked out in micrometres. */
public final class Iso286 {
  private static final StandardTable GRADES = StandardTable.load("iso286-grades");
  private static final StandardTable SHAFTS = StandardTable.load("iso286-shafts");
  private static final StandardTable HOLES = StandardTable.load("iso286-holes");
  private static final List<String> LETTERS =
      List.of("a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split(" "));

  private final BigDecimal size;
  private final ToleranceClass zone;

  private Iso286(BigDecimal size, ToleranceClass zone) {
    this.size = size;
    this.zone = zone;
  }

  static Limits limits(BigDecimal size, ToleranceClass zone) {
    return new Iso286(size, zone).limits();
  }

  /** The finest grade, from 1 on, whose tolerance at this size is at least the given one. */
  public static OptionalInt gradeOf(BigDecimal size, BigDecimal tolerance) {
    return GRADES
        .covering(size)
        .map(
            row ->
                IntStream.rangeClosed(1, 18)
                    .filter(grade -> row.microns(String.valueOf(grade)).compareTo(tolerance) >= 0)
                    .findFirst())
        .orElse(OptionalInt.empty());
  }

  /** The tolerance of a grade in millimetres, for a size that the standard covers. */
  public static BigDecimal standardTolerance(BigDecimal size, int grade) {
    return GRADES.covering(size).orElseThrow().microns(String.valueOf(grade));
  }

  /** Whether the name is one of the standard's deviations with a grade behind it. */
  static boolean looksLikeClass(String name) {
    String letters = name.replaceFirst("\\d{1,2}$", "");
    return !letters.equals(name) && LETTERS.contains(letters.toLowerCase(Locale.ROOT));
  }

  private Limits limits() {
    checkDefined();
    BigDecimal tolerance = cell(GRADES, zone.grade());
    BigDecimal lower = lowerDeviation(tolerance);
    BigDecimal min = size.add(lower.movePointLeft(3));
    if (min.signum() <= 0) {
      throw undefined();
    }
    return new Limits(min, min.add(tolerance.movePointLeft(3)));
  }

  private void checkDefined() {
    boolean mixedCase = zone.side() == Side.OUTSIDE && !zone.letters().equals(zone.shaft());
    if (!LETTERS.contains(zone.shaft()) || mixedCase) {
      throw new MetrologyException(
          "ISO 286 has no deviation \"%s\". Shafts have %s; holes have the same in capitals."
              .formatted(zone.letters(), String.join(" ", LETTERS)));
    }
    if (!GRADES.columns().contains(zone.grade())) {
      throw new MetrologyException(
          "ISO 286 has no grade " + zone.grade() + ". Use 01, 0 or 1 to 18.");
    }
    if (size.signum() <= 0 || isOver(3150)) {
      throw new MetrologyException(
          "ISO 286 covers sizes over 0 up to 3150 mm. Give the deviations instead.");
    }
    boolean coarseN = zone.letters().equals("N") && zone.rank() > 8;
    if (!isOver(1) && (zone.shaft().matches("[ab]") || zone.rank() >= 14 || coarseN)) {
      throw undefined();
    }
    if (isOver(500) && coarseN) {
      throw new MetrologyException(
          "Sources disagree on "
              + zone
              + " over 500 mm. Give the deviations from the drawing instead.");
    }
  }

  private BigDecimal lowerDeviation(BigDecimal tolerance) {
    String shaft = zone.shaft();
    boolean hole = zone.side() == Side.INSIDE;
    if (shaft.equals("js")) {
      return tolerance.multiply(new BigDecimal("-0.5"));
    }
    if (LETTERS.indexOf(shaft) <= LETTERS.indexOf("h")) {
      BigDecimal upper = cell(SHAFTS, shaft);
      return hole ? upper.negate() : upper.subtract(tolerance);
    }
    if (hole) {
      return upperOfHole().subtract(tolerance);
    }
    return switch (shaft) {
      case "j" -> cell(SHAFTS, zone.rank() == 5 ? "j6" : "j" + zone.grade());
      case "k" -> zone.rank() >= 4 && zone.rank() <= 7 ? cell(SHAFTS, "k") : BigDecimal.ZERO;
      default -> cell(SHAFTS, shaft);
    };
  }

  /** For J to ZC. */
  private BigDecimal upperOfHole() {
    String shaft = zone.shaft();
    if (shaft.equals("j")) {
      return cell(HOLES, "J" + zone.grade());
    }
    if (zone.toString().equals("M6") && isOver(250) && !isOver(315)) {
      return BigDecimal.valueOf(-9); // the standard's one exception to its rule
    }
    BigDecimal mirrored = cell(SHAFTS, shaft).negate();
    if (zone.rank() <= (shaft.matches("[kmn]") ? 8 : 7)) {
      return mirrored.add(delta());
    }
    if (shaft.equals("k") && isOver(3)) {
      throw undefined();
    }
    return shaft.equals("n") && isOver(3) ? BigDecimal.ZERO : mirrored;
  }

  private BigDecimal delta() {
    if (zone.rank() < 3) {
      throw undefined();
    }
    return isOver(500) ? BigDecimal.ZERO : cell(HOLES, "delta" + zone.grade());
  }

  private boolean isOver(int mm) {
    return size.compareTo(BigDecimal.valueOf(mm)) > 0;
  }

  private BigDecimal cell(StandardTable table, String column) {
    return table.covering(size).flatMap(row -> row.find(column)).orElseThrow(this::undefined);
  }

  private MetrologyException undefined() {
    return new MetrologyException(
        "ISO 286 does not define %s for %s mm. Check the drawing, or give the deviations instead."
            .formatted(zone, size.toPlainString()));
  }
}
