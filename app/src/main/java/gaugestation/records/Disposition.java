package gaugestation.records;

/** What becomes of a part, from best to worst. A part takes the worst of its features. */
public enum Disposition {
  ACCEPT,
  REWORK,
  /** Someone must decide: it may be scrap. */
  REVIEW,
  SCRAP;

  public String verdict() {
    return this == ACCEPT ? "go" : "no-go";
  }
}
