package gaugestation.drivers.ascii;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line that the user's pattern matches: its number, and what the rest says of that number. */
final class MatchedLine {
  /** Stands for each character of the number. No byte gives it. */
  private static final String TAKEN = "\u2588";

  private static final Pattern NEXT_TO_NUMBER =
      Pattern.compile(
          "(?:- *\\d*|\\d+)(?=#)|(?<=#)(?:(\\d*[eE][-+]?\\d+)|\\d+|-)".replace("#", TAKEN));
  private static final String WORD = "[a-zA-Z%\\xB0\\xB5\\xC2][\\w%/.\\xB0-\\xC2-]*";
  private static final Pattern WORD_BEHIND =
      Pattern.compile(TAKEN + "[ \\t,;]*[\\[(]?(" + WORD + ")(?!.*" + TAKEN + ")");
  private static final Pattern BEFORE_UNIT = Pattern.compile(".*" + TAKEN + "[ \\t]*[\\[(]?");
  private static final Pattern BEFORE_ANY_NUMBER =
      Pattern.compile("(?:(?!\\d\\.\\d)[^" + TAKEN + "])*");

  private final String line;
  private final Matcher match;
  private final StringBuilder number = new StringBuilder();
  private final StringBuilder rest;

  MatchedLine(String line, Matcher match) {
    this.line = line;
    this.match = match;
    this.rest = new StringBuilder(line);
    int end = 0;
    for (int group = 1; group <= match.groupCount(); group++) {
      String text = match.group(group);
      // A group within another would give its digits twice.
      if (text != null && match.start(group) >= end && !UnitWord.is(text) && !isWord(text)) {
        end = match.end(group);
        number.append(text);
        rest.replace(match.start(group), end, TAKEN.repeat(text.length()));
      }
    }
  }

  String number() {
    return number.toString().replaceFirst("^ *([-+]?) *", "$1").strip().replace(',', '.');
  }

  /**
   * A minus, digits or an exponent that belong to the number, but lie outside the groups. What the
   * pattern demands in that place, such as a channel or a dash, is no part of the number.
   */
  Optional<String> leftOut() {
    return NEXT_TO_NUMBER
        .matcher(rest)
        .results()
        .filter(piece -> piece.group().matches(".*[-1-9].*"))
        .filter(piece -> piece.group(1) != null || isOptional(piece))
        .map(MatchResult::group)
        .findFirst();
  }

  private boolean isOptional(MatchResult piece) {
    String text = piece.group();
    return Stream.of("", text.replace("-", ""), text.replace('-', '+'), text.replace('-', ' '))
        .filter(other -> !other.equals(text))
        .map(other -> line.substring(0, piece.start()) + other + line.substring(piece.end()))
        .anyMatch(match.pattern().asMatchPredicate());
  }

  /** The word that the pattern puts in a group, or that follows the number. */
  Optional<UnitWord> ownUnit() {
    List<UnitWord> words = UnitWord.in(rest.toString());
    return Stream.concat(
            words.stream().filter(this::isInGroup),
            words.stream().filter(word -> follows(BEFORE_UNIT, word)))
        .findFirst();
  }

  /** The same for what is no length, where any word in such a place may be the unit. */
  Optional<String> ownWord() {
    Matcher behind = WORD_BEHIND.matcher(rest);
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(match::group)
        .filter(text -> text != null && isWord(text))
        .map(String::strip)
        .findFirst()
        .or(() -> behind.find() ? Optional.of(behind.group(1)) : Optional.empty())
        .map(word -> word.replace("\u00C2", ""));
  }

  private static boolean isWord(String text) {
    return text.strip().matches(WORD) && !text.strip().matches("[eE][-+]?\\d*");
  }

  /** Each word that may be the number's unit. Once it has its own, later ones are not. */
  Stream<UnitWord> possibleUnits() {
    Optional<UnitWord> own = ownUnit();
    return Stream.concat(
        own.stream(),
        UnitWord.in(rest.toString()).stream()
            .filter(
                word -> word.isLength() && (own.isEmpty() || follows(BEFORE_ANY_NUMBER, word))));
  }

  private boolean isInGroup(UnitWord word) {
    return IntStream.rangeClosed(1, match.groupCount())
        .anyMatch(group -> match.start(group) <= word.start() && word.start() < match.end(group));
  }

  private boolean follows(Pattern before, UnitWord word) {
    return before.matcher(rest).region(0, word.start()).matches();
  }
}
