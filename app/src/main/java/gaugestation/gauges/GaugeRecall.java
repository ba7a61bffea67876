package gaugestation.gauges;

import gaugestation.plan.RequiredGauge;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finding that casts doubt on the parts that a gauge accepted before it.
 *
 * @param line its number in the gauge's log
 * @param findings an instrument's errors, its shift, or a master's size; none if not measured
 */
public record GaugeRecall(
    String gauge,
    Cause cause,
    int line,
    Instant time,
    GaugeBookStorage.Recall parts,
    List<BigDecimal> findings) {

  /** What was found. */
  public enum Cause {
    FAILED_CHECK,
    FAILED_CALIBRATION,
    MASTER_SHIFT
  }

  /** Those that stand, the oldest first. */
  public static List<GaugeRecall> all(GaugeHistory history) {
    return Stream.concat(
            history.checks().stream().filter(history::wasFoundOut).map(check -> of(history, check)),
            history.lines().stream()
                .filter(line -> line.voidReason() == null && line.here())
                .filter(
                    line ->
                        line.shift()
                            .filter(shift -> shift.state() != MasterShift.State.GONE)
                            .isPresent())
                .map(line -> ofShift(history, line)))
        .sorted(Comparator.comparing(GaugeRecall::line))
        .toList();
  }

  /** The newest one, unless a later check has found the gauge good. */
  public static Optional<GaugeRecall> latest(GaugeHistory history) {
    GaugeCheck last = history.lastCheck().orElse(null);
    if (last != null && history.hasFailed(last)) {
      return Optional.of(of(history, last));
    }
    return all(history).stream()
        .filter(recall -> last == null || recall.line() >= last.number())
        .reduce((first, second) -> second);
  }

  private static GaugeRecall of(GaugeHistory history, GaugeCheck check) {
    Calibration calibration = check.calibration();
    GaugeCheck.Measured size = check.go();
    // A --fail beside a size may be for something that the size does not show.
    boolean sized = history.gauge().kind() == RequiredGauge.Kind.MASTER && check.passed() == null;
    return new GaugeRecall(
        history.gauge().id(),
        calibration == null ? Cause.FAILED_CHECK : Cause.FAILED_CALIBRATION,
        check.number(),
        check.time(),
        GaugeBook.recall(history, check),
        calibration != null
            ? calibration.errors()
            : sized && size != null ? List.of(size.size()) : List.of());
  }

  /** Also of one that went away. */
  public static GaugeRecall ofShift(GaugeHistory history, GaugeHistory.Line line) {
    MasterShift shift = line.shift().orElseThrow();
    return new GaugeRecall(
        history.gauge().id(),
        Cause.MASTER_SHIFT,
        line.number(),
        line.time(),
        new GaugeBookStorage.Recall(
            history.gauge().key(), line.span().afterSeq(), line.span().latestSeq()),
        List.of(shift.shift()));
  }

  public Json json() {
    return new Json().put("gauge", gauge).put("cause", cause).put("number", line).put("time", time);
  }
}
