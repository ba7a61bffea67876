package gaugestation.sheets.balloons;

import static java.util.Objects.requireNonNullElse;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.DrawingHead;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the unit of each row that names none. */
final class ListUnits {
  /**
   * Inch drawings write no zero before the point. Metric ones do, and none behind the last digit.
   */
  private static final Pattern INCH_STYLE = Pattern.compile("(?<![\\d.\\p{L}&&[^RØø]])\\.\\d");

  private static final Pattern METRIC_STYLE = Pattern.compile("(?<![\\d.])0[.,]\\d?[1-9](?!\\d)");
  private static final Pattern THREE_DECIMALS = Pattern.compile("\\.\\d{3}");
  private static final Pattern TEN_OR_MORE = Pattern.compile("(?<![\\d.,])[1-9]\\d+(?![\\d°xX])");

  private final @Nullable Unit stated;
  private final List<Unit> ofRows;
  private final boolean mixed;

  ListUnits(SheetSource source, List<BalloonRow> rows, DrawingHead head, boolean fileStatesUnit) {
    this.stated = head.unit();
    this.ofRows = rows.stream().flatMap(row -> row.drawingUnit().stream()).toList();
    List<BalloonRow> open = rows.stream().filter(ListUnits::isOpen).toList();
    this.mixed =
        !fileStatesUnit
            && open.stream()
                .anyMatch(row -> style(row) == Unit.INCH && INCH_STYLE.matcher(row.shown()).find())
            && open.stream().anyMatch(row -> style(row) == Unit.MM);
    if (unit() == null && !open.isEmpty()) {
      List<String> texts = open.stream().map(BalloonRow::shown).toList();
      boolean small =
          texts.stream().anyMatch(text -> THREE_DECIMALS.matcher(text).find())
              && texts.stream().noneMatch(text -> TEN_OR_MORE.matcher(text).find());
      if (small
          || Stream.concat(texts.stream(), head.tolerances().values().stream())
              .anyMatch(text -> INCH_STYLE.matcher(text).find())) {
        throw source.refusal(
            0,
            "The list names no unit, and some of its sizes look like inches. Give --unit in or --unit mm, or add a column Units.");
      }
      source.note(
          0,
          "The list names no unit, so it is read in millimetres, as any plan is. If it is in inches, import it again with --unit in.");
    }
  }

  /** Whether its numbers could be in either unit. */
  private static boolean isOpen(BalloonRow row) {
    String callout = row.text(BalloonColumn.CALLOUT);
    return row.unit().isEmpty()
        && (row.has(BalloonColumn.NOMINAL)
            || BalloonColumn.TOLERANCES.stream().anyMatch(row::has)
            || CalloutTrial.dependsOnUnit(callout)
            || (callout.length() < CalloutLines.LONGEST
                && callout.lines().anyMatch(line -> CalloutTrial.dependsOnUnit(line.strip()))));
  }

  /** A spreadsheet puts its own zero before a lone number, so that tells nothing. */
  private static @Nullable Unit style(BalloonRow row) {
    String callout = row.text(BalloonColumn.CALLOUT);
    if (INCH_STYLE.matcher(row.shown()).find() || THREE_DECIMALS.matcher(callout).find()) {
      return Unit.INCH;
    }
    return METRIC_STYLE.matcher(callout).find() && !callout.matches("[\\d.,]+") ? Unit.MM : null;
  }

  /** The plan's: the stated one, or that of most rows. */
  @Nullable Unit unit() {
    if (stated != null || ofRows.isEmpty()) {
      return stated;
    }
    return 2 * Collections.frequency(ofRows, Unit.INCH) > ofRows.size() ? Unit.INCH : Unit.MM;
  }

  /** Refuses a row whose unit has two readings. */
  Unit of(BalloonRow row) {
    Unit plan = requireNonNullElse(unit(), Unit.MM);
    if (stated == null && new HashSet<>(ofRows).size() > 1 && isOpen(row)) {
      throw new MetrologyException(
          "It names no unit, and other rows are in inches and in millimetres. Fill in its unit.");
    } else if (mixed && isOpen(row) && style(row) != plan) {
      throw new MetrologyException(
          "The list has sizes that are written as inches, like .25, and as millimetres, like 0.25, and this one may not be in "
              + (plan == Unit.MM ? "millimetres" : "inches")
              + ". Add a column Units.");
    }
    return row.drawingUnit().orElse(plan);
  }
}
