package gaugestation.sheets.studies;

import gaugestation.statistics.studies.CrossedReadings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Sorts a study's entries by part, appraiser and trial, and refuses gaps and repeats. */
final class StudyGrid {
  /** Trial 10 comes after trial 9. Unnumbered trials keep the file's order. */
  private static final Comparator<String> TRIALS =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final StudyEntries entries;
  private final List<String> parts;
  private final List<String> appraisers;

  /** The places in the list of entries, by part and appraiser. */
  private final Map<List<String>, List<Integer>> cells = new HashMap<>();

  private StudyGrid(StudyEntries entries) {
    this.entries = entries;
    this.parts = entries.all().stream().map(StudyEntries.Entry::part).distinct().toList();
    this.appraisers = entries.all().stream().map(StudyEntries.Entry::appraiser).distinct().toList();
  }

  /** There is a value for each entry. */
  static CrossedReadings of(StudyEntries entries, List<Double> values) {
    StudyGrid grid = new StudyGrid(entries);
    grid.sort();
    grid.checkBalance();
    return grid.crossed(values);
  }

  private void sort() {
    Map<List<String>, Integer> lines = new HashMap<>();
    for (int i = 0; i < entries.all().size(); i++) {
      StudyEntries.Entry entry = entries.all().get(i);
      Integer earlier =
          lines.putIfAbsent(List.of(entry.part(), entry.appraiser(), entry.trial()), entry.line());
      if (earlier != null && !entry.trial().isEmpty()) {
        entries.reject(
            entry.line(),
            name(entry.part(), entry.appraiser())
                + " has trial "
                + entry.trial()
                + " on line "
                + earlier
                + " already. "
                + (entry.appraiser().isEmpty()
                    ? "Remove one, or add a column \"appraiser\"."
                    : "Remove one, or correct its numbers."));
      }
      cells
          .computeIfAbsent(List.of(entry.part(), entry.appraiser()), key -> new ArrayList<>())
          .add(i);
    }
    entries.stopAtMistakes();
    cells
        .values()
        .forEach(
            cell -> cell.sort(Comparator.comparing(i -> entries.all().get(i).trial(), TRIALS)));
  }

  private void checkBalance() {
    int usual =
        cells.values().stream()
            .collect(Collectors.groupingBy(List::size, Collectors.counting()))
            .entrySet()
            .stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .orElseThrow()
            .getKey();
    // A misspelt name leaves many gaps, so the rows that exist are blamed first.
    for (String part : parts) {
      for (String appraiser : appraisers) {
        List<Integer> cell = cell(part, appraiser);
        if (!cell.isEmpty() && cell.size() != usual) {
          entries.reject(
              entries.all().get(Collections.max(cell)).line(),
              name(part, appraiser)
                  + " has "
                  + cell.size()
                  + (cell.size() == 1 ? " trial" : " trials")
                  + " where most have "
                  + usual
                  + ". Check the names, then add or remove readings until all have the same number.");
        }
      }
    }
    entries.stopAtMistakes();
    for (String part : parts) {
      for (String appraiser : appraisers) {
        if (cell(part, appraiser).isEmpty()) {
          entries.reject(
              entries.all().stream()
                  .filter(entry -> entry.part().equals(part))
                  .findFirst()
                  .orElseThrow()
                  .line(),
              "Part %s has no readings by %s. Every appraiser takes every part: add them, or remove the part."
                  .formatted(part, appraiser));
        }
      }
    }
    entries.stopAtMistakes();
  }

  private List<Integer> cell(String part, String appraiser) {
    return cells.getOrDefault(List.of(part, appraiser), List.of());
  }

  private static String name(String part, String appraiser) {
    return "Part " + part + (appraiser.isEmpty() ? "" : " by " + appraiser);
  }

  private CrossedReadings crossed(List<Double> values) {
    double[][][] grid = new double[parts.size()][appraisers.size()][];
    for (int part = 0; part < parts.size(); part++) {
      for (int appraiser = 0; appraiser < appraisers.size(); appraiser++) {
        grid[part][appraiser] =
            cell(parts.get(part), appraisers.get(appraiser)).stream()
                .mapToDouble(values::get)
                .toArray();
      }
    }
    return new CrossedReadings(
        parts, appraisers.stream().map(name -> name.isEmpty() ? "A" : name).toList(), grid);
  }
}
