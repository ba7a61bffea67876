package gaugestation.records;

/** Where a feature lies. */
public enum FeatureStatus {
  OK,
  NEAR_LIMIT,
  OVER,
  UNDER,
  UNCERTAIN
}
