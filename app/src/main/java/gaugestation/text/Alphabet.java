package gaugestation.text;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How the words of one language look, and the code page in which Windows saves them.
 *
 * @param word whether these letters can be a word
 * @param commonest letters that make up a quarter of any text; empty if that tells nothing
 */
record Alphabet(Charset page, Predicate<String> word, String commonest) {
  static final Charset WESTERN_PAGE = Charset.forName("windows-1252");

  private static final int TELLING_LETTERS = 8;
  private static final Pattern ODD_CAPITAL =
      Pattern.compile("[\\p{Ll}&&[^ß]][\\p{Lu}&&[^A-Z]]|\\p{Lu}[\\p{Lu}&&[^A-Z]][\\p{Ll}&&[^ß]]");

  /** Languages of Windows-1252 that are taken before all others. */
  static final List<Alphabet> WESTERN =
      List.of(
          latin(1252, "[äöüßé]"), // German
          latin(
              1252,
              "[âéêîôûùü]|à$|ç(?=[aâou])|è(?=[b-z]{1,3}e|s$)|(?<=[aeiou])[ëï]|œ(?=[iu])"), // French
          latin(1252, "[áéíóúü]|ñ(?=[aeiouáéíóú])"), // Spanish
          latin(1252, "[áâéêíóôú]|^à|ç(?=[aãoõuú])|ã(?=[eo])|õ(?=e)"), // Portuguese
          latin(1252, "[àèéìòù]$"), // Italian
          latin(1252, "[éö]|(?<=[aeiou])[ëï]"), // Dutch
          latin(1252, "[åäöé]"), // Swedish and Finnish
          latin(1252, "[åæøé]")); // Danish and Norwegian

  /** Languages of the same page whose letters are often those of another page, misread. */
  static final List<Alphabet> RARE_WESTERN =
      List.of(
          latin(1252, "[áæéíóöúý]|^þ|(?<=.)ð"), // Icelandic
          latin(1252, "[àçéíïòóúü]|è(?=[a-z]|$)"), // Catalan
          latin(1252, "[áâçéêíóôú]|ã(?=s?$)"), // Portuguese
          latin(1252, "[çë]")); // Albanian

  private static final String CYRILLIC = "(?!.*[бвгджзклмнпрстфхцчшщ]й|.*(?:^|[аеиоуыэюя])[ыь])";
  private static final String CYRILLIC_VOWELS = "аеёиоуыэюяъєії";

  static final List<Alphabet> OTHERS =
      List.of(
          latin(1250, "[áčďéěíňóřšťúůýž]"), // Czech
          latin(1250, "[áäčďéíĺľňóôšťúýž]"), // Slovak
          latin(1250, "[ćłóśźż]|(?<=.)[ąęń]"), // Polish
          latin(1250, "[áéíóöőúüű]"), // Hungarian
          latin(1250, "[čćđšž]"), // Slovene, Croatian and Serbian
          latin(1250, "[ăâîşţ]"), // Romanian
          latin(1254, "[âçıöşü\\u0307]|(?<=[aeıioöuü\\u0307])ğ"), // Turkish
          latin(1257, "[āčēģīķļņšūž]"), // Latvian
          latin(1257, "[čėįšūž]|(?<=.)[ąęų]"), // Lithuanian
          latin(1257, "[äõöšüž]"), // Estonian
          script("windows-1251", CYRILLIC + "[а-яё]+", CYRILLIC_VOWELS), // Russian, Bulgarian
          script("windows-1251", CYRILLIC + "[а-щьюяґєії]+", CYRILLIC_VOWELS), // Ukrainian
          script("windows-1251", "[а-ик-шђјљњћџѓќѕ]+", CYRILLIC_VOWELS), // Serbian, Macedonian
          script("IBM866", CYRILLIC + "[а-яё]+", CYRILLIC_VOWELS),
          greek(),
          script("windows-1255", "(?!.*[ךםןףץ].)[א-ת]+", "אהויל"),
          script("windows-1256", "(?!.*[ةى].)[ء-ي]+", "الموي"),
          everyday("GBK", 0xB0, 0xD7, 0xA1),
          everyday("x-windows-949", 0xB0, 0xC8, 0xA1),
          everyday("x-windows-950", 0xA4, 0xC5, 0x40),
          everyday("windows-31j", 0x81, 0x98, 0x40));

  /** No word is of accented letters alone, but for a few short ones. */
  private static Alphabet latin(int page, String accented) {
    return script(
        "windows-" + page, "(?=.*[a-z]|(?:[àáåèéíöøį]|üç|šī)$)(?:[a-z]|" + accented + ")++", "");
  }

  private static Alphabet script(String page, String word, String commonest) {
    Pattern pattern = Pattern.compile(word);
    return new Alphabet(
        Charset.forName(page),
        written -> pattern.matcher(written.toLowerCase(Locale.ROOT)).matches(),
        commonest);
  }

  /** A longer word has one accent, unless it is in capitals. */
  private static Alphabet greek() {
    Alphabet letters =
        script("windows-1253", "(?!.*(?:ς.|[ά-ίό-ώ].*[ά-ίό-ώ]))[ά-ία-ώ]+(?<!σ)", "αεηιουωάέήίόύώ");
    return new Alphabet(
        letters.page,
        letters.word.and(written -> !written.matches("[Α-Ωα-ω][α-ω]{4,}")),
        letters.commonest);
  }

  /** The pages of East Asia keep their everyday characters under a range of first bytes. */
  private static Alphabet everyday(String page, int first, int last, int leastSecond) {
    Charset charset = Charset.forName(page);
    IntPredicate isEveryday =
        letter -> {
          byte[] bytes = Character.toString(letter).getBytes(charset);
          return bytes.length == 2
              && (bytes[0] & 0xFF) >= first
              && (bytes[0] & 0xFF) <= last
              && (bytes[1] & 0xFF) >= leastSecond;
        };
    return new Alphabet(charset, word -> word.codePoints().allMatch(isEveryday), "");
  }

  /** In lower case, in capitals, or with one capital at its start. */
  boolean spells(String written) {
    return !ODD_CAPITAL.matcher(written).find() && word.test(written);
  }

  /** A few of the words may be foreign or abbreviated. */
  boolean spells(Collection<String> words, int strangers) {
    String letters = String.join("", words).toLowerCase(Locale.ROOT);
    return words.stream().filter(written -> !spells(written)).count() <= strangers
        && (commonest.isEmpty()
            || letters.length() < TELLING_LETTERS
            || 4 * letters.chars().filter(c -> commonest.indexOf(c) >= 0).count()
                >= letters.length());
  }
}
