package gaugestation.sheets.studies;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import gaugestation.metrology.Limits;
import gaugestation.sheets.ColumnTotals;
import gaugestation.sheets.SheetSize;
import gaugestation.sheets.Spreadsheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where any other heading counts as an appraiser's name, looks for columns that are nobody's. */
final class StudyAppraiserColumns {
  private final StudyEntries study;
  private final Spreadsheet sheet;
  private final List<StudyColumns.Column> columns;

  StudyAppraiserColumns(StudyEntries study) {
    this.study = study;
    this.sheet = study.columns().sheet();
    this.columns =
        study.columns().values().stream()
            .filter(c -> c.appraiser() != null && c.trial() == null)
            .toList();
  }

  /** There is a size for each entry, and so a row of them for each row of the file. */
  void refuseFigures(List<SheetSize> sizes) {
    int width = columns.size();
    for (int i = 0; i < width && width > 1; i++) {
      int column = i;
      List<SheetSize> own = new ArrayList<>();
      List<SheetSize> others = new ArrayList<>();
      IntStream.range(0, sizes.size())
          .forEach(at -> (at % width == column ? own : others).add(sizes.get(at)));
      Limits span = SheetSize.span(others);
      Limits near = span.narrowedBy(span.upper().subtract(span.lower()).negate());
      if (own.stream().noneMatch(size -> near.contains(size.mm()))
          || own.stream().distinct().count() == 1
          || isStatistic(own, others)) {
        String title = columns.get(column).title();
        throw study.refusal(
            "The column \"%1$s\" does not look like an appraiser's readings. Remove it, or give --ignore \"%1$s\"."
                .formatted(title));
      }
    }
  }

  /** The mean of the others on every row, though they do not always agree. */
  private boolean isStatistic(List<SheetSize> own, List<SheetSize> others) {
    int width = columns.size() - 1;
    int telling = 0;
    for (int row = 0; row < own.size(); row++) {
      ColumnTotals tally = new ColumnTotals();
      others.subList(row * width, (row + 1) * width).forEach(tally::add);
      List<String> figures = tally.figuresEqualTo(own.get(row));
      if (!figures.contains("mean")) {
        return false;
      }
      telling += figures.contains("least") || figures.contains("greatest") ? 0 : 1;
    }
    return 2 * telling > own.size();
  }

  /** A reference looks just like an appraiser who never wavers. */
  void nameSteadyOnes() {
    for (StudyColumns.Column column : columns) {
      if (study.all().stream()
          .filter(entry -> entry.column().equals(column))
          .collect(
              groupingBy(StudyEntries.Entry::part, mapping(StudyEntries.Entry::value, toSet())))
          .values()
          .stream()
          .allMatch(values -> values.size() == 1)) {
        sheet
            .source()
            .note(
                sheet.headerLine(),
                "\"%1$s\" counts as an appraiser, whose trials never differ. If it is the reference, give --column \"reference=%1$s\"."
                    .formatted(column.title()));
      }
    }
  }
}
