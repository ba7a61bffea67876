package gaugestation.inspection.cycle;

import gaugestation.drivers.Reading;
import gaugestation.inspection.Refusal;
import gaugestation.inspection.sizing.InstrumentSampler;
import gaugestation.plan.Feature;
import gaugestation.records.Alarm;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** The readings of a sweep, from the press to the pedal's release. */
final class SweepSamples {
  private static final long LONGEST = Duration.ofMinutes(1).toNanos();

  private final InstrumentSampler sampler;
  private final LongSupplier nanos;
  private final List<Map<String, Reading.Value>> samples = new ArrayList<>();
  private long began;

  SweepSamples(InstrumentSampler sampler, LongSupplier nanos) {
    this.sampler = sampler;
    this.nanos = nanos;
  }

  void begin(Map<String, Reading.Value> first) {
    samples.add(first);
    began = nanos.getAsLong();
  }

  boolean isBegun() {
    return !samples.isEmpty();
  }

  /** A gap could hide the highest point, so any fault ends the sweep. */
  Map<String, Reading.Value> takeOneMore(List<Feature> swept) throws Refusal {
    if (nanos.getAsLong() - began > LONGEST) {
      throw new Refusal(Alarm.Code.SWEEP_BROKEN);
    }
    samples.add(sampler.once(swept, () -> {}));
    return samples.get(samples.size() - 1);
  }

  List<Map<String, Reading.Value>> soFar() {
    return Collections.unmodifiableList(samples);
  }

  List<Map<String, Reading.Value>> end() {
    List<Map<String, Reading.Value>> all = List.copyOf(samples);
    samples.clear();
    return all;
  }
}
