package gaugestation.sheets.studies;

import gaugestation.sheets.PlainTable;
import gaugestation.sheets.SheetGrid;
import gaugestation.sheets.SheetLayout;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.Spreadsheet;
import gaugestation.sheets.layouts.HeadingWord;
import gaugestation.sheets.layouts.LayoutCells;
import gaugestation.sheets.studies.StudyColumns.Role;
import gaugestation.text.BadInput;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A study on a printed form, or under other headings than ours. */
record StudyLayout(StudyFile.Kind kind) implements SheetLayout {
  private static final int SAMPLE_ROWS = 2_000;

  @Override
  public boolean isPlain(Spreadsheet sheet) {
    StudyColumns columns;
    try {
      columns = new StudyColumns(sheet, kind.needsParts());
    } catch (BadInput e) {
      return false;
    }
    List<Spreadsheet.Row> rows = sheet.rows().limit(SAMPLE_ROWS).toList();
    return !kind.needsParts()
        || !(hasRowsOfAForm(columns, rows) || hasOtherAppraisers(columns, rows));
  }

  /** A form names an appraiser once, and has rows of averages among the numbered trials. */
  private static boolean hasRowsOfAForm(StudyColumns columns, List<Spreadsheet.Row> rows) {
    return Stream.of(Role.PART, Role.APPRAISER, Role.TRIAL)
        .filter(columns::has)
        .anyMatch(
            role ->
                rows.stream()
                    .map(row -> row.peek(columns.place(role)))
                    .anyMatch(c -> role == Role.TRIAL ? !LayoutCells.hasDigit(c) : c.isEmpty()));
  }

  /** Under a heading such as "Operator name", several who took the same part. */
  private static boolean hasOtherAppraisers(StudyColumns columns, List<Spreadsheet.Row> rows) {
    int part = columns.place(Role.PART);
    return !columns.has(Role.APPRAISER)
        && columns.sheet().unused().stream()
            .filter(place -> HeadingWord.APPRAISER.isIn(columns.sheet().titles().get(place)))
            .anyMatch(
                place ->
                    rows.stream()
                            .filter(row -> row.peek(part).equals(rows.get(0).peek(part)))
                            .map(row -> row.peek(place))
                            .distinct()
                            .count()
                        > 1);
  }

  @Override
  public Optional<PlainTable> toPlain(SheetGrid sheet, SheetSource source) {
    if (!source.choices().columns().isEmpty()) {
      return Optional.empty();
    }
    FormFigures figures = new FormFigures(source, kind == StudyFile.Kind.DECISIONS);
    Optional<FormReadings> form =
        !kind.needsParts()
            ? Optional.empty()
            : TwoRowForm.read(sheet.lines(), figures)
                .or(() -> BlockForm.read(sheet.lines(), figures));
    return form.isPresent()
        ? form.flatMap(readings -> readings.plain(sheet.lines(), figures))
        : StudyHeadings.renamed(sheet.lines(), kind, source);
  }
}
