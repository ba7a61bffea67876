package gaugestation.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The figures of docs/reference/control-charts.md. -Dspc.times=10 -Dspc.seed=2 repeats them with
 * more, and other, parts.
 */
class AlarmRatesTest {
  private static final int TIMES = Integer.getInteger("spc.times", 1);
  private static final ModelChoice RUN_OUT = new ModelChoice(ModelChoice.Bound.ONE_AXIS, null);

  private final Random random = new Random(Long.getLong("spc.seed", 1));

  /** A station's chart of one feature, whose sigma is 1. */
  private static final class Chart {
    private final ChartSampling sampling;
    private final Baseline baseline;
    private final double step;
    private DriftWatch drift = new DriftWatch(1, -60.0, 60.0);
    private ChartAlarms alarms;
    int breaks;
    int notices;

    Chart(SpcSettings settings, ModelChoice choice, double step) {
      this.sampling = settings.live(false);
      this.baseline = new Baseline(sampling, choice);
      this.step = step;
    }

    Chart add(int parts, IntToDoubleFunction size) {
      for (int part = 0; part < parts; part++) {
        double value = Math.rint(size.applyAsDouble(part) / step) * step;
        if (!baseline.isFull()) {
          baseline.add(new ChartValue(value, 0, step, false));
        } else {
          alarms =
              alarms == null ? new ChartAlarms(sampling, baseline.limits().orElseThrow()) : alarms;
          breaks += alarms.add(value, drift).size();
        }
        drift = drift.after(value);
        notices += drift.isNews() ? 1 : 0;
      }
      return this;
    }

    Chart counted() {
      breaks = 0;
      notices = 0;
      return this;
    }
  }

  private double error(String shape) {
    double x = random.nextGaussian();
    return switch (shape) {
      case "run-out" -> Math.abs(x);
      case "offset run-out" -> Math.abs(x + 1.5);
      case "position" -> Math.hypot(x, random.nextGaussian());
      default -> x;
    };
  }

  @ParameterizedTest
  @CsvSource({
    "size, 0.1, 1",
    "size, 0.5, 1",
    "size, 1, 1",
    "size, 2, 1",
    "size, 5, 1",
    "run-out, 0.05, 1",
    "run-out, 0.6, 1",
    "offset run-out, 0.1, 1",
    "position, 0.1, 1",
    "size, 0.1, 5",
    "size, 1, 5",
    "run-out, 0.1, 5"
  })
  void aSteadyProcessSeldomRaisesAnAlarm(String shape, double step, int subgroup) {
    SpcSettings settings = new SpcSettings(subgroup, 50, null, null, 1, null, Map.of(), null);
    ModelChoice choice =
        shape.equals("size")
            ? ModelChoice.OF_A_SIZE
            : shape.equals("position")
                ? new ModelChoice(ModelChoice.Bound.TWO_AXES, null)
                : RUN_OUT;
    int parts = 2000;
    Moments percent = new Moments();
    int over = 0;
    for (int run = 0; run < 20 * TIMES; run++) {
      double mean = shape.equals("size") ? step * random.nextDouble() : 0;
      Chart chart =
          new Chart(settings, choice, step)
              .add((int) settings.live(false).baseline(), part -> mean + error(shape))
              .counted();
      chart.add(parts, part -> mean + error(shape));
      percent.add(100.0 * (chart.breaks + chart.notices) / parts);
      over += chart.breaks + chart.notices >= parts / 100 ? 1 : 0;
    }
    System.out.printf(
        "steady %s, step %s, subgroup %s: %.2f %% of parts; %.1f %% of baselines reach 1 %%%n",
        shape, step, subgroup, percent.mean(), 100.0 * over / percent.count());
    assertThat(percent.mean()).isLessThan(0.7);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.1, 95", "2, 1, 92", "3, 0.1, 99", "3, 1, 99", "1, 0.1, 30"})
  void aShiftIsSeenWithinTwentyParts(double shift, double step, int leastPercent) {
    int runs = 400 * TIMES;
    int seen = 0;
    for (int run = 0; run < runs; run++) {
      double mean = step * random.nextDouble();
      double moved = mean + (random.nextBoolean() ? shift : -shift);
      Chart chart =
          new Chart(SpcSettings.USUAL, ModelChoice.OF_A_SIZE, step)
              .add(80, part -> mean + error("size"))
              .counted();
      seen += chart.add(20, part -> moved + error("size")).breaks > 0 ? 1 : 0;
    }
    System.out.printf("shift of %s, step %s: %.1f %% seen%n", shift, step, 100.0 * seen / runs);
    assertThat(100.0 * seen / runs).isGreaterThanOrEqualTo(leastPercent);
  }

  @ParameterizedTest
  @CsvSource({"2, 70", "3, 95"})
  void aWiderSpreadIsSeenWithinTwentyParts(double times, int leastPercent) {
    int runs = 200 * TIMES;
    int seen = 0;
    for (int run = 0; run < runs; run++) {
      Chart chart =
          new Chart(SpcSettings.USUAL, ModelChoice.OF_A_SIZE, 0.1)
              .add(80, part -> error("size"))
              .counted();
      seen += chart.add(20, part -> times * error("size")).breaks > 0 ? 1 : 0;
    }
    System.out.printf("spread times %s: %.1f %% seen%n", times, 100.0 * seen / runs);
    assertThat(100.0 * seen / runs).isGreaterThanOrEqualTo(leastPercent);
  }

  @ParameterizedTest
  @CsvSource({
    "0.05, 0, 0.1",
    "0.1, 0, 0.5",
    "0.2, 0, 0.5",
    "0.2, 100, 0.5",
    "0.2, 0, 1",
    "0.5, 100, 0.1",
    "0.05, 100, 1"
  })
  void aWearingToolGivesOneNotice(double wear, int steadyParts, double step) {
    int once = 0;
    Moments notices = new Moments();
    Moments breaks = new Moments();
    for (int run = 0; run < 40 * TIMES; run++) {
      Chart chart = new Chart(SpcSettings.USUAL, ModelChoice.OF_A_SIZE, step);
      chart.drift = new DriftWatch(1, -250 * wear, 250 * wear);
      chart
          .add(steadyParts, part -> error("size"))
          .counted()
          .add(250, part -> wear * part + error("size"));
      once += chart.notices == 1 ? 1 : 0;
      notices.add(chart.notices);
      breaks.add(chart.breaks);
    }
    System.out.printf(
        "wear %s after %s, step %s: %.2f notices (%s to %s), %.2f breaks (most %s)%n",
        wear,
        steadyParts,
        step,
        notices.mean(),
        notices.min(),
        notices.max(),
        breaks.mean(),
        breaks.max());
    assertThat(once).isGreaterThanOrEqualTo(36 * TIMES);
    assertThat(notices.mean()).isCloseTo(1, within(0.1));
    assertThat(breaks.mean()).isLessThan(2);
  }

  /** Three quarters of the tolerance in 3,000 parts, and in 600. */
  @ParameterizedTest
  @CsvSource({"3000", "600"})
  void verySlowWearGivesOneNoticeToo(int parts) {
    Moments notices = new Moments();
    Moments breaks = new Moments();
    for (int run = 0; run < 10 * TIMES; run++) {
      Chart chart = new Chart(SpcSettings.USUAL, ModelChoice.OF_A_SIZE, 0.6);
      chart.drift = new DriftWatch(1, -13.3, 13.3);
      chart.add(parts, part -> 20.0 * part / parts - 10 + error("size"));
      notices.add(chart.notices);
      breaks.add(chart.breaks);
    }
    System.out.printf(
        "20 sigma in %s parts: %.2f notices (%s to %s), %.2f breaks (most %s)%n",
        parts, notices.mean(), notices.min(), notices.max(), breaks.mean(), breaks.max());
    assertThat(notices.mean()).isBetween(1.0, 1.5);
    assertThat(breaks.mean())
        .as("no more than one, and those of a steady process")
        .isLessThan(1 + 0.0023 * parts);
  }

  @Test
  void aToolThatBreaksWhileItWearsIsStillTold() {
    Chart chart =
        new Chart(SpcSettings.USUAL, ModelChoice.OF_A_SIZE, 0.1)
            .add(150, part -> 0.2 * part + error("size"));
    assertThat(chart.counted().add(1, part -> 42).breaks).isEqualTo(1);
  }
}
