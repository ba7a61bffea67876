package gaugestation.sheets.layouts;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a report's serial numbers and tags: in a column, or in a row where parts have columns. */
final class ReportLabels {
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, List<SheetLine>> labelRows = new LinkedHashMap<>();
  private final SheetSource source;

  ReportLabels(
      List<ColumnHeading> wanted,
      List<SheetLine> body,
      ReportRows rows,
      ReportHeader header,
      List<Integer> others,
      SheetSource source) {
    this.source = source;
    for (ColumnHeading heading : wanted) {
      List<String> words =
          LayoutCells.chosen(source, heading.name()).map(List::of).orElse(heading.words());
      List<SheetLine> own =
          Stream.concat(header.lines().stream(), body.stream())
              .filter(
                  line ->
                      words.stream()
                          .anyMatch(word -> ColumnHeading.isCalled(line.cell(rows.column()), word)))
              .toList();
      others.stream()
          .filter(column -> words.stream().anyMatch(word -> header.isCalled(column, word)))
          .findFirst()
          .ifPresentOrElse(
              column -> columns.put(title(heading, words), column),
              () -> {
                if (!own.isEmpty()) {
                  labelRows.put(title(heading, words), own);
                }
              });
    }
  }

  /** One that the reader of the plain table looks for. */
  private static String title(ColumnHeading heading, List<String> words) {
    return words.isEmpty() ? heading.name() : words.get(0);
  }

  List<String> names() {
    return Stream.concat(columns.keySet().stream(), labelRows.keySet().stream()).toList();
  }

  boolean isColumn(int column) {
    return columns.containsValue(column);
  }

  boolean isRow(SheetLine line) {
    return labelRows.values().stream().anyMatch(lines -> lines.contains(line));
  }

  /** In the order of the names. A label may stand on only one of its part's rows. */
  List<String> cells(ReportParts.Part part, int column, boolean partsHaveColumns) {
    int first = part.rows().get(0).line().number();
    List<String> cells = new ArrayList<>();
    columns.forEach(
        (name, place) -> {
          List<String> values =
              part.rows().stream()
                  .map(row -> row.cell(place))
                  .filter(cell -> !cell.isEmpty())
                  .distinct()
                  .toList();
          if (values.size() > 1 || (partsHaveColumns && !values.isEmpty())) {
            throw source.refusal(
                first,
                "\"%s\" does not give one value for each part here. Mend it%s"
                    .formatted(name, source.or("--ignore \"" + name + "\"")));
          }
          cells.add(values.isEmpty() ? "" : values.get(0));
        });
    labelRows.forEach(
        (name, lines) -> {
          // With several pages or blocks, each has its own row above its features.
          SheetLine own =
              lines.size() == 1
                  ? lines.get(0)
                  : lines.stream()
                      .filter(line -> line.number() < first)
                      .reduce((earlier, later) -> later)
                      .orElseThrow(
                          () ->
                              source.refusal(
                                  first,
                                  "It is not clear which row \"%s\" these values belong to. Put each above its features."
                                      .formatted(name)));
          cells.add(own.cell(column));
        });
    return cells;
  }
}
