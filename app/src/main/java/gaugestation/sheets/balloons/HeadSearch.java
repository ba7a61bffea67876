package gaugestation.sheets.balloons;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gaugestation.metrology.DecimalTolerances;
import gaugestation.metrology.Typography;
import gaugestation.metrology.Unit;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.drawing.DrawingHead;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the part, its revision, the unit and the title block in the rows around a list. */
final class HeadSearch {
  private static final Map<String, Pattern> LABELS =
      Map.of(
          "part", Pattern.compile("part ?(?:no|nr|num|number|#)|p n|teilenummer|sachnummer"),
          "part name", Pattern.compile("part(?: name)?|teil"),
          "revision",
              Pattern.compile(
                  "(?:part )?rev(?:ision)?(?: level)?|(?:design record )?change level|änderungsstand"),
          "drawing revision", Pattern.compile("(?:drawing|dwg) rev(?:ision)?(?: level)?"),
          "unit", Pattern.compile("(?:drawing )?units?|uom|einheit"));
  private static final Pattern OTHER_LABEL =
      Pattern.compile(
          "(?is)\\d{1,2}[a-z]?\\. ?\\p{L}.*|.*:.*|.*(?:number|name|identifier|date|no\\.?|supplier|customer|organization)");
  private static final String AMOUNT =
      "(\\d+ ?°(?: ?\\d+ ?')?|\\d+/\\d+|\\d*\\.?\\d+(?: ?[°'])?)(?![\\d/]|\\.\\d| ?(?:[µu]m|%))";
  private static final Pattern TOLERANCE =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d.])(?:[X0]?\\.(X{1,4})°?|(angles?|angular|winkel|X+°)|(fractions?|fractional|X/X)|(?<!\\d )(X\\.?)|(one|two|three|four|[1-4])[ -](?:place|pl)s?(?: decimals?)?)[ :=]*± ?"
              + AMOUNT);
  private static final Pattern GENERAL =
      Pattern.compile("(?i)ISO ?2768(?:-1)?[ -]*([fmcv])[HKL]?\\b");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)\\b(?:dimensions?|dims|sizes|units|maße)(?: are)?(?: in|:) (inch(?:es)?|millimet(?:er|re)s?|mm)\\b|[(\\[](inch(?:es)?|in|mm)[)\\]]");

  private final SheetSource source;
  private final Map<String, String> found = new HashMap<>();
  private final Map<String, Integer> contested = new HashMap<>();

  HeadSearch(SheetSource source) {
    this.source = source;
  }

  /**
   * A label's value stands behind its colon, in the next cell, or under it as on AS9102's forms.
   */
  void readLabels(List<SheetLine> lines) {
    for (int i = 0; i < lines.size(); i++) {
      SheetLine line = lines.get(i);
      boolean followed =
          i + 1 < lines.size()
              && lines.get(i + 1).number()
                  <= line.number()
                      + 1
                      + String.join("", line.cells()).chars().filter(c -> c == '\n').count();
      for (int column = 0; column < line.cells().size(); column++) {
        String[] halves = line.cell(column).split("[:\\n]", 2);
        Optional<String> label = label(halves[0]);
        if (label.isPresent()) {
          String below = followed ? lines.get(i + 1).cell(column) : "";
          String value =
              halves.length > 1 && !halves[1].isBlank()
                  ? halves[1].strip()
                  : beside(line, column, below);
          if (!value.matches("(?i)|n/?a")) {
            put(label.get(), label.get().equals("unit") ? unitSymbol(value) : value, line.number());
          }
        }
      }
    }
  }

  private static Optional<String> label(String cell) {
    String key = cell.length() > 60 ? "" : BalloonColumn.key(cell);
    return LABELS.keySet().stream()
        .filter(name -> requireNonNull(LABELS.get(name)).matcher(key).matches())
        .findFirst();
  }

  private static String beside(SheetLine line, int column, String below) {
    String right =
        line.cells().stream()
            .skip(column + 1L)
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse("");
    return Stream.of(right, below)
        .filter(
            cell ->
                !cell.isEmpty() && label(cell).isEmpty() && !OTHER_LABEL.matcher(cell).matches())
        .findFirst()
        .orElse("");
  }

  private static String unitSymbol(String word) {
    return SheetUnit.named(word).map(SheetUnit::symbol).orElse(word);
  }

  /** Whether a row of the table itself is such a statement, and no characteristic. */
  static boolean isStatement(SheetLine line) {
    String text = joined(line);
    return TOLERANCE
            .matcher(text)
            .results()
            .anyMatch(each -> each.group(1) != null || each.group().matches("(?i).*decimal.*"))
        || (text.matches("(?is).*(?:unless otherwise|general tol|allgemeintol|title block).*")
            && (TOLERANCE.matcher(text).find() || GENERAL.matcher(text).find()))
        || UNIT.matcher(text).results().anyMatch(each -> each.group(1) != null);
  }

  private static String joined(SheetLine line) {
    return Typography.plain(String.join(" ", line.cells()));
  }

  void readStatements(SheetLine line) {
    String text = joined(line);
    TOLERANCE
        .matcher(text)
        .results()
        .forEach(each -> put(keyOf(each), each.group(6), line.number()));
    GENERAL
        .matcher(text)
        .results()
        .forEach(each -> put("general", each.group(1).toLowerCase(Locale.ROOT), line.number()));
    UNIT.matcher(text)
        .results()
        .forEach(
            each ->
                put(
                    "unit",
                    unitSymbol(requireNonNullElse(each.group(1), each.group(2))),
                    line.number()));
  }

  /** A row under the headings may give the unit of the columns above it. */
  void readUnits(Set<SheetUnit> units, int line) {
    if (units.size() > 1) {
      throw source.refusal(
          line,
          "This row gives the columns different units. Write each into its heading, as in Tolerance (µm).");
    }
    units.forEach(unit -> put("unit", unit.symbol(), line));
  }

  private static String keyOf(MatchResult tolerance) {
    String places = tolerance.group(5);
    if (tolerance.group(2) != null || tolerance.group().matches(".*[°'].*")) {
      return "angle";
    } else if (places != null) {
      int word = List.of("one", "two", "three", "four").indexOf(places.toLowerCase(Locale.ROOT));
      return "x".repeat(word < 0 ? Integer.parseInt(places) : word + 1);
    }
    return tolerance.group(1) != null
        ? tolerance.group(1).toLowerCase(Locale.ROOT)
        : tolerance.group(3) != null ? "fraction" : "whole";
  }

  private void put(String key, String value, int line) {
    if (!found.computeIfAbsent(key, absent -> value).equals(value)) {
      contested.putIfAbsent(key, line);
    }
  }

  boolean statesUnit() {
    return found.containsKey("unit") && !contested.containsKey("unit");
  }

  /** What the user has stated goes first, but must not contradict the file's unit. */
  DrawingHead head(DrawingHead stated) {
    Map<String, String> tolerances = new HashMap<>();
    for (String key : DecimalTolerances.KEYS) {
      String value = sole(key, stated.tolerances().get(key), "--title-block " + key + "=TOLERANCE");
      if (value != null) {
        tolerances.put(key, value);
      }
    }
    Unit wanted = stated.unit();
    String unit = sole("unit", wanted == null ? null : wanted.symbol(), "--unit");
    if (unit != null
        && (!unit.matches("mm|in")
            || (!contested.containsKey("unit")
                && found.getOrDefault("unit", unit).matches(unit.equals("mm") ? "in" : "mm")))) {
      throw source.refusal(
          0,
          "The list gives its unit as \""
              + found.get("unit")
              + "\". "
              + (wanted == null
                  ? "Give --unit mm or --unit in."
                  : "Leave --unit out, or correct the list."));
    }
    String part = sole(found.containsKey("part") ? "part" : "part name", stated.part(), "--part");
    String revision =
        sole(
            found.containsKey("revision") ? "revision" : "drawing revision",
            stated.revision(),
            "--revision");
    return new DrawingHead(
        part,
        revision,
        unit == null ? null : Unit.parse(unit),
        sole("general", stated.general(), "--general"),
        tolerances);
  }

  private @Nullable String sole(String key, @Nullable String stated, String option) {
    Integer line = contested.get(key);
    if (stated == null && line != null) {
      throw source.refusal(
          line,
          "The list states its \"" + key + "\" in two ways. Say which holds with " + option + ".");
    } else if (stated != null && !stated.equals(found.getOrDefault(key, stated))) {
      source.note(
          0,
          "The list gives \"%s\" as %s, and the plan has %s as you said."
              .formatted(key, found.get(key), stated));
    }
    return stated == null ? found.get(key) : stated;
  }
}
