package gaugestation.sheets.layouts;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one or two rows that head a report's columns, and a row of units below them. */
record ReportHeader(List<SheetLine> lines) {
  private static final int MOST_ROWS_ABOVE = 1_000;

  /** The row above the features that heads their numbers, in the most known words. */
  static Optional<ReportHeader> find(List<SheetLine> all, ReportRows rows) {
    List<Integer> numeric =
        IntStream.range(0, rows.width()).filter(rows::hasValues).boxed().toList();
    List<SheetLine> above =
        all.stream().takeWhile(l -> l.number() < rows.firstLine()).limit(MOST_ROWS_ABOVE).toList();
    return IntStream.range(0, above.size())
        .filter(i -> heads(above.get(i), numeric) && !isUnits(above.get(i)))
        .filter(i -> above.get(i).cells().size() > 1 && !isData(above.get(i), numeric))
        .boxed()
        .max(
            Comparator.<Integer>comparingLong(i -> score(above.get(i), numeric, rows.column()))
                .thenComparing(Comparator.reverseOrder()))
        .map(i -> around(above, i, numeric, rows.column()));
  }

  private static ReportHeader around(
      List<SheetLine> above, int at, List<Integer> numeric, int names) {
    List<SheetLine> lines = new ArrayList<>(List.of(above.get(at)));
    String name = above.get(at).cell(names);
    if (at > 0) {
      SheetLine upper = above.get(at - 1);
      if (upper.number() + 1 == above.get(at).number()
          && (name.isEmpty() || upper.cell(names).isEmpty() || upper.cell(names).equals(name))
          && numeric.stream().anyMatch(column -> isOfValues(upper.cell(column)))) {
        lines.add(0, upper);
      }
    }
    for (SheetLine lower : above.subList(at + 1, Math.min(at + 3, above.size()))) {
      if (!isUnits(lower)
          && (!heads(lower, numeric)
              || isData(lower, numeric)
              || !(lower.cell(names).isEmpty() || lower.cell(names).equals(name)))) {
        break;
      }
      lines.add(lower);
    }
    return new ReportHeader(lines);
  }

  private static boolean isOfValues(String title) {
    return Stream.of(
            HeadingWord.MEASURED, HeadingWord.VALUE, HeadingWord.DEVIATION, HeadingWord.SPECIFIED)
        .anyMatch(word -> word.isIn(title));
  }

  private static boolean heads(SheetLine line, List<Integer> numeric) {
    return numeric.stream().anyMatch(column -> !line.cell(column).isEmpty());
  }

  private static boolean isData(SheetLine line, List<Integer> numeric) {
    return numeric.stream().anyMatch(column -> LayoutCells.isFraction(line.cell(column)));
  }

  private static boolean isUnits(SheetLine line) {
    return line.cells().stream().noneMatch(LayoutCells::hasDigit)
        && line.cells().stream().anyMatch(cell -> SheetUnit.named(cell).isPresent())
        && line.cells().stream().noneMatch(ReportHeader::isOfValues);
  }

  private static long score(SheetLine line, List<Integer> numeric, int names) {
    return numeric.stream().map(line::cell).filter(cell -> !cell.isEmpty()).distinct().count()
        + numeric.stream().map(line::cell).filter(ReportHeader::isOfValues).count()
        + (line.cell(names).isEmpty() ? 0 : 1)
        + (HeadingWord.FEATURE.isIn(line.cell(names)) ? 2 : 0);
  }

  int line() {
    return lines.get(0).number();
  }

  SheetLine widest() {
    return lines.stream().max(Comparator.comparingInt(SheetLine::width)).orElseThrow();
  }

  /** From top to bottom. An upper heading also stands over the headed columns on its right. */
  List<String> words(int column) {
    List<SheetLine> rows = lines.stream().filter(line -> !isUnits(line)).toList();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      int from = column;
      while (i + 1 < rows.size()
          && from > 0
          && rows.get(i).cell(from).isEmpty()
          && !rows.get(i + 1).cell(from).isEmpty()) {
        from--;
      }
      words.add(rows.get(i).cell(from));
    }
    return words.stream().filter(word -> !word.isEmpty()).distinct().toList();
  }

  String title(int column) {
    return String.join(" ", words(column));
  }

  /** For a message, and for --ignore where there is no title. */
  String name(int column) {
    return title(column).isEmpty() ? "column " + LayoutCells.letters(column) : title(column);
  }

  boolean isCalled(int column, String word) {
    return Stream.concat(Stream.of(name(column)), words(column).stream())
        .anyMatch(title -> ColumnHeading.isCalled(title, word));
  }

  /** Empty if the headings name none. */
  String unit(int column) {
    return Stream.concat(
            lines.stream()
                .filter(ReportHeader::isUnits)
                .map(line -> line.cell(column).replaceAll("[()\\[\\]]|^-$", "")),
            words(column).stream()
                .flatMap(word -> ColumnHeading.statedUnit(word).stream())
                .map(SheetUnit::symbol))
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }
}
