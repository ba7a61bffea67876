package gaugestation.inspection.sizing;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Reading;
import gaugestation.gauges.GaugesInUse;
import gaugestation.inspection.NoValueCheck;
import gaugestation.inspection.Refusal;
import gaugestation.inspection.judging.FeatureJudge;
import gaugestation.inspection.mastering.MasterSettings;
import gaugestation.metrology.Correction;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Sweep;
import gaugestation.metrology.threads.OneWire;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.WireSeating;
import gaugestation.plan.Feature;
import gaugestation.plan.ThreadCheck;
import gaugestation.plan.ValueSource;
import gaugestation.records.Alarm;
import gaugestation.records.FeatureResult;
import gaugestation.records.MeasurementRecord;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way from readings to a judged size, by the masters, the thread's method and the temperature.
 *
 * @param temperatures null where sizes are not corrected
 */
public record FeatureSizer(
    GaugesInUse gaugesInUse, MasterSettings masters, PartTemperatures.@Nullable Now temperatures) {
  private static final int LEAST_SWEEP = 5;
  private static final int DECIMALS = 7;

  /** Judges the samples of one press: a single one, or all of a sweep. */
  public FeatureResult ofReadings(
      Feature feature, ValueSource.Measured source, List<Map<String, Reading.Value>> asSent)
      throws Refusal {
    List<Map<String, Reading.Value>> samples = ReadingUnits.inUnitOf(feature, asSent);
    // Only the first sample has the instruments that are not swept.
    for (Map<String, Reading.Value> each :
        source.sweep() == null ? samples.subList(0, 1) : samples) {
      refuseCodes(feature, source, each);
    }
    Json fixture = new Json().putIfAny("formula", source.formulaText());
    Sweep sweep = source.sweep();
    Map<String, Reading.Value> sample = samples.get(0);
    BigDecimal lowest = null;
    if (sweep != null) {
      List<BigDecimal> sizes = new ArrayList<>();
      for (Map<String, Reading.Value> each : samples) {
        sizes.add(
            Correction.apply(
                value(feature, source, name -> mm(each, name)), onMaster(feature, source, each)));
      }
      // Two steps of the last digit, since one may be flicker.
      BigDecimal fall =
          Collections.max(
                  feature.instruments().stream()
                      .map(name -> requireNonNull(samples.get(0).get(name)).resolutionMm())
                      .toList())
              .multiply(BigDecimal.valueOf(2));
      OptionalInt picked = sweep.pick(sizes, feature.side(), fall);
      if (samples.size() < LEAST_SWEEP || picked.isEmpty()) {
        throw new Refusal(
            samples.size() < LEAST_SWEEP ? Alarm.Code.SWEEP_SHORT : Alarm.Code.NO_TURNING_POINT,
            feature.name());
      }
      sample = samples.get(picked.getAsInt());
      lowest = sweep == Sweep.RUN_OUT ? Collections.min(sizes) : null;
      fixture
          .put("sweep", sweep)
          .put("samples", samples.size())
          .put("lowest_mm", rounded(Collections.min(sizes)))
          .put("highest_mm", rounded(Collections.max(sizes)));
    }
    Map<String, Reading.Value> used = sample;
    List<Correction> corrections = new ArrayList<>(onMaster(feature, source, used));
    if (lowest != null) {
      corrections.add(new Correction("lowest", rounded(lowest.negate())));
    }
    List<MeasurementRecord.RawReading> raw =
        feature.instruments().stream()
            .map(name -> raw(name, requireNonNull(used.get(name))))
            .toList();
    return corrected(
        feature,
        MeasurementRecord.Origin.INSTRUMENT,
        raw,
        value(feature, source, name -> mm(used, name)),
        corrections,
        fixture);
  }

  /** Probe by probe, since two codes would cancel out in a formula, a run-out or on a master. */
  private void refuseCodes(
      Feature feature, ValueSource.Measured source, Map<String, Reading.Value> sample)
      throws Refusal {
    boolean direct = source.formulaText() == null && source.sweep() != Sweep.RUN_OUT;
    for (String name : feature.instruments()) {
      NoValueCheck.ofReading(
          name,
          requireNonNull(sample.get(name)),
          source.master() != null
              ? Limits.exactly(masters.setting(feature, name).mm())
              : direct ? feature.limits() : null);
    }
  }

  /** Where the features' pointers stand by these glances. A run-out needs the sweep so far. */
  public Map<String, BigDecimal> pointers(
      List<Feature> features,
      Map<String, Reading.Value> glances,
      List<Map<String, Reading.Value>> sweep) {
    Map<String, BigDecimal> pointers = new HashMap<>();
    for (Feature feature : features) {
      if (feature.source() instanceof ValueSource.Measured source
          && glances.keySet().containsAll(feature.instruments())) {
        boolean runOut = source.sweep() == Sweep.RUN_OUT;
        var still =
            new ValueSource.Measured(
                source.formula(), source.formulaText(), source.master(), null, null, Duration.ZERO);
        var samples = runOut && !sweep.isEmpty() ? sweep : List.of(glances);
        try {
          FeatureResult result = ofReadings(feature, runOut ? source : still, samples);
          pointers.put(feature.name(), requireNonNull(result.value()));
        } catch (Refusal refusal) {
          // An empty fixture has no size to point at.
        }
      }
    }
    return pointers;
  }

  /** Judges what the operator read off an instrument: for a thread, the size over its wires. */
  public FeatureResult ofTyped(Feature feature, BigDecimal typed) throws Refusal {
    boolean worked =
        feature.method().isPresent() || (temperatures != null && feature.procedure().corrected());
    List<MeasurementRecord.RawReading> raw =
        worked
            ? List.of(
                new MeasurementRecord.RawReading(
                    "keyboard", feature.unit().showWithSymbol(typed), typed, null))
            : List.of();
    return corrected(feature, MeasurementRecord.Origin.MANUAL, raw, typed, List.of(), new Json());
  }

  private static MeasurementRecord.RawReading raw(String instrument, Reading.Value value) {
    return new MeasurementRecord.RawReading(
        instrument, value.raw(), value.mm(), value.resolutionMm());
  }

  private static BigDecimal mm(Map<String, Reading.Value> sample, String instrument) {
    return requireNonNull(sample.get(instrument)).mm();
  }

  private static BigDecimal rounded(BigDecimal mm) {
    return mm.scale() > DECIMALS ? mm.setScale(DECIMALS, RoundingMode.HALF_UP) : mm;
  }

  private static BigDecimal value(
      Feature feature, ValueSource.Measured source, Function<String, BigDecimal> probes)
      throws Refusal {
    try {
      return source.formula().value(probes);
    } catch (MetrologyException e) {
      throw new Refusal(
          Alarm.Code.IMPOSSIBLE_READING, feature.name(), String.valueOf(source.formulaText()));
    }
  }

  /** Each probe counts from its own reading on the master, which matters under min, max and abs. */
  private List<Correction> onMaster(
      Feature feature, ValueSource.Measured source, Map<String, Reading.Value> sample)
      throws Refusal {
    if (source.master() == null) {
      return List.of();
    }
    Map<String, BigDecimal> deviations = new HashMap<>();
    for (String name : feature.instruments()) {
      deviations.put(
          name,
          mm(sample, name)
              .subtract(masters.onMaster(feature, name, requireNonNull(sample.get(name)))));
    }
    BigDecimal fromMaster =
        value(feature, source, name -> requireNonNull(deviations.get(name)))
            .subtract(value(feature, source, name -> BigDecimal.ZERO));
    return List.of(
        new Correction("master", gaugesInUse.masterSize(feature)),
        new Correction(
            "reading-on-master",
            rounded(fromMaster.subtract(value(feature, source, name -> mm(sample, name))))));
  }

  private FeatureResult corrected(
      Feature feature,
      MeasurementRecord.Origin origin,
      List<MeasurementRecord.RawReading> raw,
      BigDecimal reading,
      List<Correction> first,
      Json fixture)
      throws Refusal {
    List<Correction> corrections = new ArrayList<>(first);
    BigDecimal measured = Correction.apply(reading, first);
    Function<Alarm.Code, Refusal> refusal =
        code -> new Refusal(code, feature.name(), feature.unit().showWithSymbol(measured));
    try {
      gaugesInUse
          .method(feature)
          .ifPresent(method -> corrections.addAll(method.corrections(measured)));
    } catch (MetrologyException e) {
      throw refusal.apply(Alarm.Code.IMPOSSIBLE_READING);
    }
    if (temperatures != null && feature.procedure().corrected()) {
      corrections.add(
          temperatures
              .expansion()
              .at(
                  Correction.apply(reading, corrections),
                  temperatures.part(),
                  temperatures.gauge()));
      fixture
          .put("part_c", temperatures.part())
          .put("gauge_c", temperatures.gauge())
          .put("part_ppm_per_k", Decimals.round(1e6 * temperatures.expansion().part(), 3))
          .put("gauge_ppm_per_k", Decimals.round(1e6 * temperatures.expansion().gauge(), 3));
    }
    if (feature.method().orElse(null) instanceof ProbingMethod probing
        && probing.oneWire() != null) {
      OneWire oneWire = requireNonNull(probing.oneWire());
      fixture
          .put("major_mm", BigDecimal.valueOf(oneWire.major()))
          .putIfAny("flutes", oneWire.flutes());
    }
    boolean computed = !corrections.isEmpty() || !fixture.object().isEmpty();
    BigDecimal size =
        computed ? feature.unit().round(Correction.apply(reading, corrections)) : reading;
    NoValueCheck.ofSize(feature, size);
    ThreadCheck thread = feature.thread();
    // A root has one limit only, which a closed micrometer would meet.
    if (thread != null && !feature.limits().isTwoSided() && thread.thread().isBeyondProfile(size)) {
      throw refusal.apply(Alarm.Code.IMPOSSIBLE_READING);
    }
    // Anvils on the crests could pass a thread that is too thin, or scrap one whose wires were
    // forgotten.
    if (thread != null
        && thread.method() instanceof ProbingMethod probing
        && WireSeating.isHidden(probing, thread.thread(), measured)) {
      throw refusal.apply(Alarm.Code.WIRES_HIDDEN);
    }
    MeasurementRecord measurement =
        new MeasurementRecord(
            origin,
            raw,
            corrections,
            List.of(),
            List.of(),
            null,
            gaugesInUse.method(feature).map(MeasurementRecord.Method::of).orElse(null),
            fixture.object());
    return FeatureJudge.ofSize(feature, size, gaugesInUse.nameGauges(feature, measurement));
  }
}
