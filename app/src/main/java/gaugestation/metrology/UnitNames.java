package gaugestation.metrology;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of quantities that are no lengths, however they are written. */
public final class UnitNames {
  private static final Pattern HARDNESS =
      Pattern.compile(
          "(?i)HR(?:[A-HKLMR]|(?:15|30|45)[NT])W?|HB[WS]?(?: ?\\d[\\d.]*/\\d[\\d./]*)?|H[VK](?: ?\\d{1,3}(?:\\.\\d{1,3})?)?|Shore ?(?:[A-D]|00)|IRHD");

  private static final String FACTOR =
      "(?:[pnµumchkMG]?(?:g|Nm?|Pa|bar|V|A|W|J|Hz|s|[lL]|Ω|[Oo]hms?|F|T|S)|k?gf|lbf?s?|oz|ozf|k?[Pp]si|ksi|rpm|dB(?:\\(A\\)|A)?|%|ppm|K|°[CF]|m?rad|cc|sccm|h|GU)";

  /** Lengths and minutes only as part of a compound, such as N/mm² or l/min. */
  private static final String TERM = "(?:" + FACTOR + "|[µcm]?m|in|ft|min)[23]?";

  private static final Pattern OTHER =
      Pattern.compile(FACTOR + "|(?:[cm]?m|in)[23]|(?:1|" + TERM + ")(?:[·/]" + TERM + "){1,2}");

  /** How many grams, newtons, newton metres, pascals or micrometres each is, by definition. */
  private static final List<Map<String, String>> FAMILIES =
      List.of(
          Map.of("mg", "0.001", "g", "1", "kg", "1000", "oz", "28.349523125", "lb", "453.59237"),
          Map.of(
              "mN",
              "0.001",
              "cN",
              "0.01",
              "N",
              "1",
              "kN",
              "1000",
              "gf",
              "0.00980665",
              "kgf",
              "9.80665",
              "lbf",
              "4.4482216152605",
              "ozf",
              "0.27801385095378125"),
          Map.of(
              "mNm",
              "0.001",
              "cNm",
              "0.01",
              "N·cm",
              "0.01",
              "Nm",
              "1",
              "lbf·in",
              "0.1129848290276167",
              "lbf·ft",
              "1.3558179483314004"),
          Map.of("Pa", "1", "mbar", "100", "kPa", "1000", "bar", "100000", "MPa", "1000000"),
          Map.of("µm", "1", "µin", "0.0254"));

  private UnitNames() {}

  /** Any other word is a unit in square brackets, as in 12 ±1 [drops]. */
  public static Optional<Unit> find(String written) {
    String text = Typography.plain(Normalizer.normalize(written, Normalizer.Form.NFKC));
    if (text.matches("\\[\\p{L}[^\\[\\]]{0,15}]")) {
      String inner = text.substring(1, text.length() - 1);
      return Length.isUnit(inner)
          ? Optional.empty()
          : find(inner).or(() -> Optional.of(Unit.other(inner)));
    } else if (text.matches("(?i)°|deg(?:rees?)?\\.?|grad")) {
      return Optional.of(Unit.DEGREE);
    } else if (text.matches("R[Cc]|(?i:Rockwell C)")) {
      return Optional.of(Unit.other("HRC"));
    } else if (isHardness(text)) {
      return Optional.of(
          Unit.other(text.toUpperCase(Locale.ROOT).replace(" ", "").replace("SHORE", "Shore ")));
    }
    String sign =
        text.replaceAll("(?<=\\p{L})[ .*⋅-](?=\\p{L})", "·")
            .replaceFirst("^(?i:(in|ft)·?lbf?s?|lbf?s?·?(in|ft))$", "lbf·$1$2")
            .replaceFirst("^([mck]?N)·m$", "$1m")
            .replaceFirst("^Ncm$", "N·cm")
            .replaceFirst("^lbs$", "lb");
    return OTHER.matcher(sign).matches() ? Optional.of(Unit.other(sign)) : Optional.empty();
  }

  /** The same, where micrometres and microinches are a roughness. */
  public static Optional<Unit> findBeside(Unit expected, String written) {
    String sign = Typography.plain(written).toLowerCase(Locale.ROOT);
    if (sign.matches("[µu](?:m|in(?:ch)?|\")|microns?|microinch(?:es)?")) {
      return Optional.of(Unit.other(sign.matches(".m|micron.*") ? "µm" : "µin"));
    }
    // Instruments and forms write G or KG as often as g or kg. Only m and M differ in meaning.
    boolean same =
        written.strip().equals(expected.symbol())
            || (sign.equalsIgnoreCase(expected.symbol()) && !sign.startsWith("m"));
    return same
        ? Optional.of(expected)
        : find(written).or(() -> sign.startsWith("m") ? Optional.empty() : find(sign));
  }

  public static boolean isHardness(String symbol) {
    return HARDNESS.matcher(symbol).matches();
  }

  /** Whether they are two units for the same thing. */
  public static boolean isRival(Unit one, Unit other) {
    return one != other
        && (convert(BigDecimal.ONE, one, other).isPresent()
            || (isHardness(one.symbol()) && isHardness(other.symbol()))
            || (other == Unit.DEGREE && one.symbol().endsWith("rad")));
  }

  /** The ways in which a heading may name this unit, or one that converts to it. */
  public static Stream<String> spellings(Unit unit) {
    return Stream.of(
            Stream.of(unit.symbol(), unit.key()),
            unit == Unit.DEGREE
                ? Stream.of("degree", "degrees", "Grad")
                : unit.symbol().equals("Nm")
                    ? Stream.of("N·m", "N m", "N.m")
                    : Stream.<String>empty(),
            FAMILIES.stream()
                .filter(family -> family.containsKey(unit.symbol()))
                .flatMap(family -> family.keySet().stream().sorted()))
        .flatMap(each -> each)
        .distinct();
  }

  /** Empty if they measure different things. Hardness scales never convert. */
  public static Optional<BigDecimal> convert(BigDecimal value, Unit from, Unit to) {
    if (from == to) {
      return Optional.of(value);
    }
    return FAMILIES.stream()
        .filter(family -> family.containsKey(from.symbol()) && family.containsKey(to.symbol()))
        .findFirst()
        .map(
            family ->
                value
                    .multiply(new BigDecimal(family.get(from.symbol())))
                    .divide(new BigDecimal(family.get(to.symbol())), 9, RoundingMode.HALF_UP)
                    .stripTrailingZeros());
  }
}
