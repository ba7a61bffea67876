package gaugestation.cli.common;

import java.util.concurrent.Callable;

/** A command. Its call returns an {@link ExitStatus}. */
public abstract class Subcommand implements Callable<Integer> {
  /** Main sets it, once the arguments are read. */
  @SuppressWarnings("NullAway.Init")
  public Console console;
}
