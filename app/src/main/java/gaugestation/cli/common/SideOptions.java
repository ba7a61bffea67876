package gaugestation.cli.common;

import gaugestation.metrology.Side;
import gaugestation.text.BadInput;
import picocli.CommandLine.Option;

/** Says where the material is, for a callout that does not. */
public final class SideOptions {
  @Option(
      names = {"--external", "--outside"},
      description = "A shaft or a bolt.")
  private boolean external;

  @Option(
      names = {"--internal", "--inside"},
      description = "A hole or a nut.")
  private boolean internal;

  public Side side() {
    if (external && internal) {
      throw new BadInput("Give --external or --internal, not both.");
    }
    return external ? Side.OUTSIDE : internal ? Side.INSIDE : Side.UNKNOWN;
  }
}
