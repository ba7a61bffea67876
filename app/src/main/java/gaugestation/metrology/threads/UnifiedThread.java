package gaugestation.metrology.threads;

import static gaugestation.metrology.Decimals.round;

import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.StandardTable;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Unified inch threads, with limits by the formulas of ASME B1.1-2003. Sizes here are in inches.
 */
record UnifiedThread(
    ThreadText text,
    String label,
    BigDecimal size,
    BigDecimal perInch,
    String series,
    @Nullable String stated)
    implements ThreadCallout {
  private static final StandardTable PRINTED = StandardTable.load("unified-printed");
  private static final List<String> GRADED = List.of("UNC", "UNF", "UNEF");
  private static final Set<Double> CONSTANT_PITCHES =
      Set.of(4.0, 6.0, 8.0, 12.0, 16.0, 20.0, 28.0, 32.0);
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:(#|No\\.?) ?)?"
              + ThreadText.INCH_SIZE
              + "(?:[-x]([1-9]\\d?(?:\\.5)?))?(?:[ -]?(UN(?:C|F|EF|S)?))?(?:[ -](\\d[A-Z]))?");

  /** The pitch diameter's tolerance as a multiple of that of class 2A. */
  private static final Map<String, Double> CLASSES =
      Map.of("1A", 1.5, "2A", 1.0, "3A", 0.75, "1B", 1.95, "2B", 1.3, "3B", 0.975);

  static Optional<UnifiedThread> parse(ThreadText text) {
    // "10-24" alone may as well be a range or a deviation.
    return text.match(FORM)
        .filter(
            form ->
                form.group(4) != null
                    || (form.group(3) != null
                        && (form.group(1) != null
                            || form.group(5) != null
                            || form.group(2).contains("/"))))
        .map(form -> read(text, form));
  }

  private static UnifiedThread read(ThreadText text, Matcher form) {
    BigDecimal typed = form.group(3) == null ? null : new BigDecimal(form.group(3));
    String series = form.group(4) == null ? "" : form.group(4).toUpperCase(Locale.ROOT);
    BigDecimal written = ThreadText.inches(form.group(2));
    boolean numbered = form.group(1) != null || isNumberSize(text, form.group(2), typed, series);
    if (numbered && (!form.group(2).matches("\\d+") || written.intValue() > 12)) {
      throw text.refusal("is not a number size. Those run from #0 to #12.");
    }
    BigDecimal size = numbered ? numberSize(written) : unrounded(written);
    BigDecimal perInch = InchSeries.settle(text, series, size, typed);
    String graded =
        GRADED.stream()
            .filter(known -> InchSeries.has(known, size, perInch))
            .findFirst()
            .orElse(null);
    if (graded == null && GRADED.contains(series)) {
      throw text.refusal(
          "is not a size of the series " + series + ". Write UN or UNS for a special thread.");
    }
    return new UnifiedThread(
        text,
        numbered
            ? "#" + form.group(2)
            : size.compareTo(written) == 0
                ? form.group(2) + (isInch(text) && !form.group(2).contains("/") ? "\"" : "")
                : size.toPlainString(),
        size,
        perInch,
        graded != null
            ? graded
            : !series.isEmpty()
                ? series
                : CONSTANT_PITCHES.contains(perInch.doubleValue()) ? "UN" : "UNS",
        form.group(5) == null ? null : form.group(5).toUpperCase(Locale.ROOT));
  }

  /** Drawings shorten 9/16 to .562. */
  private static BigDecimal unrounded(BigDecimal written) {
    BigDecimal sixteenths = BigDecimal.valueOf(Math.round(written.doubleValue() * 16) / 16.0);
    return written.scale() == 3
            && written.subtract(sixteenths).abs().compareTo(new BigDecimal("0.0005")) == 0
        ? sixteenths
        : written;
  }

  private static boolean isInch(ThreadText text) {
    return text.plain().matches("(?i)[^A-Z]*(\"|in).*");
  }

  /** A whole number without "#": 4-40 is a number size, 4-4 is four inches. */
  private static boolean isNumberSize(
      ThreadText text, String size, @Nullable BigDecimal perInch, String series) {
    if (!size.matches("\\d+") || isInch(text)) {
      return false;
    }
    BigDecimal number = new BigDecimal(size);
    if (perInch != null) {
      return number.intValue() > 6
          || perInch.intValue() > 32
          || GRADED.stream().anyMatch(known -> InchSeries.has(known, numberSize(number), perInch));
    }
    boolean numbered = InchSeries.threadsPerInch(series, numberSize(number)).isPresent();
    if (numbered && InchSeries.threadsPerInch(series, number).isPresent()) {
      throw text.refusal(
          "could be inches or a number size. Give its threads per inch, such as 1-8 or #1-64.");
    }
    return numbered;
  }

  private static BigDecimal numberSize(BigDecimal number) {
    return new BigDecimal("0.060").add(new BigDecimal("0.013").multiply(number));
  }

  private double pitch() {
    return 1 / perInch.doubleValue();
  }

  @Override
  public ThreadForm form() {
    return ThreadForm.Profile.ISO.form(25.4 * pitch(), 1);
  }

  @Override
  public double basicPitchDiameter() {
    return 25.4 * (size.doubleValue() - 0.64951905 * pitch());
  }

  @Override
  public Side side() {
    return stated == null ? Side.UNKNOWN : stated.endsWith("B") ? Side.INSIDE : Side.OUTSIDE;
  }

  @Override
  public ScrewThread limits(Side side) {
    String letter = side == Side.OUTSIDE ? "A" : "B";
    String zone = stated != null ? stated : "2" + letter;
    Double factor = CLASSES.get(zone);
    if (factor == null) {
      throw text.noSuchClass(
          zone,
          zone.charAt(0) < '2'
              ? List.of("1" + letter, "2" + letter)
              : List.of("3" + letter, "2" + letter));
    }
    double d = size.doubleValue();
    double p = pitch();
    double engagement = series.matches("UN[CF]") || (series.equals("UN") && p >= 0.125) ? d : 9 * p;
    BigDecimal tolerance =
        terms(0.0015 * Math.cbrt(d), 0.0015 * Math.sqrt(engagement), 0.015 * Math.cbrt(p * p));
    BigDecimal minor = terms(d, -1.08253175 * p);
    var basic = new BasicSizes(round(d, 4), round(d - 0.64951905 * p, 4), finished(minor, 4));
    BigDecimal exact = tolerance.multiply(BigDecimal.valueOf(factor));
    // Only that of 3A is rounded by itself. Rounding the finished limit takes a half off a bolt's.
    BigDecimal onFlanks =
        exact.setScale(
            4,
            side == Side.OUTSIDE && !zone.equals("3A")
                ? RoundingMode.HALF_DOWN
                : RoundingMode.HALF_UP);
    BasicSizes.Zones zones;
    if (side == Side.OUTSIDE) {
      BigDecimal allowance =
          zone.equals("3A")
              ? BigDecimal.ZERO
              : finished(tolerance.multiply(new BigDecimal("0.3")), 4);
      zones =
          basic
              .shifted(allowance.negate())
              .toleranced(
                  side, onFlanks, round((zone.equals("1A") ? 0.09 : 0.06) * Math.cbrt(p * p), 4));
    } else {
      int decimals = d < 0.138 ? 4 : 3;
      zones =
          basic
              .toleranced(side, onFlanks, BigDecimal.ZERO)
              .withMinor(
                  new Limits(
                      finished(minor, decimals),
                      finished(
                          minor.add(round(minorTolerance(zone), 9)),
                          zone.equals("3B") ? 4 : decimals)));
    }
    String name = label + "-" + perInch.toPlainString() + " " + series + "-" + zone + text.hand();
    return zones.thread(text, name, ScrewThread.Standard.UNIFIED, form(), Unit.INCH, notes(zone));
  }

  /** The 2003 edition rounds each term to six places before it adds them. */
  private static BigDecimal terms(double... terms) {
    return DoubleStream.of(terms)
        .mapToObj(term -> round(term, 6))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal finished(BigDecimal limit, int decimals) {
    return limit.setScale(decimals, RoundingMode.HALF_UP);
  }

  private double minorTolerance(String zone) {
    double d = size.doubleValue();
    double p = pitch();
    double bySize =
        Math.min(terms(0.05 * Math.cbrt(p * p), 0.03 * p / d, -0.002).doubleValue(), 0.394 * p);
    if (zone.equals("3B")) {
      return Math.max(bySize, perInch.doubleValue() >= 13 ? 0.23 * p - 1.5 * p * p : 0.12 * p);
    }
    double byPitch = 0.25 * p - 0.4 * p * p;
    return d >= 0.25 ? byPitch : Math.max(bySize, byPitch);
  }

  private List<String> notes(String zone) {
    List<String> notes =
        new ArrayList<>(stated == null ? List.of(ThreadText.assumed(zone)) : List.of());
    notes.add(
        "The limits are calculated from the formulas of ASME B1.1"
            + (zone.startsWith("1") || !GRADED.contains(series)
                ? ", and are not confirmed for this class or series."
                : "."));
    if (!GRADED.contains(series)) {
      notes.add(
          "It is read as " + series + " with a major diameter of " + size.toPlainString() + " in.");
    }
    for (StandardTable.Row row : PRINTED.rows()) {
      if (row.has("size", size)
          && row.has("tpi", perInch)
          && zone.equals(row.cells().get("class"))) {
        notes.add(
            "Tables from before 2003 give the %s diameter as %s..%s in."
                .formatted(row.cells().get("diameter"), row.get("min"), row.get("max")));
      }
    }
    return notes;
  }
}
