package gaugestation.sheets.studies;

import gaugestation.sheets.SheetLine;
import gaugestation.sheets.layouts.HeadingWord;
import gaugestation.sheets.layouts.LayoutCells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A form whose rows are numbered anew in each block, as AIAG's has a block for each appraiser. */
final class BlockForm {
  private static final Pattern NUMBERED =
      Pattern.compile("(\\D{0,30}?)[ #.:-]*(\\d{1,9})\\D{0,12}");
  private static final int MOST_LABELS = 4;
  private static final int MOST_LINES = 5_000;

  private final List<SheetLine> lines;
  private final FormFigures figures;

  /** The column of the rows' numbers. */
  private final int counter;

  private final List<List<SheetLine>> blocks = new ArrayList<>();
  private final List<SheetLine> rows = new ArrayList<>();

  private BlockForm(List<SheetLine> lines, FormFigures figures, int counter) {
    this.lines = lines;
    this.figures = figures;
    this.counter = counter;
    for (SheetLine line : lines) {
      if (!label(line, 2).isEmpty()
          && line.cells().stream().skip(counter + 1).filter(figures::isValue).count() > 1) {
        if (rows.isEmpty() || label(line, 2).equals(label(rows.get(0), 2))) {
          blocks.add(new ArrayList<>());
        }
        blocks.get(blocks.size() - 1).add(line);
        rows.add(line);
      }
    }
  }

  static Optional<FormReadings> read(List<SheetLine> lines, FormFigures figures) {
    return IntStream.range(0, lines.size() > MOST_LINES ? 0 : MOST_LABELS)
        .mapToObj(counter -> new BlockForm(lines, figures, counter))
        .filter(form -> form.blocks.size() > 1 && form.blocks.get(0).size() > 1)
        .findFirst()
        .flatMap(BlockForm::read);
  }

  /** Group 1 is the word before the row's number, and group 2 that number. */
  private String label(SheetLine line, int group) {
    Matcher parts = NUMBERED.matcher(line.cell(counter));
    return parts.matches() && !LayoutCells.isFraction(line.cell(counter)) ? parts.group(group) : "";
  }

  private Optional<FormReadings> read() {
    int at = lines.indexOf(rows.get(0)) - 1;
    while (at >= 0 && lines.get(at).cells().size() <= counter + 2) {
      at--;
    }
    if (at < 0 || lines.get(at).cells().stream().anyMatch(LayoutCells::isFraction)) {
      return Optional.empty();
    }
    SheetLine header = lines.get(at);
    SheetLine upper =
        at > 0 && lines.get(at - 1).number() + 1 == header.number() ? lines.get(at - 1) : header;
    List<Integer> right =
        IntStream.range(counter + 1, rows.stream().mapToInt(r -> r.cells().size()).max().orElse(0))
            .boxed()
            .toList();
    List<String> names = names(header);
    // A long table has blocks too, and a column of values beside others.
    if (names.isEmpty() || right.stream().map(header::cell).anyMatch(BlockForm::isOfALongTable)) {
      return Optional.empty();
    }
    rows.forEach(
        row ->
            LayoutCells.requireWithin(
                upper.width() > header.width() ? upper : header, row, figures.source()));
    List<Integer> columns =
        figures.readings(
            right, c -> header.cell(c).isEmpty() ? upper.cell(c) : header.cell(c), rows, List.of());
    if (columns.size() < 2) {
      return Optional.empty();
    }
    SheetLine references = leaveOutOtherRows(header, columns);
    int reference =
        right.stream()
            .filter(c -> HeadingWord.REFERENCE.isIn(header.cell(c)))
            .findFirst()
            .orElse(-1);
    List<FormReadings.Reading> readings = new ArrayList<>();
    for (int block = 0; block < blocks.size(); block++) {
      for (SheetLine row : blocks.get(block)) {
        for (int column : isBlank(row, columns) ? List.<Integer>of() : columns) {
          readings.add(
              new FormReadings.Reading(
                  row.number(),
                  List.of(names.get(block), label(row, 2), header.cell(column)),
                  FormFigures.value(row.cell(column), List.of(row.cell(counter))),
                  figures.areDecisions() ? row.cell(reference) + references.cell(column) : ""));
        }
      }
    }
    return Optional.of(new FormReadings(header.number(), titles(header, upper, columns), readings));
  }

  private static boolean isOfALongTable(String title) {
    return !LayoutCells.hasDigit(title)
        && !HeadingWord.STATISTIC.isIn(title)
        && !HeadingWord.REFERENCE.isIn(title)
        && Stream.of(
                HeadingWord.MEASURED,
                HeadingWord.VALUE,
                HeadingWord.TRIAL,
                HeadingWord.PART,
                HeadingWord.APPRAISER)
            .anyMatch(word -> word.isIn(title));
  }

  private static boolean isBlank(SheetLine row, List<Integer> columns) {
    return columns.stream().allMatch(column -> row.cell(column).isEmpty());
  }

  private List<String> titles(SheetLine header, SheetLine upper, List<Integer> columns) {
    boolean twoRows = !upper.cell(columns.get(0)).isEmpty() && !upper.equals(header);
    SheetLine left = text(header, counter + 1).isEmpty() && twoRows ? upper : header;
    return List.of(
        text(left, counter),
        left.cell(counter) + " " + label(rows.get(0), 1),
        twoRows && upper.cell(columns.get(1)).isEmpty() ? upper.cell(columns.get(0)) : "");
  }

  /** Without the numbers that a printed form gives its lines. */
  private static String text(SheetLine line, int columns) {
    return line.cells().stream()
        .limit(columns)
        .map(cell -> cell.replaceFirst("^\\d+\\.(?!\\d) *", ""))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Beside the rows, before their numbers, or above the block. Empty unless each has its own. */
  private List<String> names(SheetLine header) {
    List<List<String>> ways = new ArrayList<>();
    for (int column = counter - 1; column >= 0; column--) {
      int place = column;
      ways.add(blocks.stream().map(block -> beside(block, place)).toList());
    }
    ways.add(blocks.stream().map(block -> label(block.get(0), 1)).toList());
    ways.add(blocks.stream().map(block -> above(block, header, false)).toList());
    ways.add(blocks.stream().map(block -> above(block, header, true)).toList());
    return ways.stream()
        .filter(names -> !names.contains("") && names.stream().distinct().count() == blocks.size())
        .findFirst()
        .orElse(List.of());
  }

  private static String beside(List<SheetLine> block, int column) {
    List<String> names =
        block.stream()
            .map(row -> row.cell(column).replaceFirst("^\\d+\\.(?!\\d) *", ""))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return names.size() == 1 ? names.get(0) : "";
  }

  /** In a line of its own, or in the corner of the block's own header. */
  private String above(List<SheetLine> block, SheetLine header, boolean corner) {
    int at = lines.indexOf(block.get(0)) - 1;
    if (corner) {
      return at >= 0 && repeats(lines.get(at), header) ? text(lines.get(at), counter + 1) : "";
    }
    at -= at >= 0 && repeats(lines.get(at), header) ? 1 : 0;
    return at >= 0
            && lines.get(at).cells().stream().noneMatch(LayoutCells::isFraction)
            && !rows.contains(lines.get(at))
        ? text(lines.get(at), counter + 3)
        : "";
  }

  private boolean repeats(SheetLine line, SheetLine header) {
    return IntStream.range(counter + 1, header.cells().size())
        .allMatch(column -> line.cell(column).equals(header.cell(column)));
  }

  /** Gives the row of the parts' references, which may be empty. */
  private SheetLine leaveOutOtherRows(SheetLine header, List<Integer> columns) {
    SheetLine references = new SheetLine(0, List.of());
    for (SheetLine line : lines) {
      String label = text(line, counter + 1);
      if (figures.areDecisions() && HeadingWord.REFERENCE.isIn(label) && !line.equals(header)) {
        references = line;
      } else if (line.number() > header.number()
          && !rows.contains(line)
          && !repeats(line, header)) {
        List<List<SheetLine>> groups = new ArrayList<>(blocks);
        groups.add(rows);
        figures.leaveOut(line, label, columns, groups);
      }
    }
    return references;
  }
}
