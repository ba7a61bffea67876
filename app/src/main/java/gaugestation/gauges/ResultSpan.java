package gaugestation.gauges;

import com.google.gson.JsonObject;

/**
 * Where a check lies among one station's results, or the results that a shift bears on.
 *
 * @param afterSeq the last result that is certainly before it
 * @param latestSeq the last that may be
 */
public record ResultSpan(long afterSeq, long latestSeq) {
  static final ResultSpan NONE = new ResultSpan(0, 0);

  static boolean isIn(JsonObject event) {
    return LogOrder.is(event, GaugeHistory.CHECKED) || LogOrder.is(event, GaugeHistory.SHIFTED);
  }

  /** At the station that wrote it. */
  static ResultSpan of(JsonObject event) {
    if (!isIn(event)) {
      return NONE;
    }
    String end =
        LogOrder.is(event, GaugeHistory.SHIFTED)
            ? "up_to_seq"
            : event.has("latest_seq") ? "latest_seq" : "after_seq";
    return new ResultSpan(event.get("after_seq").getAsLong(), event.get(end).getAsLong());
  }
}
