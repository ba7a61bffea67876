package gaugestation.sheets.balloons;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Unit;
import gaugestation.sheets.SheetFile;
import gaugestation.sheets.SheetGrid;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.Drawing;
import gaugestation.sheets.drawing.DrawingEntry;
import gaugestation.sheets.drawing.DrawingHead;
import gaugestation.sheets.drawing.OmittedRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads a balloon list: finds its table, and takes or omits each of its rows. */
public final class BalloonList {
  private static final int MOST_ROWS = 3000;

  private record Table(SheetGrid grid, BalloonHeadings headings) {}

  private final SheetSource source;
  private final SheetFile file;
  private final List<DrawingEntry> entries = new ArrayList<>();
  private final List<OmittedRow> omitted = new ArrayList<>();

  private BalloonList(SheetSource source) {
    this.source = source;
    this.file = SheetFile.read(source, List.of("Ø", "±", "°", "µm"));
  }

  /** What the user has stated goes before the file's own. */
  public static Drawing read(SheetSource source, DrawingHead stated) {
    return new BalloonList(source).drawing(stated);
  }

  private Drawing drawing(DrawingHead stated) {
    Table table = table();
    BalloonHeadings headings = table.headings();
    headings.settle(source);
    List<SheetLine> lines = table.grid().lines();
    if (lines.size() > MOST_ROWS) {
      throw source.refusal(
          0, "Has more than " + MOST_ROWS + " rows, which no plan can hold. Split it.");
    }
    lines.forEach(line -> line.cells().forEach(cell -> file.readable(cell, line.number())));
    HeadSearch search = new HeadSearch(source);
    List<SheetLine> above = lines.stream().filter(line -> line.number() < headings.line()).toList();
    search.readLabels(above);
    above.forEach(search::readStatements);
    List<BalloonRow> rows = new ArrayList<>();
    above.forEach(this::omitIfCallout);
    List<SheetLine> below =
        lines.stream()
            .filter(line -> line.number() > headings.lastLine() && !headings.isRepeatedBy(line))
            .toList();
    for (SheetLine line : below) {
      BalloonRow row = new BalloonRow(line, headings);
      if (line.cells().stream().anyMatch(cell -> cell.length() > CalloutLines.LONGEST)) {
        omitted.add(
            row.omitted(
                "A cell has over "
                    + CalloutLines.LONGEST
                    + " characters. Give each callout a row."));
      } else if (HeadSearch.isStatement(line)) {
        search.readStatements(line);
        omitted.add(
            row.omitted(
                "It is read as a statement for the whole drawing, and not as a feature. Compare it with the top of the plan."));
      } else if (!row.unitsAlone().isEmpty()) {
        search.readUnits(row.unitsAlone(), line.number());
      } else if (row.isTotal()) {
        omitted.add(
            row.omitted(
                "It is a total. If it is a characteristic, give it a balloon or another name."));
      } else if (table.grid().name().isEmpty() && line.cells().size() > headings.width()) {
        omitted.add(
            row.omitted(
                "It has more cells than there are headings, as when a decimal comma splits a number. Put such cells in quotes."));
      } else {
        rows.add(row);
      }
    }
    DrawingHead head = search.head(stated);
    ListUnits units = new ListUnits(source, rows, head, search.statesUnit());
    take(rows, units, head.withUnit(units.unit()));
    noteHidden(table.grid(), rows);
    if (entries.isEmpty() && omitted.isEmpty()) {
      throw source.refusal(
          headings.line(),
          "There is no row under these headings. Check that it is the right file.");
    }
    return new Drawing(head.withUnit(units.unit()), entries, omitted);
  }

  private Table table() {
    List<SheetGrid> sheets = file.sheets();
    List<Table> tables =
        sheets.stream()
            .flatMap(
                grid ->
                    BalloonHeadings.find(grid, source)
                        .map(found -> new Table(grid, found))
                        .stream())
            .toList();
    if (tables.isEmpty()) {
      throw source.refusal(
          0,
          "No row has the headings of a balloon list, such as Balloon and Requirement, or Nominal, + Tolerance and - Tolerance. Add them, or name yours, as in --column callout=HEADING.");
    } else if (tables.size() > 1) {
      throw source.refusal(
          0,
          "The sheets "
              + tables.stream()
                  .map(table -> '"' + table.grid().name() + '"')
                  .collect(Collectors.joining(" and "))
              + " each have a list. Choose one with --sheet.");
    } else if (sheets.size() > 1) {
      source.note(
          0,
          "Only the sheet \""
              + tables.get(0).grid().name()
              + "\" is read. The others have no headings of a balloon list.");
    }
    return tables.get(0);
  }

  /** A further table may stand above the one that was found. */
  private void omitIfCallout(SheetLine line) {
    if (!HeadSearch.isStatement(line)
        && line.cells().stream()
            .anyMatch(cell -> cell.matches("(?s).{0,60}(?:\\d ?(?:±|\\+/-)|[Ø⌀] ?[\\d.]).*"))) {
      omitted.add(
          new OmittedRow(
              line.number(),
              null,
              String.join(" ", line.cells()).strip(),
              "It stands above the headings. If it is a characteristic, move it under them."));
    }
  }

  private void take(List<BalloonRow> rows, ListUnits units, DrawingHead head) {
    SignHabits habits = SignHabits.of(rows);
    Map<String, BalloonRow> byBalloon = new HashMap<>();
    RowGroups groups = new RowGroups(rows);
    groups.note(source);
    for (BalloonRow row : groups.members()) {
      BalloonRow earlier =
          row.balloon() == null
              ? null
              : byBalloon.putIfAbsent(row.text(BalloonColumn.BALLOON), row);
      try {
        Unit unit = units.of(row);
        if (earlier != null
            && earlier.shown().equals(row.shown())
            && CalloutTrial.read(row.shown(), unit).map(Requirement::count).orElse(1) > 1) {
          throw new MetrologyException(
              "It repeats line " + earlier.line().number() + ", whose count covers each place.");
        }
        new RowEntries(row, unit, head, habits).addTo(entries, omitted);
      } catch (MetrologyException e) {
        omitted.add(row.omitted(String.valueOf(e.getMessage())));
      }
      if (earlier != null
          && row.isNumeric(BalloonColumn.BALLOON)
          && row.text(BalloonColumn.BALLOON).contains(".")) {
        source.note(
            row.line().number(),
            "The balloon %s comes twice, and is a number cell, which makes 12.1 of 12.10. Format the column as text."
                .formatted(row.balloon()));
      }
    }
    entries.replaceAll(groups::named);
    rows.stream().filter(row -> row.has(BalloonColumn.BONUS_FROM)).forEach(this::link);
  }

  private void link(BalloonRow row) {
    String balloon = row.text(BalloonColumn.BONUS_FROM);
    int line = row.line().number();
    List<DrawingEntry> sizes =
        entries.stream()
            .filter(entry -> entry.line() != line && balloon.equals(entry.balloon().number()))
            .toList();
    entries.replaceAll(
        entry ->
            entry.line() != line
                ? entry
                : sizes.size() == 1
                    ? entry.withBonusFrom(sizes.get(0).id())
                    : entry.withCaution(
                        "The balloon " + balloon + " is not one size, so it earns no bonus."));
  }

  private void noteHidden(SheetGrid grid, List<BalloonRow> rows) {
    List<String> hidden =
        rows.stream()
            .map(row -> row.line().number())
            .filter(grid.hidden()::contains)
            .map(String::valueOf)
            .toList();
    if (!hidden.isEmpty()) {
      source.note(
          0,
          "These rows are hidden or filtered away, and are read all the same: "
              + String.join(", ", hidden)
              + ".");
    }
  }
}
