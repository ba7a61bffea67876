package gaugestation.statistics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One tool's correction, part by part. It never changes: each part gives a new one, so that the
 * last can be taken back.
 *
 * @param total the change of the size that is wanted since the last tool change
 * @param direction the sign of the last correction, or 0
 * @param window the last sizes that were made with this total
 * @param toSkip the parts still to come that were made before it
 * @param action what the last part led to
 */
public record OffsetFilter(
    OffsetRule rule,
    BigDecimal total,
    int direction,
    List<BigDecimal> window,
    int toSkip,
    Action action) {
  /** What a part led to. */
  public enum Action {
    /** It was cut before the last correction. */
    SKIP,
    IMPLAUSIBLE,
    /** The window is not full yet. */
    COLLECT,
    HOLD,
    CORRECT,
    /** The total would pass its limit, so the tool is worn. */
    CHANGE_TOOL,
    /** The tool was worn already. */
    STOPPED
  }

  /** Just after a correction or a tool change, with the parts in transit still to come. */
  public static OffsetFilter at(OffsetRule rule, BigDecimal total, int direction) {
    return new OffsetFilter(rule, total, direction, List.of(), rule.skip(), Action.COLLECT);
  }

  /** For a tool that has no history, and so nothing in transit. */
  public static OffsetFilter unused(OffsetRule rule) {
    return new OffsetFilter(rule, BigDecimal.ZERO, 0, List.of(), 0, Action.COLLECT);
  }

  public boolean isWorn() {
    return action == Action.CHANGE_TOOL || action == Action.STOPPED;
  }

  /** After a part whose size is not to be used. It was in transit like any other. */
  public OffsetFilter afterUnused() {
    if (isWorn()) {
      return with(window, Action.STOPPED);
    }
    return toSkip > 0
        ? new OffsetFilter(rule, total, direction, window, toSkip - 1, Action.SKIP)
        : with(window, Action.HOLD);
  }

  public OffsetFilter after(BigDecimal size) {
    if (isWorn() || toSkip > 0) {
      return afterUnused();
    }
    if (isFarther(size, rule.target(), rule.plausible())) {
      return with(window, Action.IMPLAUSIBLE);
    }
    List<BigDecimal> last =
        Stream.concat(window.stream().skip(window.size() < rule.window() ? 0 : 1), Stream.of(size))
            .toList();
    if (last.size() < rule.window()) {
      return with(last, Action.COLLECT);
    }
    BigDecimal step = mean(last).map(this::step).orElse(BigDecimal.ZERO);
    if (step.signum() == 0) {
      return with(last, Action.HOLD);
    }
    BigDecimal next = total.add(step);
    // A total that a changed plan has left beyond the limit may still come back.
    return next.abs().compareTo(rule.maxTotal().max(total.abs())) > 0
        ? with(last, Action.CHANGE_TOOL)
        : new OffsetFilter(rule, next, step.signum(), List.of(), rule.skip(), Action.CORRECT);
  }

  private OffsetFilter with(List<BigDecimal> sizes, Action taken) {
    return new OffsetFilter(rule, total, direction, sizes, toSkip, taken);
  }

  /** Without strays, such as a size with a chip under the anvil. None unless most sizes agree. */
  private Optional<BigDecimal> mean(List<BigDecimal> sizes) {
    List<BigDecimal> sorted = sizes.stream().sorted().toList();
    BigDecimal median =
        sorted
            .get((sorted.size() - 1) / 2)
            .add(sorted.get(sorted.size() / 2))
            .multiply(new BigDecimal("0.5"));
    List<BigDecimal> agreeing =
        sizes.stream().filter(size -> !isFarther(size, median, rule.stray())).toList();
    return 2 * agreeing.size() <= sizes.size()
        ? Optional.empty()
        : Optional.of(
            agreeing.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(agreeing.size()), 9, RoundingMode.HALF_UP));
  }

  private BigDecimal step(BigDecimal mean) {
    if (!isFarther(mean, rule.target(), rule.deadBand())) {
      return BigDecimal.ZERO;
    }
    BigDecimal most = rule.maxStep().divide(rule.increment(), 0, RoundingMode.DOWN);
    BigDecimal error = rule.target().subtract(mean);
    // Wear goes one way. A turn is mostly scatter, or the last correction overdone.
    BigDecimal wanted =
        error.signum() * direction < 0 ? error.multiply(new BigDecimal("0.5")) : error;
    return wanted
        .divide(rule.increment(), 0, RoundingMode.HALF_UP)
        .min(most)
        .max(most.negate())
        .multiply(rule.increment());
  }

  private static boolean isFarther(BigDecimal size, BigDecimal from, BigDecimal distance) {
    return size.subtract(from).abs().compareTo(distance) > 0;
  }
}
