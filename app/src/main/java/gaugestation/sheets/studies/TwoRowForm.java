package gaugestation.sheets.studies;

import gaugestation.sheets.SheetLine;
import gaugestation.sheets.layouts.HeadingWord;
import gaugestation.sheets.layouts.LayoutCells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A form with a header of two rows, in which the lower headings come again under each upper one.
 */
final class TwoRowForm {
  private static final int MOST_TITLES = 100;

  private final SheetLine upper;
  private final SheetLine lower;
  private final List<SheetLine> body;
  private final FormFigures figures;

  /** The columns under each upper heading. */
  private final Map<String, List<Integer>> groups = new LinkedHashMap<>();

  private int first;
  private int end;

  private TwoRowForm(List<SheetLine> lines, int at, FormFigures figures) {
    this.upper = lines.get(at - 1);
    this.lower = lines.get(at);
    this.body = lines.subList(at + 1, lines.size());
    this.figures = figures;
  }

  static Optional<FormReadings> read(List<SheetLine> lines, FormFigures figures) {
    return IntStream.range(1, Math.min(lines.size() - 1, MOST_TITLES))
        .takeWhile(at -> lines.get(at).cells().stream().filter(LayoutCells::isFraction).count() < 4)
        .mapToObj(at -> new TwoRowForm(lines, at, figures))
        .filter(TwoRowForm::findGroups)
        .findFirst()
        .flatMap(TwoRowForm::read);
  }

  /** An upper heading may stand anywhere over its group, as a centred one does. */
  private boolean findGroups() {
    List<String> titles = lower.cells();
    first =
        IntStream.range(1, titles.size())
            .filter(c -> !titles.get(c).isEmpty() && titles.lastIndexOf(titles.get(c)) > c + 1)
            .findFirst()
            .orElse(0);
    List<Integer> starts =
        IntStream.range(first, titles.size())
            .filter(c -> titles.get(c).equals(titles.get(first)))
            .boxed()
            .toList();
    for (int i = 0; first > 0 && i < starts.size(); i++) {
      int start = starts.get(i);
      end = i + 1 < starts.size() ? starts.get(i + 1) : start + starts.get(1) - first;
      List<Integer> columns = IntStream.range(start, end).boxed().toList();
      List<String> names =
          columns.stream()
              .filter(c -> !lower.cell(c).isEmpty())
              .map(upper::cell)
              .filter(name -> !name.isEmpty())
              .distinct()
              .toList();
      if (names.size() != 1 || groups.put(names.get(0), columns) != null) {
        return false;
      }
    }
    return groups.size() > 1 && titles.stream().noneMatch(LayoutCells::isFraction);
  }

  private String title(int column) {
    return lower.cell(column).isEmpty() ? upper.cell(column) : lower.cell(column);
  }

  private Optional<FormReadings> read() {
    List<Integer> all = groups.values().stream().flatMap(List::stream).toList();
    List<SheetLine> valued =
        body.stream()
            .filter(
                line -> !line.cells().equals(lower.cells()) && !line.cells().equals(upper.cells()))
            .filter(line -> all.stream().anyMatch(c -> figures.isValue(line.cell(c))))
            .toList();
    int labels =
        IntStream.range(0, first)
            .filter(c -> HeadingWord.PART.isIn(title(c)))
            .findFirst()
            .orElse(0);
    List<SheetLine> rows = rowsOfReadings(valued, labels);
    if (rows.size() < 2) {
      return Optional.empty();
    }
    rows.forEach(
        row ->
            LayoutCells.requireWithin(
                upper.width() > lower.width() ? upper : lower, row, figures.source()));
    Map<String, List<Integer>> columns = new LinkedHashMap<>();
    List<Integer> taken = new ArrayList<>();
    groups.forEach(
        (name, group) -> {
          List<Integer> own = figures.readings(group, this::title, rows, List.copyOf(taken));
          columns.put(name, own);
          taken.addAll(own);
        });
    int reference = leaveOutOtherColumns(rows, labels, taken);
    valued.stream()
        .filter(line -> !rows.contains(line))
        .forEach(line -> figures.leaveOut(line, label(line), taken, List.of(rows)));
    List<FormReadings.Reading> readings = new ArrayList<>();
    for (SheetLine row : rows) {
      if (taken.stream().allMatch(column -> row.cell(column).isEmpty())) {
        continue;
      }
      columns.forEach(
          (name, group) ->
              group.forEach(
                  column ->
                      readings.add(
                          new FormReadings.Reading(
                              row.number(),
                              List.of(row.cell(labels), name, lower.cell(column)),
                              row.cell(column),
                              figures.areDecisions() ? row.cell(reference) : ""))));
    }
    // The corner may name the upper row and the lower one, in place of the column below it.
    boolean corner = !upper.cell(labels).isEmpty() && !upper.cell(labels).equals(title(labels));
    return Optional.of(
        new FormReadings(
            lower.number(),
            List.of(
                corner && !HeadingWord.PART.isIn(title(labels)) ? "" : title(labels),
                corner ? upper.cell(labels) : "",
                ""),
            readings));
  }

  /** Those with numbers for labels; or, if labels are words, those that are not a figure's. */
  private static List<SheetLine> rowsOfReadings(List<SheetLine> valued, int labels) {
    List<SheetLine> labelled =
        valued.stream()
            .filter(line -> !line.cell(labels).isEmpty())
            .filter(line -> !HeadingWord.STATISTIC.isIn(line.cell(labels)))
            .toList();
    List<SheetLine> numbered =
        labelled.stream().filter(line -> LayoutCells.hasDigit(line.cell(labels))).toList();
    return numbered.size() > 1
        ? numbered
        : labelled.stream().filter(line -> line.cell(labels).length() <= 2).toList();
  }

  private String label(SheetLine line) {
    return line.cells().stream().limit(first).collect(Collectors.joining(" ")).strip();
  }

  /** Gives the column of the references, or -1. */
  private int leaveOutOtherColumns(List<SheetLine> rows, int labels, List<Integer> taken) {
    int reference = -1;
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int column = 0; column < width; column++) {
      if (column == labels || (column >= first && column < end)) {
        continue;
      }
      reference = HeadingWord.REFERENCE.isIn(title(column)) ? column : reference;
      if (figures.isFigure(column, rows, taken) || (column < first && counts(column, rows))) {
        figures.leftOut().add(title(column));
      } else {
        figures.leaveOut(column, title(column), rows);
      }
    }
    return reference;
  }

  /** Such as serial numbers beside the parts' numbers. */
  private static boolean counts(int column, List<SheetLine> rows) {
    return rows.size() > 2
        && rows.stream()
                .map(row -> row.cell(column))
                .filter(c -> c.matches("\\d+"))
                .distinct()
                .count()
            == rows.size();
  }
}
