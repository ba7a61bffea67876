package gaugestation.statistics;

/** The shapes that a feature's values can be modelled with. */
public enum Distribution {
  NORMAL("normal"),
  /** The size of an error along one axis, such as a run-out. */
  FOLDED_NORMAL("folded normal"),
  /** The length of a centred error in two axes, such as a position. */
  RAYLEIGH("Rayleigh"),
  /** The same for an error that is off centre on average. */
  RICE("Rice"),
  LOG_NORMAL("log-normal"),
  /** Normal scatter about a mean that moves, as under a wearing tool. */
  TREND("trend");

  private final String title;

  Distribution(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** These lean on zero, and have a long tail above. */
  public boolean isSkewed() {
    return this != NORMAL && this != TREND;
  }

  /** For these, zero is a natural bound that no part can pass. */
  public boolean isMagnitude() {
    return isSkewed() && this != LOG_NORMAL;
  }
}
