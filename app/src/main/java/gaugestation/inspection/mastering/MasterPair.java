package gaugestation.inspection.mastering;

import gaugestation.plan.Feature;
import gaugestation.plan.RequiredGauge;
import java.math.BigDecimal;
import java.util.List;

/** An instrument and the master that it is set on. Two masters of one size are still two. */
record MasterPair(String instrument, BigDecimal master, List<RequiredGauge> id) {

  static List<MasterPair> of(Feature feature) {
    return feature.instruments().stream().map(instrument -> of(feature, instrument)).toList();
  }

  static MasterPair of(Feature feature, String instrument) {
    return new MasterPair(
        instrument,
        feature.master().orElseThrow().size().stripTrailingZeros(),
        feature.requiredGauges().stream()
            .filter(required -> required.kind() == RequiredGauge.Kind.MASTER)
            .toList());
  }
}
