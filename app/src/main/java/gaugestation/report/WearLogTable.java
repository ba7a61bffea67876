package gaugestation.report;

import com.google.gson.JsonObject;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.records.GaugeOverride;
import gaugestation.text.Json;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A gauge's limits and its log as they are printed. */
public final class WearLogTable {
  public static final List<String> HEADER =
      List.of("No.", "Date", "Uses", "GO or size", "NO-GO", "Finding", "By", "Note");

  private WearLogTable() {}

  public static List<List<String>> rows(GaugeState state) {
    return state.history().lines().stream().map(line -> row(state, line)).toList();
  }

  private static List<String> row(GaugeState state, GaugeHistory.Line line) {
    JsonObject event = line.event();
    String number = String.valueOf(line.number());
    String by = Objects.requireNonNullElse(Json.text(event, "by"), "");
    String note =
        Stream.of(
                Json.text(event, "note"),
                Json.text(event, "reason"),
                line.voidReason() == null ? null : "voided: " + line.voidReason())
            .filter(Objects::nonNull)
            .collect(Collectors.joining("; "));
    GaugeCheck check = line.check().orElse(null);
    if (check == null) {
      String what =
          event.has("until")
              ? "override until " + time(GaugeOverride.of(event).until(), state.zone())
              : "retired";
      return List.of(
          number,
          state.date(Instant.parse(event.get("time").getAsString())).toString(),
          "",
          "",
          "",
          line.voidReason() == null ? what : "VOID",
          by,
          note);
    }
    String finding =
        line.voidReason() != null ? "VOID" : state.history().hasFailed(check) ? "worn" : "good";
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
