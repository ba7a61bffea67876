package gaugestation.sheets.studies;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Callout;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.SizeColumn;
import gaugestation.sheets.SizeSheet;
import gaugestation.sheets.Spreadsheet;
import gaugestation.sheets.studies.StudyColumns.Role;
import gaugestation.statistics.studies.CrossedReadings;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One feature's readings in a study's file, checked so that its figures can all be worked out. */
public final class StudyFile {
  public static final int LEAST_REPEATS = 5;

  /** What a file's values are. */
  public enum Kind {
    REPEATS,
    MASTERS,
    SIZES,
    DECISIONS;

    boolean needsParts() {
      return this == SIZES || this == DECISIONS;
    }
  }

  private static final int MAX_ENTRIES = 100_000;

  private static final String COARSE =
      " so the gauge's scatter cannot be seen. Use an instrument with a finer resolution, and save all its decimals.";

  /** The readings of one master, in millimetres. */
  public record Repeats(List<Double> values, SheetUnit unit) {}

  /** The readings of several masters by their true sizes, all in millimetres. */
  public record Masters(SortedMap<Double, List<Double>> readings, SheetUnit unit) {}

  /** The readings of an R&amp;R study, in millimetres. */
  public record Sizes(CrossedReadings study, SheetUnit unit) {}

  /** Decisions, and for each part whether it is truly good, unless the file does not tell. */
  public record Decisions(CrossedReadings study, List<Boolean> good) {}

  private final StudyColumns columns;
  private final SizeSheet sheet;
  private final @Nullable Callout callout;
  private final String feature;
  private final List<Spreadsheet.Row> rows;

  private StudyFile(
      StudyColumns columns,
      SizeSheet sheet,
      @Nullable Callout callout,
      String feature,
      List<Spreadsheet.Row> rows) {
    this.columns = columns;
    this.sheet = sheet;
    this.callout = callout;
    this.feature = feature;
    this.rows = rows;
  }

  /**
   * A study for each feature that the file names, or one if it names none.
   *
   * @param callout gives the unit where the file names none
   */
  public static List<StudyFile> read(SheetSource source, Kind kind, @Nullable Callout callout) {
    StudyColumns columns = StudyColumns.read(source, kind);
    Spreadsheet table = columns.sheet();
    Stream<StudyColumns.Column> lengths = columns.values().stream();
    if (kind == Kind.MASTERS) {
      lengths = Stream.concat(Stream.of(columns.references()), lengths);
    } else if (kind != Kind.DECISIONS) {
      table.leave(columns.place(Role.REFERENCE));
    }
    SizeSheet sheet =
        SizeSheet.ofReadings(
            table,
            kind == Kind.DECISIONS
                ? List.of()
                : lengths.map(column -> expected(column, callout)).toList(),
            Stream.of(Role.PART, Role.TRIAL).filter(columns::has).map(columns::place).toList());
    int most = MAX_ENTRIES / columns.values().size();
    List<Spreadsheet.Row> rows = table.rows().limit(most + 1L).toList();
    if (rows.isEmpty()) {
      throw source.refusal(
          table.headerLine(), "There are no readings below this header. Add a row for each.");
    } else if (rows.size() > most) {
      throw source.refusal(
          rows.get(most).line(),
          "A study has at most " + MAX_ENTRIES + " readings. Check that this is the right file.");
    }
    return byFeature(rows, columns).entrySet().stream()
        .map(each -> new StudyFile(columns, sheet, callout, each.getKey(), each.getValue()))
        .toList();
  }

  private static Map<String, List<Spreadsheet.Row>> byFeature(
      List<Spreadsheet.Row> rows, StudyColumns columns) {
    int place = columns.place(Role.FEATURE);
    Function<Spreadsheet.Row, String> key = row -> Names.key(row.peek(place));
    if (rows.stream().map(key).filter(name -> !name.isEmpty()).distinct().count() < 2) {
      return Map.of("", rows);
    }
    Map<String, String> spellings = new HashMap<>();
    Map<String, List<Spreadsheet.Row>> features = new LinkedHashMap<>();
    for (Spreadsheet.Row row : rows) {
      String name =
          spellings.computeIfAbsent(key.apply(row), any -> Spreadsheet.unguarded(row.cell(place)));
      if (name.isEmpty()) {
        throw columns
            .sheet()
            .source()
            .refusal(row.line(), "The feature is missing. Fill it in on every row.");
      }
      features.computeIfAbsent(name, any -> new ArrayList<>()).add(row);
    }
    return features;
  }

  private static SizeColumn expected(StudyColumns.Column column, @Nullable Callout callout) {
    return callout == null
        ? SizeColumn.of(column.place(), SheetUnit.MM)
        : SizeColumn.of(column.place(), callout);
  }

  /** Empty unless the file has several. */
  public String feature() {
    return feature;
  }

  public Repeats repeats() {
    StudyEntries entries = new StudyEntries(columns, rows, false);
    StudyLengths lengths = new StudyLengths(entries, sheet, column -> expected(column, callout));
    List<Double> values = lengths.millimetres();
    new StudyOtherColumns(entries, values).refuseSeveralSizes();
    entries.all().stream()
        .filter(entry -> !entry.part().equals(entries.all().get(0).part()))
        .findFirst()
        // Parts that never come twice are only the readings' numbers.
        .filter(
            entry ->
                entries.all().stream().map(StudyEntries.Entry::part).distinct().count()
                    < values.size())
        .ifPresent(
            entry ->
                entries.reject(
                    entry.line(),
                    "This is a second part, and a type 1 study is of one master. Remove the others, or use: gauge-station study rr"));
    entries.stopAtMistakes();
    if (values.size() < LEAST_REPEATS) {
      throw entries.refusal(
          "Too few readings: %s. Take at least %s, and better 25 to 50."
              .formatted(values.size(), LEAST_REPEATS));
    }
    if (Set.copyOf(values).size() == 1) {
      throw entries.refusal("All the readings are the same," + COARSE);
    }
    return new Repeats(values, lengths.unit());
  }

  public Masters masters() {
    StudyEntries entries = new StudyEntries(columns, rows, false);
    StudyLengths lengths = new StudyLengths(entries, sheet, column -> expected(column, callout));
    List<Double> values = lengths.millimetres();
    List<Double> references = lengths.references();
    new StudyOtherColumns(entries, values)
        .refuseFactors(entry -> entry.row().peek(columns.place(Role.REFERENCE)));
    SortedMap<Double, List<Double>> readings = new TreeMap<>();
    for (int i = 0; i < values.size(); i++) {
      readings.computeIfAbsent(references.get(i), any -> new ArrayList<>()).add(values.get(i));
    }
    for (int i = 0; i < values.size(); i++) {
      if (requireNonNull(readings.get(references.get(i))).size() < 2) {
        entries.reject(
            entries.all().get(i).line(),
            "This is the only reading of its reference. Correct the reference, or take it 10 times or more.");
      }
    }
    entries.stopAtMistakes();
    if (readings.values().stream().allMatch(each -> Set.copyOf(each).size() == 1)) {
      throw entries.refusal("Each master's readings are all the same," + COARSE);
    }
    return new Masters(readings, lengths.unit());
  }

  public Sizes sizes() {
    StudyEntries entries = new StudyEntries(columns, rows, true);
    StudyLengths lengths = new StudyLengths(entries, sheet, column -> expected(column, callout));
    List<Double> values = lengths.millimetres();
    new StudyOtherColumns(entries, values).refuseFactors(StudyEntries.Entry::part);
    CrossedReadings study = StudyGrid.of(entries, values);
    if (study.parts().size() < 2) {
      throw entries.refusal(
          "There is only one part. Take 10 from across the process, or use: gauge-station study type1");
    } else if (study.trials() < 2) {
      throw entries.refusal(
          "There is only one trial. Let each appraiser take each part 2 or 3 times.");
    } else if (!study.trialsDiffer()) {
      throw entries.refusal("Each appraiser's trials on each part are the same," + COARSE);
    }
    StudyAppraiserColumns appraisers = new StudyAppraiserColumns(entries);
    appraisers.refuseFigures(lengths.sizes());
    appraisers.nameSteadyOnes();
    return new Sizes(study, lengths.unit());
  }

  public Decisions decisions() {
    StudyEntries entries = new StudyEntries(columns, rows, true);
    List<Double> values = entries.parse(entry -> StudyDecisions.accepts(entry.value()) ? 1.0 : 0.0);
    StudyOtherColumns others = new StudyOtherColumns(entries, values);
    others.refuseFactors(StudyEntries.Entry::part);
    CrossedReadings study = StudyGrid.of(entries, values);
    List<Boolean> good = StudyDecisions.reference(entries);
    if (good.isEmpty()) {
      others.refuseVerdicts();
      new StudyAppraiserColumns(entries).nameSteadyOnes();
    }
    if (study.parts().size() < 2) {
      throw entries.refusal(
          "There is only one part. Take 30 to 50: good ones, bad ones and some near the limits.");
    } else if (Set.copyOf(good).size() == 1) {
      throw entries.refusal(
          "By the reference all the parts are "
              + (good.get(0) ? "good" : "bad")
              + ". Add some of the other kind.");
    } else if (good.isEmpty() && !study.varies()) {
      throw entries.refusal(
          "All the decisions are the same, which shows nothing. Use both good and bad parts.");
    } else if (good.isEmpty() && study.trials() * study.appraisers().size() == 1) {
      throw entries.refusal(
          "Each part has one decision, and nothing to compare it with. Add trials, appraisers or a column \"reference\".");
    }
    return new Decisions(study, good);
  }
}
