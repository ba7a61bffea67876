package gaugestation.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the rows with odd labels, and holds their values against the callouts and the rest. */
final class OddRows {
  static final String TARGET = "target";
  private static final int MOST = 20_000;

  /**
   * One such row.
   *
   * @param figure what all its values are, such as the upper limit or the mean; empty if nothing
   */
  record Row(int line, RowLabel label, int values, String figure) {
    boolean isFigure() {
      return !figure.isEmpty();
    }
  }

  /** The block is that of the rows just above, for the mean of a subgroup. */
  private record Taken(
      int line,
      RowLabel label,
      Map<SizeColumn, SheetSize> sizes,
      Map<SizeColumn, ColumnTotals> block) {}

  private final List<Taken> odd = new ArrayList<>();
  private final Map<SizeColumn, ColumnTotals> all = new HashMap<>();
  private Map<SizeColumn, ColumnTotals> block = new HashMap<>();
  private boolean blockEnded;

  /** Takes every row in its order; the label is null for a usual one. */
  void add(int line, @Nullable RowLabel label, Map<SizeColumn, SheetSize> sizes) {
    // Among so many, only the surest sign is worth the memory.
    if (label != null && (odd.size() < MOST || label.kind() == RowLabel.Kind.SUMMARY_WORD)) {
      odd.add(new Taken(line, label, sizes, block));
      blockEnded = true;
      return;
    }
    if (blockEnded) {
      block = new HashMap<>();
      blockEnded = false;
    }
    sizes.forEach(
        (column, size) -> {
          all.computeIfAbsent(column, any -> new ColumnTotals()).add(size);
          block.computeIfAbsent(column, any -> new ColumnTotals()).add(size);
        });
  }

  List<Row> rows() {
    return odd.stream()
        .map(row -> new Row(row.line, row.label, row.sizes.size(), figure(row)))
        .toList();
  }

  private String figure(Taken row) {
    List<String> drawn =
        row.sizes.entrySet().stream()
            .map(cell -> onDrawing(cell.getKey(), cell.getValue()))
            .toList();
    if (!drawn.isEmpty() && !drawn.contains("")) {
      return drawn.get(0);
    }
    return Stream.of(all, row.block)
        .flatMap(tallies -> statistics(row, tallies).stream())
        .findFirst()
        .orElse("");
  }

  private static String onDrawing(SizeColumn column, SheetSize size) {
    Map<String, Stream<BigDecimal>> figures = new LinkedHashMap<>();
    figures.put(TARGET, column.targets().stream());
    figures.put("upper limit", Stream.ofNullable(column.limits().max()));
    figures.put("lower limit", Stream.ofNullable(column.limits().min()));
    figures.put("tolerance", column.deviations().stream());
    return figures.entrySet().stream()
        .filter(figure -> figure.getValue().anyMatch(known -> known.compareTo(size.mm()) == 0))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  private static List<String> statistics(Taken row, Map<SizeColumn, ColumnTotals> tallies) {
    return row.sizes.entrySet().stream()
        .map(
            cell ->
                tallies
                    .getOrDefault(cell.getKey(), new ColumnTotals())
                    .figuresEqualTo(cell.getValue()))
        .reduce((some, more) -> some.stream().filter(more::contains).toList())
        .orElse(List.of());
  }
}
