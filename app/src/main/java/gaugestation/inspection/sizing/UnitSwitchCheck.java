package gaugestation.inspection.sizing;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Reading;
import gaugestation.inspection.Refusal;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.plan.Feature;
import gaugestation.plan.ValueSource;
import gaugestation.records.Alarm;
import gaugestation.records.FeatureResult;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.Result;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Notices a gauge that was switched between millimetres and inches, where the wire tells only by
 * its decimals. That puts an ordinary size far outside its limits, but would pass a bad run-out.
 */
public final class UnitSwitchCheck {
  private final Map<String, BigDecimal> resolutions = new HashMap<>();
  private final Set<String> doubted = new HashSet<>();

  /** Starts from the coarsest step of late, since it is the switch to a finer one that passes. */
  public UnitSwitchCheck(List<Result> recent) {
    for (Result result : recent) {
      for (FeatureResult feature : result.features()) {
        for (MeasurementRecord.RawReading reading : feature.measurement().readings()) {
          if (reading.resolution() != null) {
            resolutions.merge(reading.instrument(), reading.resolution(), BigDecimal::max);
          }
        }
      }
    }
  }

  public void check(Feature feature, Map<String, Reading.Value> sample) throws Refusal {
    for (String instrument : feature.instruments()) {
      check(feature, instrument, requireNonNull(sample.get(instrument)));
    }
  }

  private void check(Feature feature, String instrument, Reading.Value reading) throws Refusal {
    int change =
        reading
            .resolutionMm()
            .compareTo(resolutions.computeIfAbsent(instrument, name -> reading.resolutionMm()));
    Limits limits = feature.limits();
    if (change == 0
        || !feature.unit().isLength()
        || feature.master().isPresent()
        || (limits.isTwoSided() && !limits.contains(BigDecimal.ZERO))) {
      return;
    }
    BigDecimal ifSwitched =
        change < 0 ? Unit.INCH.toMm(reading.mm()) : Unit.INCH.fromMm(reading.mm());
    // In a formula or a sweep the reading alone does not tell what the verdict would be.
    boolean worked =
        feature.source() instanceof ValueSource.Measured source
            && (source.formulaText() != null || source.sweep() != null);
    if (worked || (limits.contains(reading.mm()) && !limits.contains(ifSwitched))) {
      doubted.add(instrument);
      throw new Refusal(Alarm.Code.RESOLUTION_CHANGED, instrument);
    }
  }

  /** Takes the new decimals for meant, and tells whether there were any. */
  public boolean acceptChange() {
    boolean any = resolutions.keySet().removeAll(doubted);
    doubted.clear();
    return any;
  }
}
