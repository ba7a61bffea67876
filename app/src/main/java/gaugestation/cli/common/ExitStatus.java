package gaugestation.cli.common;

/** What a command ends with. A no-go part is no failure. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
