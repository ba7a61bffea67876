package gaugestation.inspection.cycle;

import gaugestation.drivers.Reading;
import gaugestation.inspection.EventRecorder;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Tells the observers where the probes stand between presses and during a sweep. */
final class LivePointers {
  private static final long SWEEP_INTERVAL = Duration.ofMillis(100).toNanos();

  private final EventRecorder recorder;
  private final LongSupplier nanos;
  private final Map<String, Reading.Value> glances = new HashMap<>();
  private long sweptAt;

  LivePointers(EventRecorder recorder, LongSupplier nanos) {
    this.recorder = recorder;
    this.nanos = nanos;
  }

  void glanced(String instrument, Optional<Reading> reading) {
    if (reading.orElse(null) instanceof Reading.Value value) {
      glances.put(instrument, value);
    } else {
      glances.remove(instrument);
    }
  }

  void show(@Nullable GaugingCycle cycle) {
    if (cycle == null || !cycle.isSweeping()) {
      recorder.point(cycle == null || glances.isEmpty() ? Map.of() : cycle.pointers(glances));
    }
  }

  void showSweep(GaugingCycle cycle, Map<String, Reading.Value> sample) {
    if (nanos.getAsLong() - sweptAt >= SWEEP_INTERVAL) {
      sweptAt = nanos.getAsLong();
      recorder.point(cycle.pointers(sample));
    }
  }
}
