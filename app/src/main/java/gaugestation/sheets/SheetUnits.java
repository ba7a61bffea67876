package gaugestation.sheets;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.UnitNames;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unit that a sheet gives its lengths: in their heading, in a row or a column of units,
 * or in a title. The nearer one counts.
 */
final class SheetUnits {
  /** Units that are as likely to be initials or a name. */
  private static final Pattern NAME = Pattern.compile("CM|UM|PO|Cal|Pol");

  /** Among other words, these too may be no units. The inch mark may then be a ditto mark. */
  private static final Pattern NAME_OR_WORD = Pattern.compile(NAME + "|MM|(?i:in)|\"");

  /**
   * A unit, and whether the file says it of more columns than this one.
   *
   * @param line where it says so
   */
  record Stated(SheetUnit unit, int line, boolean shared) {}

  private final Spreadsheet sheet;
  private final SheetSource source;
  private final List<SizeColumn> sizes;
  private final Map<Integer, SheetUnit> headed = new HashMap<>();
  private final Map<Integer, ColumnProfile> unitColumns = new HashMap<>();
  private @Nullable Stated general;

  /** Takes the row of units, if the header has one below it. */
  SheetUnits(Spreadsheet sheet, List<SizeColumn> sizes) {
    this.sheet = sheet;
    this.source = sheet.source();
    this.sizes = sizes;
    for (SizeColumn size : sizes) {
      if (!sheet.isTitledByName(size.place())) {
        String title = sheet.titles().get(size.place());
        ColumnHeading.statedUnit(title).ifPresent(unit -> headed.put(size.place(), unit));
      }
    }
    sheet.rows().findFirst().filter(this::isRowOfUnits).ifPresent(this::takeRowOfUnits);
  }

  private boolean isRowOfUnits(Spreadsheet.Row row) {
    return row.cells().stream()
            .noneMatch(cell -> cell.matches("(?s).*\\d.*") && UnitNames.find(cell).isEmpty())
        && sizes.stream().anyMatch(size -> SheetUnit.named(row.peek(size.place())).isPresent());
  }

  private void takeRowOfUnits(Spreadsheet.Row row) {
    for (SizeColumn size : sizes) {
      String cell = row.peek(size.place());
      SheetUnit unit = SheetUnit.named(cell).orElse(null);
      if (unit == null
          ? !cell.matches("-?")
          : headed.computeIfAbsent(size.place(), place -> unit) != unit) {
        throw source.refusal(
            row.line(),
            "\"%s\" is not the unit of \"%s\". Correct it, or empty the cell."
                .formatted(cell, title(size)));
      }
    }
    sheet.skip(row.line());
  }

  /**
   * Takes the columns of units among the unused ones, and reads the titles.
   *
   * @param unitPerRow whether all the lengths of a row are of one thing, and so share a unit
   */
  void read(List<ColumnProfile> unused, boolean unitPerRow) {
    List<ColumnProfile> found =
        sizes.isEmpty() ? List.of() : unused.stream().filter(this::holdsUnits).toList();
    List<Integer> places = found.stream().map(ColumnProfile::column).toList();
    for (ColumnProfile column : found) {
      sheet.take(column.column());
      for (SizeColumn size :
          unitPerRow && places.size() == 1 && named(column).isEmpty()
              ? sizes
              : servedBy(column, places)) {
        if (unitColumns.put(size.place(), column) != null) {
          throw unclear(column);
        }
      }
    }
    SheetUnit chosen = source.choices().unit();
    if (chosen != null) {
      general = new Stated(chosen, 0, false);
      return;
    }
    List<SizeColumn> open =
        sizes.stream()
            .filter(
                size -> !headed.containsKey(size.place()) && !unitColumns.containsKey(size.place()))
            .toList();
    if (!open.isEmpty()) {
      general = new TitleUnit(sheet, open).find(unused).orElse(null);
    }
  }

  /** Not a column of "in" and "out", nor one of initials that has MM among them. */
  private boolean holdsUnits(ColumnProfile column) {
    List<String> units =
        column.cells().stream().filter(cell -> SheetUnit.named(cell).isPresent()).toList();
    boolean labelled =
        ColumnHeading.isOfUnits(sheet.titles().get(column.column()))
            && column.shapes().stream().noneMatch(shape -> shape.contains("9"));
    Pattern doubtful = units.size() == column.cells().size() ? NAME : NAME_OR_WORD;
    return !column.cells().isEmpty()
        && (labelled
            || (3 * units.size() >= column.cells().size()
                && !units.stream().allMatch(doubtful.asMatchPredicate())));
  }

  /** The sizes that its title names; else all, or the one on its left if each has its own. */
  private List<SizeColumn> servedBy(ColumnProfile column, List<Integer> all) {
    List<SizeColumn> named = named(column);
    long before = sizes.stream().filter(size -> size.place() < column.column()).count();
    if (named.size() == 1) {
      return named;
    } else if (all.size() == 1 && (before == 0 || before == sizes.size())) {
      return sizes;
    } else if (all.get(0) > sizes.stream().mapToInt(SizeColumn::place).min().orElseThrow()
        && sizes.stream()
            .allMatch(size -> all.contains(size.place() + 1) || headed.containsKey(size.place()))) {
      return sizes.stream().filter(size -> size.place() + 1 == column.column()).toList();
    } else if (sizes.stream()
        .allMatch(size -> allAre(column, headed.getOrDefault(size.place(), size.usual())))) {
      return List.of();
    }
    throw unclear(column);
  }

  private List<SizeColumn> named(ColumnProfile column) {
    String words =
        " " + Names.key(sheet.titles().get(column.column())).replaceAll("[-.:()]", " ") + " ";
    return sizes.stream()
        .filter(size -> words.contains(" " + Names.key(ColumnHeading.bare(title(size))) + " "))
        .toList();
  }

  private static boolean allAre(ColumnProfile column, SheetUnit unit) {
    return column.cells().stream()
        .allMatch(cell -> SheetUnit.named(cell).equals(Optional.of(unit)));
  }

  private BadInput unclear(ColumnProfile column) {
    return source.refusal(
        sheet.headerLine(),
        "It is not clear which columns the units under \"%s\" are for. Put each unit into its column's heading, as in \"%s (mm)\", and remove this column."
            .formatted(
                sheet.titles().get(column.column()), ColumnHeading.bare(title(sizes.get(0)))));
  }

  private String title(SizeColumn size) {
    return sheet.titles().get(size.place());
  }

  /** For a cell that names no unit itself. Throws {@link MetrologyException} if it has two. */
  Optional<Stated> of(Spreadsheet.Row row, SizeColumn size) {
    SheetUnit own = headed.get(size.place());
    ColumnProfile column = unitColumns.get(size.place());
    Stated stated = column == null ? general : inColumn(row, size, column);
    if (own == null) {
      return Optional.ofNullable(stated)
          .filter(found -> !(size.coarse() && found.unit() == SheetUnit.MICRON));
    } else if (column != null && stated != null && !stated.shared() && stated.unit() != own) {
      throw new MetrologyException(
          "its heading says %s and its row %s. Remove the wrong one."
              .formatted(own.symbol(), stated.unit().symbol()));
    }
    return Optional.of(new Stated(own, sheet.headerLine(), false));
  }

  private @Nullable Stated inColumn(Spreadsheet.Row row, SizeColumn size, ColumnProfile column) {
    String cell = row.cell(column.column());
    if (cell.isEmpty() && allAre(column, headed.getOrDefault(size.place(), size.usual()))) {
      return null;
    }
    String title = sheet.titles().get(column.column());
    if (cell.equals("\"") && !allAre(column, SheetUnit.INCH)) {
      throw new MetrologyException(
          "the mark under \"" + title + "\" could mean inches or ditto. Write the unit out.");
    }
    SheetUnit unit =
        SheetUnit.named(cell)
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "\"%s\" under \"%s\" is no unit of length. Write mm, µm or in there%s"
                            .formatted(cell, title, source.or("--ignore \"" + title + "\""))));
    boolean shared =
        sizes.size() > 1 && unitColumns.values().stream().filter(column::equals).count() > 1;
    return new Stated(unit, row.line(), shared);
  }
}
