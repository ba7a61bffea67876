package gaugestation.station;

import gaugestation.drivers.linux.KernelClock;
import gaugestation.inspection.ClockCheck;
import gaugestation.plan.StationConfig;
import gaugestation.store.ResultStore;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;

/** Decides whose word is taken for the time. */
public final class ClockTrust {
  private ClockTrust() {}

  public static ClockCheck check(StationConfig config, ResultStore store) throws IOException {
    Instant latest = store.latestTime();
    boolean battery = KernelClock.hasBattery();
    return new ClockCheck(
        Clock.systemUTC(),
        System::nanoTime,
        () ->
            config.trustClock()
                || (battery && Instant.now().isAfter(latest))
                || KernelClock.isSynchronized());
  }
}
