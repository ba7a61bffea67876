package gaugestation.sheets.layouts;

import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A register's column of calibration intervals, in days, weeks, months or years. */
record RegisterIntervals(int column, String title, SheetSource source) {
  private static final List<RegisterWord> UNITS =
      List.of(RegisterWord.DAYS, RegisterWord.WEEKS, RegisterWord.MONTHS, RegisterWord.YEARS);

  /** A gauge is often due at the end of the month in which its interval runs out. */
  private static final int DAYS_OF_GRACE = 31;

  /** A column of "Days until due" holds none. */
  static Optional<RegisterIntervals> find(
      RegisterColumns columns, SheetLine header, SheetSource source) {
    List<Integer> found =
        columns.free(
            c ->
                !columns.filled(c).isEmpty()
                    && (columns.says(c, RegisterWord.INTERVAL)
                        || RegisterWord.MONTHS.is(header.cell(c))));
    return found.stream()
        .filter(column -> found.size() == 1)
        .map(column -> new RegisterIntervals(column, header.cell(column), source))
        .findFirst();
  }

  /** The cell for interval_days. It is empty where the due date says it all. */
  String days(SheetLine row, Optional<LocalDate> last, Optional<LocalDate> due) {
    String cell = row.cell(column);
    Optional<Period> period = period(cell);
    if (cell.matches("(?i)-?|n/?a") || (period.isEmpty() && due.isPresent())) {
      return "";
    }
    Period interval =
        period.orElseThrow(
            () ->
                source.refusal(
                    row.number(),
                    "\"%s\" under \"%s\" is no interval with a unit. Write it like 12 months, or give the gauge a due date."
                        .formatted(cell, title)));
    LocalDate from = last.orElse(LocalDate.EPOCH);
    LocalDate end = from.plus(interval);
    return due.filter(day -> !day.isAfter(end.plusDays(DAYS_OF_GRACE))).isPresent()
        ? ""
        : String.valueOf(ChronoUnit.DAYS.between(from, end));
  }

  private Optional<Period> period(String cell) {
    String number =
        cell.matches("(?i)annual(ly)?|yearly|monthly|weekly|jährlich")
            ? "1"
            : cell.replaceFirst("^(\\d{1,4})(?:[.,]0{1,2})?[ -]*[\\p{L}.]*$", "$1");
    String words = cell.matches(".*\\p{L}.*") ? cell : title;
    List<RegisterWord> units = UNITS.stream().filter(unit -> unit.isIn(words)).toList();
    return Stream.of(number)
        .filter(text -> text.matches("\\d{1,4}") && units.size() == 1)
        .map(Integer::parseInt)
        .map(
            count ->
                switch (units.get(0)) {
                  case DAYS -> Period.ofDays(count);
                  case WEEKS -> Period.ofWeeks(count);
                  case MONTHS -> Period.ofMonths(count);
                  default -> Period.ofYears(count);
                })
        .findFirst();
  }
}
