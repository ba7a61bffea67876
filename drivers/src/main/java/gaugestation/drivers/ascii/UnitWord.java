package gaugestation.drivers.ascii;

import gaugestation.drivers.WireUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A word in a line that names a unit, or may.
 *
 * @param unit null for one that the station cannot take
 */
record UnitWord(String text, int start, @Nullable WireUnit unit) {
  /** Micro in ASCII, in Latin-1, twice in UTF-8, and in the DOS code page. */
  private static final String MICRO = "(?:u|\\xC2?\\xB5|\\xCE\\xBC|\\xE6)";

  private static final String MM = "(?i:mm|millimet(?:er|re)s?)|M";
  private static final String UM = "(?i:" + MICRO + "m|microns?|micromet(?:er|re)s?)";
  private static final String IN = "(?i:in|ins|inch|inches|zoll|pouces?|pulg)|I|i|\"|''";
  private static final String OTHER_LENGTH = "(?i:cm|dm|nm|mils?|thou|ft|" + MICRO + "in(?:ch)?)|m";
  private static final String NO_LENGTH =
      "(?i:kg|mg|lbs?|oz|kn|mv|ma|deg|rad|bar|psi|hr[bc])|g|N|V|%|\\xC2?\\xB0C?";

  private static final Pattern WORD =
      Pattern.compile(
          "(?<![a-zA-Z\\x80-\\xFF])(?:(%s)|(%s)|(%s)|%s|%s)(?![a-zA-Z\\d\\x80-\\xFF])"
              .formatted(MM, UM, IN, OTHER_LENGTH, NO_LENGTH));

  static List<UnitWord> in(String line) {
    // Quotes that come in pairs are no inch marks.
    boolean inchMark = line.chars().filter(c -> c == '"').count() % 2 == 1;
    return WORD.matcher(line)
        .results()
        .filter(word -> inchMark || !word.group().equals("\""))
        .map(word -> new UnitWord(word.group(), word.start(), unitOf(word)))
        .toList();
  }

  static boolean is(String text) {
    return WORD.matcher(text.strip()).matches();
  }

  static boolean isNoLength(String text) {
    return text.matches(NO_LENGTH + "|(?i:lbf|kgf|gf|N\\.?m)(?<!nm)");
  }

  static boolean isLength(String text) {
    return text.matches(String.join("|", MM, UM, IN, OTHER_LENGTH)) && !text.equals("Nm");
  }

  private static @Nullable WireUnit unitOf(MatchResult word) {
    return word.group(1) != null
        ? WireUnit.MM
        : word.group(2) != null ? WireUnit.UM : word.group(3) != null ? WireUnit.IN : null;
  }

  /** Empty also for a lone letter, which may as well be a status. */
  Optional<WireUnit> certainUnit() {
    return isLetter() ? Optional.empty() : Optional.ofNullable(unit);
  }

  /** Whether it is worth heeding even where it stands apart from the number. */
  boolean isLength() {
    return !isLetter() && (unit != null || text.matches(OTHER_LENGTH));
  }

  private boolean isLetter() {
    return text.matches("[a-zA-Z]");
  }
}
