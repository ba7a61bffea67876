package gaugestation.sheets.balloons;

import gaugestation.metrology.Unit;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.drawing.OmittedRow;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of a balloon list, by the meanings of its cells. */
record BalloonRow(SheetLine line, BalloonHeadings headings) {
  private static final Pattern NOTHING = Pattern.compile("(?i)[-–—]*|n/?a|n\\.a\\.|none");

  /** Empty if the list has no such column, or if the cell says no more than "N/A". */
  String text(BalloonColumn meaning) {
    return String.join(", ", texts(meaning));
  }

  List<String> texts(BalloonColumn meaning) {
    return headings.of(meaning).stream()
        .map(
            heading ->
                line.cell(heading.column())
                    .replaceAll("\\p{Cf}", "")
                    .replaceAll("\\p{Zs}", " ")
                    .strip())
        .filter(cell -> !NOTHING.matcher(cell).matches())
        .distinct()
        .toList();
  }

  boolean has(BalloonColumn meaning) {
    return !text(meaning).isEmpty();
  }

  boolean isNumeric(BalloonColumn meaning) {
    return headings.of(meaning).stream().anyMatch(heading -> line.isNumeric(heading.column()));
  }

  /** The unit that the column's heading names; else empty. */
  String headingUnit(BalloonColumn meaning) {
    return headings.of(meaning).stream().map(BalloonHeadings.Heading::unit).findFirst().orElse("");
  }

  /** Of its size: from its own cell, or else from a heading. Empty if neither names one. */
  String unit() {
    return Stream.concat(
            Stream.of(text(BalloonColumn.UNIT)),
            Stream.of(
                    BalloonColumn.CALLOUT,
                    BalloonColumn.NOMINAL,
                    BalloonColumn.MAX,
                    BalloonColumn.MIN,
                    BalloonColumn.LIMITS)
                .map(this::headingUnit))
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The same if it is one that a drawing can be in. */
  Optional<Unit> drawingUnit() {
    return SheetUnit.named(unit())
        .filter(unit -> unit == SheetUnit.MM || unit == SheetUnit.INCH)
        .map(unit -> unit == SheetUnit.MM ? Unit.MM : Unit.INCH);
  }

  @Nullable String balloon() {
    return has(BalloonColumn.BALLOON) ? text(BalloonColumn.BALLOON) : null;
  }

  /** The cells that give its limits, or else all. */
  String shown() {
    String limits =
        Stream.concat(
                Stream.of(BalloonColumn.CALLOUT, BalloonColumn.NOMINAL),
                BalloonColumn.TOLERANCES.stream())
            .map(this::text)
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.joining("; "));
    return limits.isEmpty() ? String.join(" ", line.cells()).replaceAll(" +", " ").strip() : limits;
  }

  /** Empty unless the cells that give its limits hold units and no more. */
  Set<SheetUnit> unitsAlone() {
    List<Optional<SheetUnit>> units =
        Stream.of(shown().split("; ", -1)).map(SheetUnit::named).toList();
    return units.contains(Optional.empty())
        ? Set.of()
        : Set.copyOf(units.stream().flatMap(Optional::stream).toList());
  }

  boolean isTotal() {
    return Stream.of(line.cell(0), text(BalloonColumn.BALLOON), text(BalloonColumn.NAME))
        .filter(cell -> !cell.isEmpty())
        .limit(1)
        .anyMatch(
            cell ->
                cell.matches(
                    "(?i)(?:(?:grand |sub)?totals?|sum|summe|gesamt|average|mean|mittelwert):?"));
  }

  OmittedRow omitted(String reason) {
    return new OmittedRow(line.number(), balloon(), shown(), reason);
  }
}
