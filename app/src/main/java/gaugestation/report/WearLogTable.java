package gaugestation.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.gauges.Calibration;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.MasterShift;
import gaugestation.metrology.Unit;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.GaugeOverride;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A gauge's limits and its log as they are printed. */
public final class WearLogTable {

  private WearLogTable() {}

  public static List<String> header(Gauge gauge) {
    return forKind(
        gauge, List.of("No.", "Date", "Uses", "GO or size", "NO-GO", "Finding", "By", "Note"));
  }

  /** An instrument has no sizes. */
  private static List<String> forKind(Gauge gauge, List<String> cells) {
    return gauge.kind() == RequiredGauge.Kind.INSTRUMENT
        ? Stream.concat(cells.stream().limit(3), cells.stream().skip(5)).toList()
        : cells;
  }

  public static List<List<String>> rows(GaugeState state) {
    return state.history().lines().stream().map(line -> row(state, line)).toList();
  }

  static List<String> row(GaugeState state, GaugeHistory.Line line) {
    return forKind(state.gauge(), cells(state, line));
  }

  private static List<String> cells(GaugeState state, GaugeHistory.Line line) {
    JsonObject event = line.event();
    String number = String.valueOf(line.number());
    String by = Objects.requireNonNullElse(Json.text(event, "by"), "");
    String voidedBy = line.voidedBy() == null ? "" : " by " + line.voidedBy();
    String note =
        Stream.of(
                isFromAfar(state, line) ? "at " + line.station() : null,
                Json.text(event, "note"),
                Json.text(event, "reason"),
                event.has("changes") ? changes(event) : null,
                line.shift().map(WearLogTable::master).orElse(null),
                line.voidReason() == null ? null : "voided" + voidedBy + ": " + line.voidReason())
            .filter(Objects::nonNull)
            .collect(Collectors.joining("; "));
    String finding = line.voidReason() != null ? "VOID" : finding(state, line);
    GaugeCheck check = line.check().orElse(null);
    if (check == null) {
      return List.of(number, state.date(line.time()).toString(), "", "", "", finding, by, note);
    }
    return List.of(
        number,
        state.date(check.time()).toString(),
        String.valueOf(check.uses()),
        size(state, check.go()),
        size(state, check.noGo()),
        finding,
        by,
        note);
  }

  private static boolean isFromAfar(GaugeState state, GaugeHistory.Line line) {
    return !line.here()
        || state.history().lines().stream()
            .anyMatch(other -> !other.station().equals(line.station()));
  }

  private static String finding(GaugeState state, GaugeHistory.Line line) {
    GaugeCheck check = line.check().orElse(null);
    MasterShift shift = line.shift().orElse(null);
    if (check != null) {
      Calibration calibration = check.calibration();
      return calibration != null
          ? CalibrationTable.finding(calibration)
          : state.history().hasFailed(check) ? "worn" : "good";
    } else if (shift != null) {
      return "shift " + Names.of(shift.state());
    } else if (line.isEdit()) {
      return line.event().has("changes") ? "edited" : "entered";
    }
    return line.event().has("until")
        ? "override until " + time(GaugeOverride.of(line.event()).until(), state.zone())
        : "retired";
  }

  private static String master(MasterShift shift) {
    return CalibrationTable.signed(shift.shift(), Unit.MM)
        + " mm on "
        + Objects.requireNonNullElse(shift.masterId(), Unit.MM.show(shift.master()));
  }

  /** Of a GO or NO-GO end, only the sizes that moved. */
  private static String changes(JsonObject event) {
    List<String> changes = new ArrayList<>();
    for (JsonObject change : Json.list(event, "changes", JsonElement::getAsJsonObject)) {
      String key = change.get("key").getAsString();
      if (change.get("from") instanceof JsonObject from
          && change.get("to") instanceof JsonObject to) {
        to.keySet().stream()
            .filter(inner -> !Objects.equals(from.get(inner), to.get(inner)))
            .forEach(
                inner -> changes.add(change(key + " " + inner, from.get(inner), to.get(inner))));
      } else if (!key.equals("automatic")) {
        changes.add(change(key, change.get("from"), change.get("to")));
      }
    }
    return changes.isEmpty() ? "nothing changed" : String.join(", ", changes);
  }

  private static String change(String key, @Nullable JsonElement from, @Nullable JsonElement to) {
    return Stream.of(from, to)
        .map(value -> value == null || value.isJsonNull() ? "none" : value.toString())
        .collect(Collectors.joining(" to ", key + " from ", ""));
  }

  public static String size(GaugeState state, GaugeCheck.@Nullable Measured measured) {
    return measured == null ? "" : state.gauge().unit().show(measured.size());
  }

  /** An end's new sizes and its wear limit. */
  public static @Nullable String limits(Gauge gauge, GaugeSizes.@Nullable End end) {
    return end == null
        ? null
        : "new %s, worn beyond %s"
            .formatted(end.fresh().show(gauge.unit()), gauge.unit().show(gauge.wearLimit(end)));
  }

  public static @Nullable String nextCheck(GaugeState state) {
    String due =
        Stream.concat(
                state.dueDate().map(date -> "by " + date).stream(),
                state.dueUses().map(uses -> "at " + uses + " uses").stream())
            .collect(Collectors.joining(" or "));
    return due.isEmpty() ? null : due;
  }

  public static String time(Instant time, ZoneId zone) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
        .format(time.atZone(zone));
  }
}
