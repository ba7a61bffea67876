package gaugestation.gauges;

import gaugestation.text.Json;
import java.time.Instant;
import java.util.List;

/**
 * A finding that casts doubt on the parts that a gauge accepted before it.
 *
 * @param line its number in the gauge's log
 */
public record GaugeRecall(
    String gauge, Cause cause, int line, Instant time, GaugeBookStorage.Recall parts) {

  /** What was found. */
  public enum Cause {
    FAILED_CHECK,
    FAILED_CALIBRATION,
    MASTER_SHIFT
  }

  /** Those that stand, the oldest first. */
  public static List<GaugeRecall> all(GaugeHistory history) {
    return history.checks().stream()
        .filter(history::hasFailed)
        .map(
            check ->
                new GaugeRecall(
                    history.gauge().id(),
                    Cause.FAILED_CHECK,
                    check.number(),
                    check.time(),
                    GaugeBook.recall(history, check)))
        .toList();
  }

  public Json json() {
    return new Json().put("gauge", gauge).put("cause", cause).put("number", line).put("time", time);
  }
}
