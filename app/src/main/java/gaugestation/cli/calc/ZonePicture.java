package gaugestation.cli.calc;

import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.metrology.workshop.Fit;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** A fit's two tolerance zones as bars beside the zero line. */
final class ZonePicture {
  private static final int WIDTH = 42;

  private ZonePicture() {}

  static TextTable of(Fit fit, Unit unit) {
    Limits hole = fit.hole().callout().limits().map(limit -> limit.subtract(fit.zeroLine()));
    Limits shaft = fit.shaft().callout().limits().map(limit -> limit.subtract(fit.zeroLine()));
    double left = Math.min(0, hole.lower().min(shaft.lower()).doubleValue());
    double right = Math.max(0, hole.upper().max(shaft.upper()).doubleValue());
    // A zone below the zero line gets a cell on that side, however narrow it is.
    double start = left < 0 ? Math.min(left, -right / (WIDTH - 1)) : 0;
    ToIntFunction<BigDecimal> column =
        mm -> (int) Math.round((mm.doubleValue() - start) / (right - start) * WIDTH);
    int zero = column.applyAsInt(BigDecimal.ZERO);
    TextTable picture =
        new TextTable("", " ".repeat(zero) + "0", "From " + unit.showWithSymbol(fit.zeroLine()));
    picture.add("hole", bar(hole, column, '░'), deviations(hole, unit));
    picture.add("shaft", bar(shaft, column, '█'), deviations(shaft, unit));
    return picture;
  }

  /** A small length: micrometres, or inches as they are. */
  static String fine(BigDecimal mm, Unit unit) {
    return unit == Unit.MM
        ? mm.movePointRight(3).stripTrailingZeros().toPlainString()
        : unit.show(mm);
  }

  static String fineSymbol(Unit unit) {
    return unit == Unit.MM ? "µm" : unit.symbol();
  }

  /** The zero line stands between two cells, so that it hides nothing of a zone. */
  private static String bar(Limits zone, ToIntFunction<BigDecimal> column, char mark) {
    int zero = column.applyAsInt(BigDecimal.ZERO);
    int from = column.applyAsInt(zone.lower());
    int to = column.applyAsInt(zone.upper());
    if (from == to && zone.upper().signum() <= 0 && from > 0) {
      from--;
    }
    String cells = " ".repeat(from) + String.valueOf(mark).repeat(Math.max(1, to - from));
    return new StringBuilder(String.format(Locale.ROOT, "%-" + WIDTH + "s", cells))
        .insert(zero, '│')
        .toString();
  }

  private static String deviations(Limits zone, Unit unit) {
    return signed(zone.lower(), unit)
        + " to "
        + signed(zone.upper(), unit)
        + " "
        + fineSymbol(unit);
  }

  private static String signed(BigDecimal mm, Unit unit) {
    return (mm.signum() > 0 ? "+" : "") + fine(mm, unit);
  }
}
