package gaugestation.report;

import gaugestation.records.FeatureResult;

/** A name may have been a limit gauge at one time and a measurement at another. */
record FeatureKey(String name, boolean gauged) {
  static FeatureKey of(FeatureResult feature) {
    return new FeatureKey(feature.name(), feature.value() == null);
  }
}
