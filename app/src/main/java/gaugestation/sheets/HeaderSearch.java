package gaugestation.sheets;

import gaugestation.drivers.Spelling;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds a sheet's header: the first row that names the most columns. The separator is the one under
 * which there is such a row, and the rows above it are titles.
 */
final class HeaderSearch {
  private static final int MAX_TITLE_ROWS = 100;

  /** With the places of the columns, by their names. A sound header has one for each. */
  record Header(SheetLines lines, SheetLine line, Map<String, List<Integer>> columns) {}

  private final SheetSource source;
  private final List<? extends SheetLines> cuts;
  private final List<ColumnHeading> headings;
  private final Set<String> words;
  private final List<Header> candidates = new ArrayList<>();

  HeaderSearch(SheetSource source, List<? extends SheetLines> cuts, List<ColumnHeading> headings) {
    this.source = source;
    this.cuts = cuts;
    this.headings = headings;
    this.words =
        headings.stream()
            .flatMap(heading -> heading.words().stream())
            .map(Names::key)
            .collect(Collectors.toSet());
  }

  /** A layout has found the header already. */
  static Header of(PlainTable table, SheetSource source, List<ColumnHeading> headings) {
    HeaderSearch search = new HeaderSearch(source, List.of(table), headings);
    Header header = new Header(table, table.header(), search.columns(table.header().cells()));
    search.candidates.add(header);
    search.checkComplete(header);
    return header;
  }

  Header find() {
    for (SheetLines lines : cuts) {
      try {
        lines.stream()
            .limit(MAX_TITLE_ROWS + 1)
            .filter(line -> !line.cells().isEmpty())
            .forEach(line -> candidates.add(new Header(lines, line, columns(line.cells()))));
      } catch (BadInput e) {
        // Quotes that make no sense under this separator; if it is the right one, the rows say so.
      }
    }
    Header best =
        candidates.stream()
            .min(
                Comparator.<Header>comparingInt(candidate -> -candidate.columns().size())
                    .thenComparing(this::isTitle))
            .orElseThrow(this::noRows);
    checkComplete(best);
    return best;
  }

  private BadInput noRows() {
    List<String> wanted =
        headings.stream().filter(ColumnHeading::required).map(ColumnHeading::name).toList();
    return source.refusal(
        0,
        "Has no rows. Its first row must name the columns"
            + (wanted.isEmpty() ? "" : ": " + String.join(", ", wanted))
            + ".");
  }

  /**
   * A title may be the very name of the only wanted column; then a wider header follows it. Or it
   * is like "Part: Shaft", above a header of other names.
   */
  private boolean isTitle(Header candidate) {
    return candidates.stream()
        .filter(other -> other.columns().size() == candidate.columns().size())
        .anyMatch(
            other ->
                other.columns().keySet().equals(candidate.columns().keySet())
                    ? candidate.line().cells().size() == 1 && other.line().cells().size() > 1
                    : other.line().number() > candidate.line().number()
                        && candidate.line().cells().size() <= 2
                        && other.line().cells().stream()
                            .noneMatch(cell -> cell.matches("-?\\d*[.,]\\d+")));
  }

  private Map<String, List<Integer>> columns(List<String> cells) {
    Map<String, List<Integer>> places = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      String key = Names.key(words.contains(Names.key(cell)) ? cell : ColumnHeading.bare(cell));
      if (source.choices().ignored().stream()
          .noneMatch(word -> ColumnHeading.isCalled(cell, word))) {
        places.computeIfAbsent(key, any -> new ArrayList<>()).add(i);
      }
    }
    Map<String, List<Integer>> columns = new HashMap<>();
    for (ColumnHeading heading : headings) {
      heading.words().stream()
          .map(Names::key)
          .filter(places::containsKey)
          .findFirst()
          .ifPresent(word -> columns.put(heading.name(), places.getOrDefault(word, List.of())));
    }
    return columns;
  }

  private void checkComplete(Header best) {
    List<String> seen =
        candidates.stream()
            .filter(c -> c.line().number() == best.line().number())
            .map(c -> c.line().cells())
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    List<String> mistakes = new ArrayList<>();
    for (ColumnHeading heading : headings) {
      List<Integer> places = best.columns().getOrDefault(heading.name(), List.of());
      String word = heading.words().get(0);
      if (places.size() > 1) {
        mistakes.add(
            "Two columns are called \""
                + ColumnHeading.bare(best.line().cells().get(places.get(0)))
                + "\". Rename the one that is not meant.");
      } else if (places.isEmpty() && heading.required()) {
        mistakes.add(
            "No column is called \"%s\". %sGive it that name in the header row%s"
                .formatted(
                    word,
                    Spelling.nearest(word, seen)
                        .filter(cell -> !cell.isEmpty())
                        .map(cell -> "Is it \"" + cell + "\"? ")
                        .orElse(""),
                    source.or("--column \"" + heading.name() + "=HEADING\"")));
      }
    }
    if (!mistakes.isEmpty()) {
      throw new BadInput(
          mistakes.stream()
              .map(message -> Finding.mistake(source.file(), best.line().number(), message))
              .toList());
    }
  }
}
