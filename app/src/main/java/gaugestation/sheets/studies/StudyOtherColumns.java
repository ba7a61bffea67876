package gaugestation.sheets.studies;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import gaugestation.sheets.Spreadsheet;
import gaugestation.sheets.studies.StudyColumns.Role;
import gaugestation.sheets.studies.StudyEntries.Entry;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Refuses a study with a column that would change its verdict, if only its meaning were known. */
final class StudyOtherColumns {
  private static final Pattern DATE = Pattern.compile("\\d+[-./]\\d+[-./]\\d+.*");

  private final Spreadsheet sheet;

  private final List<Entry> entries;
  private final List<Double> values;

  /** There is a value for each entry. */
  StudyOtherColumns(StudyEntries study, List<Double> values) {
    this.sheet = study.columns().sheet();
    this.entries = study.all();
    this.values = values;
  }

  private static Function<Entry, String> cellOf(int column) {
    return entry -> Names.key(entry.row().peek(column));
  }

  /** A column that splits the repeats of every part in the same way is a factor of the study. */
  void refuseFactors(Function<Entry, String> part) {
    for (int column : sheet.unused()) {
      Set<Map<String, Long>> splits =
          new HashSet<>(
              entries.stream()
                  .collect(
                      groupingBy(
                          entry -> List.of(part.apply(entry), entry.appraiser()),
                          groupingBy(cellOf(column), counting())))
                  .values());
      Map<String, Long> split = splits.iterator().next();
      if (splits.size() > 1
          || split.size() < 2
          || split.keySet().stream().allMatch(DATE.asMatchPredicate())) {
        continue;
      }
      // With one reading for each of its labels, it may only count the trials.
      boolean repeated = split.values().stream().anyMatch(count -> count > 1);
      boolean names =
          entries.get(0).appraiser().isEmpty()
              && split.keySet().stream().allMatch(label -> label.matches("\\D+"));
      if (!split.containsKey("") && (repeated || names || liesApart(column))) {
        throw unknown(
            column,
            "splits the readings of every part",
            entries.get(0).appraiser().isEmpty()
                ? List.of(Role.APPRAISER, Role.FEATURE)
                : List.of(Role.FEATURE));
      }
    }
  }

  /** For the readings of one master, which may well be grouped by day or by subgroup. */
  void refuseSeveralSizes() {
    for (int column : sheet.unused()) {
      Collection<Long> counts =
          entries.stream().collect(groupingBy(cellOf(column), counting())).values();
      if (counts.stream().allMatch(count -> count >= StudyFile.LEAST_REPEATS)
          && liesApart(column)) {
        throw unknown(column, "splits the readings into different sizes", List.of(Role.FEATURE));
      }
    }
  }

  /** Whether the values under one label are further from the next than they are from each other. */
  private boolean liesApart(int column) {
    List<DoubleSummaryStatistics> groups = spans(cellOf(column));
    return IntStream.range(1, groups.size())
        .anyMatch(i -> isBeyond(groups.get(i - 1), groups.get(i)));
  }

  private static boolean isBeyond(DoubleSummaryStatistics low, DoubleSummaryStatistics high) {
    return high.getMin() - low.getMax()
        > Math.max(low.getMax() - low.getMin(), high.getMax() - high.getMin());
  }

  private List<DoubleSummaryStatistics> spans(Function<Entry, String> group) {
    return IntStream.range(0, entries.size())
        .boxed()
        .collect(
            groupingBy(i -> group.apply(entries.get(i)), Collectors.summarizingDouble(values::get)))
        .values()
        .stream()
        .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getAverage))
        .toList();
  }

  /** A column that sorts the parts into two kinds, much as the appraisers do, may be the truth. */
  void refuseVerdicts() {
    for (int column : sheet.unused()) {
      Map<String, Set<String>> labels =
          entries.stream()
              .filter(entry -> !entry.row().peek(column).isEmpty())
              .collect(
                  groupingBy(Entry::part, Collectors.mapping(cellOf(column), Collectors.toSet())));
      List<String> kinds = labels.values().stream().flatMap(Set::stream).distinct().toList();
      if (kinds.isEmpty() || labels.values().stream().anyMatch(ofPart -> ofPart.size() > 1)) {
        continue;
      }
      long agreeing =
          IntStream.range(0, entries.size())
              .filter(
                  i ->
                      labels.getOrDefault(entries.get(i).part(), Set.of()).contains(kinds.get(0))
                          == (values.get(i) > 0))
              .count();
      boolean sorts =
          kinds.size() == 2 && Math.abs((double) agreeing / entries.size() - 0.5) >= 0.25;
      if (sorts || (kinds.size() > 1 && kinds.stream().allMatch(StudyDecisions::isDecision))) {
        throw unknown(column, "gives each part one verdict", List.of(Role.REFERENCE));
      }
    }
  }

  private BadInput unknown(int column, String finding, List<Role> roles) {
    String title = sheet.titles().get(column);
    return sheet
        .source()
        .refusal(
            sheet.headerLine(),
            "The column \"%s\" %s. Say what it is with %s; or give --ignore \"%1$s\"."
                .formatted(
                    title,
                    finding,
                    roles.stream()
                        .map(role -> "--column \"" + Names.of(role) + "=" + title + "\"")
                        .collect(Collectors.joining(" or "))));
  }
}
