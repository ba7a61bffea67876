package gaugestation.sheets;

import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a reader's table in a file: on the only sheet that fits, plain or in another layout. */
final class TableSearch {
  /**
   * What came of one sheet.
   *
   * @param fits whether it is the reader's kind of table, even if it is refused
   * @param flaws how far it is from that
   * @param table throws if it is refused
   */
  private record Attempt(boolean fits, int flaws, Supplier<Spreadsheet> table) {
    static Attempt refused(boolean fits, BadInput refusal) {
      return new Attempt(
          fits,
          refusal.findings().size(),
          () -> {
            throw refusal;
          });
    }
  }

  private final SheetSource source;
  private final SheetFile file;
  private final List<ColumnHeading> headings;
  private final List<ColumnHeading> chosen;
  private final SheetLayout layout;

  /** The chosen headings are the reader's, with the user's titles in place of their own. */
  TableSearch(
      SheetSource source,
      List<ColumnHeading> headings,
      List<ColumnHeading> chosen,
      SheetLayout layout) {
    this.source = source;
    this.file =
        SheetFile.read(
            source,
            chosen.stream().filter(ColumnHeading::required).map(h -> h.words().get(0)).toList());
    this.headings = headings;
    this.chosen = chosen;
    this.layout = layout;
  }

  Spreadsheet find() {
    if (!file.isWorkbook()) {
      return attempt(file.cuts(), () -> file.sheets().get(0)).table.get();
    }
    List<SheetGrid> tabs = file.sheets();
    List<Attempt> attempts = tabs.stream().map(tab -> attempt(List.of(tab), () -> tab)).toList();
    List<SheetGrid> fitting =
        tabs.stream().filter(t -> attempts.get(tabs.indexOf(t)).fits).toList();
    if (fitting.size() > 1) {
      throw source.refusal(
          0,
          "Several sheets could be meant: %s. Hide the others%s"
              .formatted(names(fitting), source.or("--sheet \"" + fitting.get(0).name() + "\"")));
    }
    Attempt best =
        attempts.stream()
            .min(Comparator.<Attempt, Boolean>comparing(a -> !a.fits).thenComparing(Attempt::flaws))
            .orElseThrow();
    describe(tabs.get(attempts.indexOf(best)), tabs);
    return best.table.get();
  }

  private void describe(SheetGrid tab, List<SheetGrid> tabs) {
    if (tabs.size() > 1) {
      source.note(
          0,
          "The sheet \"%s\" is read. Sheets that are not used: %s."
              .formatted(tab.name(), names(tabs.stream().filter(t -> !t.equals(tab)).toList())));
    }
    if (!tab.hidden().isEmpty()) {
      source.note(
          tab.hidden().get(0),
          "Hidden rows are read like the others: this sheet has %s, from here on. Delete any that should not count."
              .formatted(Names.count(tab.hidden().size(), "such row")));
    }
  }

  private static String names(List<SheetGrid> tabs) {
    return tabs.stream().map(tab -> "\"" + tab.name() + "\"").collect(Collectors.joining(", "));
  }

  private Attempt attempt(List<? extends SheetLines> cuts, Supplier<SheetGrid> grid) {
    Attempt plain;
    try {
      HeaderSearch.Header header = new HeaderSearch(source, cuts, chosen).find();
      Supplier<Spreadsheet> table = () -> new Spreadsheet(source, file, header);
      plain = new Attempt(header.columns().size() > 1, 0, table);
      if (layout.isPlain(table.get())) {
        return new Attempt(!header.columns().isEmpty(), 0, table);
      }
    } catch (BadInput e) {
      plain = Attempt.refused(false, e);
    }
    Attempt other = layout.equals(SheetLayout.NONE) ? null : inOtherLayout(grid);
    return other == null ? plain : other;
  }

  private @Nullable Attempt inOtherLayout(Supplier<SheetGrid> grid) {
    SheetGrid sheet;
    try {
      sheet = grid.get();
    } catch (BadInput e) {
      // It is no table of any layout, and the plain reader says why.
      return null;
    }
    List<Finding> notes = new ArrayList<>();
    try {
      Optional<PlainTable> made =
          layout.toPlain(sheet, new SheetSource(source.file(), source.choices(), notes::add));
      if (made.isEmpty()) {
        return null;
      }
      HeaderSearch.Header header = HeaderSearch.of(made.get(), source, headings);
      return new Attempt(
          true,
          0,
          () -> {
            notes.forEach(source.notes());
            return new Spreadsheet(source, file, header);
          });
    } catch (BadInput e) {
      return Attempt.refused(true, e);
    }
  }
}
