package gaugestation.gauges;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gaugestation.records.GaugeEnd;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One check of a gauge, in the wear log.
 *
 * @param number its line in the gauge's log
 * @param afterSeq the last result before it. Recall goes by this, since a clock can be wrong
 * @param latestSeq the last result that may be before it: of a backdated one, its day's last
 * @param backdated entered later than it was made
 * @param passed the outcome of a check without sizes, such as by check plug
 */
public record GaugeCheck(
    int number,
    Instant time,
    boolean backdated,
    long uses,
    long afterSeq,
    long latestSeq,
    @Nullable Measured go,
    @Nullable Measured noGo,
    @Nullable Boolean passed,
    @Nullable Calibration calibration,
    @Nullable String by,
    @Nullable String note,
    @Nullable String voidReason) {

  /**
   * One end's size.
   *
   * @param how the reading, corrections and uncertainty behind it, as far as they are known
   */
  public record Measured(BigDecimal size, JsonObject how) {
    /** An end that was out when it was measured stays so, whatever its limits are changed to. */
    public boolean isOut(Gauge gauge, GaugeEnd end) {
      return how.has("out") || gauge.isOut(end, size);
    }

    static @Nullable Measured of(JsonObject event, String end) {
      BigDecimal size = Json.decimal(event, end + "_mm");
      return size == null ? null : new Measured(size, event.getAsJsonObject(end + "_how"));
    }
  }

  static GaugeCheck of(int number, JsonObject event, @Nullable String voidReason) {
    return of(number, event, voidReason, ResultSpan.of(event));
  }

  static GaugeCheck of(int number, JsonObject event, @Nullable String voidReason, ResultSpan span) {
    return new GaugeCheck(
        number,
        Instant.parse(event.get("checked").getAsString()),
        event.get("backdated").getAsBoolean(),
        event.get("uses").getAsLong(),
        span.afterSeq(),
        span.latestSeq(),
        Measured.of(event, "go"),
        Measured.of(event, "no_go"),
        event.get("passed") instanceof JsonPrimitive passed ? passed.getAsBoolean() : null,
        event.get("calibration") instanceof JsonObject points ? Calibration.of(points) : null,
        Json.text(event, "by"),
        Json.text(event, "note"),
        voidReason);
  }

  /** By what this check itself found. */
  boolean isOut(Gauge gauge) {
    return Boolean.FALSE.equals(passed)
        || (go != null && go.isOut(gauge, GaugeEnd.GO))
        || isOutAtNoGo(gauge);
  }

  boolean isOutAtNoGo(Gauge gauge) {
    return noGo != null && noGo.isOut(gauge, GaugeEnd.NO_GO);
  }

  public Json json() {
    return new Json()
        .put("number", number)
        .put("checked", time)
        .put("backdated", backdated)
        .put("uses", uses)
        .put("after_seq", afterSeq)
        .putIfAny(
            "latest_seq", latestSeq == afterSeq || latestSeq == Long.MAX_VALUE ? null : latestSeq)
        .put("go_mm", go == null ? null : go.size())
        .put("no_go_mm", noGo == null ? null : noGo.size())
        .putIfAny("go_how", go == null ? null : go.how())
        .putIfAny("no_go_how", noGo == null ? null : noGo.how())
        .put("passed", passed)
        .putIfAny("calibration", calibration == null ? null : calibration.json())
        .put("by", by)
        .put("note", note)
        .putIfAny("voided", voidReason);
  }
}
