package gaugestation.demo;

import gaugestation.drivers.Threads;
import gaugestation.drivers.simulator.MuxSimulator;
import gaugestation.drivers.simulator.OptoSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.CycleThread;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Simulated instruments on their ports, with the parts that are put on them. */
public final class ShaftLine implements AutoCloseable {
  private final MuxSimulator multiplexer = new MuxSimulator();
  private final OptoSimulator minimeter = new OptoSimulator();
  private final List<SimulatedPort> ports;
  private final Workpieces pieces;

  /** Lines are numbered from 0. */
  public ShaftLine(Path dir, int number) throws IOException {
    pieces = new Workpieces(number, false, this::show);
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
          for (long presses = 0; made() < parts && presses < 3L * parts + 10; presses++) {
            pieces.toolChange().ifPresent(cycle::submitAndWait);
            cycle.submitAndWait(Action.PRESS);
            LockSupport.parkNanos(pace.toNanos());
          }
          cycle.stop();
        });
  }

  public int made() {
    return pieces.made();
  }

  /** For the station, so that each part is in place when it is asked for. */
  public StationObserver observer() {
    return pieces;
  }

  private void show(String instrument, BigDecimal mm) {
    if (instrument.equals("minimeter")) {
      minimeter.show(mm);
    } else {
      multiplexer.show(1, mm);
    }
  }

  @Override
  public void close() throws IOException {
    for (SimulatedPort port : ports) {
      port.close();
    }
  }
}
