package gaugestation.sheets.balloons;

import static java.util.Objects.requireNonNullElse;

import gaugestation.metrology.UnitNames;
import gaugestation.sheets.SheetGrid;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The heading row of a balloon list, and what its columns mean. */
final class BalloonHeadings {
  private static final int SEARCHED_ROWS = 100;
  private static final Pattern UNIT_BEHIND =
      Pattern.compile(
          "(?s)(.+?)\\s*(?:[(\\[]([^()\\[\\]]+)[)\\]]|(?:\\sin)?[\\s_/,](mm|inch(?:es)?|[µμu]m))");
  private static final Pattern OF_RESULTS =
      Pattern.compile(".*(?:result|measured|actual|istwert|in tol|out of tol|outtol|used).*");
  private static final Pattern OF_LIMITS =
      Pattern.compile(".*(?:\\btol|limit|abmass|grenz|nominal|\\bunit|bonus).*");

  /**
   * One column.
   *
   * @param unit that its heading names; else empty
   */
  record Heading(
      int column, String text, String key, String unit, @Nullable BalloonColumn meaning) {
    boolean isSure() {
      return meaning != null && (key.isEmpty() || meaning.isSure(key));
    }
  }

  private final SheetLine row;
  private final int lastLine;
  private final List<Heading> headings;
  private final Map<BalloonColumn, List<Heading>> used = new EnumMap<>(BalloonColumn.class);

  private BalloonHeadings(SheetLine row, int lastLine, List<Heading> headings) {
    this.row = row;
    this.lastLine = lastLine;
    this.headings = headings;
    for (BalloonColumn meaning : BalloonColumn.values()) {
      List<Heading> all =
          headings.stream().filter(heading -> heading.meaning() == meaning).toList();
      List<Heading> sure = all.stream().filter(Heading::isSure).toList();
      if (!all.isEmpty()) {
        used.put(meaning, sure.isEmpty() ? all : sure);
      }
    }
    // Beside a nominal and its tolerances, "Value" and "Maximum" are what was measured.
    if (has(BalloonColumn.NOMINAL)) {
      dropLoose(BalloonColumn.CALLOUT, "value");
    }
    if (Stream.of(
            BalloonColumn.PLUS, BalloonColumn.UPPER, BalloonColumn.TOLERANCE, BalloonColumn.LIMITS)
        .anyMatch(this::has)) {
      dropLoose(BalloonColumn.MAX, "maximum");
      dropLoose(BalloonColumn.MIN, "minimum");
    }
  }

  private void dropLoose(BalloonColumn meaning, String key) {
    List<Heading> rest =
        of(meaning).stream().filter(heading -> !heading.key().equals(key)).toList();
    used.put(meaning, rest);
  }

  /** The row with the most known headings, among those that say where the limits are. */
  static Optional<BalloonHeadings> find(SheetGrid grid, SheetSource source) {
    List<SheetLine> lines = grid.lines();
    BalloonHeadings best = null;
    for (int i = 0; i < Math.min(lines.size(), SEARCHED_ROWS); i++) {
      SheetLine top = lines.get(i);
      List<BalloonHeadings> tried = new ArrayList<>(List.of(of(top, null, source)));
      if (i + 1 < lines.size() && isSecondRow(top, lines.get(i + 1))) {
        tried.add(0, of(top, lines.get(i + 1), source));
      }
      for (BalloonHeadings each : tried) {
        best = each.score() > (best == null ? 0 : best.score()) ? each : best;
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean isSecondRow(SheetLine top, SheetLine next) {
    return next.number() == top.number() + 1
        && known(top) > 1
        && known(next) > 1
        && next.cells().stream().noneMatch(cell -> cell.matches("(?s).*\\d[.,]\\d.*"))
        && IntStream.range(0, next.cells().size())
            .anyMatch(
                column -> top.cell(column).isEmpty() && meaning(next.cell(column)).isPresent());
  }

  private static long known(SheetLine line) {
    return line.cells().stream().filter(cell -> meaning(cell).isPresent()).count();
  }

  private static Optional<BalloonColumn> meaning(String text) {
    return Optional.ofNullable(heading(0, text).meaning());
  }

  private static BalloonHeadings of(SheetLine top, @Nullable SheetLine second, SheetSource source) {
    List<Heading> headings = new ArrayList<>();
    String above = "";
    for (int column = 0;
        column < Math.max(top.cells().size(), second == null ? 0 : second.cells().size());
        column++) {
      String own = top.cell(column);
      String below = second == null || second.cell(column).equals(own) ? "" : second.cell(column);
      above = own.isEmpty() && !below.isEmpty() ? above : own;
      Heading heading = below.isEmpty() ? heading(column, own) : stacked(column, above, below);
      if (!heading.text().isEmpty()) {
        headings.add(chosen(heading, source.choices()));
      }
    }
    return new BalloonHeadings(top, (second == null ? top : second).number(), headings);
  }

  private static Heading stacked(int column, String above, String below) {
    Heading upper = heading(column, above);
    Heading both = heading(column, (above + " " + below).strip());
    Heading lower = heading(column, below);
    if (both.meaning() != null
        || OF_RESULTS.matcher(upper.key()).matches()
        || upper.key().contains("measurement")) {
      return both;
    }
    Heading known = lower.meaning() == null ? upper : lower;
    return new Heading(
        column,
        both.text(),
        known.key(),
        lower.unit().isEmpty() ? upper.unit() : lower.unit(),
        known.meaning());
  }

  private static Heading heading(int column, String text) {
    if (text.length() > 120) {
      return new Heading(column, text, "?", "", null);
    }
    Matcher behind = UNIT_BEHIND.matcher(text);
    String unit = behind.matches() ? requireNonNullElse(behind.group(2), behind.group(3)) : "";
    boolean named = SheetUnit.named(unit).isPresent() || UnitNames.find(unit).isPresent();
    String key = BalloonColumn.key(named ? behind.group(1) : text);
    return new Heading(column, text, key, named ? unit : "", BalloonColumn.of(key).orElse(null));
  }

  /** What the user chose has no key, and so goes before any other column of its meaning. */
  private static Heading chosen(Heading heading, SheetSource.Choices choices) {
    if (choices.ignored().stream().anyMatch(ignored -> isCalled(heading, ignored))) {
      return new Heading(heading.column(), heading.text(), "", "", null);
    }
    for (Map.Entry<String, String> choice : choices.columns().entrySet()) {
      BalloonColumn meaning = meaningOf(choice.getKey());
      if (isCalled(heading, choice.getValue())) {
        return new Heading(heading.column(), heading.text(), "", heading.unit(), meaning);
      }
    }
    boolean replaced =
        choices.columns().keySet().stream().anyMatch(key -> meaningOf(key) == heading.meaning());
    return replaced ? new Heading(heading.column(), heading.text(), "", "", null) : heading;
  }

  private static boolean isCalled(Heading heading, String typed) {
    String key = BalloonColumn.key(typed);
    return key.equals(BalloonColumn.key(heading.text())) || key.equals(heading.key());
  }

  private static BalloonColumn meaningOf(String word) {
    List<String> words = Stream.of(BalloonColumn.values()).map(Names::of).toList();
    if (!words.contains(word.toLowerCase(Locale.ROOT))) {
      throw new BadInput(
          "--column: \""
              + word
              + "\" is no meaning of a column. Use "
              + String.join(", ", words)
              + ".");
    }
    return Names.parse(BalloonColumn.class, word);
  }

  private long score() {
    long known = used.values().stream().filter(columns -> !columns.isEmpty()).count();
    boolean limits =
        Stream.of(
                BalloonColumn.CALLOUT,
                BalloonColumn.NOMINAL,
                BalloonColumn.MAX,
                BalloonColumn.MIN,
                BalloonColumn.UPPER,
                BalloonColumn.LIMITS)
            .anyMatch(this::has);
    return limits && (known > 1 || of(BalloonColumn.CALLOUT).stream().anyMatch(Heading::isSure))
        ? known
        : 0;
  }

  /** Refuses columns that could change the limits in more than one way, and names the unused. */
  void settle(SheetSource source) {
    Stream.concat(source.choices().columns().values().stream(), source.choices().ignored().stream())
        .filter(
            typed ->
                headings.stream()
                    .noneMatch(
                        h -> BalloonColumn.key(h.text()).startsWith(BalloonColumn.key(typed))))
        .findFirst()
        .ifPresent(
            typed -> {
              throw source.refusal(
                  line(),
                  "No column is called \"" + typed + "\". There are " + quoted(headings) + ".");
            });
    for (BalloonColumn meaning : BalloonColumn.values()) {
      List<Heading> columns = of(meaning);
      if (columns.size() > 1 && meaning == BalloonColumn.NAME) {
        used.put(meaning, columns.subList(0, 1));
      } else if (columns.size() > 1 && !meaning.mayRepeat()) {
        throw source.refusal(
            line(),
            "The columns %s could each be the %s. Choose one with --column %s=HEADING."
                .formatted(quoted(columns), Names.of(meaning), Names.of(meaning)));
      }
    }
    List<Heading> unused =
        headings.stream()
            .filter(
                heading -> heading.meaning() == null || !of(heading.meaning()).contains(heading))
            .toList();
    for (Heading heading : unused) {
      if (heading.meaning() == null
          && OF_LIMITS.matcher(heading.key()).matches()
          && !OF_RESULTS.matcher(heading.key()).matches()) {
        throw source.refusal(
            line(),
            "The column \""
                + heading.text()
                + "\" may change the limits, but its meaning is not known. Give it one, as in --column plus=HEADING, or leave it out with --ignore.");
      }
    }
    if (!unused.isEmpty()) {
      source.note(
          line(),
          "Columns that are not used: "
              + quoted(unused)
              + ". To use one, give the like of --column balloon=HEADING.");
    }
  }

  private static String quoted(List<Heading> some) {
    return some.stream()
        .map(heading -> '"' + Printable.line(heading.text()) + '"')
        .collect(Collectors.joining(", "));
  }

  List<Heading> of(BalloonColumn meaning) {
    return used.getOrDefault(meaning, List.of());
  }

  boolean has(BalloonColumn meaning) {
    return !of(meaning).isEmpty();
  }

  int line() {
    return row.number();
  }

  int lastLine() {
    return lastLine;
  }

  /** With the empty cells at its end. */
  int width() {
    return Math.max(row.width(), headings.get(headings.size() - 1).column() + 1);
  }

  /** Whether the line is these headings again, as at the top of a further page. */
  boolean isRepeatedBy(SheetLine line) {
    return line.cells().equals(row.cells());
  }
}
