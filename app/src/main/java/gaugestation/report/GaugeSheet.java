package gaugestation.report;

import gaugestation.gauges.Check;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeForm;
import gaugestation.gauges.GaugeState;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.WorksStandard;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.metrology.threads.ThreadCallout;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The gauge book as a CSV file, a row a gauge. The wear logs stay in the database. */
public final class GaugeSheet {
  static final List<String> STATE =
      List.of("status", "last_check", "last_check_uses", "measured", "due_date");
  private static final Pattern DOTTED = Pattern.compile("(\\d{1,2})\\.(\\d{1,2})\\.(\\d{4})");

  private GaugeSheet() {}

  public static void write(List<GaugeState> states, WorksStandard works, CsvWriter csv)
      throws IOException {
    csv.row(Stream.of(List.of("id"), GaugeForm.FIELDS, STATE).flatMap(List::stream).toArray());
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
          state.history().lastCheck().map(Check::uses).orElse(null),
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
              : block.callout(fit.callout()).text();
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

  /** Slashes are refused, since 01/02 is January to some and February to others. */
  public static LocalDate date(String text) {
    Matcher dotted = DOTTED.matcher(text);
    try {
      return dotted.matches()
          ? LocalDate.of(
              Integer.parseInt(dotted.group(3)),
              Integer.parseInt(dotted.group(2)),
              Integer.parseInt(dotted.group(1)))
          : LocalDate.parse(text.replaceFirst("[T ]\\d\\d:.*", ""));
    } catch (DateTimeException e) {
      throw new MetrologyException(
          "\"" + text + "\" is no date, or could be two. Write it like 2026-12-20 or 20.12.2026.");
    }
  }
}
