package gaugestation.inspection.sizing;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Instruments;
import gaugestation.drivers.Reading;
import gaugestation.inspection.Refusal;
import gaugestation.plan.Feature;
import gaugestation.plan.ValueSource;
import gaugestation.records.Alarm;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/** Gets valid readings from the bench: once, or until they have settled. */
public final class InstrumentSampler {
  /** A pedal press that had to wait this long for the instruments was impatience, not a part. */
  private static final long SLOW = Duration.ofMillis(250).toNanos();

  /** A press that has waited longer for any other reason might find another part in the fixture. */
  private static final long LONGEST_WAIT = Duration.ofMillis(500).toNanos();

  private static final long SETTLE_PATIENCE = Duration.ofSeconds(5).toNanos();

  /** Keeps an instrument that answers at once from being asked thousands of times a second. */
  public static final long BREATH = Duration.ofMillis(5).toNanos();

  private record Timed(long at, Map<String, Reading.Value> readings) {}

  private final Instruments bench;
  private final LongSupplier nanos;
  private long ended;
  private long slowEnded;

  public InstrumentSampler(Instruments bench, LongSupplier nanos) {
    this.bench = bench;
    this.nanos = nanos;
    this.ended = nanos.getAsLong();
    this.slowEnded = ended;
  }

  /** When the last reading was over. */
  public long ended() {
    return ended;
  }

  public boolean keptWaiting(long pressedAt) {
    return pressedAt - slowEnded < 0;
  }

  public boolean isTooLate(long pressedAt) {
    return nanos.getAsLong() - pressedAt > LONGEST_WAIT;
  }

  /** Other work may be done meanwhile, as in {@link Instruments#read(Collection, Runnable)}. */
  public Map<String, Reading.Value> read(List<Feature> features, Runnable meanwhile)
      throws Refusal {
    long began = nanos.getAsLong();
    try {
      List<Timed> samples = new ArrayList<>();
      while (true) {
        samples.add(new Timed(nanos.getAsLong(), once(features, meanwhile)));
        Optional<Feature> restless = restless(features, samples);
        if (restless.isEmpty()) {
          return samples.get(samples.size() - 1).readings();
        } else if (nanos.getAsLong() - began > SETTLE_PATIENCE) {
          throw new Refusal(Alarm.Code.NOT_SETTLED, restless.get().name());
        }
        LockSupport.parkNanos(BREATH);
      }
    } finally {
      ended = nanos.getAsLong();
      slowEnded = ended - began >= SLOW ? ended : slowEnded;
    }
  }

  public Map<String, Reading.Value> once(List<Feature> features, Runnable meanwhile)
      throws Refusal {
    List<String> names = new ArrayList<>();
    for (Feature feature : features) {
      names.addAll(feature.instruments());
    }
    Map<String, Reading> readings = bench.read(names, meanwhile);
    ended = nanos.getAsLong();
    Map<String, Reading.Value> values = new HashMap<>();
    for (String name : names) {
      if (readings.get(name) instanceof Reading.Fault fault) {
        throw new Refusal(Alarm.Code.valueOf("INSTRUMENT_" + fault.cause()), name, fault.detail());
      }
      values.put(name, (Reading.Value) requireNonNull(readings.get(name)));
    }
    for (Feature feature : features) {
      ReadingUnits.requireLengths(feature, values);
    }
    return values;
  }

  private static Optional<Feature> restless(List<Feature> features, List<Timed> samples)
      throws Refusal {
    for (Feature feature : features) {
      if (!isSettled(feature, samples)) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }

  /** Each probe on its own, since two that move against each other would look still in a sum. */
  private static boolean isSettled(Feature feature, List<Timed> samples) throws Refusal {
    if (!(feature.source() instanceof ValueSource.Measured measured) || measured.settle() == null) {
      return true;
    }
    long from = samples.get(samples.size() - 1).at() - measured.settleTime().toNanos();
    int first = samples.size() - 1;
    while (first >= 0 && samples.get(first).at() - from > 0) {
      first--;
    }
    List<Map<String, Reading.Value>> window =
        ReadingUnits.inUnitOf(
            feature, samples.stream().skip(Math.max(0, first)).map(Timed::readings).toList());
    return first >= 0
        && feature.instruments().stream()
            .map(
                name ->
                    window.stream().map(sample -> requireNonNull(sample.get(name)).mm()).toList())
            .allMatch(
                sizes ->
                    Collections.max(sizes)
                            .subtract(Collections.min(sizes))
                            .compareTo(measured.settle())
                        <= 0);
  }
}
