package gaugestation.sheets.layouts;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetSource;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks a report's columns of measured values. A nominal size or a tolerance would pass any part,
 * so each other column of numbers must be accounted for, by its heading or by its arithmetic.
 */
final class ReportValues {
  private final ReportRows rows;
  private final ReportHeader header;
  private final SheetSource source;
  private final ReportArithmetic arithmetic;
  private final List<Integer> columns;
  private final List<Integer> numeric;

  ReportValues(ReportRows rows, ReportHeader header, SheetSource source) {
    this.rows = rows;
    this.header = header;
    this.source = source;
    this.arithmetic = new ReportArithmetic(rows);
    this.columns =
        IntStream.range(0, rows.width())
            .filter(c -> c != rows.column())
            .filter(c -> source.choices().ignored().stream().noneMatch(w -> header.isCalled(c, w)))
            .boxed()
            .toList();
    this.numeric = those(columns, rows::hasValues);
  }

  /** All but the names and the ignored ones. */
  List<Integer> columns() {
    return columns;
  }

  List<Integer> find() {
    Optional<String> chosen = LayoutCells.chosen(source, "value");
    if (chosen.isPresent()) {
      List<Integer> called = those(columns, c -> header.isCalled(c, chosen.get()));
      if (called.isEmpty()) {
        throw source.refusal(
            header.line(), "--column: no column is called \"" + chosen.get() + "\". Check it.");
      }
      return called;
    }
    List<Integer> open = those(numeric, c -> !isHeadedAsOther(c));
    List<Integer> measured = those(open, c -> says(c, HeadingWord.MEASURED));
    List<Integer> series = series(measured.isEmpty() ? open : measured, open);
    List<Integer> values =
        !series.isEmpty() ? series : measured.isEmpty() ? byArithmetic(open) : measured;
    if (values.isEmpty() || (values.size() > 1 && series.isEmpty())) {
      throw unclear(values.isEmpty() ? numeric : values);
    }
    // Beside a column for each part, any other may be one more part.
    boolean across = !series.isEmpty() || rows.rows().size() == rows.features().size();
    for (int column : open) {
      if (across && !values.contains(column) && !isAccountedFor(column, values, series)) {
        throw source.refusal(
            header.line(),
            "It is not clear whether \"%s\" holds a part's readings. Number the parts' columns, and remove any other%s"
                .formatted(
                    header.name(column), source.or("--ignore \"" + header.name(column) + "\"")));
      }
    }
    return values;
  }

  private boolean says(int column, HeadingWord word) {
    return word.isIn(header.title(column));
  }

  private boolean isHeadedAsOther(int column) {
    String title = header.title(column);
    return Stream.of(HeadingWord.DEVIATION, HeadingWord.SPECIFIED, HeadingWord.STATISTIC)
            .anyMatch(word -> says(column, word))
        || title.matches("(?s)[-+±]\\D*|.*%.*")
        || (!LayoutCells.hasDigit(title)
            && Stream.of(HeadingWord.PART, HeadingWord.FEATURE).anyMatch(w -> says(column, w))
            && rows.cells(column).stream().noneMatch(LayoutCells::isFraction));
  }

  /** Columns headed alike but for a number or a letter, with those among them that hold text. */
  private List<Integer> series(List<Integer> from, List<Integer> open) {
    List<Integer> numbered =
        those(
            from,
            c ->
                form(c).contains("#")
                    && open.stream().noneMatch(o -> arithmetic.isDeviation(c, o)));
    List<Integer> series =
        numbered.stream()
            .collect(Collectors.groupingBy(this::form, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(alike -> !alike.stream().allMatch(arithmetic::isDrawn))
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (series.isEmpty() || !isNumberedOrLettered(series)) {
      return List.of();
    }
    String form = form(series.get(0));
    List<Integer> all =
        those(
            columns,
            c ->
                form(c).equals(form)
                    && (numbered.contains(c) || !open.contains(c))
                    && !isHeadedAsOther(c)
                    && rows.cells(c).stream().anyMatch(cell -> !cell.isEmpty()));
    if (all.stream().map(c -> Names.key(header.title(c))).distinct().count() < all.size()) {
      throw unclear(all);
    }
    return all.size() > 1 || isVouchedFor(all.get(0)) || says(all.get(0), HeadingWord.PART)
        ? all
        : List.of();
  }

  /** Parts are lettered from A on. Other letters are signs, such as N for the nominal size. */
  private boolean isNumberedOrLettered(List<Integer> series) {
    for (int i = 0; i < series.size(); i++) {
      String title = Names.key(ColumnHeading.bare(header.title(series.get(i))));
      if (!LayoutCells.hasDigit(title) && !(" " + title).endsWith(" " + (char) ('a' + i))) {
        return false;
      }
    }
    return true;
  }

  /** "Part A" and "Part 12" are both "part #", and the serials "A17" and "B22" are "##". */
  private String form(int column) {
    return LayoutCells.stem(
            header.words(column).stream().map(ColumnHeading::bare).collect(Collectors.joining(" ")))
        .replaceAll("(?<!\\p{L})[a-z](?!\\p{L})", "#");
  }

  /** The one that is left, if something speaks for it. */
  private List<Integer> byArithmetic(List<Integer> open) {
    List<Integer> left =
        those(
            open,
            c ->
                !isFixed(c)
                    && open.stream()
                        .noneMatch(
                            other ->
                                arithmetic.isDeviation(c, other) && !arithmetic.isDrawn(other)));
    List<Integer> proven = those(left, this::hasDeviation);
    if (proven.size() == 1) {
      return proven;
    } else if (left.isEmpty() && numeric.size() == 1) {
      left = those(open, c -> says(c, HeadingWord.VALUE));
    }
    return left.size() == 1 && !isVouchedFor(left.get(0)) ? List.of() : left;
  }

  private boolean hasDeviation(int column) {
    return arithmetic.isNearTheSizes(column)
        && numeric.stream().anyMatch(c -> arithmetic.isDeviation(c, column) && !isFixed(c));
  }

  /** Beside deviations that are not its own, it may be a nominal size that the plan has not. */
  private boolean isVouchedFor(int column) {
    if (says(column, HeadingWord.MEASURED) || hasDeviation(column)) {
      return true;
    }
    return numeric.stream()
            .filter(c -> says(c, HeadingWord.DEVIATION) && !arithmetic.isDrawn(c))
            .allMatch(c -> rows.cells(c).equals(rows.cells(column)))
        && (says(column, HeadingWord.VALUE)
            || header.title(column).matches("\\d+")
            || arithmetic.isNearTheSizes(column));
  }

  private boolean isFixed(int column) {
    return arithmetic.isDrawn(column)
        || arithmetic.isSameForEachPart(column)
        || arithmetic.isCounter(column);
  }

  private boolean isAccountedFor(int column, List<Integer> values, List<Integer> series) {
    return isFixed(column)
        || values.stream().anyMatch(value -> arithmetic.isDeviation(column, value))
        || (!LayoutCells.hasDigit(header.title(column)) && arithmetic.isStatistic(column, series));
  }

  private static List<Integer> those(List<Integer> columns, Predicate<Integer> wanted) {
    return columns.stream().filter(wanted).toList();
  }

  private BadInput unclear(List<Integer> among) {
    return source.refusal(
        header.line(),
        "It is not clear which column holds the measured values: %s. Call that one \"Measured\", or number a column for each part%s"
            .formatted(
                among.stream()
                    .limit(12)
                    .map(column -> "\"" + header.name(column) + "\"")
                    .collect(Collectors.joining(", ")),
                source.or("--column \"value=HEADING\"")));
  }
}
