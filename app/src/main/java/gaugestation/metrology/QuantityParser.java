package gaugestation.metrology;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the callouts of angles, roughness, hardness and other quantities, in the forms of sizes.
 */
final class QuantityParser {
  private static final String NUMBER = "\\d*\\.?\\d+";
  private static final Pattern DASHED = Pattern.compile("(" + NUMBER + ") ?- ?(" + NUMBER + ")");
  private static final Pattern PERCENT =
      Pattern.compile("(" + NUMBER + ") ?± ?(" + NUMBER + ") ?%");
  private static final Pattern ROUGHNESS =
      Pattern.compile("(?<!\\p{L})(?:R[aAzZqtpv]|Rmax|Rz1max)(?: ?[=:])?(?!\\p{L})");
  private static final Pattern SMALL_UNIT =
      Pattern.compile("(?i)[µu] ?(?:m|in(?:ch)?\\.?|\")|micron?s?(?!\\p{L})|microinch(?:es)?");
  private static final Pattern UNIT_START =
      Pattern.compile("(?!(?i:max|min|to|bis)\\b)(?<!\\p{L})[\\p{L}%°\\[]");

  private QuantityParser() {}

  static boolean isAngle(String text) {
    return Quantity.plainAngles(text).matches("[^°]*\\d ?°(?! ?[CF]).*");
  }

  /**
   * Reads an angle.
   *
   * @param shorterSide what ISO 2768 goes by, if it is known
   */
  static Callout angle(String text, TitleBlock block, @Nullable BigDecimal shorterSide) {
    String seconds =
        Quantity.ANGLE
            .matcher(
                Quantity.plainAngles(text)
                    .replace("..", " to ")
                    .replaceAll("(?<=[°'\"]) (?=0\\b ?[-+/])", " +"))
            .replaceAll(
                angle ->
                    angle.group().isEmpty()
                        ? ""
                        : Decimals.plain(Quantity.seconds(angle))
                            + (angle.group().matches(".*\\d") ? "" : " "))
            .strip();
    if (seconds.matches("-?" + NUMBER)) {
      GeneralTolerance general = block.general();
      BigDecimal tolerance =
          block
              .decimals()
              .find("angle")
              .map(
                  degrees ->
                      degrees.multiply(BigDecimal.valueOf(3600)).setScale(2, RoundingMode.HALF_UP))
              .or(
                  () ->
                      general == null || shorterSide == null
                          ? Optional.empty()
                          : Optional.of(
                              general.angleTolerance(shorterSide).multiply(BigDecimal.valueOf(60))))
              .orElseThrow(
                  () ->
                      new MetrologyException(
                          "\""
                              + text
                              + "\" has no tolerance. Add one, or give angle in the plan's [title_block]. ISO 2768 goes by the shorter side, which the station does not know."));
      seconds += " ±" + tolerance.toPlainString();
    }
    Callout read = numbers(text, seconds, "30° ±0.5° or 30°15' ±10'");
    BigDecimal nominal = read.nominal();
    return new Callout(
        text,
        nominal == null ? null : Quantity.degrees(nominal),
        read.limits().map(Quantity::degrees),
        Unit.DEGREE,
        Side.UNKNOWN,
        Characteristic.ANGLE,
        null);
  }

  /** A lone value is the upper limit: in µm, or on an inch drawing in µin. */
  static Optional<Callout> roughness(String text, TitleBlock block, Consumer<String> notes) {
    Matcher parameter = ROUGHNESS.matcher(text);
    if (!parameter.find()) {
      return Optional.empty();
    }
    Matcher unit = SMALL_UNIT.matcher(parameter.replaceFirst(" "));
    boolean named = unit.find();
    boolean inches = named ? unit.group().matches("(?i).*(?:in|\").*") : block.unit() == Unit.INCH;
    String rest = unit.replaceAll(" ").replace("√", "").strip();
    Callout read =
        numbers(text, rest.matches(NUMBER) ? "max " + rest : rest, "Ra 1.6 or Rz 4..6.3");
    // Inch drawings give whole microinches, so a decimal is likely from the metric series.
    if (inches && !named && rest.matches(".*\\.\\d.*") && !rest.contains("..")) {
      notes.accept("It is read in µin, as the drawing is in inches. If µm are meant, add µm.");
    }
    return Optional.of(read.as(Characteristic.ROUGHNESS, Unit.other(inches ? "µin" : "µm")));
  }

  /** Empty if no unit stands in it. The longest counts with which the rest can be read. */
  static Optional<Callout> withUnit(String text) {
    Matcher start = UNIT_START.matcher(text);
    MetrologyException first = null;
    for (int end = start.find() ? text.length() : 0; end > 0 && end > start.start(); end--) {
      String written = text.substring(start.start(), end);
      boolean whole = end == text.length() || " ±+-.~".indexOf(text.charAt(end)) >= 0;
      Unit unit = whole && !written.endsWith(" ") ? UnitNames.find(written).orElse(null) : null;
      if (unit != null) {
        try {
          String rest = text.replaceAll("(?<!\\p{L})" + Pattern.quote(written) + "(?!\\p{L})", " ");
          Callout read =
              numbers(
                  text,
                  percentages(rest.strip()),
                  "12.5 ±0.2 " + written + " or min 12 " + written);
          return Optional.of(
              read.as(
                  UnitNames.isHardness(unit.symbol())
                      ? Characteristic.HARDNESS
                      : Characteristic.QUANTITY,
                  unit));
        } catch (MetrologyException e) {
          first = first == null ? e : first;
        }
      }
    }
    if (first != null) {
      throw first;
    }
    return Optional.empty();
  }

  private static String percentages(String text) {
    Matcher share = PERCENT.matcher(text.replaceAll(" +", " "));
    return share.matches()
        ? share.group(1)
            + " ±"
            + Decimals.plain(
                new BigDecimal(share.group(1))
                    .multiply(new BigDecimal(share.group(2)))
                    .movePointLeft(2))
        : text;
  }

  /** Between such values a dash is a range, if they rise. */
  private static Callout numbers(String text, String numbers, String example) {
    String plain = numbers.replaceAll(" +", " ");
    Matcher dashed = DASHED.matcher(plain);
    if (dashed.matches()
        && new BigDecimal(dashed.group(1)).compareTo(new BigDecimal(dashed.group(2))) < 0) {
      plain = dashed.group(1) + ".." + dashed.group(2);
    } else if (dashed.matches()
        && new BigDecimal(dashed.group(2))
                .compareTo(new BigDecimal(dashed.group(1)).divide(BigDecimal.valueOf(2)))
            > 0) {
      plain = "";
    }
    try {
      if (plain.replaceAll("(?i)max|min|to|bis", "").matches("[-+±\\d./ ~≤≥<>=]+")) {
        return TitleBlock.NONE.callout(plain).written(text);
      }
    } catch (MetrologyException e) {
      // Its message would quote the bare numbers.
    }
    throw new MetrologyException(
        "\""
            + text
            + "\" does not give limits that can be read in one way. Write it like "
            + example
            + ".");
  }
}
