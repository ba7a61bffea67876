package gaugestation.inspection;

import gaugestation.plan.Feature;
import gaugestation.plan.Need;
import java.math.BigDecimal;
import java.util.List;

/** An instrument and the master that it is set on. Two masters of one size are still two. */
record MasterPair(String instrument, BigDecimal master, List<Need> id) {

  static List<MasterPair> of(Feature feature) {
    return feature.instruments().stream().map(instrument -> of(feature, instrument)).toList();
  }

  static MasterPair of(Feature feature, String instrument) {
    return new MasterPair(
        instrument,
        feature.master().orElseThrow().size().stripTrailingZeros(),
        feature.needs().stream().filter(need -> need.kind() == Need.Kind.MASTER).toList());
  }
}
