package gaugestation.sheets;

import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the unit that a sheet's titles give to the columns that name none. */
final class TitleUnit {
  private static final Pattern LABEL_AND_WORD =
      Pattern.compile("(?:" + UnitPhrase.LABEL + ")[ :=]+\\S+(?<!\\d)");

  private final Spreadsheet sheet;
  private final SheetSource source;
  private final List<SizeColumn> open;
  private final List<SheetUnits.Stated> stated = new ArrayList<>();
  private final List<SheetUnits.Stated> mentioned = new ArrayList<>();

  TitleUnit(Spreadsheet sheet, List<SizeColumn> open) {
    this.sheet = sheet;
    this.source = sheet.source();
    this.open = open;
  }

  Optional<SheetUnits.Stated> find(List<ColumnProfile> unused) {
    sheet.titleRows().forEach(row -> readTitle(row.cells(), row.line()));
    for (ColumnProfile column : unused) {
      if (column.cells().isEmpty()) {
        readTitle(List.of(sheet.titles().get(column.column())), sheet.headerLine());
      } else if (sheet.unused().contains(column.column())) {
        readRemarks(column);
      }
    }
    if (stated.isEmpty()) {
      mentioned.stream().filter(this::isNew).findFirst().ifPresent(this::doubt);
      return Optional.empty();
    }
    SheetUnits.Stated first = stated.get(0);
    for (SheetUnits.Stated other : stated) {
      if (other.unit() != first.unit()) {
        throw source.refusal(
            other.line(),
            "The titles name both %s and %s. %s"
                .formatted(first.unit().symbol(), other.unit().symbol(), remedy()));
      }
    }
    if (isNew(first)) {
      source.note(
          first.line(),
          "By this title, sizes that name no unit are in " + first.unit().symbol() + ".");
    }
    return Optional.of(first);
  }

  /** A unit may have a cell to itself, behind its label or its number. */
  private void readTitle(List<String> cells, int line) {
    String text = "";
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        boolean joined =
            text.isEmpty() || SheetUnit.named(cell).isPresent() || cell.matches("[-+±]?[\\d.,]+");
        text += (joined ? " " : " ; ") + cell;
      }
    }
    List<UnitPhrase> phrases = UnitPhrase.in(text.replaceFirst("\"$", " inch"));
    for (UnitPhrase phrase : phrases) {
      (phrase.states() ? stated : mentioned).add(new SheetUnits.Stated(phrase.unit(), line, true));
    }
    if (phrases.isEmpty()
        && LABEL_AND_WORD.matcher(Names.key(text).replace(" ; ", " ")).matches()) {
      throw source.refusal(line, "This title names no known unit of length. " + remedy());
    }
  }

  /** A remark may be about its row, its column or something else. */
  private void readRemarks(ColumnProfile column) {
    for (String cell : column.cells()) {
      if (SheetUnit.named(cell).isEmpty()) {
        for (UnitPhrase phrase : UnitPhrase.in(cell)) {
          if (phrase.states() && mentioned.stream().noneMatch(m -> m.unit() == phrase.unit())) {
            int line =
                sheet
                    .rows()
                    .filter(row -> row.peek(column.column()).equals(cell))
                    .findFirst()
                    .orElseThrow()
                    .line();
            mentioned.add(new SheetUnits.Stated(phrase.unit(), line, true));
          }
        }
      }
    }
  }

  private boolean isNew(SheetUnits.Stated found) {
    return open.stream().anyMatch(size -> size.usual() != found.unit());
  }

  /** Two limits stop a size in the wrong unit. A lone one may pass it. */
  private void doubt(SheetUnits.Stated mention) {
    String text =
        "This line mentions the unit "
            + mention.unit().symbol()
            + ", but does not say that the sizes are in it. ";
    if (open.stream().anyMatch(SizeColumn::isOffZero)) {
      return;
    } else if (open.stream().anyMatch(SizeColumn::hasLimits)) {
      throw source.refusal(mention.line(), text + remedy());
    }
    source.note(
        mention.line(), text + "If they are, say so in their headings" + source.or("--unit"));
  }

  private String remedy() {
    return "Put the unit into each heading, as in \"%s (mm)\"%s"
        .formatted(sheet.titles().get(open.get(0).place()), source.or("--unit"));
  }
}
