package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import gaugestation.records.GaugeOverride;
import gaugestation.records.GaugeStatus;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that the book says of one gauge, worked out from its events. */
public final class GaugeHistory {
  static final String ENTERED = "gauge-entered";
  static final String CHECKED = "gauge-checked";
  static final String VOIDED = "gauge-voided";
  static final String RETIRED = "gauge-retired";
  static final String OVERRIDDEN = "gauge-overridden";
  static final String SWAPPED = "gauge-swapped";
  static final String WORN = "gauge-worn";

  static final String SHIFTED = "gauge-shifted";
  static final String RECALLED = "gauge-recalled";

  /**
   * A numbered line of the log: a check, a retirement, an override, a shift on the master, or an
   * edit that has a name or a reason. All but an edit can be voided.
   *
   * @param id of its first event. The number differs from station to station, and this does not
   * @param event for a shift, the last that tells of it
   * @param here false if another station wrote it
   */
  public record Line(
      int number,
      String id,
      JsonObject event,
      @Nullable String voidReason,
      @Nullable String voidedBy,
      boolean here,
      ResultSpan span) {
    private static Line own(int number, String id, JsonObject event) {
      return new Line(number, id, event, null, null, true, ResultSpan.of(event));
    }

    public String type() {
      return event.get("type").getAsString();
    }

    public Instant time() {
      return GaugeHistory.time(event);
    }

    public String station() {
      return LogOrder.station(event);
    }

    boolean retires() {
      return voidReason == null && type().equals(RETIRED);
    }

    public boolean isEdit() {
      return type().equals(ENTERED);
    }

    /** Whether it bears on the gauge's status. An override holds only where it was given. */
    boolean isFinding() {
      return !isEdit() && !type().equals(SHIFTED) && (here || !type().equals(OVERRIDDEN));
    }

    public Optional<MasterShift> shift() {
      return type().equals(SHIFTED) ? Optional.of(MasterShift.of(event)) : Optional.empty();
    }

    public Optional<GaugeCheck> check() {
      return type().equals(CHECKED)
          ? Optional.of(GaugeCheck.of(number, event, voidReason, span))
          : Optional.empty();
    }
  }

  /**
   * What follows from where the events were written.
   *
   * @param newest the ids that the next event follows
   * @param ordered whether it is certain which of two checks was recorded first
   * @param disputed whether stations have given the gauge different intervals or limits
   * @param sizesDiffer whether they have each measured another size of a master or of wires
   */
  record Origins(
      Supplier<List<String>> newest,
      BiPredicate<GaugeCheck, GaugeCheck> ordered,
      List<GaugeDoubt> doubts,
      boolean disputed,
      boolean sizesDiffer) {}

  private final Gauge gauge;
  private final List<Line> lines;
  private final List<GaugeCheck> checks;
  private final Set<Integer> failed = new HashSet<>();
  private final Set<Integer> failedAtNoGo = new HashSet<>();
  private final @Nullable String replacedBy;
  private final Origins origins;

  GaugeHistory(
      Gauge gauge,
      List<Line> lines,
      List<GaugeCheck> checks,
      @Nullable String replacedBy,
      Origins origins) {
    this.gauge = gauge;
    this.lines = lines;
    this.checks = checks;
    this.replacedBy = replacedBy;
    this.origins = origins;
    findFailures();
  }

  /** From one station's own events, in the order in which it stored them. */
  static GaugeHistory of(List<JsonObject> events) {
    JsonObject entry = null;
    List<Line> lines = new ArrayList<>();
    for (JsonObject event : events) {
      entry = LogOrder.is(event, ENTERED) ? event : entry;
      if (LogOrder.is(event, VOIDED)) {
        Line was = lines.get(event.get("number").getAsInt() - 1);
        lines.set(
            was.number() - 1,
            new Line(
                was.number(),
                was.id(),
                was.event(),
                Json.text(event, "reason"),
                Json.text(event, "by"),
                true,
                was.span()));
      } else if (LogOrder.is(event, SHIFTED) && event.get("number").getAsInt() <= lines.size()) {
        Line was = lines.get(event.get("number").getAsInt() - 1);
        lines.set(was.number() - 1, Line.own(was.number(), was.id(), event));
      } else if (isLine(event)) {
        lines.add(Line.own(lines.size() + 1, LogOrder.id(event), event));
      }
    }
    List<GaugeCheck> checks = new ArrayList<>();
    lines.stream()
        .filter(line -> line.voidReason() == null)
        .flatMap(line -> line.check().stream())
        .forEach(check -> insert(checks, check));
    Supplier<List<String>> newest =
        () -> {
          List<JsonObject> shared = events.stream().filter(SharedEvent::isOfSharedType).toList();
          return new LogOrder(shared).newest(shared);
        };
    return new GaugeHistory(
        GaugeJson.read(requireNonNull(entry)),
        lines,
        checks,
        replacedBy(events),
        new Origins(newest, (one, other) -> true, List.of(), false, false));
  }

  static boolean isLine(JsonObject event) {
    return switch (event.get("type").getAsString()) {
      case ENTERED -> event.has("by") || event.has("reason");
      case CHECKED, RETIRED, OVERRIDDEN, SHIFTED -> true;
      default -> false;
    };
  }

  static Instant time(JsonObject event) {
    return Instant.parse(event.get("time").getAsString());
  }

  static @Nullable String replacedBy(List<JsonObject> events) {
    return events.stream()
        .filter(event -> LogOrder.is(event, SWAPPED))
        .reduce((first, second) -> second)
        .map(event -> Json.text(event, "to"))
        .orElse(null);
  }

  /** In the order of entry, whatever the clock said; only a backdated check goes by its date. */
  static void insert(List<GaugeCheck> checks, GaugeCheck check) {
    int at = checks.size();
    while (check.backdated() && at > 0 && checks.get(at - 1).time().isAfter(check.time())) {
      at--;
    }
    checks.add(at, check);
  }

  /** An end that was found out stays so until it is checked again. */
  private void findFailures() {
    boolean noGoOut = false;
    for (GaugeCheck check : checks) {
      noGoOut =
          check.noGo() != null
              ? check.isOutAtNoGo(gauge)
              : noGoOut && !Boolean.TRUE.equals(check.passed());
      if (noGoOut) {
        failedAtNoGo.add(check.number());
      }
      if (noGoOut || check.isOut(gauge)) {
        failed.add(check.number());
      }
    }
  }

  Origins origins() {
    return origins;
  }

  public List<GaugeDoubt> doubts() {
    return origins.doubts();
  }

  public Gauge gauge() {
    return gauge;
  }

  public List<Line> lines() {
    return lines;
  }

  /** Those that are not void, the oldest first. */
  public List<GaugeCheck> checks() {
    return checks;
  }

  public Optional<GaugeCheck> lastCheck() {
    return checks.stream().reduce((first, second) -> second);
  }

  public boolean hasFailed(GaugeCheck check) {
    return failed.contains(check.number());
  }

  /** It failed, or it was out as found and has been put right. */
  public boolean wasFoundOut(GaugeCheck check) {
    Calibration calibration = check.calibration();
    return hasFailed(check) || (calibration != null && !calibration.passedAsFound());
  }

  public boolean isRetired() {
    return lines.stream().anyMatch(Line::retires);
  }

  /**
   * The last good check, of all or of those before the given one. It must cover a failed end, and
   * be known to have come first.
   */
  public Optional<GaugeCheck> lastGoodCheck(@Nullable GaugeCheck before) {
    Optional<GaugeCheck> finding = Optional.ofNullable(before).or(this::lastCheck);
    boolean noGo = finding.filter(check -> failedAtNoGo.contains(check.number())).isPresent();
    return checks.stream()
        .takeWhile(check -> before == null || check.number() != before.number())
        .filter(
            check -> !hasFailed(check) && (!noGo || check.noGo() != null || check.passed() != null))
        .filter(check -> origins.ordered().test(check, finding.orElseThrow()))
        .reduce((first, second) -> second);
  }

  /** The checks with a size since the gauge was new, or was last restored after a failure. */
  public List<GaugeCheck> wearSeries() {
    int first = 0;
    for (int i = 1; i < checks.size(); i++) {
      first = hasFailed(checks.get(i - 1)) && !hasFailed(checks.get(i)) ? i : first;
    }
    return checks.subList(first, checks.size()).stream()
        .filter(check -> check.go() != null)
        .toList();
  }

  public Optional<BigDecimal> lastSize() {
    return checks.stream()
        .filter(check -> check.go() != null)
        .reduce((first, second) -> second)
        .map(check -> requireNonNull(check.go()).size());
  }

  /** An override covers only the status that it was given for, and ends with the next finding. */
  Optional<GaugeOverride> override(GaugeStatus status, Instant now) {
    return lines.stream()
        .filter(line -> line.voidReason() == null && line.isFinding())
        .reduce((first, second) -> second)
        .filter(
            line ->
                line.type().equals(OVERRIDDEN)
                    && Names.of(status).equals(Json.text(line.event(), "status")))
        // A clock that has fallen back must not bring an expired one to life.
        .filter(line -> !now.isBefore(line.time().minusSeconds(60)))
        .map(line -> GaugeOverride.of(line.event()))
        .filter(override -> now.isBefore(override.until()));
  }

  Optional<String> replacedBy() {
    return Optional.ofNullable(replacedBy);
  }
}
