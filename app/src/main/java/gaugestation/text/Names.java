package gaugestation.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as people mean them. */
public final class Names {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}_]+");

  private Names() {}

  /** The name without regard to letter case, blanks and the way that accents are encoded. */
  public static String key(String name) {
    // Each press asks for its gauges' keys, and most ids are plain.
    if (isPlain(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("");
    return BLANKS
        .matcher(visible)
        .replaceAll(" ")
        .replaceAll("[\\s\\p{Z}_]+", " ")
        .strip()
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c <= ' ' || c > '~' || c == '_') {
        return false;
      }
    }
    return true;
  }

  /** An enum constant as users see it: NO_GO is "no-go". */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The reverse of {@link #of}. */
  public static <E extends Enum<E>> E parse(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Such as "1 plan" and "2 plans". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
