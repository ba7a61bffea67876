package gaugestation.report;

import gaugestation.metrology.Unit;
import gaugestation.records.FeatureResult;

/**
 * What may share a chart. A name may have been a limit gauge at one time and a measurement at
 * another, or a weight in grams and then in ounces.
 *
 * @param kept the unit of the stored values, which for all lengths is the millimetre
 */
record FeatureKey(String name, boolean gauged, Unit kept) {
  static FeatureKey of(FeatureResult feature) {
    return new FeatureKey(
        feature.name(),
        feature.value() == null,
        feature.unit().isLength() ? Unit.MM : feature.unit());
  }

  boolean differsInUnitFrom(FeatureKey other) {
    return name.equals(other.name) && !gauged && !other.gauged && kept != other.kept;
  }
}
