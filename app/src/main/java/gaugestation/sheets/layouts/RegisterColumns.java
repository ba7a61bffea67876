package gaugestation.sheets.layouts;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.DateCell;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds a gauge register's columns, by their headings and by what they hold. */
final class RegisterColumns {
  private final SheetLine header;
  private final List<SheetLine> rows;
  private final SheetSource source;

  /** By our names. */
  private final Map<String, Integer> places = new LinkedHashMap<>();

  /** Takes the columns that have our names, or that the user has named. */
  RegisterColumns(SheetLine header, List<SheetLine> rows, List<String> names, SheetSource source) {
    this.header = header;
    this.rows = rows;
    this.source = source;
    for (String name : names) {
      LayoutCells.chosen(source, name).ifPresent(title -> take(name, called(title)));
    }
    names.stream()
        .filter(name -> LayoutCells.chosen(source, name).isEmpty())
        .forEach(name -> take(name, called(name)));
  }

  private Predicate<Integer> called(String title) {
    return column -> ColumnHeading.isCalled(header.cell(column), title);
  }

  Map<String, Integer> places() {
    return places;
  }

  List<Integer> free(Predicate<Integer> wanted) {
    return IntStream.range(0, header.cells().size())
        .boxed()
        .filter(c -> !places.containsValue(c) && !LayoutCells.isIgnored(source, header.cell(c)))
        .filter(wanted)
        .toList();
  }

  /** If only one column is such. */
  private void take(String name, Predicate<Integer> wanted) {
    List<Integer> found = free(wanted);
    if (found.size() == 1) {
      places.putIfAbsent(name, found.get(0));
    }
  }

  List<String> filled(int column) {
    return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
  }

  boolean says(int column, RegisterWord word) {
    return word.isIn(header.cell(column));
  }

  /** The shop's own number comes before the maker's, and before one that only counts the rows. */
  void findId() {
    Predicate<Integer> own = c -> !says(c, RegisterWord.MAKERS) && !counts(c) && !holdsDates(c);
    take("id", own.and(c -> says(c, RegisterWord.ID)));
    take("id", own.and(this::identifies).and(c -> says(c, RegisterWord.ID)));
    take("id", own.and(c -> says(c, RegisterWord.NUMBER)).and(this::identifies));
    int first = counts(0) ? 1 : 0;
    take(
        "id",
        c -> c == first && identifies(c) && !holdsDates(c) && !says(c, RegisterWord.DESCRIPTION));
  }

  private boolean counts(int column) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).cell(column).matches((i + 1) + "\\.?"));
  }

  private boolean identifies(int column) {
    return filled(column).stream()
            .filter(cell -> LayoutCells.hasDigit(cell) && cell.matches("(?:\\S{1,4} )?\\S+"))
            .distinct()
            .count()
        == rows.size();
  }

  void findTexts() {
    take("description", c -> says(c, RegisterWord.DESCRIPTION));
    take("place", c -> says(c, RegisterWord.PLACE));
  }

  /** A bare number is a date only under a heading that speaks of one. */
  private boolean holdsDates(int column) {
    boolean headed =
        !says(column, RegisterWord.NUMBER)
            && !says(column, RegisterWord.ID)
            && !says(column, RegisterWord.MAKERS)
            && (says(column, RegisterWord.LAST)
                || says(column, RegisterWord.NEXT)
                || HeadingWord.isOfTime(header.cell(column)));
    List<String> cells = filled(column).stream().filter(LayoutCells::hasDigit).toList();
    return !cells.isEmpty()
        && 2
                * cells.stream()
                    .filter(c -> DateCell.isDate(c) && (headed || !LayoutCells.isNumber(c)))
                    .count()
            >= cells.size();
  }

  /** By their words. Of two without, the earlier is the last check and the later the next. */
  void findDates() {
    Predicate<Integer> dates = c -> holdsDates(c) && !says(c, RegisterWord.OTHER_DATE);
    Predicate<Integer> next = c -> says(c, RegisterWord.NEXT);
    take("due_date", dates.and(next));
    if (!free(dates.and(next)).isEmpty()) {
      throw source.refusal(
          header.number(),
          "More than one column could hold the due date, such as \"%1$s\". Call the right one due_date and remove the others, or give --ignore \"%1$s\"."
              .formatted(header.cell(free(dates.and(next)).get(0))));
    }
    take("last_check", dates.and(c -> says(c, RegisterWord.LAST)));
    List<Integer> left = free(dates);
    boolean neither = !places.containsKey("last_check") && !places.containsKey("due_date");
    if (left.size() == 2 && neither) {
      take("last_check", dates.and(c -> left.stream().anyMatch(other -> isBefore(c, other))));
    } else if (left.size() == 1 && neither) {
      // A lone "Calibration date" may be the next one, and is then refused as lying ahead.
      take("last_check", dates.and(c -> says(c, RegisterWord.CHECK)));
    }
    left(dates).ifPresent(this::takeByOrder);
  }

  private Optional<Integer> left(Predicate<Integer> dates) {
    List<Integer> left = free(dates);
    return left.stream().filter(column -> left.size() == 1).findFirst();
  }

  private void takeByOrder(int column) {
    Integer last = places.get("last_check");
    Integer due = places.get("due_date");
    if (last != null && due == null && isBefore(last, column)) {
      places.put("due_date", column);
    } else if (last == null && due != null && isBefore(column, due)) {
      places.put("last_check", column);
    }
  }

  /** On every row that has both, of which there is one at least. */
  private boolean isBefore(int earlier, int later) {
    List<Optional<LocalDate>> from = dates(earlier);
    List<Optional<LocalDate>> to = dates(later);
    List<Boolean> both =
        IntStream.range(0, rows.size())
            .boxed()
            .flatMap(i -> from.get(i).flatMap(day -> to.get(i).map(day::isBefore)).stream())
            .toList();
    return !both.isEmpty() && !both.contains(false);
  }

  /** One for each row. */
  List<Optional<LocalDate>> dates(int column) {
    Set<DateCell.Order> orders = DateCell.orders(filled(column));
    return rows.stream().map(row -> DateCell.find(row.cell(column), orders)).toList();
  }
}
