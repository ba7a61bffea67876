package gaugestation.records;

/** Whether a gauge may be used, from best to worst. */
public enum GaugeStatus {
  OK,
  DUE,
  OVERDUE,
  WORN,
  RETIRED;

  public boolean locks() {
    return compareTo(DUE) > 0;
  }
}
