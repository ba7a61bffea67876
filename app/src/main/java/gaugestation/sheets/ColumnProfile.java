package gaugestation.sheets;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What kind of cells one column has, in little memory however long the file is. */
final class ColumnProfile {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d+(?:[.,]\\d+)?");
  private static final int MOST_KEPT = 500;

  /** The most rows of limits and statistics that a form has. */
  private static final int MOST_FIGURES = 15;

  private final int column;
  private final Map<String, Integer> cells = new LinkedHashMap<>();
  private final Map<String, Integer> shapes = new HashMap<>();
  private boolean summaryWord;

  private ColumnProfile(int column) {
    this.column = column;
  }

  static List<ColumnProfile> of(Spreadsheet sheet, Collection<Integer> columns) {
    List<ColumnProfile> profiles = columns.stream().sorted().map(ColumnProfile::new).toList();
    if (!profiles.isEmpty()) {
      sheet
          .rows()
          .forEach(row -> profiles.forEach(profile -> profile.add(row.peek(profile.column))));
    }
    return profiles;
  }

  private void add(String cell) {
    String shape = shape(cell);
    count(shapes, shape);
    if (!cell.isEmpty()) {
      count(cells, cell);
      summaryWord |= !shape.contains("9") && LabelColumns.isSummaryWord(cell);
    }
  }

  private static void count(Map<String, Integer> counts, String key) {
    if (counts.size() < MOST_KEPT || counts.containsKey(key)) {
      counts.merge(key, 1, Integer::sum);
    }
  }

  /** "B-101" and "C-7" are both "a-9", any longer word is "w", and any number is "9". */
  static String shape(String cell) {
    if (NUMBER.matcher(cell).matches()) {
      return "9";
    }
    StringBuilder shape = new StringBuilder();
    char last = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      char kind = Character.isDigit(c) ? '9' : Character.isLetter(c) ? 'a' : c;
      if (kind != last) {
        shape.append(kind);
      } else if (kind == 'a') {
        shape.setCharAt(shape.length() - 1, 'w');
      }
      last = kind;
    }
    return shape.toString();
  }

  int column() {
    return column;
  }

  /** The first different cells that are not empty. */
  Set<String> cells() {
    return cells.keySet();
  }

  /** How often a cell comes; 0 for one beyond those that were kept. */
  int count(String cell) {
    return cells.getOrDefault(cell, 0);
  }

  Set<String> shapes() {
    return shapes.keySet();
  }

  /** The commonest shape. A few numbered parts still count among many rows of limits. */
  String usualShape() {
    int numbers = rowsOf(shape -> shape.contains("9"));
    int commonestWord =
        cells.entrySet().stream()
            .filter(cell -> !shape(cell.getKey()).contains("9"))
            .mapToInt(Map.Entry::getValue)
            .max()
            .orElse(0);
    boolean numbered =
        numbers >= Math.max(1, Math.max(commonestWord, rowsOf(String::isEmpty)))
            && rowsOf(shape -> !shape.contains("9")) <= numbers + MOST_FIGURES;
    return shapes.entrySet().stream()
        .filter(shape -> !numbered || shape.getKey().contains("9"))
        .max(
            Map.Entry.<String, Integer>comparingByValue()
                .thenComparing(shape -> -shape.getKey().length()))
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private int rowsOf(Predicate<String> wanted) {
    return shapes.entrySet().stream()
        .filter(shape -> wanted.test(shape.getKey()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  boolean hasSummaryWord() {
    return summaryWord;
  }
}
