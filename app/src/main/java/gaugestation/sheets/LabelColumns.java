package gaugestation.sheets;

import gaugestation.sheets.RowLabel.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns that label a sheet's rows: the first, and any that numbers them. */
final class LabelColumns {
  /** "Max" is also a name, and does not come without "Min". */
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(total|sum|mean|average|avg|median|min(imum)?|maximum|range|st(d|andard)?\\.? ?dev(iation)?|sigma|cpk?|nominal|tolerance|[ul]sl|(upper|lower) limit"
              + "|summe|gesamt|mittelwert|durchschnitt|standardabweichung|nennmaß|soll(maß|wert)?|toleranz|[ou][gt]g|[ou]gw)[.:]?");

  /** In a column that does not label, only a summary word counts. */
  private record Column(ColumnProfile profile, String usualShape, boolean labels) {
    boolean numbers() {
      return usualShape.contains("9");
    }

    boolean isOfWords() {
      return usualShape.contains("w") && !numbers();
    }

    String cell(Spreadsheet.Row row) {
      return row.peek(profile.column());
    }
  }

  private final List<Column> columns;

  LabelColumns(List<ColumnProfile> profiles) {
    this.columns =
        profiles.stream()
            .map(profile -> column(profile, profile.equals(profiles.get(0))))
            .filter(column -> column.labels || column.profile.hasSummaryWord())
            .toList();
  }

  private static Column column(ColumnProfile profile, boolean first) {
    String usual = profile.usualShape();
    return new Column(profile, usual, usual.contains("9") || (first && profile.column() == 0));
  }

  static boolean isSummaryWord(String cell) {
    return SUMMARY.matcher(cell).matches();
  }

  /** Spares a pass over a large file whose labels are all alike. */
  boolean mayHaveOddOnes() {
    return columns.stream()
        .anyMatch(
            c -> c.profile.hasSummaryWord() || c.profile.shapes().size() > 1 || c.isOfWords());
  }

  Optional<RowLabel> oddOne(Spreadsheet.Row row) {
    boolean numbered =
        columns.stream()
            .anyMatch(c -> c.numbers() && ColumnProfile.shape(c.cell(row)).equals(c.usualShape));
    return columns.stream()
        .flatMap(
            column ->
                kind(column, column.cell(row)).stream()
                    .map(kind -> new RowLabel(column.cell(row), kind, numbered)))
        .filter(label -> !numbered || (!label.text().isEmpty() && !label.text().matches(".*\\d.*")))
        .min(Comparator.comparing(RowLabel::kind));
  }

  private static Optional<Kind> kind(Column column, String cell) {
    String shape = ColumnProfile.shape(cell);
    boolean word = !cell.isEmpty() && !shape.contains("9");
    if (word && isSummaryWord(cell)) {
      return Optional.of(Kind.SUMMARY_WORD);
    } else if (!column.labels) {
      return Optional.empty();
    } else if (column.isOfWords()) {
      return Optional.of(Kind.OTHER).filter(kind -> column.profile.count(cell) <= 1);
    }
    return Optional.of(word ? Kind.WORD : cell.isEmpty() ? Kind.MISSING : Kind.OTHER)
        .filter(kind -> !shape.equals(column.usualShape));
  }
}
