package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import gaugestation.records.GaugeEnd;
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
import java.util.stream.Stream;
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
   * @param event for a shift, the last that tells of it
   */
  public record Line(
      int number, JsonObject event, @Nullable String voidReason, @Nullable String voidedBy) {
    public String type() {
      return event.get("type").getAsString();
    }

    public Instant time() {
      return Instant.parse(event.get("time").getAsString());
    }

    public boolean isEdit() {
      return type().equals(ENTERED);
    }

    /** Whether it bears on the gauge's status. */
    boolean isFinding() {
      return !isEdit() && !type().equals(SHIFTED);
    }

    public Optional<MasterShift> shift() {
      return type().equals(SHIFTED) ? Optional.of(MasterShift.of(event)) : Optional.empty();
    }

    public Optional<GaugeCheck> check() {
      return type().equals(CHECKED)
          ? Optional.of(GaugeCheck.of(number, event, voidReason))
          : Optional.empty();
    }
  }

  private final Gauge gauge;
  private final List<Line> lines = new ArrayList<>();
  private final List<GaugeCheck> checks = new ArrayList<>();
  private final Set<Integer> failed = new HashSet<>();
  private final Set<Integer> failedAtNoGo = new HashSet<>();
  private @Nullable String replacedBy;

  GaugeHistory(List<JsonObject> events) {
    JsonObject entry = null;
    for (JsonObject event : events) {
      switch (event.get("type").getAsString()) {
        case ENTERED -> {
          entry = event;
          if (event.has("by") || event.has("reason")) {
            add(event);
          }
        }
        case CHECKED, RETIRED, OVERRIDDEN -> add(event);
        case SHIFTED -> {
          int number = event.get("number").getAsInt();
          if (number > lines.size()) {
            add(event);
          } else {
            lines.set(number - 1, new Line(number, event, null, null));
          }
        }
        case VOIDED -> {
          int number = event.get("number").getAsInt();
          lines.set(
              number - 1,
              new Line(
                  number,
                  lines.get(number - 1).event(),
                  Json.text(event, "reason"),
                  Json.text(event, "by")));
        }
        case SWAPPED -> replacedBy = Json.text(event, "to");
        default -> {}
      }
    }
    gauge = GaugeJson.read(requireNonNull(entry));
    valid(CHECKED).forEach(line -> insert(line.check().orElseThrow()));
    findFailures();
  }

  private void add(JsonObject event) {
    lines.add(new Line(lines.size() + 1, event, null, null));
  }

  /** In the order of entry, whatever the clock said; only a backdated check goes by its date. */
  private void insert(GaugeCheck check) {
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
      GaugeCheck.Measured go = check.go();
      GaugeCheck.Measured noGo = check.noGo();
      noGoOut =
          noGo != null
              ? noGo.isOut(gauge, GaugeEnd.NO_GO)
              : noGoOut && !Boolean.TRUE.equals(check.passed());
      if (noGoOut) {
        failedAtNoGo.add(check.number());
      }
      if (noGoOut
          || Boolean.FALSE.equals(check.passed())
          || (go != null && go.isOut(gauge, GaugeEnd.GO))) {
        failed.add(check.number());
      }
    }
  }

  private Stream<Line> valid(String type) {
    return lines.stream().filter(line -> line.voidReason() == null && line.type().equals(type));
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
    return valid(RETIRED).findAny().isPresent();
  }

  /** The last good check, of all or of those before the given one. It must cover a failed end. */
  public Optional<GaugeCheck> lastGoodCheck(@Nullable GaugeCheck before) {
    boolean noGo =
        Optional.ofNullable(before)
            .or(this::lastCheck)
            .filter(check -> failedAtNoGo.contains(check.number()))
            .isPresent();
    return checks.stream()
        .takeWhile(check -> before == null || check.number() != before.number())
        .filter(
            check -> !hasFailed(check) && (!noGo || check.noGo() != null || check.passed() != null))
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
