package gaugestation.metrology;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one callout. Each form must match the whole text, so nothing typed is ever ignored. */
final class CalloutParser {
  private static final int MAX_LENGTH = 200;
  private static final String DIAMETER = "(?:[Øø⌀∅Φφ]|(?i:dia\\.?)) ?";

  /** Never gives back what it has matched, or 1-1/4" could be 1 with a deviation of -1/4. */
  private static final String SIZE = "(?:" + DIAMETER + ")?([-+]?(?>" + Length.REGEX + "))";

  private static final String SIGNED = "([-+] ?" + Length.REGEX + ")";
  private static final String DEVIATION =
      "([-+] ?" + Length.REGEX + "|(?<![\\d.])0(?:\\.0+)?(?: ?(?:mm|in|\"))?)";
  private static final String BOUND = "((?i:max|min))\\.?";

  private static final Pattern FIT =
      Pattern.compile(SIZE + " ?([A-Za-z]{1,2}) ?(\\d{1,2})(?: ?(?:Ⓔ|\\(E\\)))?");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:"
              + DIAMETER
              + ")?(\\d{1,9}(?:\\.\\d{1,9})?)(?: ?mm )? ?("
              + WorksStandard.NAME
              + ")");
  private static final Pattern FIT_PAIR = Pattern.compile(".*[A-Z] ?\\d+ ?/? ?[a-z]{1,2} ?\\d+");
  private static final Pattern SYMMETRIC = Pattern.compile(SIZE + " ?± ?(" + Length.REGEX + ")");
  private static final Pattern TWO_DEVIATIONS =
      Pattern.compile(SIZE + " ?" + DEVIATION + " ?/? ?" + DEVIATION);
  private static final Pattern ONE_DEVIATION = Pattern.compile(SIZE + " ?" + SIGNED);
  private static final Pattern RANGE = Pattern.compile(SIZE + " ?(?:\\.\\.|to|bis|~) ?" + SIZE);
  private static final Pattern STACKED =
      Pattern.compile("(?=[^/]*\\.[^/]*/.*\\.)" + SIZE + " ?/ ?" + SIZE);
  private static final Pattern BOUND_FIRST = Pattern.compile(BOUND + " ?" + SIZE);
  private static final Pattern BOUND_LAST = Pattern.compile(SIZE + " ?" + BOUND);
  private static final Pattern BARE = Pattern.compile(SIZE + "(?: ((?i:(?:DIN )?ISO) ?2768.*))?");

  private final String text;
  private final String plain;
  private final @Nullable GeneralTolerance general;
  private final WorksStandard works;
  private final Unit unnamed;
  private final DecimalTolerances decimals;
  private Matcher match = BARE.matcher("");

  CalloutParser(String text, TitleBlock block) {
    if (text.length() > MAX_LENGTH) {
      throw new MetrologyException(
          "A callout has at most " + MAX_LENGTH + " characters. Give one size only.");
    }
    this.text = text.strip();
    this.plain =
        Typography.plain(text)
            .replaceAll("^(≤|<=)", "max ")
            .replaceAll("^(≥|>=)", "min ")
            .replace("  ", " ");
    this.general = block.general();
    this.works = block.works();
    this.unnamed = block.unit();
    this.decimals = block.decimals();
  }

  static boolean isBareSize(String text) {
    Matcher bare = BARE.matcher(Typography.plain(text));
    return bare.matches() && bare.group(2) == null;
  }

  Callout parse() {
    if (is(BARE)) {
      return bare(
          length(1), match.group(2) == null ? general : GeneralTolerance.parse(match.group(2)));
    } else if (is(RANGE)) {
      return range(length(1), length(2), false);
    } else if (is(NAMED) && works.names().contains(match.group(2))) {
      return works.callout(text, length(1).toMm(Unit.MM), match.group(2));
    } else if (is(FIT)) {
      return fit(length(1), match.group(2), match.group(3));
    } else if (is(SYMMETRIC)) {
      return deviations(length(1), length(2), Length.parse("-" + match.group(2)));
    } else if (is(TWO_DEVIATIONS)) {
      return deviations(length(1), length(2), length(3));
    } else if (is(ONE_DEVIATION)) {
      return oneDeviation(length(1), length(2));
    } else if (is(STACKED)) {
      return range(length(1), length(2), true);
    } else if (is(BOUND_FIRST)) {
      return bound(match.group(1), length(2));
    } else if (is(BOUND_LAST)) {
      return bound(match.group(2), length(1));
    } else if (is(FIT_PAIR)) {
      throw refusal(
          "is a fit of two parts. Give the class of the one that is measured, such as 25 H7 or 25 g6.");
    } else if (is(NAMED)) {
      throw refusal(
          works.zones().isEmpty()
              ? "is not a size that can be read. An ISO 286 class has a grade, as in 25 H7; a fit of your own needs a fits.csv in the station's folder."
              : "is no ISO 286 class, and not in fits.csv, which has "
                  + String.join(", ", works.names())
                  + ". Use one of these, in that letter case.");
    }
    throw refusal(
        "is not a size that can be read. Write it like 50 ±0.1, 30 +0.01/-0.005, 24.98..25.00, max 0.02 or 25 H7.");
  }

  private boolean is(Pattern form) {
    match = form.matcher(plain);
    return match.matches();
  }

  private Length length(int group) {
    return Length.parse(match.group(group));
  }

  /** The first that is written. A deviation in micrometres makes a callout metric. */
  private Unit unitOf(Length... lengths) {
    if (lengths[0].isMicrons() && Stream.of(lengths).allMatch(each -> each.unit().isEmpty())) {
      return Unit.MICRON;
    }
    return Stream.of(lengths)
        .flatMap(length -> length.unit().stream())
        .findFirst()
        .orElse(Stream.of(lengths).anyMatch(Length::isMicrons) ? Unit.MM : unnamed);
  }

  private Callout bare(Length size, @Nullable GeneralTolerance tolerance) {
    if (tolerance == null && !decimals.byKey().isEmpty()) {
      return byDecimals(size);
    } else if (tolerance == null) {
      throw refusal(
          "has no tolerance. Add one, or give the drawing's ISO 2768 class: general_tolerance = \"m\" in a plan, --general m for calc. Tolerances by decimals go into the plan's [title_block].");
    }
    Unit unit = unitOf(size);
    BigDecimal nominal = size.toMm(unit);
    return new Callout(text, nominal, tolerance.limits(nominal), unit, Side.UNKNOWN);
  }

  private Callout byDecimals(Length size) {
    String key = DecimalTolerances.keyOf(size);
    if (unitOf(size) != unnamed) {
      throw refusal("is in another unit than the title block. Give it its own tolerance.");
    }
    BigDecimal tolerance =
        decimals
            .find(key)
            .orElseThrow(
                () ->
                    refusal(
                        "has no tolerance, and [title_block] has no \""
                            + key
                            + "\". Add one of them."));
    BigDecimal nominal = size.toMm(unnamed);
    return between(
        nominal,
        nominal.subtract(unnamed.toMm(tolerance)),
        nominal.add(unnamed.toMm(tolerance)),
        unnamed);
  }

  private Callout fit(Length size, String letters, String grade) {
    if (size.unit().orElse(Unit.MM) != Unit.MM) {
      throw refusal("has an ISO 286 class on an inch size. Give the size in millimetres.");
    }
    BigDecimal nominal = size.toMm(Unit.MM);
    ToleranceClass zone = new ToleranceClass(letters, grade);
    return new Callout(text, nominal, Iso286.limits(nominal, zone), Unit.MM, zone.side());
  }

  private Callout deviations(Length size, Length first, Length second) {
    Unit unit = unitOf(size, second, first);
    if (unnamed == Unit.INCH
        && unit == Unit.MM
        && size.symbol() == null
        && (first.isMicrons() || second.isMicrons())) {
      throw refusal("could be a size in inches or in millimetres. Write its unit behind it.");
    }
    BigDecimal nominal = size.toMm(unit);
    BigDecimal a = first.orUnitOf(second).orUnitOf(size).toMm(unit);
    BigDecimal b = second.orUnitOf(first).orUnitOf(size).toMm(unit);

    return between(nominal, nominal.add(a.min(b)), nominal.add(a.max(b)), unit);
  }

  /** "24.98-25.00" and "0-0.02" are ranges to some, and deviations by this grammar. */
  private Callout oneDeviation(Length size, Length deviation) {
    Callout callout = deviations(size, deviation, Length.parse("0"));
    if (deviation.number().signum() < 0
        && callout
                .limits()
                .lower()
                .multiply(BigDecimal.valueOf(2))
                .compareTo(callout.limits().upper())
            < 0) {
      throw refusal(
          "could be a range or a deviation. Write it like 24.98..25.00, or like 5 +0/-3.");
    }
    return callout;
  }

  /** Drawings stack limits in either order; a range that runs backwards is more likely a slip. */
  private Callout range(Length first, Length second, boolean anyOrder) {
    Unit unit = unitOf(second, first);
    BigDecimal a = first.orUnitOf(second).toMm(unit);
    BigDecimal b = second.orUnitOf(first).toMm(unit);
    if (!anyOrder && a.compareTo(b) > 0) {
      throw refusal("runs backwards. Put the smaller size first.");
    }
    if (anyOrder && a.min(b).multiply(BigDecimal.valueOf(2)).compareTo(a.max(b)) < 0) {
      throw refusal("could be two limits or a deviation. Write it like 24.98..25.00 or 25 -0.02.");
    }
    return between(null, a.min(b), a.max(b), unit);
  }

  private Callout between(@Nullable BigDecimal nominal, BigDecimal min, BigDecimal max, Unit unit) {
    if (min.compareTo(max) == 0) {
      throw refusal("leaves no tolerance. Give two different limits.");
    }
    return new Callout(text, nominal, new Limits(min, max), unit, Side.UNKNOWN);
  }

  private Callout bound(String which, Length size) {
    Unit unit = unitOf(size);
    BigDecimal limit = size.toMm(unit);
    return new Callout(
        text,
        null,
        which.equalsIgnoreCase("max") ? new Limits(null, limit) : new Limits(limit, null),
        unit,
        Side.UNKNOWN);
  }

  private MetrologyException refusal(String why) {
    return new MetrologyException("\"" + text + "\" " + why);
  }
}
