package gaugestation.text;

import static gaugestation.text.Alphabet.WESTERN_PAGE;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the code page of bytes that are not Unicode: the one in which they spell the words of one
 * language. Detectors that go by statistics need more text than a list of gauges has.
 */
final class CodePages {
  /** Signs that may stand anywhere, and those that are letters of another page unless so placed. */
  private static final Pattern SIGN =
      Pattern.compile(
          "[\\u00A0\\u00AD\\u3000-\\u3002\\uFF01-\\uFF5E±°µ×÷®©™€‰–—’´·•…№℃]"
              + "|(?<!\\p{L})[‘‚“„«§]|[‘“”»](?!\\p{L})"
              + "|(?<!\\p{L})(?:[¼½¾£¥¢](?!\\p{L})|ø(?!\\p{L})|[Φφ](?=\\d)|¿(?=.*\\?)|¡(?=.*!))"
              + "|Ø(?![\\p{L}&&[^A-Z]])|(?<=[m\\d)])[²³](?!\\p{L})|(?<=[Nn\\d.])[ºª](?!\\p{L})");

  /** A word with anything but ASCII in it. */
  private static final Pattern WORD =
      Pattern.compile("(?<![A-Za-z])[A-Za-z]*+[^\\x00-\\x7F][A-Za-z\\x{80}-\\x{10FFFF}]*+");

  private static final Pattern LATIN_WORD = Pattern.compile("(?=.*[A-Za-z])[A-Za-zÀ-ÿŒœŠšŽž]+");

  /**
   * @param word the first that another page would spell differently; empty if none does
   */
  record Choice(Charset page, String word) {}

  private final byte[] bytes;

  CodePages(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * Empty if no page makes sense of the bytes, or several do.
   *
   * @param names that the text is known to hold some of
   */
  Optional<Choice> choose(List<String> names) {
    Optional<Choice> bySpelling = bySpelling();
    List<String> telling =
        names.stream().map(Names::key).filter(name -> WORD.matcher(name).find()).toList();
    return Stream.of(
            bySpelling.stream(),
            Stream.of(new Choice(WESTERN_PAGE, "")),
            Alphabet.OTHERS.stream()
                .map(Alphabet::page)
                .distinct()
                .map(page -> new Choice(page, "")))
        .flatMap(choices -> choices)
        .filter(
            choice ->
                telling.stream().anyMatch(name -> Names.key(text(choice.page())).contains(name)))
        .findFirst()
        .or(() -> bySpelling);
  }

  private Optional<Choice> bySpelling() {
    Set<String> western = words(WESTERN_PAGE);
    Map<String, Charset> others = new LinkedHashMap<>();
    for (Alphabet alphabet : Alphabet.OTHERS) {
      Set<String> words = words(alphabet.page());
      if (alphabet.spells(words, words.size() / 10)) {
        others.putIfAbsent(text(alphabet.page()), alphabet.page());
      }
    }
    boolean alsoWestern = others.remove(text(WESTERN_PAGE)) != null;
    if (Alphabet.WESTERN.stream().anyMatch(alphabet -> alphabet.spells(western, 0))) {
      return Optional.of(new Choice(WESTERN_PAGE, others.isEmpty() ? "" : firstOf(western)));
    } else if (others.isEmpty()) {
      // Names from many countries, perhaps.
      return alsoWestern || western.stream().allMatch(LATIN_WORD.asMatchPredicate())
          ? Optional.of(new Choice(WESTERN_PAGE, alsoWestern ? "" : firstOf(western)))
          : Optional.empty();
    }
    return others.size() > 1 || alsoWestern || western.stream().allMatch(CodePages::isWestern)
        ? Optional.empty()
        : others.values().stream().findFirst().map(page -> new Choice(page, ""));
  }

  private static boolean isWestern(String word) {
    return Stream.concat(Alphabet.WESTERN.stream(), Alphabet.RARE_WESTERN.stream())
        .anyMatch(alphabet -> alphabet.spells(word));
  }

  private static String firstOf(Set<String> words) {
    return words.stream().findFirst().orElse("");
  }

  private String text(Charset page) {
    return new String(bytes, page);
  }

  private Set<String> words(Charset page) {
    return WORD.matcher(SIGN.matcher(text(page)).replaceAll(" "))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
