package gaugestation.sheets;

import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit in a title or a remark.
 *
 * @param states whether it is said of the sizes, as in "All values in inches", and not only
 *     mentioned, as in "Pin 1/2 inch"
 */
record UnitPhrase(SheetUnit unit, boolean states) {
  /** The word "unit" itself, which asks for one behind or below it. */
  static final Pattern LABEL =
      Pattern.compile(
          "units?(?: of measure(?:ment)?)?|uom|(?:mass)?einheit|unités?|unità|unidad(?:e|es)?|eenheid|enhet|jednost?ka|ед\\.? ?изм\\.?|单位|単位");

  /** Not the "mm" of "dd.mm.yyyy". */
  private static final Pattern WORD = Pattern.compile("(?<!\\p{L}|[dy][./-])\\p{L}++(?![./-][dy])");

  /** Units that are also everyday words, names or initials. */
  private static final Pattern ALSO_A_WORD =
      Pattern.compile("ins?|um|μ|micron|cm|см|pol?|tum|cal[ei]?|mils?|thou|imperial|metric");

  private static final Pattern LEAD_IN =
      Pattern.compile(
          "(?s)(?:.*[(\\[] ?|(?:.*[ ,])?(?:in|en|em|i|w|v|в) |(?:.*[ ,])?(?:"
              + LABEL
              + ")[ :=]*)?");
  private static final Pattern AFTER_A_NUMBER = Pattern.compile("(?s).*\\d[ -]?");
  private static final Pattern BEFORE_A_NUMBER = Pattern.compile("(?s)[.)\\] :=]*[-+±]?[.,]?\\d.*");
  private static final Pattern AT_AN_END = Pattern.compile("(?s)\\.? ?(?:[)\\],;/].*)?");
  private static final int LONGEST = 500;

  static List<UnitPhrase> in(String sentence) {
    String text = Names.key(sentence.substring(0, Math.min(sentence.length(), LONGEST)));
    List<UnitPhrase> phrases = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      SheetUnit unit = SheetUnit.named(word.group()).orElse(null);
      if (unit == null) {
        continue;
      }
      String before = text.substring(0, word.start());
      String after = text.substring(word.end());
      boolean led = LEAD_IN.matcher(before).matches();
      boolean last = AT_AN_END.matcher(after).matches();
      boolean ofANumber =
          AFTER_A_NUMBER.matcher(before).matches() || BEFORE_A_NUMBER.matcher(after).matches();
      if (!ALSO_A_WORD.matcher(word.group()).matches()) {
        phrases.add(new UnitPhrase(unit, !ofANumber && (last || (led && !before.isEmpty()))));
      } else if (last && (led || ofANumber || before.matches("(?s).*[:=,] ?"))) {
        phrases.add(new UnitPhrase(unit, led && !ofANumber));
      }
    }
    return phrases;
  }
}
