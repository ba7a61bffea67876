package gaugestation.sheets;

import gaugestation.drivers.Spelling;
import gaugestation.text.Names;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table as a spreadsheet saved it: titles, a header, and rows of cells. */
public final class Spreadsheet {
  /** A line below the header. */
  public final class Row {
    private final SheetLine line;

    private Row(SheetLine line) {
      this.line = line;
    }

    public int line() {
      return line.number();
    }

    /** The line of one cell, since a layout may have gathered the row from several. */
    public int line(int column) {
      List<Integer> lines = line.origin().lines();
      return column < lines.size() ? lines.get(column) : line();
    }

    public SheetLine.Origin origin() {
      return line.origin();
    }

    /** All of them as they are, for a look at their kind. */
    public List<String> cells() {
      return line.cells();
    }

    public String peek(int column) {
      return column >= 0 && column < cells().size() ? cells().get(column) : "";
    }

    /** Empty if there is no such column. */
    public String cell(String column) {
      return cell(place(column));
    }

    public String cell(int column) {
      return file.readable(peek(column), line());
    }
  }

  private final SheetSource source;
  private final SheetFile file;
  private final HeaderSearch.Header header;
  private final Set<Integer> taken = new HashSet<>();
  private final Set<Integer> ignored = new HashSet<>();
  private final Set<Integer> skipped = new HashSet<>();

  Spreadsheet(SheetSource source, SheetFile file, HeaderSearch.Header header) {
    this.source = source;
    this.file = file;
    this.header = header;
    header.columns().values().forEach(taken::addAll);
    for (String word : source.choices().ignored()) {
      List<Integer> places =
          places().filter(i -> ColumnHeading.isCalled(titles().get(i), word)).boxed().toList();
      if (places.isEmpty() && !isRearranged()) {
        throw source.refusal(
            headerLine(),
            "--ignore: no column is called \"" + word + "\". " + Spelling.remedy(word, titles()));
      }
      ignored.addAll(places);
    }
  }

  /** For a file of the station's own making, or one that needs no notes. */
  public static Spreadsheet read(Path file, List<String> required, List<String> optional) {
    return read(new SheetSource(file, note -> {}), ColumnHeading.of(required, optional));
  }

  public static Spreadsheet read(SheetSource source, List<ColumnHeading> headings) {
    return read(source, headings, SheetLayout.NONE);
  }

  public static Spreadsheet read(
      SheetSource source, List<ColumnHeading> headings, SheetLayout layout) {
    Map<String, String> chosen =
        source.choices().columns().entrySet().stream()
            .collect(
                Collectors.toMap(e -> Names.key(e.getKey()), Map.Entry::getValue, (a, b) -> b));
    List<String> names =
        Stream.concat(headings.stream().map(ColumnHeading::name), layout.roles().stream()).toList();
    for (String name : source.choices().columns().keySet()) {
      if (names.stream().noneMatch(known -> Names.key(known).equals(Names.key(name)))) {
        throw source.refusal(
            0, "--column: no \"" + name + "\" is read from it. " + Spelling.remedy(name, names));
      }
    }
    List<ColumnHeading> asChosen = headings.stream().map(h -> asChosen(h, chosen)).toList();
    Spreadsheet sheet = new TableSearch(source, headings, asChosen, layout).find();
    for (String role : layout.roles()) {
      if (chosen.containsKey(role)
          && !sheet.isRearranged()
          && headings.stream().noneMatch(heading -> Names.key(heading.name()).equals(role))) {
        throw source.refusal(
            0,
            "--column: no \"" + role + "\" is read from it, as it has a column for each feature.");
      }
    }
    return sheet;
  }

  /** A title that was chosen for one column no longer stands for another. */
  private static ColumnHeading asChosen(ColumnHeading heading, Map<String, String> chosen) {
    String title = chosen.get(Names.key(heading.name()));
    if (title != null) {
      return new ColumnHeading(heading.name(), List.of(title), true);
    }
    List<String> free =
        heading.words().stream()
            .filter(
                word -> chosen.values().stream().noneMatch(t -> ColumnHeading.isCalled(t, word)))
            .toList();
    return free.isEmpty() && heading.required()
        ? heading
        : new ColumnHeading(heading.name(), free, heading.required());
  }

  public SheetSource source() {
    return source;
  }

  /** Whether a layout made this table. */
  public boolean isRearranged() {
    return header.lines() instanceof PlainTable;
  }

  public int headerLine() {
    return header.line().number();
  }

  /** The header's cells as they are written. */
  public List<String> titles() {
    return header.line().cells();
  }

  /** A title that is a name in the result. */
  public String title(int column) {
    return file.readable(titles().get(column), headerLine());
  }

  public boolean has(String column) {
    return header.columns().containsKey(column);
  }

  /** From 0; -1 if there is no such column. */
  public int place(String column) {
    List<Integer> places = header.columns().get(column);
    return places == null ? -1 : places.get(0);
  }

  public IntStream places() {
    return IntStream.range(0, titles().size());
  }

  /** The columns that nothing has taken, and that the user has not set aside. */
  public List<Integer> unused() {
    return places()
        .filter(column -> !taken.contains(column) && !ignored.contains(column))
        .boxed()
        .toList();
  }

  /** For a column that is known by its content or by the form of its title. */
  public void take(int column) {
    taken.add(column);
  }

  /** For a column whose title only helped to find the header. */
  public void leave(int column) {
    taken.remove(column);
  }

  Set<Integer> ignored() {
    return ignored;
  }

  void skip(int line) {
    skipped.add(line);
  }

  /** Whether the title is the very name that was looked for, with nothing added. */
  boolean isTitledByName(int column) {
    return header.columns().entrySet().stream()
        .anyMatch(
            named ->
                named.getValue().contains(column)
                    && Names.key(named.getKey()).equals(Names.key(titles().get(column))));
  }

  /** The rows above the header. */
  List<Row> titleRows() {
    return header.lines().stream()
        .takeWhile(line -> !line.equals(header.line()))
        .map(Row::new)
        .toList();
  }

  /**
   * The rows below the header that are not empty and not the header again, read as they are used.
   */
  public Stream<Row> rows() {
    return header.lines().stream()
        .dropWhile(line -> !line.equals(header.line()))
        .skip(1)
        .filter(line -> !skipped.contains(line.number()))
        .filter(
            line -> isRearranged() || !(line.cells().isEmpty() || line.cells().equals(titles())))
        .map(this::requireWithinHeader)
        .map(Row::new);
  }

  private SheetLine requireWithinHeader(SheetLine line) {
    if (line.cells().size() > titles().size() || maySplitANumber(line)) {
      throw source.tooManyCells(line, header.line());
    }
    return line;
  }

  /** In "50,45," under a header of two, the spare comma may be a decimal one. */
  private boolean maySplitANumber(SheetLine line) {
    List<String> cells = line.cells();
    return header.lines() instanceof CsvLines csv
        && csv.separator() == ','
        && line.width() > header.line().width()
        && IntStream.range(1, cells.size())
            .anyMatch(i -> cells.get(i - 1).matches("[-+]?\\d+") && cells.get(i).matches("\\d+"));
  }

  /** Takes off the apostrophes by which our own CSV keeps text from running as a formula. */
  public static String unguarded(String cell) {
    return cell.replaceAll("(^|[,;][ \"]*)'(?=[-=+@＝＋－＠])", "$1");
  }
}
