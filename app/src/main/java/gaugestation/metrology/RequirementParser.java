package gaugestation.metrology;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the count and the remarks off a callout, and cuts the rest into its characteristics. */
final class RequirementParser {
  private static final int MOST_PLACES = 200;
  private static final String PLACES = "(?i:PL(?:CS?|S|ACES?)?\\.?|HOLES|X)";

  /**
   * "4 X 10" means "by", so a count has no blank before its X unless a sign or a letter follows.
   */
  private static final Pattern COUNT_FIRST =
      Pattern.compile(
          "\\(?(\\d{1,3})(?:[xX]\\)? (?!45 ?°$)|[xX] ?(?=[^\\d .])| [xX] ?(?=[^\\d .])|-(?=[ØMR])| ?(?i:PL(?:CS|ACES)?\\.?|HOLES) )");

  private static final Pattern COUNT_LAST =
      Pattern.compile("(?:,? |(?=\\())\\(?(?:(?i:TYP\\.?|in) )?(\\d{1,3}) ?" + PLACES + "\\)?$");

  /** They say where it applies, and not how it is judged. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)[ ,]*(?:\\(?(?<!\\p{L})(?:THRU(?: ALL)?|THROUGH(?: ALL)?|DURCH|CHAMFER|CHAM|FASE|TYP(?:ICAL)?|ALL AROUND|BOTH (?:ENDS|SIDES)|EQ(?:UALLY)? SP(?:ACED)?|[IO]\\.D)(?!\\p{L})\\.?\\)?)");

  private static final Pattern OF_METHOD =
      Pattern.compile(
          " ?(<ST>|<CF>|\\(ST\\)|(?<!\\p{L})(?:AVG|BOUNDARY|S(?:IM|EP) REQT(?: \\d)?)(?!\\p{L}))");

  private static final String SIGNS =
      Stream.of(Characteristic.values())
          .filter(Characteristic::isGeometric)
          .map(Characteristic::signs)
          .collect(Collectors.joining("|"));

  private static final Pattern NEXT_PART =
      Pattern.compile(
          "(?<=[^|\\[↗ ]) ?(?=(?:[|\\[] ?)?(?:"
              + SIGNS
              + ")|[⌴⌵↧]|(?<!\\p{L})(?i:C'?BORE|C'?SINK|CSK))");

  private static final Pattern DEPTH_LAST =
      Pattern.compile(
          "(?i)(?:^| x ?|, | )((?:\\d*\\.?\\d+)(?: ?(?:[±+/-]+ ?[\\d.]+|min|max))*) ?(?:DEEP|DP|TIEF)\\.?$");
  private static final Pattern BY =
      Pattern.compile("(.*[\\d°\"']|.*(?i:max|min|mm|in)) ?[xX] ?(Ø? ?[\\d.].*)");

  private final String typed;
  private final TitleBlock block;
  private final Predicate<String> isThread;
  private final List<String> notes = new ArrayList<>();
  private final List<Requirement.Part> parts = new ArrayList<>();
  private int count = 1;

  RequirementParser(String typed, TitleBlock block, Predicate<String> isThread) {
    this.typed = typed;
    this.block = block;
    this.isThread = isThread;
  }

  Requirement parse() {
    // What was read as a plain size or a thread before there were other kinds still is.
    CalloutParser plain = new CalloutParser(typed, block);
    MetrologyException asPlain;
    try {
      if (typed.strip().matches("\\d+ ?[xX] \\d+")) {
        throw new MetrologyException("\"" + typed + "\" is no ISO class.");
      }
      boolean thread = !isDecorated() && isThread.test(typed);
      parts.add(new Requirement.Part("", typed, thread ? null : plain.parse()));
      boolean likeCount = typed.strip().matches("\\d{1,2}[xX]\\d+");
      return new Requirement(
          1,
          parts,
          likeCount
              ? List.of("It is read as an ISO 286 class. A count is written like 4X Ø10.")
              : List.of());
    } catch (MetrologyException e) {
      asPlain = e;
    }
    refuseSeveralLines();
    // Limits are drawn one above the other.
    String unstacked =
        typed.replaceFirst("^([^-+±\\n]*[.,]\\d+) *\\R *(\\d*[.,]\\d+)(?!\\s*[-+\\d])", "$1/$2");
    String text = withoutRemarks(withoutCount(LookAlikes.plain(unstacked)));
    if (text.equals(Typography.plain(typed))
        && !text.matches("\\d+ [xX] \\d+")
        && CharacteristicParser.isPlainSize(text, block)) {
      throw asPlain;
    }
    NEXT_PART
        .splitAsStream(DEPTH_LAST.matcher(text).replaceFirst(" ↧$1").strip())
        .forEach(part -> read(part.strip()));
    return new Requirement(count, List.copyOf(parts), notes.stream().distinct().toList());
  }

  private boolean isDecorated() {
    String text = Typography.plain(typed);
    return REMARK.matcher(text).find() || COUNT_LAST.matcher(text).find();
  }

  /** A further line may hold a stacked deviation or a remark, but no callout of its own. */
  private void refuseSeveralLines() {
    for (String line : typed.strip().lines().skip(1).toList()) {
      String rest =
          OF_METHOD
              .matcher(REMARK.matcher(" " + LookAlikes.plain(line)).replaceAll(""))
              .replaceAll("");
      if (!COUNT_LAST.matcher(rest).replaceAll("").matches(" ?(?:[-+] ?[\\d.]+°?|[\\d.]+)?")) {
        throw new MetrologyException(
            "\"%s\" stands on a line of its own. Give each callout its own feature, and put remarks into its note."
                .formatted(line.strip()));
      }
    }
  }

  private String withoutCount(String text) {
    Matcher first = COUNT_FIRST.matcher(text);
    Matcher last = COUNT_LAST.matcher(text);
    Matcher found = first.lookingAt() ? first : last.find() ? last : null;
    if (found == null) {
      return text;
    }
    count = Integer.parseInt(found.group(1));
    String rest = (text.substring(0, found.start()) + text.substring(found.end())).strip();
    if (count < 1
        || count > MOST_PLACES
        || COUNT_FIRST.matcher(rest).lookingAt()
        || COUNT_LAST.matcher(rest).find()) {
      throw new MetrologyException(
          "\""
              + typed
              + "\" must have one count, from 1 to "
              + MOST_PLACES
              + ". Write it like 4X Ø5 ±0.1.");
    }
    return rest;
  }

  private String withoutRemarks(String text) {
    Matcher method = OF_METHOD.matcher(REMARK.matcher(text).replaceAll(""));
    return method
        .replaceAll(
            word -> {
              notes.add(
                  word.group(1)
                      + " is not applied by the station. Measure so that the value honours it.");
              return "";
            })
        .strip();
  }

  private void read(String text) {
    String role =
        text.matches("(?i)(?:⌴|C'?BORE).*")
            ? "counterbore"
            : text.matches("(?i)(?:⌵|C'?SINK|CSK).*")
                ? "countersink"
                : text.startsWith("↧") ? "depth" : "";
    String bare = text.replaceFirst("(?i)^(?:[⌴⌵↧]|C'?BORE|C'?SINK|CSK) ?", "");
    CharacteristicParser parser = new CharacteristicParser(block, notes::add);
    Matcher by = BY.matcher(bare.replaceFirst("^C ?([\\d.]+)$", "$1 x 45°"));
    if (!parser.isOwnKind(bare) && isThread.test(bare)) {
      add(role.isEmpty() ? "thread" : role, bare, null);
    } else if (by.matches() && !parser.isOwnKind(bare)) {
      twoInOne(role, by.group(1).strip(), by.group(2), parser);
    } else {
      Callout callout = parser.parse(bare);
      boolean hole = role.startsWith("counter") && callout.side() == Side.UNKNOWN;
      add(
          role.isEmpty() ? callout.kind().noun() : role,
          bare,
          hole ? callout.on(Side.INSIDE) : callout);
    }
  }

  /** A chamfer or a countersink with its angle, or two lengths. */
  private void twoInOne(String role, String first, String second, CharacteristicParser parser) {
    boolean angleFirst = QuantityParser.isAngle(first);
    String length = angleFirst ? second : first;
    String other = angleFirst ? first : second;
    if (!QuantityParser.isAngle(other)) {
      if (first.matches("\\d{1,3}")) {
        throw new MetrologyException(
            "\"%s\" could be a count or two sizes. Write a count as %sX %s, or give each size its own feature."
                .formatted(typed, first, second));
      }
      add(role, first, parser.parse(first));
      add("second size", second, parser.parse(second));
      return;
    }
    boolean chamfer = role.isEmpty() && !length.startsWith("Ø");
    Callout size = chamfer ? parser.chamfer(length) : parser.parse(length);
    add(role, length, size);
    add(
        (parts.size() > 1 ? role + " angle" : "angle").strip(),
        other,
        QuantityParser.angle(other, block, size.limits().middle()));
  }

  private void add(String role, String text, @Nullable Callout callout) {
    String own = parts.isEmpty() ? "" : role;
    long same =
        parts.stream().filter(part -> part.role().replaceFirst(" \\d+$", "").equals(own)).count();
    parts.add(new Requirement.Part(same == 0 ? own : own + " " + (same + 1), text, callout));
  }
}
