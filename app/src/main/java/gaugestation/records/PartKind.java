package gaugestation.records;

/** Why a part was measured. Only production counts in charts, capability and the job's counts. */
public enum PartKind {
  PRODUCTION,
  /** A set-up piece. */
  FIRST_OFF,
  /** A part that was measured before. */
  RECHECK
}
