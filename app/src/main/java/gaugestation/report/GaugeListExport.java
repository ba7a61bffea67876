package gaugestation.report;

import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeForm;
import gaugestation.gauges.GaugeState;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.WorksStandard;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.sheets.readers.GaugeListColumns;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The gauge book as a CSV file, a row a gauge. The wear logs stay in the database. */
public final class GaugeListExport {
  private GaugeListExport() {}

  public static void write(List<GaugeState> states, WorksStandard works, CsvWriter csv)
      throws IOException {
    csv.row(
        Stream.of(List.of("id"), GaugeForm.FIELDS, GaugeListColumns.STATE)
            .flatMap(List::stream)
            .toArray());
    for (GaugeState state : states) {
      Gauge gauge = state.gauge();
      Gauge.Fit fit = gauge.fit();
      Gauge.Care care = gauge.care();
      csv.row(
          gauge.id(),
          gauge.kind(),
          fit == null ? null : standalone(fit, new TitleBlock(null, works)),
          fit == null ? null : fit.side(),
          gauge.size(),
          fresh(gauge, gauge.go()),
          worn(gauge, gauge.go()),
          fresh(gauge, gauge.noGo()),
          worn(gauge, gauge.noGo()),
          care.description(),
          care.place(),
          care.referenceCelsius(),
          care.role(),
          care.intervalDays(),
          care.intervalUses(),
          care.spare(),
          state.uses(),
          state.status(),
          state.history().lastCheck().map(check -> state.date(check.time())).orElse(null),
          state.history().lastCheck().map(GaugeCheck::uses).orElse(null),
          state.history().lastSize().map(gauge.unit()::showExactly).orElse(null),
          state.dueDate().orElse(null));
    }
  }

  /** A callout that leaned on its plan, such as a bare size, is written as its limits. */
  private static String standalone(Gauge.Fit fit, TitleBlock block) {
    try {
      return ThreadCallout.parse(fit.callout()).isPresent()
          ? (fit.thread() != null ? fit.callout() : fit.limits().show(fit.unit()))
          : fit.isOutdatedBy(block)
              ? fit.limits().show(fit.unit())
              : block.gauged(fit.callout()).text();
    } catch (MetrologyException e) {
      return fit.limits().show(fit.unit());
    }
  }

  private static @Nullable String fresh(Gauge gauge, GaugeSizes.@Nullable End end) {
    return end == null
        ? null
        : gauge.unit().showExactly(end.fresh().lower())
            + ".."
            + gauge.unit().showExactly(end.fresh().upper());
  }

  private static @Nullable String worn(Gauge gauge, GaugeSizes.@Nullable End end) {
    BigDecimal worn = end == null ? null : end.worn();
    return worn == null ? null : gauge.unit().showExactly(worn);
  }
}
