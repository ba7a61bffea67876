package gaugestation.sheets.studies;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.PlainTable;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.layouts.HeadingWord;
import gaugestation.sheets.layouts.LayoutCells;
import gaugestation.sheets.studies.StudyColumns.Role;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives our names to a study's columns that have the like of "Serial no." or "Reading (mm)". */
final class StudyHeadings {
  private static final int MOST_TITLES = 100;

  private StudyHeadings() {}

  static Optional<PlainTable> renamed(
      List<SheetLine> lines, StudyFile.Kind kind, SheetSource source) {
    // The header is the last line before the readings begin.
    int first =
        IntStream.range(0, Math.min(lines.size(), MOST_TITLES))
            .filter(i -> i > 0 && isReadings(lines.get(i), lines.get(i - 1), kind))
            .findFirst()
            .orElse(0);
    if (first == 0) {
      return Optional.empty();
    }
    SheetLine header = lines.get(first - 1);
    List<String> titles = new ArrayList<>(header.cells());
    List<String> changes = new ArrayList<>();
    for (Role role : List.of(Role.PART, Role.APPRAISER, Role.TRIAL, Role.VALUE)) {
      List<Integer> places =
          IntStream.range(0, titles.size())
              .filter(
                  i -> isOf(role, header.cell(i)) && !LayoutCells.isIgnored(source, header.cell(i)))
              .filter(
                  i ->
                      role != Role.PART
                          || lines.stream().skip(first).map(l -> l.cell(i)).distinct().count() > 1)
              .boxed()
              .toList();
      if (places.size() == 1 && titles.stream().noneMatch(title -> isKnown(role, title))) {
        String title = header.cell(places.get(0));
        titles.set(
            places.get(0),
            Names.of(role)
                + ColumnHeading.statedUnit(title).map(u -> " (" + u.symbol() + ")").orElse(""));
        changes.add(title + " = " + Names.of(role));
      }
    }
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    LayoutCells.note(source, header.number(), "These headings are taken so", changes);
    List<SheetLine> rows =
        lines.stream().skip(first).filter(line -> !line.cells().equals(header.cells())).toList();
    rows.forEach(row -> LayoutCells.requireWithin(header, row, source));
    return Optional.of(
        new PlainTable(lines.subList(0, first - 1), new SheetLine(header.number(), titles), rows));
  }

  private static boolean isReadings(SheetLine line, SheetLine above, StudyFile.Kind kind) {
    return above.cells().stream().filter(cell -> !cell.isEmpty()).count()
            >= Math.min(line.cells().size(), 3)
        && above.cells().stream().noneMatch(LayoutCells::isFraction)
        && Stream.of(Role.PART, Role.VALUE)
            .anyMatch(role -> above.cells().stream().anyMatch(title -> isOf(role, title)))
        && line.cells().stream()
            .anyMatch(
                kind == StudyFile.Kind.DECISIONS
                    ? StudyDecisions::isDecision
                    : LayoutCells::isNumber);
  }

  private static boolean isKnown(Role role, String title) {
    return role.titles().stream().anyMatch(word -> ColumnHeading.isCalled(title, word));
  }

  /** It has that role's word, and no other's. */
  private static boolean isOf(Role role, String title) {
    List<HeadingWord> words =
        Stream.of(HeadingWord.values())
            .filter(word -> word.isIn(title))
            .map(word -> word == HeadingWord.VALUE ? HeadingWord.MEASURED : word)
            .distinct()
            .toList();
    return !LayoutCells.hasDigit(title)
        && !HeadingWord.isOfTime(title)
        && words.equals(
            List.of(role == Role.VALUE ? HeadingWord.MEASURED : HeadingWord.valueOf(role.name())));
  }
}
