package gaugestation.sheets.layouts;

import gaugestation.sheets.SizeColumn;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells what a report's column holds by its numbers alone, whatever the language. */
record ReportArithmetic(ReportRows rows) {
  /** Each number is its feature's nominal size, a limit or a tolerance. */
  boolean isDrawn(int column) {
    return rows.rows().stream()
        .allMatch(
            row ->
                LayoutCells.number(row.cell(column))
                    .map(n -> n.signum() == 0 || row.feature().expected().isDrawn(n))
                    .orElse(true));
  }

  /** Readings would differ from part to part. */
  boolean isSameForEachPart(int column) {
    Map<String, String> first = new HashMap<>();
    return rows.rows().size() > rows.features().size()
        && rows.rows().stream()
            .allMatch(
                row ->
                    first
                        .computeIfAbsent(row.feature().name(), any -> row.cell(column))
                        .equals(row.cell(column)));
  }

  /** Whole numbers that count up, or that are all 0 or 1. */
  boolean isCounter(int column) {
    List<String> cells = rows.cells(column);
    return cells.stream().allMatch(cell -> cell.matches("[01]?"))
        || (cells.stream().allMatch(cell -> cell.matches("\\d{1,9}\\.?"))
            && !isNearTheSizes(column)
            && IntStream.range(1, cells.size())
                .allMatch(i -> value(cells.get(i - 1)) <= value(cells.get(i))));
  }

  private static double value(String cell) {
    return LayoutCells.number(cell).orElseThrow().doubleValue();
  }

  /** Each number is the other column's, less the nominal size, to within their rounding. */
  boolean isDeviation(int column, int sizes) {
    return !rows.cells(column).equals(rows.cells(sizes))
        && rows.rows().stream()
            .filter(row -> !row.feature().gauged() || LayoutCells.isNumber(row.cell(sizes)))
            .allMatch(row -> isDeviation(row, column, sizes));
  }

  private static boolean isDeviation(ReportRows.Row row, int column, int sizes) {
    Optional<BigDecimal> size = LayoutCells.number(row.cell(sizes));
    Optional<BigDecimal> deviation = LayoutCells.number(row.cell(column));
    if (size.isEmpty() || deviation.isEmpty()) {
      return size.isEmpty() && deviation.isEmpty();
    }
    BigDecimal room = size.get().ulp().max(deviation.get().ulp()).min(new BigDecimal("0.001"));
    BigDecimal nominal = size.get().subtract(deviation.get());
    return row.feature().expected().writtenTargets().stream()
        .anyMatch(target -> target.subtract(nominal).abs().compareTo(room) <= 0);
  }

  boolean isStatistic(int column, List<Integer> parts) {
    return rows.rows().stream()
        .filter(row -> LayoutCells.isNumber(row.cell(column)))
        .allMatch(
            row ->
                LayoutCells.isStatistic(row.cell(column), parts.stream().map(row::cell).toList()));
  }

  /** As no tolerance or deviation is. Only a size with two limits can show it. */
  boolean isNearTheSizes(int column) {
    List<ReportRows.Row> telling =
        rows.rows().stream()
            .filter(row -> row.feature().expected().isOffZero())
            .filter(row -> LayoutCells.isNumber(row.cell(column)))
            .toList();
    return 2 * telling.stream().filter(row -> suits(row, column)).count() > telling.size();
  }

  private static boolean suits(ReportRows.Row row, int column) {
    SizeColumn expected = row.feature().expected();
    return expected.suits(
        expected.usual().toMm(LayoutCells.number(row.cell(column)).orElseThrow()));
  }
}
