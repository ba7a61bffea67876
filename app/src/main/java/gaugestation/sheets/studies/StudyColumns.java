package gaugestation.sheets.studies;

import gaugestation.drivers.Spelling;
import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.Spreadsheet;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out from a study's header whether it is long or wide, and what each column holds. */
final class StudyColumns {
  /** The columns with a meaning of their own, by the titles that they go by. */
  enum Role {
    PART("part|part no|part no.|part number|part id|parts|sample|teil"),
    APPRAISER(
        "appraiser|operator|inspector|appraisers|operators|inspectors|technician|assessor|prüfer|bediener|opérateur|operador|operatore|оператор"),
    TRIAL("trial|replicate|repeat|trials|durchgang"),
    VALUE("value|measurement|decision|result|messwert|wert"),
    REFERENCE("reference|ref|standard|referenz|standards|attribute|truth|référence|referencia"),
    FEATURE("feature|characteristic|merkmal|caractéristique|característica|caratteristica");

    private final String titles;

    Role(String titles) {
      this.titles = titles;
    }

    List<String> titles() {
      return List.of(titles.split("\\|"));
    }
  }

  /** A column of values, and what its title says of them. The row says the rest. */
  record Column(
      int place,
      String title,
      @Nullable String part,
      @Nullable String appraiser,
      @Nullable String trial) {}

  /** The first trials' titles help to find a header that has no other known column. */
  private static final List<String> HINTS = List.of("trial 1", "value 1", "reading 1");

  /** Only the commonest titles are looked for in misspellings. */
  private static final int USUAL_TITLES = 6;

  private static final String COUNTER =
      "(?:trial|value|reading|measurement|run|replicate|messung|messwert|durchgang)";
  private static final Pattern TRIAL = Pattern.compile("(?i)" + COUNTER + "?[ _#.-]*(\\d{1,4})");
  private static final Pattern PART =
      Pattern.compile("(?i)(?:part|sample|teil|p)?[ _#.-]*(\\d{1,4})");
  private static final Pattern APPRAISER_AND_TRIAL =
      Pattern.compile(
          "(?i)(.*?[^ _#.:/-])[ _#.:/-]*(?:" + COUNTER + "[ _#.-]*)?(?<!\\d)(\\d{1,2})");
  private static final Pattern NO_APPRAISER =
      Pattern.compile(
          "(no|nr|id|row|run|(run ?|std ?)?order|date|time|notes?|comments?|remarks?|lot|unit|temperature|mean|average|range|nominal|tolerance|reference value|datum|zeit|bemerkung|#)?\\.?");

  private final Spreadsheet sheet;
  private final boolean needsParts;
  private final List<Column> values;

  static StudyColumns read(SheetSource source, StudyFile.Kind kind) {
    List<ColumnHeading> headings =
        Stream.concat(
                Stream.of(Role.values())
                    .map(role -> new ColumnHeading(Names.of(role), role.titles(), false)),
                ColumnHeading.of(List.of(), HINTS).stream())
            .toList();
    return new StudyColumns(
        Spreadsheet.read(source, headings, new StudyLayout(kind)), kind.needsParts());
  }

  /** A study of one master needs no parts. */
  StudyColumns(Spreadsheet sheet, boolean needsParts) {
    this.needsParts = needsParts;
    this.sheet = sheet;
    HINTS.stream()
        .map(sheet::place)
        .filter(place -> place != place(Role.VALUE))
        .forEach(sheet::leave);
    this.values = findValues();
    check(values);
    values.forEach(column -> sheet.take(column.place()));
    // The station's own sheet ends so, and its times are nothing to warn of.
    List<String> titles = sheet.titles();
    if (titles.size() > 2
        && titles.subList(titles.size() - 2, titles.size()).equals(List.of("feature", "time"))) {
      sheet.take(titles.size() - 1);
    }
  }

  Spreadsheet sheet() {
    return sheet;
  }

  boolean has(Role role) {
    return place(role) >= 0;
  }

  /** -1 if there is no such column. */
  int place(Role role) {
    return sheet.place(Names.of(role));
  }

  /** The columns of values. */
  List<Column> values() {
    return values;
  }

  /** The column of the masters' true sizes, for a study that needs it. */
  Column references() {
    if (!has(Role.REFERENCE)) {
      throw missing(
          Role.REFERENCE, "Give the column of the masters' true sizes that name in the header row");
    }
    return column(place(Role.REFERENCE), null, null, null);
  }

  private List<Column> findValues() {
    if (has(Role.VALUE)) {
      return List.of(column(place(Role.VALUE), null, null, null));
    } else if (needsParts && !has(Role.PART)) {
      return has(Role.APPRAISER) || has(Role.TRIAL)
          ? matching(PART, (place, found) -> column(place, found.group(1), null, null))
          : List.of();
    } else if (has(Role.TRIAL)) {
      return has(Role.APPRAISER) || !needsParts
          ? List.of()
          : sheet.unused().stream()
              .filter(
                  place ->
                      !NO_APPRAISER.matcher(Names.key(bare(place))).matches() && !holdsUnits(place))
              .map(place -> column(place, null, ColumnHeading.bare(sheet.title(place)), null))
              .toList();
    }
    List<Column> trials =
        matching(TRIAL, (place, found) -> column(place, null, null, found.group(1)));
    return trials.isEmpty() && needsParts && !has(Role.APPRAISER)
        ? matching(
            APPRAISER_AND_TRIAL,
            (place, found) -> column(place, null, found.group(1), found.group(2)))
        : trials;
  }

  private Column column(
      int place, @Nullable String part, @Nullable String appraiser, @Nullable String trial) {
    return new Column(place, sheet.title(place), part, appraiser, trial);
  }

  private boolean holdsUnits(int place) {
    return sheet.rows().limit(1).anyMatch(row -> SheetUnit.named(row.peek(place)).isPresent());
  }

  private String bare(int place) {
    return ColumnHeading.bare(sheet.titles().get(place));
  }

  private List<Column> matching(Pattern pattern, BiFunction<Integer, Matcher, Column> column) {
    List<Column> columns = new ArrayList<>();
    for (int place : sheet.unused()) {
      Matcher found = pattern.matcher(bare(place));
      if (found.matches()) {
        columns.add(column.apply(place, found));
      }
    }
    return columns;
  }

  private void check(List<Column> columns) {
    if (needsParts && !has(Role.PART) && (has(Role.VALUE) || columns.isEmpty())) {
      throw missing(Role.PART, "Give the column of the parts' numbers that name in the header row");
    }
    // Bare numbers as the only titles are a first row of values.
    if (columns.isEmpty() || sheet.titles().stream().allMatch(title -> title.matches("\\d*"))) {
      throw missing(Role.VALUE, "Give the column of readings that name in a header row");
    }
    // Otherwise several appraisers would pass for more trials of one.
    if (needsParts
        && !has(Role.APPRAISER)
        && nearest(Role.APPRAISER)
            .filter(
                title ->
                    columns.stream()
                        .noneMatch(
                            column -> column.title().equals(title) && column.appraiser() != null))
            .isPresent()) {
      throw missing(Role.APPRAISER, "Give it that name in the header row");
    }
    Set<String> seen = new HashSet<>();
    for (Column column : columns) {
      if (!seen.add(Names.key(column.title()))) {
        throw sheet
            .source()
            .refusal(
                sheet.headerLine(),
                "Two columns are called \""
                    + column.title()
                    + "\". Rename the one that is not meant.");
      }
    }
  }

  private Optional<String> nearest(Role role) {
    List<String> candidates =
        sheet.unused().stream()
            .map(sheet.titles()::get)
            .filter(title -> title.length() > 3)
            .toList();
    return role.titles().stream()
        .limit(USUAL_TITLES)
        .flatMap(name -> Spelling.nearest(name, candidates).stream())
        .findFirst();
  }

  private BadInput missing(Role role, String remedy) {
    return sheet
        .source()
        .refusal(
            sheet.headerLine(),
            "No column is called \"%s\". %s%s%s"
                .formatted(
                    Names.of(role),
                    nearest(role).map(title -> "Is it \"" + title + "\"? ").orElse(""),
                    remedy,
                    sheet.source().or("--column \"" + Names.of(role) + "=HEADING\"")));
  }
}
