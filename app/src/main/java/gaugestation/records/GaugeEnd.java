package gaugestation.records;

/** One end of a limit gauge. */
public enum GaugeEnd {
  GO,
  NO_GO,
  /** The second pedal says only that the gauge failed. */
  EITHER
}
