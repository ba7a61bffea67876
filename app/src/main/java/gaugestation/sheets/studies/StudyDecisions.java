package gaugestation.sheets.studies;

import gaugestation.metrology.MetrologyException;
import gaugestation.sheets.studies.StudyColumns.Role;
import gaugestation.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the accept and reject decisions of an attribute study, and its reference. */
final class StudyDecisions {
  private static final Pattern ACCEPT =
      Pattern.compile("1([.,]0+)?|ok|pass(ed)?|p|go|good|g|accept(ed)?|yes|y|true|io|gut|ja|wahr");
  private static final Pattern REJECT =
      Pattern.compile(
          "0([.,]0+)?|nok|notok|fail(ed|go|nogo)?|f|nogo|ng|bad|reject(ed)?|no|n|false|nio|schlecht|nein|falsch");

  private StudyDecisions() {}

  private static String word(String cell) {
    return Names.key(cell).replaceAll("^'|(?<=\\p{L})[ .-]+", "");
  }

  static boolean isDecision(String cell) {
    return ACCEPT.matcher(word(cell)).matches() || REJECT.matcher(word(cell)).matches();
  }

  static boolean accepts(String cell) {
    if (!isDecision(cell)) {
      throw new MetrologyException(
          "\"" + cell + "\" is no decision. Write 1 or pass to accept, and 0 or fail to reject.");
    }
    return ACCEPT.matcher(word(cell)).matches();
  }

  /** In the order of the parts. One row of a part is enough to give it. */
  static List<Boolean> reference(StudyEntries entries) {
    Map<String, Boolean> good = new HashMap<>();
    Map<String, Integer> firstLines = new LinkedHashMap<>();
    Set<Integer> blamed = new HashSet<>();
    for (StudyEntries.Entry entry : entries.all()) {
      firstLines.putIfAbsent(entry.part(), entry.line());
      String reference = entries.cell(entry.row(), Role.REFERENCE);
      try {
        if (!reference.isEmpty()
            && good.computeIfAbsent(entry.part(), part -> accepts(reference))
                != accepts(reference)) {
          throw new MetrologyException(
              "part "
                  + entry.part()
                  + " has the opposite on an earlier line. Give it one reference.");
        }
      } catch (MetrologyException e) {
        if (blamed.add(entry.line())) {
          entries.reject(entry.line(), "reference: " + e.getMessage());
        }
      }
    }
    entries.stopAtMistakes();
    if (good.isEmpty()) {
      return List.of();
    }
    firstLines.forEach(
        (part, line) -> {
          if (!good.containsKey(part)) {
            entries.reject(
                line,
                "Part " + part + " has no reference. Give one for all the parts or for none.");
          }
        });
    entries.stopAtMistakes();
    return firstLines.keySet().stream().map(good::get).toList();
  }
}
