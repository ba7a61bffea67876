package gaugestation.sheets.studies;

import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Plausibility;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.SheetSize;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.SizeColumn;
import gaugestation.sheets.SizeSheet;
import gaugestation.sheets.studies.StudyEntries.Entry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The values of a study as lengths, and the unit in which its options are typed. */
final class StudyLengths {
  private final StudyEntries entries;
  private final SizeSheet sheet;
  private final Function<StudyColumns.Column, SizeColumn> expected;
  private final SheetUnit unit;

  StudyLengths(
      StudyEntries entries, SizeSheet sheet, Function<StudyColumns.Column, SizeColumn> expected) {
    this.entries = entries;
    this.sheet = sheet;
    this.expected = expected;
    this.unit =
        entries.parse(this::named).stream()
            .flatMap(Optional::stream)
            .map(SheetSize::unit)
            .findFirst()
            .orElse(expected.apply(entries.all().get(0).column()).usual());
  }

  /** The first that the file names, which also counts where it names none. */
  SheetUnit unit() {
    return unit;
  }

  /** Empty if the file gives this value no unit. */
  private Optional<SheetSize> named(Entry entry) {
    SizeColumn column = expected.apply(entry.column());
    return Optional.of(sheet.size(entry.row(), column))
        .filter(
            size ->
                NumberCell.namesUnit(entry.value())
                    || sheet.statedUnit(entry.row(), column).isPresent());
  }

  private SheetSize size(Entry entry) {
    return named(entry)
        .orElseGet(() -> NumberCell.parse(entry.value(), unit, new Limits(null, null)));
  }

  List<SheetSize> sizes() {
    return entries.parse(this::size);
  }

  List<Double> millimetres() {
    List<SheetSize> sizes = sizes();
    Limits span = SheetSize.span(sizes);
    BigDecimal median = sizes.stream().map(SheetSize::mm).sorted().toList().get(sizes.size() / 2);
    return entries.parse(
        entry -> {
          // Only the other readings can tell that "1,002" may be a thousand and two.
          BigDecimal mm =
              NumberCell.parse(entry.value(), size(entry).unit(), new Limits(median, median))
                  .measured(span);
          Limits limits = expected.apply(entry.column()).limits();
          if (limits.max() != null && Plausibility.isBelowZero(mm, limits)) {
            throw new MetrologyException(
                entry.value() + " is below zero, which this size cannot be. Take it again.");
          }
          return mm.doubleValue();
        });
  }

  /** Each entry's reference. Without a unit of its own it has that of the readings. */
  List<Double> references() {
    StudyColumns.Column column = entries.columns().references();
    List<SheetSize> sizes = new ArrayList<>();
    for (Entry entry : entries.all()) {
      Entry reference = new Entry(entry.row(), column, "", "", "");
      try {
        if (reference.value().isEmpty()) {
          throw new MetrologyException("it is missing. Fill it in on every row.");
        }
        sizes.add(size(reference));
      } catch (MetrologyException e) {
        entries.reject(entry.line(), column.title() + ": " + e.getMessage());
      }
    }
    entries.stopAtMistakes();
    Limits span = SheetSize.span(sizes);
    Iterator<SheetSize> each = sizes.iterator();
    return entries.parse(entry -> each.next().measured(span).doubleValue());
  }
}
