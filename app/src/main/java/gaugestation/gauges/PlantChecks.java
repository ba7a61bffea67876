package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Puts the checks of several stations in order. Only a check that was made in knowledge of a failed
 * one clears it, so a late or misdated good check lifts no lock.
 */
final class PlantChecks {
  private final List<GaugeHistory.Line> lines;
  private final LogOrder order;
  private final boolean sizesDiffer;
  private final List<GaugeCheck> checks = new ArrayList<>();
  private final List<GaugeDoubt> doubts = new ArrayList<>();

  PlantChecks(Gauge gauge, List<GaugeHistory.Line> lines, LogOrder order) {
    this.lines = lines;
    this.order = order;
    Map<String, GaugeHistory.Line> valid = new HashMap<>();
    lines.stream()
        .filter(line -> line.voidReason() == null)
        .forEach(line -> valid.put(line.id(), line));
    for (JsonObject event : order.sorted()) {
      Optional.ofNullable(valid.get(LogOrder.id(event)))
          .flatMap(GaugeHistory.Line::check)
          .ifPresent(check -> GaugeHistory.insert(checks, check));
    }
    for (GaugeCheck failure : List.copyOf(checks)) {
      if (failure.isOut(gauge)
          && checks.stream().noneMatch(check -> clears(check, failure, gauge))) {
        putLast(failure, gauge);
      }
    }
    sizesDiffer = gauge.size() != null && doubtSizes(gauge);
  }

  /** Every part is measured by that size, and two benches may each have their own "M1". */
  private boolean doubtSizes(Gauge gauge) {
    List<GaugeCheck> sized = checks.stream().filter(check -> check.go() != null).toList();
    List<GaugeCheck> newest =
        sized.stream()
            .filter(check -> sized.stream().noneMatch(newer -> isLater(newer, check)))
            .toList();
    if (newest.stream()
            .map(check -> requireNonNull(check.go()).size().stripTrailingZeros())
            .distinct()
            .count()
        < 2) {
      return false;
    }
    Set<String> stations = new TreeSet<>();
    newest.forEach(check -> stations.add(LogOrder.station(event(check))));
    doubts.add(
        new GaugeDoubt(
            stations,
            "%s has different sizes from %s, neither knowing of the other, so it is locked. If there are two, give each a new id. Else record its size at a station with hub = true."
                .formatted(gauge.id(), String.join(" and ", stations))));
    return true;
  }

  boolean sizesDiffer() {
    return sizesDiffer;
  }

  private boolean clears(GaugeCheck check, GaugeCheck failure, Gauge gauge) {
    return isLater(check, failure)
        && (!failure.isOutAtNoGo(gauge)
            || check.noGo() != null
            || Boolean.TRUE.equals(check.passed()));
  }

  /** By what each knew of the other. Only the date that a person gave can turn that round. */
  private boolean isLater(GaugeCheck newer, GaugeCheck older) {
    return order.knew(event(newer), event(older))
        ? !(newer.backdated() && older.time().isAfter(newer.time()))
        : order.knew(event(older), event(newer))
            && older.backdated()
            && newer.time().isAfter(older.time());
  }

  private void putLast(GaugeCheck failure, Gauge gauge) {
    List<GaugeCheck> later = checks.stream().filter(check -> isLater(check, failure)).toList();
    checks.remove(failure);
    checks.removeAll(later);
    checks.stream()
        .filter(check -> !check.isOut(gauge) && !areOrdered(check, failure))
        .reduce((first, second) -> second)
        .ifPresent(good -> doubt(gauge, failure, good));
    checks.add(failure);
    checks.addAll(later);
  }

  private void doubt(Gauge gauge, GaugeCheck failure, GaugeCheck good) {
    String failedAt = LogOrder.station(event(failure));
    String passedAt = LogOrder.station(event(good));
    doubts.add(
        new GaugeDoubt(
            new TreeSet<>(List.of(failedAt, passedAt)),
            "%s failed a check at %s and passed one at %s, neither knowing of the other, so it is locked. Check it again at a station with hub = true."
                .formatted(gauge.id(), failedAt, passedAt)));
  }

  private JsonObject event(GaugeCheck check) {
    return lines.get(check.number() - 1).event();
  }

  boolean areOrdered(GaugeCheck one, GaugeCheck other) {
    return order.areOrdered(event(one), event(other));
  }

  List<GaugeCheck> inOrder() {
    return checks;
  }

  List<GaugeDoubt> doubts() {
    return doubts;
  }
}
