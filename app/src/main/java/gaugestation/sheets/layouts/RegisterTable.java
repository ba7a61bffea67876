package gaugestation.sheets.layouts;

import gaugestation.records.GaugeStatus;
import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.PlainTable;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.text.Names;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes our own list of a register: its columns renamed, with a status and an interval added. */
final class RegisterTable {
  private final List<SheetLine> titles;
  private final SheetLine header;
  private final List<SheetLine> rows;
  private final SheetSource source;
  private final RegisterColumns columns;
  private final Map<String, Integer> places;

  RegisterTable(List<SheetLine> lines, int at, List<String> names, SheetSource source) {
    this.titles = lines.subList(0, at);
    this.header = lines.get(at);
    this.rows =
        lines.stream().skip(at + 1L).filter(line -> !line.cells().equals(header.cells())).toList();
    this.source = source;
    this.columns = new RegisterColumns(header, rows, names, source);
    this.places = columns.places();
  }

  /** Empty unless it has ids, and says more than our own names give. */
  Optional<PlainTable> plain() {
    Map<String, Integer> given = Map.copyOf(places);
    if (source.choices().columns().size() > chosen(given)) {
      return Optional.empty();
    }
    boolean typed = given.containsKey("kind") || given.containsKey("for");
    columns.findId();
    if (!places.containsKey("id")) {
      return Optional.empty();
    }
    columns.findDates();
    List<Integer> statuses = statusColumns();
    boolean dated = places.containsKey("last_check");
    if ((given.containsKey("id") && typed)
        ? !dated
        : !dated && !places.containsKey("due_date") && statuses.isEmpty() && !isNamed()) {
      return Optional.empty();
    }
    columns.findTexts();
    if (!typed) {
      // An instrument's "Size" is its range.
      places.remove("size");
    }
    LayoutCells.note(
        source,
        header.number(),
        "These headings are taken so",
        places.entrySet().stream()
            .filter(place -> !given.containsKey(place.getKey()))
            .map(place -> header.cell(place.getValue()) + " = " + place.getKey())
            .toList());
    return Optional.of(table(statuses));
  }

  private long chosen(Map<String, Integer> given) {
    return given.keySet().stream().filter(n -> LayoutCells.chosen(source, n).isPresent()).count();
  }

  private boolean isNamed() {
    int id = places.getOrDefault("id", -1);
    return columns.says(id, RegisterWord.ID) && !ColumnHeading.isCalled(header.cell(id), "id");
  }

  /** Those headed so, those of mostly such words, and those of yes and no under such a word. */
  private List<Integer> statusColumns() {
    List<Integer> found =
        new ArrayList<>(
            columns.free(
                c ->
                    !columns.filled(c).isEmpty()
                        && (columns.says(c, RegisterWord.STATUS)
                            || isFlag(c)
                            || 2 * statuses(c).size() >= columns.filled(c).size()
                            || statuses(c).stream().anyMatch(GaugeStatus::locks))));
    Optional.ofNullable(places.get("status")).ifPresent(found::add);
    return found;
  }

  private List<GaugeStatus> statuses(int column) {
    return columns.filled(column).stream().flatMap(c -> RegisterStatus.of(c).stream()).toList();
  }

  private boolean isFlag(int column) {
    return RegisterStatus.of(header.cell(column)).isPresent()
        && columns.filled(column).stream().noneMatch(LayoutCells::hasDigit);
  }

  private PlainTable table(List<Integer> statuses) {
    Optional<RegisterIntervals> intervals =
        places.containsKey("interval_days")
            ? Optional.empty()
            : RegisterIntervals.find(columns, header, source);
    List<String> names = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    for (int column = 0; column < header.cells().size(); column++) {
      int place = column;
      if ((!statuses.contains(column) || isOfRemarks(column))
          && intervals.filter(i -> i.column() == place).isEmpty()) {
        kept.add(column);
        names.add(name(column));
      }
    }
    names.add("status");
    intervals.ifPresent(any -> names.add("interval_days"));
    List<Optional<LocalDate>> last = columns.dates(places.getOrDefault("last_check", -1));
    List<Optional<LocalDate>> due = columns.dates(places.getOrDefault("due_date", -1));
    List<Integer> flags = statuses.stream().filter(this::isFlag).toList();
    List<SheetLine> plain = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      SheetLine row = rows.get(i);
      if (row.cells().size() > header.cells().size()) {
        throw source.tooManyCells(row, header);
      }
      if (last.get(i).isEmpty() && due.get(i).isEmpty() && isOddOne(row)) {
        throw source.refusal(
            row.number(),
            "This row has no number and no date, so it may be a total or a remark. Remove it, or give the gauge a number.");
      }
      List<String> cells = new ArrayList<>(kept.stream().map(row::cell).toList());
      cells.add(status(row, statuses, flags));
      if (intervals.isPresent()) {
        cells.add(intervals.get().days(row, last.get(i), due.get(i)));
      }
      plain.add(new SheetLine(row.number(), cells));
    }
    return new PlainTable(titles, new SheetLine(header.number(), names), plain);
  }

  private boolean isOddOne(SheetLine row) {
    int id = places.getOrDefault("id", -1);
    return !row.cell(id).isEmpty()
        && !LayoutCells.hasDigit(row.cell(id))
        && 2 * columns.filled(id).stream().filter(LayoutCells::hasDigit).count() > rows.size();
  }

  private String name(int column) {
    String title = header.cell(column);
    return places.entrySet().stream()
        .filter(place -> place.getValue() == column)
        .map(place -> place.getKey() + title.substring(ColumnHeading.bare(title).length()))
        .findFirst()
        .orElse(
            ColumnHeading.isCalled(title, "size")
                    || places.keySet().stream().anyMatch(n -> ColumnHeading.isCalled(title, n))
                ? title + " (column " + LayoutCells.letters(column) + ")"
                : title);
  }

  /** The worst that any column says. A word that is not known could be worse, and is refused. */
  private String status(SheetLine row, List<Integer> statuses, List<Integer> flags) {
    List<GaugeStatus> found = new ArrayList<>();
    for (int column : statuses) {
      String cell = row.cell(column);
      Optional<GaugeStatus> status =
          flags.contains(column) ? flagged(column, cell) : RegisterStatus.of(cell);
      if (status.isEmpty() && !cell.matches("-?") && !isOfRemarks(column)) {
        throw source.refusal(
            row.number(),
            "Unknown status \"%s\" under \"%s\". Use ok, due, overdue, worn or retired%s"
                .formatted(
                    cell,
                    header.cell(column),
                    source.or("--ignore \"" + header.cell(column) + "\"")));
      }
      status.ifPresent(found::add);
    }
    return found.stream().max(Comparator.naturalOrder()).map(Names::of).orElse("");
  }

  /** A place or a remark may say "Lost", among cells that are no status. */
  private boolean isOfRemarks(int column) {
    return places.getOrDefault("status", -1) != column
        && (columns.says(column, RegisterWord.PLACE) || columns.says(column, RegisterWord.REMARK));
  }

  private Optional<GaugeStatus> flagged(int column, String cell) {
    GaugeStatus headed = RegisterStatus.of(header.cell(column)).orElseThrow();
    if (RegisterWord.YES.is(cell)) {
      return Optional.of(headed);
    } else if (RegisterWord.NO.is(cell)) {
      return Optional.of(headed == GaugeStatus.OK ? GaugeStatus.WORN : GaugeStatus.OK);
    }
    return RegisterStatus.of(cell);
  }
}
