package gaugestation.sheets.studies;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.PlainTable;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.layouts.HeadingWord;
import gaugestation.sheets.layouts.LayoutCells;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A form's readings, each with three labels. Works out which of those is the part, which the
 * appraiser and which the trial.
 *
 * @param line of the header
 * @param titles what the form calls each of the three, if anything
 */
record FormReadings(int line, List<String> titles, List<FormReadings.Reading> readings) {
  private static final List<HeadingWord> ROLES =
      List.of(HeadingWord.PART, HeadingWord.APPRAISER, HeadingWord.TRIAL);

  /** The ways to give the part, the appraiser and the trial one of the labels each. */
  private static final List<List<Integer>> ORDERS =
      List.of(
          List.of(0, 1, 2),
          List.of(0, 2, 1),
          List.of(1, 0, 2),
          List.of(1, 2, 0),
          List.of(2, 0, 1),
          List.of(2, 1, 0));

  /** No study has more appraisers or trials than this and fewer parts. */
  private static final int FEW = 4;

  record Reading(int line, List<String> labels, String value, String reference) {}

  /** A row for each reading. Empty if one of the three is something else, such as a feature. */
  Optional<PlainTable> plain(List<SheetLine> lines, FormFigures figures) {
    List<List<Integer>> orders = ORDERS.stream().filter(this::suitsTheWords).toList();
    if (readings.isEmpty()
        || orders.isEmpty()
        || IntStream.range(0, 3).anyMatch(axis -> says(axis, HeadingWord.FEATURE))) {
      return Optional.empty();
    }
    if (orders.size() > 1) {
      orders = orders.stream().filter(this::suitsTheLabels).toList();
    }
    if (orders.size() != 1 || !areAppraisers(orders.get(0).get(1))) {
      throw figures
          .source()
          .refusal(
              line,
              "It is not clear which labels of this form are the parts, the appraisers and the trials. Head them Part, Appraiser and Trial.");
    }
    List<Integer> order = orders.get(0);
    LayoutCells.note(
        figures.source(), line, "This is read as a form with the appraisers", labels(order.get(1)));
    LayoutCells.note(
        figures.source(), line, "Rows and columns that are not used", figures.leftOut());
    Set<Integer> used = readings.stream().map(Reading::line).collect(Collectors.toSet());
    List<String> header = new ArrayList<>(List.of("part", "appraiser", "trial", "value"));
    if (readings.stream().anyMatch(reading -> !reading.reference.isEmpty())) {
      header.add("reference");
    }
    return Optional.of(
        new PlainTable(
            lines.stream().filter(l -> l.number() != line && !used.contains(l.number())).toList(),
            new SheetLine(line, header),
            readings.stream().map(reading -> row(reading, order)).toList()));
  }

  private SheetLine row(Reading reading, List<Integer> order) {
    List<String> cells = new ArrayList<>();
    order.forEach(axis -> cells.add(ColumnHeading.bare(reading.labels.get(axis))));
    cells.add(
        FormFigures.value(
            reading.value, Stream.concat(reading.labels.stream(), titles.stream()).toList()));
    cells.add(reading.reference);
    return new SheetLine(reading.line, cells);
  }

  private List<String> labels(int axis) {
    return readings.stream().map(reading -> reading.labels.get(axis)).distinct().toList();
  }

  private boolean says(int axis, HeadingWord word) {
    return word.isIn(titles.get(axis)) || labels(axis).stream().allMatch(word::isIn);
  }

  /** A title may have two of the words, as "Appraiser / Trial" has. */
  private boolean suitsTheWords(List<Integer> order) {
    return IntStream.range(0, 3)
        .allMatch(
            role ->
                says(order.get(role), ROLES.get(role))
                    || ROLES.stream().noneMatch(word -> says(order.get(role), word)));
  }

  /** There are more parts than anything else, and trials are numbered where people have names. */
  private boolean suitsTheLabels(List<Integer> order) {
    List<String> appraisers = labels(order.get(1));
    List<String> trials = labels(order.get(2));
    boolean parts =
        says(order.get(0), HeadingWord.PART)
            || (labels(order.get(0)).size() > FEW
                && Math.max(appraisers.size(), trials.size()) <= FEW);
    return parts
        && trials.stream().allMatch(LayoutCells::hasDigit)
        && (says(order.get(1), HeadingWord.APPRAISER)
            || says(order.get(2), HeadingWord.TRIAL)
            || appraisers.stream().noneMatch(LayoutCells::hasDigit));
  }

  /** Names whose readings do not even overlap are those of features. */
  private boolean areAppraisers(int axis) {
    List<DoubleSummaryStatistics> spans =
        labels(axis).stream()
            .map(
                label ->
                    readings.stream()
                        .filter(reading -> reading.labels.get(axis).equals(label))
                        .flatMap(reading -> LayoutCells.number(reading.value).stream())
                        .mapToDouble(number -> number.doubleValue())
                        .summaryStatistics())
            .filter(span -> span.getCount() > 0)
            .toList();
    return says(axis, HeadingWord.APPRAISER)
        || spans.stream().allMatch(a -> spans.stream().allMatch(b -> a.getMin() <= b.getMax()));
  }
}
