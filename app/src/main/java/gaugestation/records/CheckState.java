package gaugestation.records;

/** How a job stands with its plan's check_minutes. */
public enum CheckState {
  WAITING,
  DUE,
  MISSED
}
