package gaugestation.sheets.studies;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.layouts.HeadingWord;
import gaugestation.sheets.layouts.LayoutCells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Tells a form's readings from its averages and ranges, by their words or by their arithmetic. */
final class FormFigures {
  private final SheetSource source;
  private final boolean decisions;
  private final List<String> leftOut = new ArrayList<>();

  FormFigures(SheetSource source, boolean decisions) {
    this.source = source;
    this.decisions = decisions;
  }

  SheetSource source() {
    return source;
  }

  boolean areDecisions() {
    return decisions;
  }

  List<String> leftOut() {
    return leftOut;
  }

  boolean isValue(String cell) {
    return decisions ? StudyDecisions.isDecision(cell) : LayoutCells.isNumber(cell);
  }

  /**
   * The columns of readings among these. Each of the others must be accounted for.
   *
   * @param earlier the columns of readings on their left, of which one may be the mean
   */
  List<Integer> readings(
      List<Integer> columns,
      IntFunction<String> titles,
      List<SheetLine> rows,
      List<Integer> earlier) {
    boolean numbered = columns.stream().map(titles::apply).filter(this::isNumbered).count() > 1;
    List<Integer> readings = new ArrayList<>();
    for (int column : columns) {
      String title = titles.apply(column);
      if (numbered ? isNumbered(title) : isName(title, column, rows, readings)) {
        if (rows.stream().anyMatch(row -> !row.cell(column).isEmpty())) {
          readings.add(column);
        }
      } else if (isFigure(column, rows, earlier) || isFigure(column, rows, readings)) {
        leftOut.add(title);
      } else {
        leaveOut(column, title, rows);
      }
    }
    return readings;
  }

  private boolean isNumbered(String title) {
    return LayoutCells.hasDigit(title) && !isKnown(title);
  }

  private boolean isName(String title, int column, List<SheetLine> rows, List<Integer> before) {
    return !title.isEmpty()
        && !isKnown(title)
        && rows.stream().anyMatch(row -> isValue(row.cell(column)))
        && !isFigure(column, rows, before);
  }

  /** "Max" is also a name, so its numbers must tell. */
  private boolean isKnown(String title) {
    return (HeadingWord.STATISTIC.isIn(title) && !title.equalsIgnoreCase("max"))
        || HeadingWord.REFERENCE.isIn(title)
        || LayoutCells.isIgnored(source, title);
  }

  boolean isFigure(int column, List<SheetLine> rows, List<Integer> readings) {
    return !decisions
        && rows.stream()
            .allMatch(
                row ->
                    LayoutCells.isStatistic(
                        row.cell(column), readings.stream().map(row::cell).toList()));
  }

  /** Refuses a column that may hold readings, units or a reference under a word of its own. */
  void leaveOut(int column, String title, List<SheetLine> rows) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(c -> !c.isEmpty()).toList();
    String name = title.isEmpty() ? "column " + LayoutCells.letters(column) : title;
    if (cells.isEmpty() || (decisions && HeadingWord.REFERENCE.isIn(title))) {
      return;
    } else if (!isKnown(name)
        && (decisions || !HeadingWord.SPECIFIED.isIn(name))
        && (HeadingWord.FEATURE.isIn(name)
            || cells.stream().anyMatch(c -> isValue(c) || SheetUnit.named(c).isPresent()))) {
      throw source.refusal(
          rows.get(0).number(),
          "It is not clear what \"%s\" holds. Remove that column%s"
              .formatted(name, source.or("--ignore \"" + name + "\"")));
    }
    leftOut.add(name);
  }

  /**
   * Refuses a row that is not labelled as readings, unless it is a figure.
   *
   * @param groups the rows that it may be the mean or the range of
   */
  void leaveOut(SheetLine row, String label, List<Integer> columns, List<List<SheetLine>> groups) {
    List<Integer> filled = columns.stream().filter(c -> isValue(row.cell(c))).toList();
    if (filled.isEmpty()) {
      return;
    }
    boolean figure =
        2 * filled.size() <= columns.size()
            ? !label.isEmpty()
            : HeadingWord.STATISTIC.isIn(label)
                || (!decisions && HeadingWord.SPECIFIED.isIn(label))
                || (!decisions && HeadingWord.REFERENCE.isIn(label))
                || (!decisions && groups.stream().anyMatch(group -> isOf(row, filled, group)));
    if (!figure) {
      throw source.refusal(
          row.number(),
          "This row is not numbered like the readings, and is not their average or range. Number it, or remove it.");
    }
    leftOut.add(label.isEmpty() ? "line " + row.number() : label);
  }

  private static boolean isOf(SheetLine row, List<Integer> columns, List<SheetLine> group) {
    return columns.stream()
        .allMatch(
            c -> LayoutCells.isStatistic(row.cell(c), group.stream().map(r -> r.cell(c)).toList()));
  }

  /** With the unit that one of its labels gives. */
  static String value(String cell, List<String> labels) {
    return labels.stream()
        .flatMap(label -> ColumnHeading.statedUnit(label).stream())
        .findFirst()
        .map(unit -> LayoutCells.withUnit(cell, unit.symbol()))
        .orElse(cell);
  }
}
