package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.records.GaugeOverride;
import gaugestation.records.GaugeStatus;
import gaugestation.text.Json;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A gauge at one moment: its status, and what is left of it. */
public record GaugeState(GaugeHistory history, long uses, Instant now, ZoneId zone) {
  /**
   * A gauge is due in the last tenth of an interval, and in the last 15 % of its wear allowance.
   */
  private static final double DUE_SHARE = 0.9;

  private static final double DUE_WEAR = 0.85;

  /** The worst first. A retired gauge needs nothing more. */
  public static final Comparator<GaugeState> BY_URGENCY =
      Comparator.<GaugeState, Boolean>comparing(state -> state.status() == GaugeStatus.RETIRED)
          .thenComparing(GaugeState::status, Comparator.reverseOrder());

  /** Why a gauge has its status. */
  public enum Cause {
    IN_ORDER(GaugeStatus.OK),
    NEVER_CHECKED(GaugeStatus.DUE),
    NEAR_WEAR_LIMIT(GaugeStatus.DUE),
    DATE_NEAR(GaugeStatus.DUE),
    USES_NEAR(GaugeStatus.DUE),
    DATE_PASSED(GaugeStatus.OVERDUE),
    USES_PASSED(GaugeStatus.OVERDUE),
    SIZES_DIFFER(GaugeStatus.OVERDUE),
    FAILED_CHECK(GaugeStatus.WORN),
    RETIRED(GaugeStatus.RETIRED);

    private final GaugeStatus status;

    Cause(GaugeStatus status) {
      this.status = status;
    }
  }

  /** The uses are those since it came into the book. */
  public static GaugeState of(GaugeHistory history, long uses, Instant now, ZoneId zone) {
    return new GaugeState(history, uses + history.gauge().care().usesBefore(), now, zone);
  }

  public Gauge gauge() {
    return history.gauge();
  }

  public GaugeStatus status() {
    return cause().status;
  }

  public Cause cause() {
    GaugeCheck last = history.lastCheck().orElse(null);
    if (history.isRetired()) {
      return Cause.RETIRED;
    } else if (last == null) {
      return Cause.NEVER_CHECKED;
    } else if (history.hasFailed(last)) {
      return Cause.FAILED_CHECK;
    } else if (history.origins().sizesDiffer()) {
      return Cause.SIZES_DIFFER;
    }
    Integer days = gauge().care().intervalDays();
    Integer allowed = gauge().care().intervalUses();
    long daysSince = ChronoUnit.DAYS.between(date(last.time()), date(now));
    if (days != null && daysSince > days) {
      return Cause.DATE_PASSED;
    } else if (allowed != null && uses - last.uses() >= allowed) {
      return Cause.USES_PASSED;
    } else if (wear().orElse(0) >= DUE_WEAR
        || (forecast() instanceof WearForecast.Line line && line.atUses() <= uses)) {
      return Cause.NEAR_WEAR_LIMIT;
    } else if (days != null && daysSince >= DUE_SHARE * days) {
      return Cause.DATE_NEAR;
    }
    return allowed != null
            && uses - last.uses() >= Math.min(DUE_SHARE * allowed, Math.max(1, allowed - 1))
        ? Cause.USES_NEAR
        : Cause.IN_ORDER;
  }

  public Optional<GaugeOverride> override() {
    return history.override(status(), now);
  }

  public LocalDate date(Instant time) {
    return time.atZone(zone).toLocalDate();
  }

  /** The last day on which it may be used without a new check. */
  public Optional<LocalDate> dueDate() {
    Integer days = gauge().care().intervalDays();
    return days == null
        ? Optional.empty()
        : history.lastCheck().map(check -> date(check.time()).plusDays(days));
  }

  /** The count of uses at which it must be checked again. */
  public Optional<Long> dueUses() {
    Integer allowed = gauge().care().intervalUses();
    return allowed == null
        ? Optional.empty()
        : history.lastCheck().map(check -> check.uses() + allowed);
  }

  public Optional<BigDecimal> wearLimit() {
    return Optional.ofNullable(gauge().go()).map(gauge()::wearLimit);
  }

  /** How far the last size is on its way from the middle of the new sizes (0) to the limit (1). */
  public OptionalDouble wear() {
    GaugeSizes.End go = gauge().go();
    Optional<BigDecimal> size = history.lastSize();
    if (go == null || size.isEmpty()) {
      return OptionalDouble.empty();
    }
    BigDecimal fresh = go.fresh().middle();
    return OptionalDouble.of(
        Math.max(
            0,
            size.get().subtract(fresh).doubleValue()
                / gauge().wearLimit(go).subtract(fresh).doubleValue()));
  }

  public WearForecast forecast() {
    List<GaugeCheck> series = history.wearSeries();
    return wearLimit()
        .map(
            limit ->
                WearForecast.fit(
                    series.stream().mapToDouble(GaugeCheck::uses).toArray(),
                    series.stream()
                        .mapToDouble(check -> requireNonNull(check.go()).size().doubleValue())
                        .toArray(),
                    limit.doubleValue(),
                    gauge().wearSign()))
        .orElse(WearForecast.None.NO_WEAR_LIMIT);
  }

  public long usesLeft(double atUses) {
    return Math.max(0, Math.round(atUses) - uses);
  }

  /** The day on which it gets there at its pace so far; unknown before a day has shown the pace. */
  public Optional<LocalDate> dateAt(double atUses) {
    GaugeCheck first = history.wearSeries().get(0);
    double days = Duration.between(first.time(), now).toMinutes() / 1440.0;
    double left = usesLeft(atUses) * days / (uses - first.uses());
    return days >= 1 && uses > first.uses() && left < 36_500
        ? Optional.of(date(now).plusDays((long) left))
        : Optional.empty();
  }

  /** The forecast in a sentence. */
  public String outlook(Language language) {
    if (!(forecast() instanceof WearForecast.Line line)) {
      return language.say("forecast." + Names.of((WearForecast.None) forecast()));
    }
    String left =
        language.say(
            "forecast.uses",
            usesLeft(line.atUses()),
            usesLeft(line.earliest()),
            usesLeft(line.latest()));
    return left
        + dateAt(line.atUses())
            .map(
                date ->
                    " "
                        + language.say(
                            "forecast.date",
                            date,
                            dateAt(line.earliest()).orElse(date),
                            dateAt(line.latest()).map(String::valueOf).orElse("?")))
            .orElse("");
  }

  /**
   * Holds nothing that changes by the mere passing of a second, since the feed sends each change.
   */
  public Json json() {
    Json forecast = null;
    if (forecast() instanceof WearForecast.Line line) {
      forecast =
          new Json()
              .put("uses_left", usesLeft(line.atUses()))
              .put("uses_left_min", usesLeft(line.earliest()))
              .put("uses_left_max", usesLeft(line.latest()))
              .put("date", dateAt(line.atUses()).orElse(null))
              .put("date_min", dateAt(line.earliest()).orElse(null))
              .put("date_max", dateAt(line.latest()).orElse(null))
              .put("per_1000_uses_mm", Decimals.round(1000 * line.slope(), 6));
    }
    return new Json()
        .put("id", gauge().id())
        .put("status", status())
        .put("cause", cause())
        .put("uses", uses)
        .put("last_check", history.lastCheck().map(check -> date(check.time())).orElse(null))
        .put("due_date", dueDate().orElse(null))
        .put("due_uses", dueUses().orElse(null))
        .put("measured_mm", history.lastSize().orElse(null))
        .put(
            "wear_percent",
            wear().isPresent() ? Decimals.round(100 * wear().getAsDouble(), 0) : null)
        .put("forecast", forecast)
        .put("override", override().map(GaugeOverride::json).orElse(null))
        .putAll(GaugeJson.write(gauge()));
  }
}
