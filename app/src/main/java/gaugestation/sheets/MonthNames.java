package gaugestation.sheets;

import gaugestation.text.Names;
import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The months' names in the commoner languages, as the JDK knows them. */
final class MonthNames {
  private static final String LANGUAGES =
      "en de de-AT fr es it pt nl sv da nb pl cs sk sl hu ro tr ru uk bg el id";
  private static final int SHORTEST = 3;
  private static final Map<String, Set<Integer>> MONTHS = months();

  private MonthNames() {}

  private static Map<String, Set<Integer>> months() {
    // Excel's short form of März, which the JDK lacks.
    Map<String, Set<Integer>> months = new HashMap<>();
    months.put("mrz", new TreeSet<>(Set.of(3)));
    for (String language : LANGUAGES.split(" ", -1)) {
      for (Month month : Month.values()) {
        for (TextStyle style :
            List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
          months
              .computeIfAbsent(
                  key(month.getDisplayName(style, Locale.forLanguageTag(language))),
                  any -> new TreeSet<>())
              .add(month.getValue());
        }
      }
    }
    return months;
  }

  private static String key(String word) {
    return Normalizer.normalize(Names.key(word), Normalizer.Form.NFD).replaceAll("\\P{L}", "");
  }

  /** From 1; 0 if the word is no month, or could be two. It may be cut short. */
  static int month(String word) {
    String key = key(word);
    Set<Integer> months =
        MONTHS.containsKey(key)
            ? MONTHS.get(key)
            : MONTHS.entrySet().stream()
                .filter(name -> name.getKey().startsWith(key))
                .flatMap(name -> name.getValue().stream())
                .collect(Collectors.toSet());
    return key.length() >= SHORTEST && months.size() == 1 ? months.iterator().next() : 0;
  }
}
