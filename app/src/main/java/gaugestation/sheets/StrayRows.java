package gaugestation.sheets;

import gaugestation.sheets.RowLabel.Kind;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Decides which rows of a form hold no readings. It takes two signs: a label unlike the others, and
 * values that are the callouts' limits or a statistic of the other rows.
 */
final class StrayRows {
  private static final int MOST_NAMED = 20;

  private enum Fate {
    READ,
    NAMED,
    LEFT_OUT,
    REFUSED
  }

  private final List<OddRows.Row> rows;
  private final boolean limitsKnown;

  /** Labels that come again on a row which is no figure, as an inspector's name does. */
  private final Set<String> recurring;

  /** How many different figures the rows with a word of their own hold. */
  private final long wordFigures;

  /** Whether the less odd labels, too, are mostly on rows of different figures. */
  private final boolean othersAreFigures;

  StrayRows(List<OddRows.Row> rows, boolean limitsKnown) {
    this.rows = rows;
    this.limitsKnown = limitsKnown;
    this.recurring =
        rows.stream().collect(Collectors.groupingBy(row -> row.label().text())).entrySet().stream()
            .filter(
                same ->
                    same.getValue().size() > 1
                        && !same.getValue().stream().allMatch(OddRows.Row::isFigure))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    this.wordFigures = figures(rows.stream().filter(this::hasOwnWord).toList());
    List<OddRows.Row> others = rows.stream().filter(row -> !hasOwnWord(row)).toList();
    this.othersAreFigures =
        figures(others) + wordFigures > 1
            && 3 * others.stream().filter(OddRows.Row::isFigure).count() >= others.size();
  }

  private static long figures(List<OddRows.Row> rows) {
    return rows.stream().filter(OddRows.Row::isFigure).map(OddRows.Row::figure).distinct().count();
  }

  private boolean hasOwnWord(OddRows.Row row) {
    RowLabel label = row.label();
    return label.kind().compareTo(Kind.WORD) <= 0
        && !label.numbered()
        && !recurring.contains(label.text());
  }

  private Fate fate(OddRows.Row row) {
    Kind kind = row.label().kind();
    // One value may be a limit or a mean by chance, and a good part may be on all its targets.
    boolean noChance = row.isFigure() && row.values() > 1 && !row.figure().equals(OddRows.TARGET);
    if (kind == Kind.SUMMARY_WORD) {
      return row.isFigure() && hasOwnWord(row) ? Fate.LEFT_OUT : Fate.REFUSED;
    } else if (!hasOwnWord(row)) {
      boolean likely = othersAreFigures || (kind == Kind.MISSING && !recurring.contains(""));
      return noChance || (row.isFigure() && likely) ? Fate.REFUSED : Fate.READ;
    } else if (row.isFigure()) {
      return noChance || wordFigures > 1 ? Fate.LEFT_OUT : Fate.REFUSED;
    }
    // It may be a figure that cannot be checked.
    return wordFigures > 0 || (!limitsKnown && row.values() > 0) ? Fate.REFUSED : Fate.NAMED;
  }

  /** Leaves out the certain ones with a note, and refuses the doubtful ones. */
  void removeFrom(Spreadsheet sheet) {
    SheetSource source = sheet.source();
    Map<Fate, List<OddRows.Row>> byFate = rows.stream().collect(Collectors.groupingBy(this::fate));
    Function<Fate, List<OddRows.Row>> with = fate -> byFate.getOrDefault(fate, List.of());
    if (!with.apply(Fate.REFUSED).isEmpty()) {
      throw new BadInput(
          with.apply(Fate.REFUSED).stream()
              .limit(MOST_NAMED)
              .map(
                  row ->
                      Finding.mistake(
                          source.file(),
                          row.line(),
                          "This row looks like a total, a statistic or a limit, not like readings. Remove it. If it does hold readings, label it like the others"
                              + source.or("--keep " + row.line())))
              .toList());
    }
    for (OddRows.Row row : with.apply(Fate.LEFT_OUT)) {
      sheet.skip(row.line());
      source.note(
          row.line(),
          "\"%s\" holds the %s and no readings, so it is left out."
              .formatted(row.label().text(), row.figure()));
    }
    with.apply(Fate.NAMED).stream()
        .limit(MOST_NAMED)
        .forEach(
            row ->
                source.note(
                    row.line(),
                    "\""
                        + row.label().text()
                        + "\" is labelled unlike the other rows, but is read like them."));
  }
}
