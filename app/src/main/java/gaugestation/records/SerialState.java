package gaugestation.records;

/** What a plan's records say of a serial number. */
public enum SerialState {
  NEW,
  MEASURED,
  /** By a decision, which may be for a fault that no gauge shows. */
  SCRAPPED
}
