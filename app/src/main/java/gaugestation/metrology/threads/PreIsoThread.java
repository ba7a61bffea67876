package gaugestation.metrology.threads;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.Iso286;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A metric or Whitworth thread in one of the grades that came before ISO's classes. The tolerance
 * runs from the basic pitch diameter into the material. Sizes are in millimetres.
 *
 * @param base the same thread without its grade
 * @param engagement null if the callout leaves it out
 */
record PreIsoThread(
    ThreadText text,
    ThreadCallout base,
    String label,
    BigDecimal size,
    Grade grade,
    Side side,
    @Nullable BigDecimal engagement)
    implements ThreadCallout {

  /** The height of a plain nut, in diameters. */
  private static final BigDecimal NUT_HEIGHT = new BigDecimal("0.8");

  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(.+?)[ -](pre-?ISO[ -])?(fine|medium|coarse|fein|mittel|grob)(?:[ -](bolt|nut))?(?:[ -]l ?=? ?"
              + ThreadText.NUMBER
              + "(?: ?mm)?)?");

  /** Each as a multiple of the medium tolerance. */
  enum Grade {
    FINE(0.63),
    MEDIUM(1),
    COARSE(1.6);

    final double factor;

    Grade(double factor) {
      this.factor = factor;
    }

    static Grade of(String word) {
      return switch (word.toLowerCase(Locale.ROOT)) {
        case "fine", "fein" -> FINE;
        case "coarse", "grob" -> COARSE;
        default -> MEDIUM;
      };
    }
  }

  static Optional<PreIsoThread> parse(ThreadText text) {
    return text.match(FORM).flatMap(form -> read(text, form));
  }

  private static Optional<PreIsoThread> read(ThreadText text, Matcher form) {
    ThreadText rest = new ThreadText(text.typed(), form.group(1), text.leftHand());
    Grade grade = Grade.of(form.group(3));
    Side side =
        form.group(4) == null
            ? Side.UNKNOWN
            : form.group(4).equalsIgnoreCase("nut") ? Side.INSIDE : Side.OUTSIDE;
    BigDecimal engagement = form.group(5) == null ? null : new BigDecimal(form.group(5));
    Optional<MetricThread> metric = MetricThread.parse(rest);
    if (metric.isPresent()) {
      MetricThread base = metric.get();
      if (base.stated() != null) {
        throw text.refusal(
            "has both an ISO class and a pre-ISO grade. Give the one that the drawing has.");
      }
      return Optional.of(
          new PreIsoThread(text, base, base.label(), base.size(), grade, side, engagement));
    }
    // BS 84 has a class "medium" of its own, which the bare word keeps.
    boolean british = form.group(2) == null && form.group(3).equalsIgnoreCase("medium");
    return WhitworthThread.parse(rest)
        .filter(
            base ->
                !british
                    && base.series().equals("BSW")
                    && base.stated() == null
                    && base.side() == Side.UNKNOWN)
        .map(
            base ->
                new PreIsoThread(
                    text,
                    base,
                    "W " + base.label() + "-" + base.perInch().toPlainString(),
                    Unit.INCH.toMm(base.size()),
                    grade,
                    side,
                    engagement));
  }

  /** In English these two words more often name the pitch, and the limits would be wrong. */
  @Override
  public void refuseIfAmbiguous() {
    Matcher form = text.match(FORM).orElseThrow();
    String word = form.group(3).toLowerCase(Locale.ROOT);
    if (form.group(2) == null && (word.equals("fine") || word.equals("coarse"))) {
      throw text.refusal(
          "could name the pitch or an old grade of tolerance. Give the pitch and the class, such as M10x1.5-6g; or, for the grade, write \"pre-ISO "
              + word
              + "\".");
    }
  }

  @Override
  public ThreadForm form() {
    return base.form();
  }

  @Override
  public double basicPitchDiameter() {
    return base.basicPitchDiameter();
  }

  @Override
  public ScrewThread limits(Side wanted) {
    BigDecimal length = engagement != null ? engagement : size.multiply(NUT_HEIGHT);
    if (length.doubleValue() < form().pitch()) {
      throw text.refusal(
          "engages over less than one pitch. Give the length of engagement in millimetres, such as l=12.");
    }
    boolean bolt = wanted == Side.OUTSIDE;
    String word = grade.name().toLowerCase(Locale.ROOT);
    BigDecimal basic = Decimals.round(basicPitchDiameter(), 3);
    BigDecimal tolerance = tolerance(length.doubleValue());
    List<String> notes = new ArrayList<>();
    if (side == Side.UNKNOWN) {
      notes.add(
          "The callout does not say bolt or nut, so a " + (bolt ? "bolt" : "nut") + " is taken.");
    }
    if (grade != Grade.MEDIUM) {
      notes.add(
          "\"%s\" is the grade of the tolerance, not the pitch, which is %s mm."
              .formatted(word, Decimals.show(form().pitch(), 4)));
    }
    notes.add(
        "The pre-ISO tolerance is calculated from a formula, for "
            + Decimals.plain(length)
            + " mm of engagement. It covers the pitch diameter alone.");
    return new ScrewThread(
        text.typed(),
        label
            + " pre-ISO "
            + word
            + (bolt ? " bolt" : " nut")
            + (engagement == null ? "" : " l=" + Decimals.plain(engagement))
            + text.hand(),
        ScrewThread.Standard.PRE_ISO,
        form(),
        wanted,
        Unit.MM,
        bolt ? new Limits(null, size) : new Limits(size, null),
        Limits.between(basic, bolt ? basic.subtract(tolerance) : basic.add(tolerance)),
        null,
        List.copyOf(notes));
  }

  /** The three terms allow for the error of pitch, that of the flanks, and the diameter itself. */
  private BigDecimal tolerance(double length) {
    boolean metric = base instanceof MetricThread;
    double pitch = form().pitch();
    double microns =
        (metric ? 12 : 13.5) * Math.pow(length, 0.6) / Math.pow(pitch, 0.25)
            + (metric ? 45 : 36) * Math.sqrt(pitch)
            + Iso286.standardTolerance(size, 9).movePointRight(3).doubleValue();
    return Decimals.round(grade.factor * microns, 0).movePointLeft(3);
  }
}
