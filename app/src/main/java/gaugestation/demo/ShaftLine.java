package gaugestation.demo;

import gaugestation.drivers.Threads;
import gaugestation.drivers.simulator.MuxSimulator;
import gaugestation.drivers.simulator.OptoSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.plan.Feature;
import gaugestation.records.Event;
import gaugestation.records.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Plays the lathe and the operator's hands: before each reading it puts on the simulated
 * instruments whatever the station has asked for.
 */
public final class ShaftLine implements StationObserver, AutoCloseable {
  private static final int PARTS_PER_TOOL = 36;

  /** A minimeter is never quite at zero on its master. */
  private static final BigDecimal ZERO_ERROR = new BigDecimal("0.002");

  private final MuxSimulator multiplexer = new MuxSimulator();
  private final OptoSimulator minimeter = new OptoSimulator();
  private final List<SimulatedPort> ports;
  private final Random scatter;
  private final int firstAge;
  private final AtomicInteger made = new AtomicInteger();

  /** Lines are numbered from 0, and each has a tool of another age. */
  public ShaftLine(Path dir, int number) throws IOException {
    scatter = new Random(4711L + number);
    firstAge = 12 + 13 * number;
    ports =
        List.of(
            new SimulatedPort(dir.resolve("multiplexer"), multiplexer),
            new SimulatedPort(dir.resolve("opto-cable"), minimeter));
  }

  /** Presses the pedal until so many parts are judged, then stops the station. */
  public void pressThrough(CycleThread cycle, int parts, Duration pace) {
    Threads.start(
        "demo operator",
        () -> {
          // Bounded, so that a station that cannot judge does not keep the demo for ever.
          for (long presses = 0; made.get() < parts && presses < 3L * parts + 10; presses++) {
            cycle.submitAndWait(Action.PRESS);
            LockSupport.parkNanos(pace.toNanos());
          }
          cycle.stop();
        });
  }

  public int made() {
    return made.get();
  }

  @Override
  public void happened(Event event) {
    if (event instanceof Result) {
      made.incrementAndGet();
    }
  }

  @Override
  public void changed(StationView view) {
    if (view.outcome() != StationView.Outcome.MEASURING) {
      return;
    }
    if (view.prompt() instanceof Prompt.SetMasters asked) {
      asked.features().forEach(feature -> present(feature, feature.master().orElseThrow().size()));
    } else if (view.prompt() instanceof Prompt.Measure step) {
      for (int i = 0; i < step.features().size(); i++) {
        Feature feature = step.features().get(i);
        double share =
            i == 0
                ? wearingTool() + 0.04 * scatter.nextGaussian()
                : 0.5 + 0.11 * scatter.nextGaussian();
        BigDecimal min = Objects.requireNonNullElse(feature.limits().min(), BigDecimal.ZERO);
        present(
            feature,
            min.add(
                feature
                    .limits()
                    .tolerance()
                    .orElse(BigDecimal.ONE)
                    .multiply(BigDecimal.valueOf(share))));
      }
    }
  }

  /**
   * Where in the tolerance the size lies. It grows as the tool wears, until parts need rework; then
   * the tool is changed and set too deep, which makes scrap, and is corrected.
   */
  private double wearingTool() {
    int age = (made.get() + firstAge) % PARTS_PER_TOOL;
    return age < 2 ? -0.2 : 0.2 + Math.pow((double) age / PARTS_PER_TOOL, 2);
  }

  private void present(Feature feature, BigDecimal size) {
    BigDecimal measured =
        feature
            .method()
            .map(method -> BigDecimal.valueOf(method.readingAt(size.doubleValue())))
            .orElse(size);
    BigDecimal shown =
        feature
            .master()
            .map(master -> measured.subtract(master.size()).add(ZERO_ERROR))
            .orElse(measured);
    if (feature.instruments().contains("minimeter")) {
      minimeter.show(shown.setScale(4, RoundingMode.HALF_UP));
    } else if (!feature.instruments().isEmpty()) {
      multiplexer.show(1, shown.setScale(3, RoundingMode.HALF_UP));
    }
  }

  @Override
  public void close() throws IOException {
    for (SimulatedPort port : ports) {
      port.close();
    }
  }
}
