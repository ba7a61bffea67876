package gaugestation.sheets.studies;

import gaugestation.metrology.MetrologyException;
import gaugestation.sheets.Spreadsheet;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cells of a study's file, long or wide, each with the part, appraiser and trial it is of. */
final class StudyEntries {
  private static final int MAX_MISTAKES = 20;

  private static final Pattern WHOLE = Pattern.compile("^'?0*(\\d+)(?:[.,]0+)?$");

  /** What a file does not tell is empty. */
  record Entry(
      Spreadsheet.Row row,
      StudyColumns.Column column,
      String part,
      String appraiser,
      String trial) {
    int line() {
      return row.line();
    }

    String title() {
      return column.title();
    }

    String value() {
      return row.cell(column.place());
    }
  }

  private final Path file;
  private final StudyColumns columns;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Finding> mistakes = new ArrayList<>();

  /** Each name as it was first spelt, by its role and key. */
  private final Map<String, String> spellings = new HashMap<>();

  StudyEntries(StudyColumns columns, List<Spreadsheet.Row> rows, boolean needsParts) {
    this.file = columns.sheet().source().file();
    this.columns = columns;
    rows.forEach(row -> add(row, needsParts));
    stopAtMistakes();
  }

  StudyColumns columns() {
    return columns;
  }

  List<Entry> all() {
    return entries;
  }

  private void add(Spreadsheet.Row row, boolean needsParts) {
    for (StudyColumns.Role role :
        List.of(StudyColumns.Role.PART, StudyColumns.Role.APPRAISER, StudyColumns.Role.TRIAL)) {
      if (needsParts && columns.has(role) && cell(row, role).isEmpty()) {
        reject(row.line(), "The " + Names.of(role) + " is missing. Fill it in on every row.");
        return;
      }
    }
    for (StudyColumns.Column column : columns.values()) {
      entries.add(
          new Entry(
              row,
              column,
              name(row, StudyColumns.Role.PART, column.part()),
              name(row, StudyColumns.Role.APPRAISER, column.appraiser()),
              name(row, StudyColumns.Role.TRIAL, column.trial())));
    }
  }

  String cell(Spreadsheet.Row row, StudyColumns.Role role) {
    return row.cell(columns.place(role));
  }

  /** "ann" is Ann, and a spreadsheet's "7.0" is part 7. */
  private String name(Spreadsheet.Row row, StudyColumns.Role role, @Nullable String fromTitle) {
    String name =
        WHOLE
            .matcher(Spreadsheet.unguarded(fromTitle != null ? fromTitle : cell(row, role)))
            .replaceFirst("$1");
    return spellings.computeIfAbsent(role + " " + Names.key(name), key -> name);
  }

  /** Reads each cell, and stops if any is empty or unreadable. */
  <T> List<T> parse(Function<Entry, T> parser) {
    List<Entry> empty = entries.stream().filter(entry -> entry.value().isEmpty()).toList();
    if (!empty.isEmpty()) {
      reject(
          empty.get(0).line(),
          empty.get(0).title()
              + ": there is no reading"
              + (empty.size() > 1 ? ", and " + (empty.size() - 1) + " more cells are empty" : "")
              + ". Fill it in; a study that was begun at the station goes on with --take.");
    }
    List<T> values = new ArrayList<>();
    for (Entry entry : entries) {
      try {
        if (!entry.value().isEmpty()) {
          values.add(parser.apply(entry));
        }
      } catch (MetrologyException e) {
        reject(entry.line(), entry.title() + ": " + e.getMessage());
      }
    }
    stopAtMistakes();
    return values;
  }

  void reject(int line, String message) {
    mistakes.add(Finding.mistake(file, line, message));
    if (mistakes.size() == MAX_MISTAKES) {
      mistakes.add(
          Finding.mistake(
              file, line, "There may be more. Correct the mistakes above and try again."));
      stopAtMistakes();
    }
  }

  void stopAtMistakes() {
    if (!mistakes.isEmpty()) {
      throw new BadInput(mistakes);
    }
  }

  /** For what is wrong with the table as a whole. */
  BadInput refusal(String message) {
    return new BadInput(file, columns.sheet().headerLine(), message);
  }
}
