package gaugestation.metrology;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a geometric tolerance: a sign or a name, the zone, its modifiers, and the datums. */
final class FrameParser {
  private static final String AMOUNT =
      "(?:S?Ø ?|(?i:dia\\.? ))?(" + Length.REGEX + ")(?![\\d.]|(?<=\\p{L})\\p{L})";
  private static final Pattern ZONE =
      Pattern.compile(
          "(?i:max\\.? ?|≤ ?|<= ?)?"
              + AMOUNT
              + "(?: ?/ ?(Ø? ?[\\d.]+(?: ?[xX] ?[\\d.]+)?))?(?: ?(?i:max\\b\\.?))?");
  private static final Pattern CAP = Pattern.compile(AMOUNT + " ?(?i:max\\b\\.?)");
  private static final Pattern MODIFIER =
      Pattern.compile(
          "\\(([A-Z]|ST|CF|MMC|LMC|RFS)\\)(?:(?<=[PU]\\)) ?[\\d.]+)?|<(ST|CF)>|(?:(?i:at|@) ?)?(MMC|LMC|RFS|CZ|SZ|UZ)\\b");
  private static final String DATUM = "[A-Z]{1,2}\\d?(?: ?\\([A-Z]\\))*";
  private static final Pattern DATUMS =
      Pattern.compile(
          "(?i:to |wrt |zu )?(?i:datums? )?(?:DATUM(?: ?[-,/ ] ?DATUM){0,8})?"
              .replace("DATUM", DATUM));

  /** These change how it is measured, and leave the limit as it is. */
  private static final Map<String, String> OF_METHOD =
      Map.of(
          "F", "Ⓕ (free state)",
          "T", "Ⓣ (tangent plane)",
          "P", "Ⓟ (projected zone)",
          "E", "Ⓔ (envelope)",
          "ST", "<ST> (statistical tolerance)",
          "CF", "<CF> (continuous feature)",
          "CZ", "CZ (combined zone)",
          "SZ", "SZ (separate zones)");

  private static final Map<Characteristic, Pattern> STARTS = new EnumMap<>(Characteristic.class);

  static {
    for (Characteristic kind : Characteristic.values()) {
      if (kind.isGeometric()) {
        STARTS.put(
            kind,
            Pattern.compile(
                "[|\\[]? ?(?:" + kind.signs() + "|(?iu:" + kind.words() + ")(?!\\p{L})):?"));
      }
    }
  }

  private final String text;
  private final TitleBlock block;
  private final Consumer<String> notes;
  private String rest = "";

  FrameParser(String text, TitleBlock block, Consumer<String> notes) {
    this.text = text;
    this.block = block;
    this.notes = notes;
  }

  static boolean starts(String text) {
    return STARTS.values().stream().anyMatch(start -> start.matcher(signFirst(text)).lookingAt());
  }

  private static String signFirst(String text) {
    return text.replaceFirst(
        "^([\\d.]+(?: ?(?:mm|in|µm))?) ?(?:T\\.?I\\.?R\\.?|FIM)", "run-out $1");
  }

  /** Empty if the text does not begin as a geometric tolerance does. */
  Optional<Callout> parse() {
    String signFirst = signFirst(text);
    for (Map.Entry<Characteristic, Pattern> kind : STARTS.entrySet()) {
      Matcher start = kind.getValue().matcher(signFirst);
      if (start.lookingAt()) {
        rest =
            signFirst
                .substring(start.end())
                .replaceAll("[|\\]]", " ")
                .replaceAll(" +", " ")
                .strip();
        return Optional.of(frame(kind.getKey()));
      }
    }
    return Optional.empty();
  }

  private Callout frame(Characteristic kind) {
    if (rest.matches("\\d+[xX].*")) {
      throw refusal("has a count where its tolerance belongs. Put one count before the sign.");
    }
    MatchResult zone =
        take(ZONE)
            .orElseThrow(
                () ->
                    refusal(
                        "has no tolerance behind its sign. Write it like "
                            + kind.noun()
                            + " 0.05."));
    Callout limit = block.callout("max " + zone.group(1));
    if (zone.group(2) != null) {
      refuseSecondZone(kind, zone);
      notes.accept(
          "It holds for each patch of "
              + zone.group(2)
              + ". The station takes one value, so give the worst patch's.");
    }
    Boolean mostMaterial = modifiers(kind);
    BigDecimal total =
        take(CAP).map(cap -> Length.parseMm(cap.group(1), limit.unit())).orElse(null);
    BigDecimal tolerance = limit.limits().upper();
    if (!DATUMS.matcher(rest).matches()) {
      throw refusal(
          "has \""
              + rest
              + "\" where its datums belong. Write it like position Ø0.2 (M) A B, and give each frame its own feature.");
    } else if (tolerance.signum() == 0 && mostMaterial == null) {
      throw refusal("leaves no tolerance. A zero needs Ⓜ or Ⓛ.");
    } else if (total != null && (mostMaterial == null || total.compareTo(tolerance) < 0)) {
      throw refusal("has a MAX that caps no bonus. Check it.");
    }
    if (rest.contains("(")) {
      notes.accept("A modifier on a datum allows a shift, which the station does not add.");
    }
    if (kind == Characteristic.SURFACE_PROFILE || kind == Characteristic.LINE_PROFILE) {
      notes.accept("A profile's value is twice its largest deviation, without a sign.");
    }
    BonusRule bonus =
        mostMaterial == null
            ? null
            : new BonusRule(mostMaterial, total == null ? null : total.subtract(tolerance));
    return new Callout(text, null, limit.limits(), limit.unit(), Side.UNKNOWN, kind, bonus);
  }

  /** Behind a slash may also stand the lower half of a composite frame, which is no patch. */
  private void refuseSecondZone(Characteristic kind, MatchResult zone) {
    if (kind == Characteristic.POSITION
        || number(requireNonNull(zone.group(2))) <= number(zone.group(1))) {
      throw refusal("has two tolerances. Give each frame its own feature.");
    }
  }

  private static double number(String text) {
    Matcher first = Pattern.compile("\\d*\\.?\\d+").matcher(text);
    return first.find() ? Double.parseDouble(first.group()) : 0;
  }

  /** True for Ⓜ, false for Ⓛ, and null for neither. */
  private @Nullable Boolean modifiers(Characteristic kind) {
    Boolean mostMaterial = null;
    for (Optional<MatchResult> next = take(MODIFIER); next.isPresent(); next = take(MODIFIER)) {
      String name = next.get().group().replaceAll("^(?i:at|@) ?|[^A-Z]", "");
      if (name.matches("[ML](MC)?") && kind.takesBonus() && mostMaterial == null) {
        mostMaterial = name.startsWith("M");
      } else if (OF_METHOD.containsKey(name)) {
        notes.accept(
            OF_METHOD.get(name)
                + " is not applied by the station. Measure so that the value honours it.");
      } else if (name.startsWith("U")) {
        throw refusal(
            "has an unequally disposed zone, "
                + next.get().group()
                + ". Give the limits of its deviation instead, such as -0.1..0.3.");
      } else if (!name.matches("S|RFS")) {
        throw refusal(
            "has the modifier "
                + next.get().group()
                + ", which the station cannot honour here. Check this with a gauge, or as visual.");
      }
    }
    if (rest.matches("[ML]\\b.*") && kind.takesBonus()) {
      notes.accept(
          rest.charAt(0)
              + " is taken for a datum. If it is the modifier, write ("
              + rest.charAt(0)
              + ").");
    }
    return mostMaterial;
  }

  private Optional<MatchResult> take(Pattern next) {
    Matcher found = next.matcher(rest);
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    rest = rest.substring(found.end()).strip();
    return Optional.of(found.toMatchResult());
  }

  private MetrologyException refusal(String why) {
    return new MetrologyException("\"" + text + "\" " + why);
  }
}
