package gaugestation.station;

import gaugestation.drivers.Outputs.Output;
import gaugestation.drivers.Threads;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.plan.StationConfig;
import gaugestation.records.FeatureStatus;
import gaugestation.records.Result;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sets the lamps, the buzzer and the gate by the stored verdict. Without one, all are off. */
public final class Lamps implements StationObserver, AutoCloseable {
  private final StationConfig.Signals signals;
  private final Consumer<String> failed;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(work -> Threads.daemon("lamps", work));
  private final Set<Output> on = EnumSet.noneOf(Output.class);
  private @Nullable Result shown;
  private boolean broken;

  /** The consumer hears once why the outputs cannot be set. */
  public Lamps(StationConfig.Signals signals, Consumer<String> failed) throws IOException {
    this.signals = signals;
    this.failed = failed;
    signals.outputs().open();
  }

  @Override
  public synchronized void changed(StationView view) {
    Result verdict = view.verdict().orElse(null);
    if (Objects.equals(verdict, shown)) {
      return;
    }
    shown = verdict;
    on.clear();
    if (verdict != null) {
      boolean near =
          verdict.features().stream()
              .anyMatch(feature -> feature.status() == FeatureStatus.NEAR_LIMIT);
      on.addAll(
          switch (verdict.disposition()) {
            case ACCEPT ->
                near
                    ? Set.of(Output.GREEN, Output.AMBER, Output.GATE)
                    : Set.of(Output.GREEN, Output.GATE);
            case REWORK, REVIEW -> Set.of(Output.RED, Output.AMBER, Output.BUZZER);
            case SCRAP -> Set.of(Output.RED, Output.BUZZER);
          });
      endAfter(signals.buzzer(), Output.BUZZER, verdict);
      // Left open, the gate would pass a part that was never measured.
      endAfter(signals.gate(), Output.GATE, verdict);
    }
    apply();
  }

  @Override
  public synchronized void pedalWentDown() {
    if (!on.isEmpty()) {
      on.clear();
      apply();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // it reports its own failure
  private void endAfter(Duration time, Output output, Result verdict) {
    timer.schedule(() -> end(output, verdict), time.toMillis(), TimeUnit.MILLISECONDS);
  }

  private synchronized void end(Output output, Result verdict) {
    if (verdict.equals(shown) && on.remove(output)) {
      apply();
    }
  }

  private void apply() {
    try {
      signals.outputs().set(Set.copyOf(on));
      broken = false;
    } catch (IOException e) {
      if (!broken) {
        failed.accept(String.valueOf(e.getMessage()));
      }
      broken = true;
    }
  }

  @Override
  public synchronized void close() {
    timer.shutdownNow();
    shown = null;
    on.clear();
    signals.outputs().close();
  }
}
