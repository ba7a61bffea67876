package gaugestation.sheets.layouts;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a report that name a plan's features in one column. */
record ReportRows(int column, List<ReportRows.Row> rows) {
  private static final int MOST_COLUMNS = 60;

  record Row(SheetLine line, ReportFeature feature) {
    String cell(int column) {
      return line.cell(column);
    }
  }

  /** For each column that names any. */
  static List<ReportRows> find(
      List<SheetLine> lines, List<ReportFeature> features, SheetSource source) {
    Map<String, ReportFeature> byKey = new HashMap<>();
    for (ReportFeature feature : features) {
      byKey.put(
          Names.key(LayoutCells.chosen(source, feature.name()).orElse(feature.name())), feature);
    }
    int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    return IntStream.range(0, Math.min(width, MOST_COLUMNS))
        .mapToObj(column -> in(column, lines, byKey))
        .filter(found -> !found.rows.isEmpty())
        .toList();
  }

  /** A name may begin in a line of its own above, or go on in the next cell, as "Hole 1", "X". */
  private static ReportRows in(
      int column, List<SheetLine> lines, Map<String, ReportFeature> byKey) {
    List<Row> rows = new ArrayList<>();
    Map<List<String>, List<ReportFeature>> known = new HashMap<>();
    String group = "";
    for (SheetLine line : lines) {
      String cell = line.cell(column);
      if (cell.isEmpty() || (LayoutCells.isFraction(cell) && !byKey.containsKey(cell))) {
        continue;
      } else if (line.cells().stream().filter(other -> !other.isEmpty()).limit(2).count() == 1) {
        group = cell;
        continue;
      }
      String next = LayoutCells.isNumber(line.cell(column + 1)) ? "" : line.cell(column + 1);
      known
          .computeIfAbsent(List.of(group, cell, next), words -> named(words, byKey))
          .forEach(feature -> rows.add(new Row(line, feature)));
    }
    return new ReportRows(column, rows);
  }

  private static List<ReportFeature> named(List<String> words, Map<String, ReportFeature> byKey) {
    String cell = words.get(1);
    return Stream.of(
            words.get(0) + " " + cell, cell + " " + words.get(2), cell, ColumnHeading.bare(cell))
        .map(name -> byKey.get(Names.key(name)))
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> quantity(cell, byKey))
        .stream()
        .toList();
  }

  private static Optional<ReportFeature> quantity(String cell, Map<String, ReportFeature> byKey) {
    return ColumnHeading.quantityUnit(cell)
        .map(unit -> byKey.get(Names.key(cell.substring(0, cell.lastIndexOf(unit) - 1))))
        .filter(feature -> feature.expected().quantity() != null);
  }

  List<ReportFeature> features() {
    return rows.stream().map(Row::feature).distinct().toList();
  }

  List<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  int width() {
    return rows.stream().mapToInt(row -> row.line.cells().size()).max().orElse(0);
  }

  int firstLine() {
    return rows.get(0).line.number();
  }

  /** Whether the column could hold readings. */
  boolean hasValues(int place) {
    boolean words = rows.stream().allMatch(row -> row.feature.gauged());
    return place != column
        && rows.stream()
            .map(row -> row.cell(place))
            .anyMatch(c -> LayoutCells.isNumber(c) || (words && c.matches("(?i)ok|pass|fail.*")));
  }
}
