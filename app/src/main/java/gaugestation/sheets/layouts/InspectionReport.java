package gaugestation.sheets.layouts;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.PlainTable;
import gaugestation.sheets.SheetGrid;
import gaugestation.sheets.SheetLayout;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.Spreadsheet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Readings with a row for each feature: of each part in turn, or with a column for each part. */
public record InspectionReport(List<ReportFeature> features, List<ColumnHeading> labels)
    implements SheetLayout {
  private static final int SAMPLE_ROWS = 100;

  @Override
  public List<String> roles() {
    return List.of("value", "part", "feature");
  }

  /** A lone feature's row looks like a header, and so do parts 1 to 3 for the features 1 to 3. */
  @Override
  public boolean isPlain(Spreadsheet sheet) {
    if (features.stream().allMatch(feature -> feature.name().matches("\\d+"))
        && sheet.unused().stream()
            .map(sheet.titles()::get)
            .anyMatch(t -> HeadingWord.FEATURE.isIn(t) || HeadingWord.SPECIFIED.isIn(t))) {
      return false;
    }
    int place = sheet.place(features.get(0).name());
    return features.size() > 1
        || sheet.titles().stream().noneMatch(LayoutCells::isNumber)
        || sheet
            .rows()
            .limit(SAMPLE_ROWS)
            .map(row -> row.peek(place))
            .anyMatch(cell -> LayoutCells.isNumber(cell) || cell.matches("(?i)ok|pass|fail.*"));
  }

  @Override
  public Optional<PlainTable> toPlain(SheetGrid sheet, SheetSource source) {
    List<ReportRows> found =
        ReportRows.find(sheet.lines(), features, source).stream()
            .filter(rows -> ReportHeader.find(sheet.lines(), rows).isPresent())
            .filter(rows -> isChosen(rows, sheet, source))
            .sorted(Comparator.comparingInt(rows -> -rows.features().size()))
            .toList();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    ReportRows rows = only(found, sheet, source);
    List<ReportFeature> present = rows.features();
    Optional<ReportFeature> missing =
        features.stream().filter(f -> !present.contains(f)).findFirst();
    if (missing.isPresent() && present.size() < 2) {
      return Optional.empty();
    } else if (missing.isPresent()) {
      throw source.refusal(
          rows.firstLine(),
          "No row is called \"%s\". Give it that name in column %s%s"
              .formatted(
                  missing.get().name(),
                  LayoutCells.letters(rows.column()),
                  source.or("--column \"" + missing.get().name() + "=NAME\"")));
    }
    return Optional.of(
        new ReportTable(sheet.lines(), rows, header(sheet, rows), source).plain(features, labels));
  }

  private static ReportHeader header(SheetGrid sheet, ReportRows rows) {
    return ReportHeader.find(sheet.lines(), rows).orElseThrow();
  }

  private static boolean isChosen(ReportRows rows, SheetGrid sheet, SheetSource source) {
    return LayoutCells.chosen(source, "feature")
        .map(title -> header(sheet, rows).isCalled(rows.column(), title))
        .orElse(true);
  }

  /** A column of kinds may repeat the names, and a column of parts may have balloons' numbers. */
  private static ReportRows only(List<ReportRows> found, SheetGrid sheet, SheetSource source) {
    List<ReportRows> best =
        found.stream().filter(r -> r.features().size() == found.get(0).features().size()).toList();
    List<ReportRows> headed =
        best.stream()
            .filter(rows -> HeadingWord.FEATURE.isIn(header(sheet, rows).title(rows.column())))
            .toList();
    List<ReportRows> left = headed.size() == 1 ? headed : best;
    if (left.stream().map(ReportRows::rows).distinct().count() > 1) {
      SheetLine first = left.get(0).rows().get(0).line();
      throw source.refusal(
          first.number(),
          "The features' names stand in both column %s and column %s. Call the right one \"Feature\"%s"
              .formatted(
                  LayoutCells.letters(left.get(0).column()),
                  LayoutCells.letters(left.get(1).column()),
                  source.or("--column \"feature=HEADING\"")));
    }
    return left.get(0);
  }
}
