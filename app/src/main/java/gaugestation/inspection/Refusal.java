package gaugestation.inspection;

import gaugestation.records.Alarm;

/** What the operator asked for cannot be done. It becomes an alarm. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  public final Alarm.Code code;
  public final String[] arguments;

  public Refusal(Alarm.Code code, String... arguments) {
    super(code.name(), null, false, false);
    this.code = code;
    this.arguments = arguments;
  }
}
